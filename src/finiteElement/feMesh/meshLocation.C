// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshLocation.H"

namespace Foam
{
namespace
{

//- How far outside its reference cell a point may lie. This lets in a point
//  on the boundary whose coordinates were rounded.
constexpr scalar margin = 1e-3;

bool nearElement(const feMesh& mesh, const label element, const point& x)
{
    boundBox bounds(boundBox::invertedBox);
    forAll(mesh.reference(element).vertices, vertex)
    {
        bounds.add(mesh.plane().toLocal(
            mesh.mesh().points()[mesh.meshPoint(element, vertex)]));
    }
    bounds.inflate(margin);
    return bounds.contains(x);
}

//- Invert the element's map by Newton's method
bool invert(const feMesh& mesh, const label element, const point& x, point& xi)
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

} // namespace
} // namespace Foam

Foam::meshLocation::meshLocation(const feMesh& mesh, const point& position)
{
    const point x = mesh.plane().toLocal(position);

    scalar best = margin;
    for (label element = 0; element < mesh.nElements(); ++element)
    {
        point xi;
        if (nearElement(mesh, element, x) && invert(mesh, element, x, xi))
        {
            const scalar distance = mesh.reference(element).distanceOutside(xi);
            if (distance < best)
            {
                best = distance;
                element_ = element;
                xi_ = xi;
            }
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
