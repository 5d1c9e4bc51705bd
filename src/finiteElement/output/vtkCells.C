// SPDX-License-Identifier: GPL-3.0-or-later

#include "vtkCells.H"

#include <algorithm>
#include <numeric>

namespace Foam
{
namespace
{

//- The edges, the faces and the inside of one of VTK's Lagrange cells, in its
//  order. Each is a vertex, and then those towards which its points run.
labelListList entitiesOf(const referenceCell& cell)
{
    // clang-format off
    switch (cell.shape)
    {
    case referenceCell::triangle:
        return {{0, 1}, {1, 2}, {2, 0}, {0, 1, 2}};
    case referenceCell::quadrilateral:
        return {{0, 1}, {1, 2}, {3, 2}, {0, 3}, {0, 1, 3}};
    case referenceCell::tetrahedron:
        return {
            {0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 3}, {2, 3},
            {0, 1, 3}, {2, 3, 1}, {0, 3, 2}, {0, 2, 1}, {0, 1, 2, 3}};
    case referenceCell::prism:
        return {
            {0, 1}, {1, 2}, {2, 0}, {3, 4}, {4, 5}, {5, 3},
            {0, 3}, {1, 4}, {2, 5}, {0, 1, 2}, {3, 4, 5},
            {0, 1, 3}, {1, 2, 4}, {2, 0, 5}, {0, 1, 2, 3}};
    default:
        return {
            {0, 1}, {1, 2}, {3, 2}, {0, 3}, {4, 5}, {5, 6}, {7, 6}, {4, 7},
            {0, 4}, {1, 5}, {2, 6}, {3, 7}, {0, 3, 4}, {1, 2, 5},
            {0, 1, 4}, {3, 2, 7}, {0, 1, 3}, {4, 5, 7}, {0, 1, 3, 4}};
    }
    // clang-format on
}

//- The points of that cell. They lie on the even lattice.
pointField lagrangePoints(const referenceCell& cell, const label order)
{
    pointField points(cell.vertices);
    const label n = order - 1;
    for (const labelList& entity : entitiesOf(cell))
    {
        const point& origin = cell.vertices[entity[0]];
        for (label code = 0; code < std::lround(std::pow(n, entity.size() - 1));
             ++code)
        {
            point xi = origin;
            for (label d = 1, rest = code; d < entity.size(); ++d, rest /= n)
            {
                xi += (1.0 + rest % n) / order
                    * (cell.vertices[entity[d]] - origin);
            }

            // In a simplex, some of these lie outside or on an earlier entity
            const auto isSame = [&xi](const point& other)
            { return mag(other - xi) < 1e-6; };
            if (cell.distanceOutside(xi) < 1e-6
                && std::none_of(points.begin(), points.end(), isSame))
            {
                points.append(xi);
            }
        }
    }
    return points;
}

} // namespace
} // namespace Foam

Foam::vtkCells::cellKind Foam::vtkCells::kindOf(
    const referenceCell& cell, const label order)
{
    // In the order of referenceCell's shapes: linear, quadratic and higher.
    // ParaView integrates its Lagrange hexahedra and wedges rightly, and the
    // older quadratic ones wrongly. Its plain wedge is mirrored in some
    // releases.
    constexpr std::uint8_t types[referenceCell::nShapes][3] = {
        {5, 22, 69},
        {9, 28, 70},
        {10, 24, 71},
        {12, 72, 72},
        {73, 73, 73},
        {14, 72, 72}};

    const bool collapsed = cell.shape == referenceCell::pyramid && order > 1;
    pointField points = order == 1
        ? cell.vertices
        : lagrangePoints(
            collapsed ? referenceCell::of(referenceCell::hexahedron) : cell,
            order);

    if (collapsed)
    {
        for (point& xi : points)
        {
            xi = point(xi.x() * (1 - xi.z()), xi.y() * (1 - xi.z()), xi.z());
        }
    }

    labelList nodes(points.size());
    forAll(points, k)
    {
        nodes[k] = lagrangeElement::of(cell, order).nodeAt(points[k]);
    }
    return {
        types[cell.shape][min(order, label(3)) - 1],
        shapeTables(cell, points),
        nodes};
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

    // From order 3 on, some nodes of a pyramid are no point of its cell
    std::vector<std::int64_t> numbers(nPoints_ + 1, 0);
    for (const std::int64_t pointi : connectivity)
    {
        numbers[pointi + 1] = 1;
    }
    std::partial_sum(numbers.begin(), numbers.end(), numbers.begin());
    for (std::int64_t& pointi : connectivity)
    {
        pointi = numbers[pointi];
    }
    nPoints_ = label(numbers.back());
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
