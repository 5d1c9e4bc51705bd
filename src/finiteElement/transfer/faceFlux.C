// SPDX-License-Identifier: GPL-3.0-or-later

#include "faceFlux.H"

#include "surfaceFields.H"
#include "syncTools.H"

namespace Foam
{
namespace
{

//- A coarser element has no facet in its faces, and leaves their flux zero
void takeFromFinerRanks(surfaceScalarField& phi)
{
    const polyMesh& mesh = phi.mesh();
    scalarField theirs(mesh.nBoundaryFaces(), Zero);
    for (const fvsPatchScalarField& patch : phi.boundaryField())
    {
        std::copy(
            patch.begin(),
            patch.end(),
            theirs.begin() + patch.patch().start() - mesh.nInternalFaces());
    }
    syncTools::swapBoundaryFaceList(mesh, theirs);

    for (fvsPatchScalarField& patch : phi.boundaryFieldRef())
    {
        const label first = patch.patch().start() - mesh.nInternalFaces();
        for (label i = 0; patch.coupled() && i < patch.size(); ++i)
        {
            patch[i] = patch[i] != 0 ? patch[i] : -theirs[first + i];
        }
    }
}

} // namespace
} // namespace Foam

Foam::faceFlux::faceFlux(const feSpace& space)
    : mesh_(space.mesh()),
      follower_(mesh_, [this, &space] { findLayer(space); })
{
    if (mesh_.moves())
    {
        facets_.emplace(space);
    }
    else
    {
        weights_.emplace(mesh_.facets(), space);
    }
    if (!mesh_.backFacets().empty())
    {
        backWeights_.emplace(mesh_.backFacets(), space);
    }
    findLayer(space);
}

void Foam::faceFlux::findLayer(const feSpace& space)
{
    if (!mesh_.layeredPatches().empty())
    {
        layer_.emplace(space);
    }
}

Foam::scalar Foam::faceFlux::operator()(
    const feVectorField& U, const label facei) const
{
    scalar total = 0;
    weights_->forRow(
        facei,
        [&](const label node, const vector& w) { total += w & U.get(node); });
    if (backWeights_)
    {
        backWeights_->forRow(
            facei,
            [&](const label node, const vector& w)
            { total -= w & U.get(node); });
    }
    return mesh_.plane().depth() * total;
}

void Foam::faceFlux::operator()(
    const feVectorField& U, surfaceScalarField& phi) const
{
    const scalarField integrals(
        facets_ ? scalarField(mesh_.plane().depth() * facets_->fluxes(U))
                : scalarField());

    const auto set = [&](scalarField& fluxes, const label start)
    {
        forAll(fluxes, i)
        {
            fluxes[i] = facets_ ? integrals[start + i] : (*this)(U, start + i);
        }
    };

    set(phi.primitiveFieldRef(), 0);
    for (fvsPatchScalarField& patch : phi.boundaryFieldRef())
    {
        set(patch, patch.patch().start());
    }

    if (mesh_.vertices().anyHang())
    {
        takeFromFinerRanks(phi);
    }
    if (layer_)
    {
        layer_->addTo(U, phi);
    }
}
