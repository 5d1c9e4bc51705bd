// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallReport.H"

#include "nodePlanes.H"
#include "quadratureRule.H"
#include "rankMessages.H"
#include "searchableSurface.H"

#include <map>

namespace Foam
{
namespace
{

using someSurfaces = std::vector<const wallSurface*>;

//- From a point to the next wall in some direction, and at most the size of the
//  surfaces
scalar gapFrom(
    const point& x, const vector& direction, const someSurfaces& surfaces)
{
    scalar gap = 0;
    for (const wallSurface* surface : surfaces)
    {
        gap = max(gap, surface->shape->bounds().mag());
    }
    for (const wallSurface* surface : surfaces)
    {
        List<pointIndexHit> hits;
        surface->shape->findLine(
            pointField(1, x), pointField(1, x + gap * direction), hits);
        gap = hits[0].hit() ? mag(hits[0].hitPoint() - x) : gap;
    }
    return gap;
}

struct patchDistance
{
    scalar largest = 0;

    //- The largest mean over a facet as a share of the gap, and its place
    scalar share = 0;
    point place = Zero;
};

patchDistance measurePatch(
    const feMesh& mesh, const label patchi, const someSurfaces& surfaces)
{
    std::map<std::pair<int, label>, shapeTables> samples;
    patchDistance found;
    for (const feMesh::facet& f : mesh.facets(labelList(1, patchi)))
    {
        const referenceCell& cell = mesh.reference(f.element);
        const std::pair<int, label> key{cell.shape, f.face};
        if (samples.count(key) == 0)
        {
            samples.try_emplace(
                key,
                cell,
                quadratureRule::onFace(cell, f.face, 2 * mesh.geometryOrder())
                    .points);
        }

        const shapeTables& at = samples.at(key);
        pointField points(at.nPoints());
        forAll(points, q)
        {
            points[q] = mesh.map(f.element, at, q).position;
        }
        scalarField distances(points.size(), GREAT);
        for (const wallSurface* surface : surfaces)
        {
            distances = min(
                distances, mag(surface->nearest(mesh, points).points - points));
        }
        found.largest = max(found.largest, max(distances));

        // The ray starts clear of the facet's own wall
        const vector inwards = -normalOf(mesh, f);
        const scalar clear = 2 * max(distances) + 1e-6 * sizeOf(mesh, f);
        const point start = mesh.plane().globalPosition(
            points[points.size() / 2] + clear * inwards);
        const scalar share = average(distances)
            / (clear
               + gapFrom(start, mesh.plane().toGlobal(inwards), surfaces));
        if (share > found.share)
        {
            found.share = share;
            found.place = start;
        }
    }

    const scalar worst = maxOverRanks(found.share);
    const point place = found.share == worst ? found.place : point::min;
    return {
        maxOverRanks(found.largest),
        worst,
        returnReduce(
            place,
            [](const point& a, const point& b)
            { return a.x() > b.x() ? a : b; })};
}

} // namespace
} // namespace Foam

void Foam::reportWalls(
    const feMesh& mesh, const std::vector<wallSurface>& surfaces)
{
    // All round a pipe, this would change the drop of its pressure by 8%
    constexpr scalar matters = 0.01;

    const polyBoundaryMesh& patches = mesh.mesh().boundaryMesh();
    for (label patchi = 0; patchi < patches.nNonProcessor(); ++patchi)
    {
        const polyPatch& patch = patches[patchi];
        someSurfaces own;
        string names;
        scalar counts[2] = {0, scalar(patch.size())};
        for (const wallSurface& surface : surfaces)
        {
            if (surface.patches.found(patchi))
            {
                own.push_back(&surface);
                names += (names.empty() ? "" : " and ") + surface.description;
                forAll(patch, facei)
                {
                    counts[0] +=
                        scalar(surface.faces.test(patch.start() + facei));
                }
            }
        }
        if (own.empty())
        {
            continue;
        }

        sumOverRanks(counts, 2);
        const patchDistance left = measurePatch(mesh, patchi, own);
        Info << "Patch " << patch.name() << " follows " << names.c_str()
             << " with " << label(counts[0]) << " of its " << label(counts[1])
             << " faces. The largest distance left is " << left.largest << nl;

        const labelList& points = patch.meshPoints();
        if (onAnyRank(std::any_of(
                points.begin(),
                points.end(),
                [&](const label i)
                { return mesh.vertices().ways().found(i); })))
        {
            Info << "Patch " << patch.name()
                 << " gets a layer of elements where its cells have none" << nl;
        }
        if (left.share > matters)
        {
            WarningInFunction
                << "Near " << left.place << ", the patch " << patch.name()
                << " is off its surface by " << std::ceil(100 * left.share)
                << "% of the gap there: the flow may be wrong." << nl
                << "    Refine the mesh at that place. At a sharp edge, let"
                << " snappyHexMesh snap to the features." << endl;
        }
    }
}
