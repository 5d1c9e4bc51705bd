// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallRim.H"

#include "polyMesh.H"
#include "syncTools.H"
#include "wallPolyPatch.H"

Foam::wallRim::wallRim(const polyPatch& patch)
{
    const polyMesh& mesh = patch.boundaryMesh().mesh();
    boolList onWall(mesh.nPoints(), false);
    for (const label walli : mesh.boundaryMesh().findPatchIDs<wallPolyPatch>())
    {
        UIndirectList<bool>(onWall, mesh.boundaryMesh()[walli].meshPoints()) =
            true;
    }
    syncTools::syncPointList(mesh, onWall, orEqOp<bool>(), false);

    for (label i = patch.nInternalEdges(); i < patch.nEdges(); ++i)
    {
        const edge& local = patch.edges()[i];
        const labelList own{
            patch.meshPoints()[local[0]], patch.meshPoints()[local[1]]};
        if (onWall[own[0]] && onWall[own[1]])
        {
            ends_.append(pointField(mesh.points(), own));
        }
    }
    reduce(
        ends_,
        [](const pointField& some, const pointField& others)
        {
            pointField all(some);
            all.append(others);
            return all;
        });
}

Foam::tmp<Foam::scalarField> Foam::wallRim::distances(
    const pointField& points) const
{
    auto result = tmp<scalarField>::New(points.size(), GREAT);
    for (label i = 0; i < ends_.size(); i += 2)
    {
        const linePointRef side(ends_[i], ends_[i + 1]);
        forAll(points, j)
        {
            scalar& least = result.ref()[j];
            least = min(least, side.nearestDist(points[j]).distance());
        }
    }
    return result;
}

std::optional<Foam::wallRim::circle> Foam::wallRim::asCircle() const
{
    // What a surface file and snapping leave of a round section
    constexpr scalar roundness = 0.02;

    // The corners of a rectangle lie on a circle too
    constexpr label leastEdges = 8;

    point centre(Zero);
    scalar length = ROOTVSMALL;
    for (label i = 0; i < ends_.size(); i += 2)
    {
        centre += mag(ends_[i + 1] - ends_[i]) * (ends_[i] + ends_[i + 1]) / 2;
        length += mag(ends_[i + 1] - ends_[i]);
    }
    centre /= length;

    const scalarField radii(mag(ends_ - centre));
    if (ends_.size() < 2 * leastEdges
        || max(radii) - min(radii) > roundness * max(radii))
    {
        return {};
    }
    return circle{centre, average(radii)};
}
