// SPDX-License-Identifier: GPL-3.0-or-later

#include "splitHexahedron.H"

#include "meshPoints.H"

namespace Foam
{
namespace
{

//- For each point of a cell, the pairs of its neighbours that it lies between
Map<List<labelPair>> findSpans(const polyMesh& mesh, const cell& faces)
{
    // As a share of the span. Snapping disturbs the points: half of this keeps
    // under half as many cells of a vessel whole. The elements put the point
    // back, so the values of the cells around it stand for a place a little
    // off.
    constexpr scalar offMiddle = 0.1;

    Map<labelList> neighbours;
    for (const edge& ends : faces.edges(mesh.faces()))
    {
        neighbours(ends[0]).append(ends[1]);
        neighbours(ends[1]).append(ends[0]);
    }

    const pointField& x = mesh.points();
    Map<List<labelPair>> spans;
    forAllConstIters(neighbours, around)
    {
        List<labelPair>& own = spans(around.key());
        for (const label a : *around)
        {
            for (const label b : *around)
            {
                if (a < b
                    && mag(x[around.key()] - (x[a] + x[b]) / 2)
                        < offMiddle * mag(x[a] - x[b]))
                {
                    own.append(labelPair(a, b));
                }
            }
        }
    }
    return spans;
}

//- Returns false if some point is no corner, and in the middle of no edge or
//  side
bool findParents(
    const polyMesh& mesh, const cell& faces, Map<labelList>& parents)
{
    const Map<List<labelPair>> spans = findSpans(mesh, faces);
    const auto distance = [&x = mesh.points()](const label a, const label b)
    { return mag(x[a] - x[b]); };

    forAllConstIters(spans, own)
    {
        if ((*own).empty())
        {
            continue;
        }

        const label first = (*own).first()[0];
        const label second = (*own).first()[1];
        if ((*own).size() > 2 || spans[first].size() != (*own).size() - 1
            || spans[second].size() != (*own).size() - 1)
        {
            return false;
        }
        if ((*own).size() == 1)
        {
            parents.insert(own.key(), labelList{first, second});
            continue;
        }

        const labelPair a = spans[first][0];
        const labelPair b = spans[second][0];
        const bool alike = distance(a[0], b[0]) + distance(a[1], b[1])
            < distance(a[0], b[1]) + distance(a[1], b[0]);
        parents.insert(
            own.key(),
            labelList{a[0], a[1], b[label(alike)], b[label(!alike)]});
    }
    return spans.size() == parents.size() + 8;
}

//- The corners round each side. There are none if some face is neither a side
//  nor a quarter of one.
faceList findSides(
    const polyMesh& mesh, const cell& faces, const Map<labelList>& parents)
{
    faceList sides;
    forAllConstIters(parents, own)
    {
        if ((*own).size() == 4)
        {
            sides.append(face(*own));
        }
    }

    label nQuarters = 4 * sides.size();
    for (const label facei : faces)
    {
        const labelList& points = mesh.faces()[facei];
        const labelList corners = subsetList(
            points, [&](const label pointi) { return !parents.found(pointi); });
        if (corners.size() == 4)
        {
            sides.append(face(corners));
        }
        nQuarters -= label(corners.size() == 1 && points.size() == 4);
    }
    return nQuarters == 0 && sides.size() == 6 ? sides : faceList();
}

} // namespace
} // namespace Foam

std::optional<Foam::splitHexahedron> Foam::splitHexahedron::of(
    const polyMesh& mesh, const label celli)
{
    const cell& faces = mesh.cells()[celli];
    splitHexahedron result;
    if (faces.size() % 3 != 0 || faces.labels(mesh.faces()).size() <= 8
        || !findParents(mesh, faces, result.parents))
    {
        return {};
    }

    const faceList sides = findSides(mesh, faces, result.parents);
    if (sides.empty())
    {
        return {};
    }

    face base = sides[0];
    face top(4);
    forAll(base, i)
    {
        top[i] = pointAcross(sides, identity(6), base, base[i]);
    }
    if (top.found(-1))
    {
        return {};
    }

    const pointField& x = mesh.points();
    if ((base.areaNormal(x) & (top.centre(x) - base.centre(x))) < 0)
    {
        std::swap(base, top);
    }
    result.corners = base;
    result.corners.append(top);
    return result;
}
