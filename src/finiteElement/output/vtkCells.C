// SPDX-License-Identifier: GPL-3.0-or-later

#include "vtkCells.H"

Foam::vtkCells::cellKind Foam::vtkCells::kindOf(
    const referenceCell& cell, const label order)
{
    // In the order of referenceCell's shapes, linear and quadratic. ParaView
    // integrates its Lagrange hexahedra and wedges rightly, and the older
    // quadratic ones wrongly.
    constexpr std::uint8_t types[referenceCell::nShapes][2] = {
        {5, 22}, {9, 28}, {10, 24}, {12, 72}, {13, 73}, {14, 72}};

    const pointField own = lagrangeElement::of(cell, order).nodePositions();
    pointField points(own);

    if (cell.shape == referenceCell::pyramid && order == 2)
    {
        points =
            lagrangeElement::of(referenceCell::of(referenceCell::hexahedron), 2)
                .nodePositions();
        for (point& xi : points)
        {
            xi = point(xi.x() * (1 - xi.z()), xi.y() * (1 - xi.z()), xi.z());
        }
    }
    else if (cell.shape == referenceCell::prism && order == 2)
    {
        // VTK takes the faces in another order
        std::swap(points[15], points[17]);
    }
    else if (cell.shape == referenceCell::prism)
    {
        // VTK's linear wedge is the mirror image
        std::swap(points[1], points[2]);
        std::swap(points[4], points[5]);
    }

    labelList nodes(points.size());
    forAll(points, k)
    {
        nodes[k] = own.find(points[k]);
    }
    return {types[cell.shape][order - 1], shapeTables(cell, points), nodes};
}

Foam::vtkCells::vtkCells(const feSpace& space)
    : space_(space), nPoints_(space.nNodes())
{
    kinds_ = forEachShape([&space](const referenceCell& cell)
                          { return kindOf(cell, space.order()); });

    for (label e = 0; e < space.mesh().nElements(); ++e)
    {
        const cellKind& kind = kinds_[space.mesh().reference(e).shape];
        for (const label node : kind.nodes)
        {
            connectivity.push_back(
                node < 0 ? nPoints_++ : space.nodes(e)[node]);
        }
        types.push_back(kind.type);
        offsets.push_back(std::int64_t(connectivity.size()));
    }
}

template<class Visitor>
void Foam::vtkCells::forAllPoints(const Visitor& visit) const
{
    const std::int64_t* next = connectivity.data();
    for (label e = 0; e < space_.mesh().nElements(); ++e)
    {
        const cellKind& kind = kinds_[space_.mesh().reference(e).shape];
        forAll(kind.nodes, k)
        {
            visit(e, kind, k, *next++);
        }
    }
}

std::vector<double> Foam::vtkCells::positions() const
{
    const feMesh& mesh = space_.mesh();
    std::vector<double> result(3 * std::size_t(nPoints_));
    forAllPoints(
        [&](const label e,
            const cellKind& kind,
            const label k,
            const std::int64_t pointi)
        {
            const point x = mesh.plane().globalPosition(
                mesh.map(e, kind.shapes, k).position);
            std::copy_n(x.v_, 3, &result[3 * pointi]);
        });
    return result;
}

std::vector<double> Foam::vtkCells::values(const feField& field) const
{
    const int width = field.nComponents() == 1 ? 1 : 3;
    std::vector<double> result(width * std::size_t(nPoints_));
    forAllPoints(
        [&](const label e,
            const cellKind& kind,
            const label k,
            const std::int64_t pointi)
        {
            const shapeTable::entry* shapes =
                kind.shapes.ofOrder(field.space().order())[k];
            const SubList<label> nodes = field.space().nodes(e);

            vector value(Zero);
            forAll(nodes, i)
            {
                for (label c = 0; c < field.nComponents(); ++c)
                {
                    value[c] += shapes[i].value * field.at(nodes[i])[c];
                }
            }
            value = width == 1 ? value : space_.mesh().plane().toGlobal(value);
            std::copy_n(value.v_, width, &result[width * pointi]);
        });
    return result;
}
