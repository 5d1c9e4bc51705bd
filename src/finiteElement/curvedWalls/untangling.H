// SPDX-License-Identifier: GPL-3.0-or-later
//
// Curves the elements, and moves the nodes behind a wall so that none folds.
//
// At each of its nodes and quadrature points, an element must keep a share of
// the Jacobian that it has when straight. One that does not asks for the least
// move of its nodes that would restore it, to first order, and each node makes
// the mean of the moves that it is asked for. So a bulge passes through thin
// layers and slivers, until larger elements take it up.
//
// Where that fails, the wall gives way. If it has no surface to be measured
// against, so does the one across any narrow gap, which keeps the gap's width.

#ifndef untangling_H
#define untangling_H

#include "surfaceFit.H"

namespace Foam
{

//- Add the bulges to what the elements have, and return the number of those
//  that are curved. With a fit, nodes may slide along its surfaces. All ranks
//  must call.
label bendElements(
    feMesh& mesh, feVectorField& bulges, surfaceFit* fit = nullptr);

} // namespace Foam

#endif
