// SPDX-License-Identifier: GPL-3.0-or-later

#include "faceSlopes.H"

#include "ListOps.H"
#include "SubField.H"
#include "rankMessages.H"
#include "scalarMatrices.H"

#include <map>

namespace Foam
{
namespace
{

//- For each face of a patch, its own number and those of the faces that share a
//  point with it, unless a baffle parts them. The points' home ranks collect
//  them.
labelListList facesAround(
    const feMesh& mesh, const polyPatch& patch, const globalIndex& numbers)
{
    using words = std::vector<std::uint64_t>;

    std::vector<words> pairs(Pstream::nProcs());
    forAll(patch, i)
    {
        for (const label pointi : patch[i])
        {
            const label number = mesh.baffles().global(
                patch.faceCells()[i], pointi, mesh.vertices().global(pointi));
            words& to = pairs[mesh.vertices().home(number)];
            to.push_back(number);
            to.push_back(numbers.toGlobal(i));
        }
    }

    std::map<std::uint64_t, words> atPoints;
    for (const words& from : exchangeWords(std::move(pairs)))
    {
        for (std::size_t k = 0; k < from.size(); k += 2)
        {
            atPoints[from[k]].push_back(from[k + 1]);
        }
    }

    pairs.assign(Pstream::nProcs(), {});
    for (const auto& atPoint : atPoints)
    {
        for (const std::uint64_t own : atPoint.second)
        {
            words& to = pairs[numbers.whichProcID(label(own))];
            for (const std::uint64_t other : atPoint.second)
            {
                to.insert(to.end(), {own, other});
            }
        }
    }

    labelListList around(patch.size());
    for (const words& from : exchangeWords(std::move(pairs)))
    {
        for (std::size_t k = 0; k < from.size(); k += 2)
        {
            labelList& known = around[numbers.toLocal(label(from[k]))];
            if (!known.found(label(from[k + 1])))
            {
                known.append(label(from[k + 1]));
            }
        }
    }
    return around;
}

//- Of a sum of the squares of unit vectors, in the directions that they span
tensor pseudoInverse(const tensor& sum)
{
    // Centres within this angle of a plane lie in it: a thousand times what
    // points with six digits leave, on a patch of ten faces each way
    constexpr scalar flat = 0.01;

    scalarRectangularMatrix matrix(3, 3);
    std::copy(sum.begin(), sum.end(), matrix.begin());
    matrix = SVDinv(matrix, sqr(flat));

    tensor result;
    std::copy(matrix.begin(), matrix.end(), result.begin());
    return result;
}

} // namespace
} // namespace Foam

template<class Type>
bool Foam::areUneven(const UList<Type>& values)
{
    // The largest of each component, and minus the least
    constexpr label n = pTraits<Type>::nComponents;
    scalar range[2 * n];
    std::fill_n(range, 2 * n, -GREAT);
    for (const Type& value : values)
    {
        for (direction c = 0; c < n; ++c)
        {
            range[c] = max(range[c], component(value, c));
            range[n + c] = max(range[n + c], -component(value, c));
        }
    }
    maxOverRanks(range, 2 * n);

    scalar spread = 0;
    scalar size = 0;
    for (label c = 0; c < n; ++c)
    {
        spread = max(spread, range[c] + range[n + c]);
        size = max(size, max(range[c], range[n + c]));
    }

    // Points that were written with six digits turn the normals of a flat inlet
    constexpr scalar rounding = n == 1 ? 0 : 1e-4;
    return spread > rounding * size;
}

Foam::scalar Foam::faceSlopes::weight(
    const label face, const vector& offset) const
{
    // The face itself is at no distance
    constexpr scalar nearest = 1e-6;
    const scalar area = mag(mesh_.mesh().faceAreas()[patch_.start() + face]);
    return 1 / (magSqr(offset) + sqr(nearest) * area + ROOTVSMALL);
}

void Foam::faceSlopes::connect()
{
    const globalIndex numbers(patch_.size());
    neighbours_ = facesAround(mesh_, patch_, numbers);

    List<Map<label>> compact;
    map_ = std::make_unique<mapDistribute>(numbers, neighbours_, compact);
    centres_ = patch_.faceCentres();
    map_->distribute(centres_);

    vectorField normals(patch_.faceNormals());
    map_->distribute(normals);

    inverses_.resize(patch_.size());
    forAll(inverses_, i)
    {
        // Around a baffle's edge lies its other side, whose gradients have the
        // other sign. The limit is between a box's edge and a baffle's.
        constexpr scalar opposite = -0.7;
        inplaceSubsetList(
            neighbours_[i],
            [&](const label j)
            { return (normals[i] & normals[j]) > opposite; });

        tensor sum = Zero;
        for (const label j : neighbours_[i])
        {
            const vector offset = centres_[j] - centres_[i];
            sum += weight(i, offset) * offset * offset;
        }
        inverses_[i] = tr(sum) > SMALL ? pseudoInverse(sum) : tensor::zero;
    }
}

template<class Type>
void Foam::faceSlopes::addTo(
    UList<Type>& values,
    const UList<point>& positions,
    const labelUList& faces,
    const UList<Type>& data)
{
    if (!areUneven(data))
    {
        return;
    }
    if (!map_)
    {
        connect();
    }

    List<Type> all(data);
    map_->distribute(all);

    using slopeType = typename outerProduct<vector, Type>::type;
    List<slopeType> slopes(data.size());
    scalarList factors(data.size());
    forAll(data, i)
    {
        slopeType sum = Zero;
        scalar squares = ROOTVSMALL;
        for (const label j : neighbours_[i])
        {
            const vector offset = centres_[j] - centres_[i];
            const Type difference = all[j] - all[i];
            sum += weight(i, offset) * offset * difference;
            squares += weight(i, offset) * magSqr(difference);
        }
        slopes[i] = inverses_[i] & sum;
        factors[i] = 2 * cmptSum(cmptMultiply(slopes[i], sum)) / squares - 1;
    }

    map_->distribute(factors);
    forAll(slopes, i)
    {
        scalar least = 1;
        for (const label j : neighbours_[i])
        {
            least = min(least, factors[j]);
        }
        slopes[i] *= max(least, scalar(0));
    }

    const solutionPlane& plane = mesh_.plane();
    forAll(values, k)
    {
        // A slope adds nothing to the integral over a wedge's straight face
        const point x = plane.axis()
            ? plane.globalPosition(
                plane.axis()->toCells(plane.localPosition(positions[k])))
            : positions[k];
        values[k] += (x - centres_[faces[k]]) & slopes[faces[k]];
    }
}

template bool Foam::areUneven(const UList<scalar>&);
template bool Foam::areUneven(const UList<vector>&);
template void Foam::faceSlopes::addTo(
    UList<scalar>&,
    const UList<point>&,
    const labelUList&,
    const UList<scalar>&);
template void Foam::faceSlopes::addTo(
    UList<vector>&,
    const UList<point>&,
    const labelUList&,
    const UList<vector>&);
