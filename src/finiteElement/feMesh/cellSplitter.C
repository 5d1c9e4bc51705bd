// SPDX-License-Identifier: GPL-3.0-or-later

#include "cellSplitter.H"

#include "cellModel.H"

#include <algorithm>

Foam::cellSplitter::cellSplitter(
    const polyMesh& mesh,
    const solutionPlane& plane,
    const pointNumbering& numbering,
    const bool simplices)
    : mesh_(mesh), plane_(plane), numbering_(numbering), simplices_(simplices)
{
}

void Foam::cellSplitter::add(
    const referenceCell::shapeType shape, const labelUList& points)
{
    piece result{shape, FixedList<label, 8>(-1)};
    std::copy(points.begin(), points.end(), result.points.begin());
    pieces_.append(result);
}

Foam::label Foam::cellSplitter::lowest(const labelUList& points) const
{
    const auto before = [this](const label a, const label b)
    { return numbering_.order(a) < numbering_.order(b); };

    return label(
        std::min_element(points.begin(), points.end(), before)
        - points.begin());
}

Foam::labelListList Foam::cellSplitter::fan(const labelUList& polygon) const
{
    const label n = polygon.size();
    const label start = lowest(polygon);

    labelListList triangles(n - 2);
    forAll(triangles, i)
    {
        triangles[i] = labelList{
            polygon[start],
            polygon[(start + i + 1) % n],
            polygon[(start + i + 2) % n]};
    }
    return triangles;
}

void Foam::cellSplitter::cone(const cellShape& shape)
{
    const label apex = shape[lowest(shape)];
    for (const face& f : shape.faces())
    {
        if (!f.found(apex))
        {
            for (const labelList& t : fan(f))
            {
                add(referenceCell::tetrahedron,
                    labelList{apex, t[0], t[1], t[2]});
            }
        }
    }
}

Foam::word Foam::cellSplitter::split2D(const label celli)
{
    const auto onFront = [this](const label pointi)
    { return plane_.onFront(mesh_.points()[pointi]); };

    for (const label facei : mesh_.cells()[celli])
    {
        const face& f = mesh_.faces()[facei];
        if (!std::all_of(f.begin(), f.end(), onFront))
        {
            continue;
        }
        if (f.size() > 4)
        {
            return "polygon";
        }
        if (mesh_.cells()[celli].size() != f.size() + 2)
        {
            break;
        }

        // The front face points out of the layer, against the third axis
        const face polygon(f.reverseFace());
        if (f.size() == 4 && !simplices_)
        {
            add(referenceCell::quadrilateral, polygon);
            return word::null;
        }
        for (const labelList& corners : fan(polygon))
        {
            add(referenceCell::triangle, corners);
        }
        return word::null;
    }

    return "polyhedron";
}

Foam::word Foam::cellSplitter::split3D(const label celli)
{
    const cellShape& shape = mesh_.cellShapes()[celli];
    const cellModel& model = shape.model();

    if (model == cellModel::ref(cellModel::TET))
    {
        cone(shape);
    }
    else if (model == cellModel::ref(cellModel::PYR))
    {
        return "pyramid";
    }
    else if (model == cellModel::ref(cellModel::UNKNOWN))
    {
        return "polyhedron";
    }
    else if (!(model == cellModel::ref(cellModel::HEX)))
    {
        return model.name();
    }
    else if (!simplices_)
    {
        add(referenceCell::hexahedron, shape);
    }
    else
    {
        cone(shape);
    }
    return word::null;
}

Foam::word Foam::cellSplitter::split(const label celli)
{
    pieces_.clear();
    return plane_.dim() == 2 ? split2D(celli) : split3D(celli);
}
