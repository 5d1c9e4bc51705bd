// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallStencils.H"

#include "ListListOps.H"
#include "globalIndex.H"
#include "unitConversion.H"

#include <map>
#include <set>

namespace Foam
{
namespace
{

//- Replace each rank's list by those of all in turn
template<class T>
void joinRanks(List<T>& values)
{
    List<List<T>> all(Pstream::nProcs());
    all[Pstream::myProcNo()].transfer(values);
    Pstream::gatherList(all);
    Pstream::scatterList(all);
    values = ListListOps::combine<List<T>>(all, accessOp<List<T>>());
}

} // namespace
} // namespace Foam

Foam::wallStencils::wallStencils(
    const feMesh& mesh,
    const UList<feMesh::facet>& facets,
    const scalar featureAngle)
    : vertices_(facets.size()), points_(facets.size()),
      bulges_(facets.size(), Zero),
      start_(globalIndex(facets.size()).toGlobal(0))
{
    forAll(facets, i)
    {
        const label e = facets[i].element;
        const referenceCell& cell = mesh.reference(e);
        for (const label corner : cell.faces[facets[i].face])
        {
            const label v = mesh.vertex(e, corner);
            vertices_[i].append(mesh.baffles().global(
                mesh.meshCell(e), v, mesh.vertices().global(v)));
            points_[i].append(mesh.vertices().position(v));
        }
        for (const label node : lagrangeElement::of(cell, mesh.geometryOrder())
                                    .faceNodes(facets[i].face))
        {
            bulges_[i] = max(
                bulges_[i], mesh.isCurved(e) ? mag(mesh.bulge(e)[node]) : 0);
        }
    }
    joinRanks(vertices_);
    joinRanks(points_);
    joinRanks(bulges_);

    normals_.resize(points_.size());
    forAll(points_, i)
    {
        const pointField& x = points_[i];
        const vector area = x.size() == 2
            ? (x[1] - x[0]) ^ vector(0, 0, 1)
            : (x[2] - x[0]) ^ (x[3 % x.size()] - x[1]);
        normals_[i] = area / mag(area);
    }
    findNeighbours(featureAngle);
}

void Foam::wallStencils::findNeighbours(const scalar featureAngle)
{
    // In 2D, facets meet at a vertex
    std::map<std::pair<label, label>, labelList> meeting;
    forAll(vertices_, i)
    {
        const labelList& own = vertices_[i];
        forAll(own, v)
        {
            meeting[std::minmax(
                        own[v], own[own.size() == 2 ? v : own.fcIndex(v)])]
                .append(i);
        }
    }

    neighbours_.resize(vertices_.size());
    for (const auto& [edge, pair] : meeting)
    {
        if (pair.size() == 2
            && (normals_[pair[0]] & normals_[pair[1]])
                >= std::cos(degToRad(featureAngle)))
        {
            neighbours_[pair[0]].append(pair[1]);
            neighbours_[pair[1]].append(pair[0]);
        }
    }
}

Foam::wallStencils::stencil Foam::wallStencils::around(
    const label facet, const label nAlong) const
{
    // Past 60 degrees the wall is hardly a height over the facet
    constexpr scalar leastCosine = 0.5;

    const label own = start_ + facet;
    const label wanted = vertices_[own].size() == 2 ? nAlong : nAlong * nAlong;

    stencil result{{}, normals_[own], 0, false};
    std::set<label> facets{own};
    std::set<label> vertices;
    labelList ring(1, own);
    label nInStrip = 2;

    for (label n = 0; n < nAlong && result.points.size() < wanted; ++n)
    {
        labelList next;
        for (const label i : ring)
        {
            result.bulge = max(result.bulge, bulges_[i]);
            nInStrip += vertices_[i].size() - 2;
            forAll(vertices_[i], v)
            {
                if (vertices.insert(vertices_[i][v]).second)
                {
                    result.points.append(points_[i][v]);
                }
            }
            for (const label j : neighbours_[i])
            {
                if ((normals_[j] & result.normal) > leastCosine
                    && facets.insert(j).second)
                {
                    next.append(j);
                }
            }
        }
        ring.transfer(next);
    }
    result.isStrip = result.points.size() == nInStrip;
    return result;
}
