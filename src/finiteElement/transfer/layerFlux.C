// SPDX-License-Identifier: GPL-3.0-or-later

#include "layerFlux.H"

#include "nodalWeights.H"
#include "surfaceFields.H"
#include "syncTools.H"

#include <algorithm>

Foam::layerFlux::layerFlux(const feSpace& space) : space_(space)
{
    const feMesh& mesh = space.mesh();
    const meshVertices& vertices = mesh.vertices();
    const auto isRaised = [&](const label v) { return vertices.inner(v) != v; };

    DynamicList<feMesh::facet> facets;
    for (label e = 0; e < mesh.nElements(); ++e)
    {
        forAll(mesh.reference(e).faces, k)
        {
            const labelList& corners = mesh.reference(e).faces[k];
            const auto at = [&](const label i)
            { return mesh.vertex(e, corners[i % corners.size()]); };

            forAll(corners, i)
            {
                const edge base(at(i), at(i + 1));
                if (vertices.isBehind(at(i + 2))
                    && vertices.isMeshPoint(base.maxVertex())
                    && (isRaised(base[0]) || isRaised(base[1])))
                {
                    facets.append(feMesh::facet{e, k, -1});
                    sides_.push_back({base, e, {}});
                }
            }
        }
    }

    List<vectorList> weights =
        itemIntegrals<vector>(feDomain(mesh, facets, space.order()), space);
    forAll(weights, i)
    {
        sides_[i].weights.transfer(weights[i]);
    }

    faces_ = subsetList(
        identity(mesh.mesh().nFaces()),
        [&](const label facei)
        {
            const face& f = mesh.mesh().faces()[facei];
            return vertices.isInside(facei)
                && std::any_of(f.begin(), f.end(), isRaised);
        });
}

void Foam::layerFlux::addTo(
    const feVectorField& U, surfaceScalarField& phi) const
{
    const polyMesh& mesh = space_.mesh().mesh();
    const meshVertices& vertices = space_.mesh().vertices();
    const auto sense = [&](const edge& ends)
    { return vertices.global(ends[0]) < vertices.global(ends[1]) ? 1 : -1; };

    EdgeMap<scalar> fluxes;
    for (const side& own : sides_)
    {
        scalar total = 0;
        forAll(own.weights, i)
        {
            total += own.weights[i] & U.get(space_.nodes(own.element)[i]);
        }
        fluxes.set(own.base, sense(own.base) * total);
    }
    syncTools::syncEdgeMap(mesh, fluxes, maxMagSqrEqOp<scalar>());

    for (const label facei : faces_)
    {
        const label patchi = mesh.boundaryMesh().whichPatch(facei);
        scalar& flux = patchi < 0
            ? phi[facei]
            : phi.boundaryFieldRef()[patchi][mesh.boundaryMesh()[patchi]
                                                 .whichFace(facei)];
        for (const edge& ends : mesh.faces()[facei].edges())
        {
            flux += sense(ends) * fluxes.lookup(ends, 0);
        }
    }
}
