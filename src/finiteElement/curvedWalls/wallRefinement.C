// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallRefinement.H"

#include "heightFit.H"
#include "nodePlanes.H"
#include "untangling.H"
#include "wallRecovery.H"
#include "wallStencils.H"

namespace Foam
{
namespace
{

struct wallFacet
{
    feMesh::facet where;
    vector normal;
    scalar size;

    //- One of the given surfaces, or else perhaps a fit
    const wallSurface* surface;
    std::optional<heightFit> fit;

    //- The most by which the fit may move a node
    scalar reach;

    //- From each node of the face to the wall, along the normal
    scalarField distances;
};

std::vector<wallFacet> findWalls(
    const feMesh& mesh,
    const std::vector<wallSurface>& surfaces,
    const bool recover,
    const scalar featureAngle)
{
    const List<feMesh::facet> facets = boundaryFacets(mesh);
    const wallStencils stencils(mesh, facets, featureAngle);

    std::vector<wallFacet> walls;
    forAll(facets, i)
    {
        // One more point than the fit needs shows how good it is
        const wallStencils::stencil near =
            stencils.around(i, heightFit::degree + 2);
        wallFacet& wall = walls.emplace_back(wallFacet{
            facets[i],
            near.normal,
            mag(near.points[1] - near.points[0]),
            nullptr,
            {},
            near.bulge,
            {}});

        for (const wallSurface& surface : surfaces)
        {
            wall.surface = surface.faces.test(facets[i].meshFace)
                ? &surface
                : wall.surface;
        }
        if (recover && wall.surface == nullptr && near.bulge > 0
            && !near.isStrip)
        {
            wall.fit.emplace(near.normal, near.points);
        }
    }
    return walls;
}

void measure(
    std::vector<wallFacet>& walls,
    const std::vector<wallSurface>& surfaces,
    const feSpace& space)
{
    const solutionPlane& plane = space.mesh().plane();
    pointField positions = space.positions();
    for (point& x : positions)
    {
        x = plane.localPosition(x);
    }

    for (wallFacet& wall : walls)
    {
        const labelList nodes = space.nodes(wall.where);
        wall.distances = scalarField(nodes.size(), Zero);
        for (label i = 0; wall.fit && i < nodes.size(); ++i)
        {
            wall.distances[i] = wall.fit->distance(positions[nodes[i]]);
        }
    }

    for (const wallSurface& surface : surfaces)
    {
        DynamicList<point> points;
        for (const wallFacet& wall : walls)
        {
            if (wall.surface == &surface)
            {
                points.append(pointField(positions, space.nodes(wall.where)));
            }
        }

        const pointField hits = surface.nearest(space.mesh(), points).points;
        label k = 0;
        for (wallFacet& wall : walls)
        {
            for (label i = 0;
                 wall.surface == &surface && i < wall.distances.size();
                 ++i, ++k)
            {
                wall.distances[i] = wall.normal & (hits[k] - points[k]);
            }
        }
    }
}

//- The vertices stay, so the other nodes take only what those leave
void leaveVertices(
    wallFacet& wall, const lagrangeElement& element, const shapeTable& linear)
{
    const labelList& nodes = element.faceNodes(wall.where.face);
    const scalarField missed(wall.distances);
    forAll(nodes, i)
    {
        for (label v = 0; v < nodes.size() && nodes[v] < linear.nNodes(); ++v)
        {
            wall.distances[i] -= linear[nodes[i]][nodes[v]].value * missed[v];
        }
    }
}

//- The share of its distances by which a facet moves
scalar trust(const wallFacet& wall)
{
    // Beside a jump in curvature, a fit would move a facet by about its
    // residual
    constexpr scalar margin = 3;

    // Less is rounding
    constexpr scalar least = 1e-12;

    const scalar largest = max(mag(wall.distances));
    if (largest < least * wall.size)
    {
        return 0;
    }
    return wall.fit
        ? std::clamp(
              largest - margin * wall.fit->residual(), scalar(0), wall.reach)
            / largest
        : 1;
}

//- The least displacement of each node that suits all its facets. On a sharp
//  edge, it follows both walls.
feVectorField displacements(std::vector<wallFacet>& walls, const feSpace& space)
{
    const std::vector<shapeTables> atNodes = tablesAtNodes(space.order());
    nodePlanes planes(space);
    for (wallFacet& wall : walls)
    {
        const lagrangeElement& element = space.element(wall.where.element);
        leaveVertices(wall, element, atNodes[element.cell().shape].ofOrder(1));
        wall.distances *= trust(wall);

        const labelList nodes = space.nodes(wall.where);
        forAll(nodes, i)
        {
            const bool isVertex = element.faceNodes(wall.where.face)[i]
                < element.cell().vertices.size();
            planes.add(nodes[i], wall.normal, isVertex ? 0 : wall.distances[i]);
        }
    }
    planes.sumShares();

    feVectorField result(space);
    for (label node = 0; node < space.nNodes(); ++node)
    {
        result.put(node, planes.nearest(node));
    }
    return result;
}

} // namespace
} // namespace Foam

Foam::label Foam::refineWalls(
    feMesh& mesh,
    const label order,
    const std::vector<wallSurface>& surfaces,
    const bool recover,
    const scalar featureAngle)
{
    std::vector<wallFacet> walls =
        findWalls(mesh, surfaces, recover, featureAngle);

    label nCurved = 0;
    while (mesh.geometryOrder() < order)
    {
        mesh.raiseGeometryOrder();
        const feSpace space(
            mesh, mesh.geometryOrder(), feSpace::periodicity::ignored);
        measure(walls, surfaces, space);
        feVectorField bulges = displacements(walls, space);
        nCurved = bendElements(mesh, bulges);
    }
    return nCurved;
}
