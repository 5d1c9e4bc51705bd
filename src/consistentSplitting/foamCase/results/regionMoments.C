// SPDX-License-Identifier: GPL-3.0-or-later

#include "regionMoments.H"

#include "ListOps.H"
#include "feIntegrals.H"

namespace Foam
{
namespace
{

fe::lanes magnitude(fe::lanes x)
{
    for (int lane = 0; lane < fe::nLanes; ++lane)
    {
        x.v[lane] = std::abs(x.v[lane]);
    }
    return x;
}

} // namespace
} // namespace Foam

template<class Integrand, class... Fields>
Foam::scalarField Foam::regionMoments::integrals(
    const Integrand& integrand, const Fields&... fields) const
{
    scalarField result(sizes_.size(), Zero);
    fe::integrateItems<1>(
        domain(),
        integrand,
        [&](const label item, const auto& total)
        {
            if (places_[item] >= 0)
            {
                result[places_[item]] +=
                    spaces_.mesh.plane().depth() * total[0];
            }
        },
        fe::valueOnly{fields}...);
    return result;
}

Foam::regionMoments::regionMoments(
    const flowSpaces& spaces, const kind what, const labelUList& which)
    : spaces_(spaces)
{
    const polyMesh& mesh = spaces.mesh.mesh();
    if (what == kind::cells)
    {
        const labelList ofCell = invert(mesh.nCells(), which);
        places_.resize(spaces.mesh.nElements());
        forAll(places_, e)
        {
            places_[e] = ofCell[spaces.mesh.meshCell(e)];
        }
        sizes_.resize(which.size());
    }
    else
    {
        Map<label> ofFace;
        for (const label patchi : which)
        {
            for (const label face : mesh.boundaryMesh()[patchi].range())
            {
                ofFace.insert(face, ofFace.size());
            }
        }
        faces_.emplace(
            spaces.mesh, spaces.mesh.facets(which), spaces.velocity.order());
        places_.resize(faces_->nItems());
        forAll(places_, item)
        {
            places_[item] = ofFace[faces_->facets()[item].meshFace];
        }
        sizes_.resize(ofFace.size());
    }
    measure();
}

void Foam::regionMoments::measure()
{
    sizes_ = integrals([](const auto&) { return fe::broadcast(1); });
}

Foam::scalarField Foam::regionMoments::means(const feScalarField& s) const
{
    return scalarField(
        integrals([](const auto&, const auto& f) { return f.value; }, s)
        / (sizes_ + ROOTVSMALL));
}

Foam::scalarField Foam::regionMoments::carried(
    const feScalarField& s, const feVectorField& U, const bool isUnsigned) const
{
    const auto speed = [isUnsigned](const auto& q, const auto& u)
    {
        const fe::lanes outflow = fe::dot(q.normal(), u.value);
        return isUnsigned ? magnitude(outflow) : outflow;
    };
    return scalarField(
        integrals(
            [&](const auto& q, const auto& u, const auto& f)
            { return speed(q, u) * f.value; },
            U,
            s)
        - integrals(speed, U) * means(s));
}

Foam::scalar Foam::regionMoments::spread(
    const feScalarField& s, const scalar centre, const int power) const
{
    return gSum(integrals(
        [=](const auto&, const auto& f)
        {
            const fe::lanes gap = f.value - fe::broadcast(centre);
            return power == 2 ? gap * gap : magnitude(gap);
        },
        s));
}
