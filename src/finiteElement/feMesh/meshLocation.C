// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshLocation.H"

#include "indexedOctree.H"
#include "treeDataCell.H"

namespace Foam
{
namespace
{

//- How far outside its reference cell a point may lie. This lets in a point
//  on the boundary whose coordinates were rounded.
constexpr scalar margin = 1e-3;

//- The elements of the cells around a local position
labelList candidates(const feMesh& mesh, const point& x, const scalar distance)
{
    const std::optional<wedgeAxis>& axis = mesh.plane().axis();
    const point centre =
        mesh.plane().globalPosition(axis ? axis->toCells(x) : x);
    const vector reach = distance * vector::one;

    labelList elements;
    for (const label celli : mesh.mesh().cellTree().findBox(
             treeBoundBox(centre - reach, centre + reach)))
    {
        elements.append(mesh.cellElements(celli));
    }
    sort(elements);
    return elements;
}

//- Those of an element's cell and of its neighbours. A mesh that moves would
//  need a new tree for each search.
labelList around(const feMesh& mesh, const label element)
{
    if (element < 0)
    {
        return {};
    }

    labelList elements = mesh.cellElements(mesh.meshCell(element));
    for (const label celli : mesh.mesh().cellCells()[mesh.meshCell(element)])
    {
        elements.append(mesh.cellElements(celli));
    }
    return elements;
}

//- How far an element may reach out of its cell
scalar largestReach(const feMesh& mesh)
{
    scalar largest = 0;
    for (label e = 0; e < mesh.nElements(); ++e)
    {
        for (const vector& bulge : mesh.bulge(e))
        {
            largest = max(largest, mag(bulge));
        }
    }

    scalar layer = 0;
    for (const vector& way : mesh.vertices().ways())
    {
        layer = max(layer, mag(way));
    }
    return returnReduce(largest + layer, maxOp<scalar>());
}

} // namespace
} // namespace Foam

bool Foam::invertMap(
    const feMesh& mesh, const label element, const point& x, point& xi)
{
    xi = mesh.reference(element).centre();
    for (int iteration = 0; iteration < 30 && mag(xi) < 10; ++iteration)
    {
        const feMesh::mapping at = mesh.map(element, xi);
        const scalar volume = det(at.jacobian);
        if (volume <= 0)
        {
            break;
        }

        const vector step = (cof(at.jacobian) & (x - at.position)) / volume;
        xi += step;
        if (mag(step) < 1e-8)
        {
            return true;
        }
    }
    return false;
}

Foam::meshLocation::meshLocation(
    const feMesh& mesh, const point& position, const label near)
{
    const point x = mesh.plane().localPosition(position);

    scalar best = margin;
    const auto searchIn = [&](const labelUList& elements)
    {
        for (const label element : elements)
        {
            point xi;
            if (invertMap(mesh, element, x, xi))
            {
                const scalar distance =
                    mesh.reference(element).distanceOutside(xi);
                if (distance < best)
                {
                    best = distance;
                    element_ = element;
                    xi_ = xi;
                }
            }
        }

        return returnReduce(element_ >= 0, orOp<bool>());
    };
    const auto search = [&](const scalar reach)
    { return searchIn(candidates(mesh, x, reach)); };

    scalar reach = 1e-5 * mesh.mesh().bounds().mag();
    if (!(mesh.moves() && searchIn(around(mesh, near))) && !search(reach))
    {
        const scalar farthest = largestReach(mesh);
        while (reach < farthest && !search(4 * reach))
        {
            reach *= 4;
        }
    }

    const bool nearest = returnReduce(best, minOp<scalar>()) == best;
    const label holder = returnReduce(
        nearest && element_ >= 0 ? label(Pstream::myProcNo()) : labelMax,
        minOp<label>());

    found_ = holder != labelMax;
    if (holder != Pstream::myProcNo())
    {
        element_ = -1;
    }
}
