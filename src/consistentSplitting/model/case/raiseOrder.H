// SPDX-License-Identifier: GPL-3.0-or-later
//
// A field of one order, at the nodes of a higher one.

#ifndef raiseOrder_H
#define raiseOrder_H

#include "feField.H"
#include "shapeTable.H"

namespace Foam
{

//- With the tablesAtNodes of the higher. It goes element by element, so a node
//  and its periodic image may keep different values.
inline void raiseOrder(
    const std::vector<shapeTables>& atNodes,
    const feScalarField& low,
    feScalarField& high)
{
    const feMesh& mesh = low.space().mesh();
    for (const label e : mesh.sweep())
    {
        const auto& shapes =
            atNodes[mesh.reference(e).shape].ofOrder(low.space().order());
        const SubList<label> own = low.space().nodes(e);
        const SubList<label> nodes = high.space().nodes(e);
        forAll(nodes, i)
        {
            scalar value = 0;
            forAll(own, k)
            {
                value += shapes[i][k].value * low[own[k]];
            }
            high[nodes[i]] = value;
        }
    }
}

} // namespace Foam

#endif
