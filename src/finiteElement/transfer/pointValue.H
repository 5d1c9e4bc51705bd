// SPDX-License-Identifier: GPL-3.0-or-later
//
// The value of a nodal field at one point.

#ifndef pointValue_H
#define pointValue_H

#include "fieldTransfer.H"

namespace Foam
{

//- From the point's element, its reference coordinates and its global position
template<class Type>
Type pointValue(
    const feFieldOf<Type>& nodal,
    const label element,
    const point& xi,
    const point& position)
{
    const feSpace& space = nodal.space();
    const SubList<label> nodes = space.nodes(element);

    const List<lagrangeElement::sample> shapes = space.element(element).at(xi);

    Type value(Zero);
    forAll(nodes, i)
    {
        value += shapes[i].value * globalValue(nodal, nodes[i]);
    }
    return space.mesh().plane().turnTo(position, value);
}

} // namespace Foam

#endif
