// SPDX-License-Identifier: GPL-3.0-or-later
//
// Raises the order of a quadratic geometry, one order at a time.
//
// Each step moves only the nodes on the walls, by what the last order has
// missed there. So the part of degree j of an element's map is of the size h^j,
// which the full order of convergence needs (Lenoir, 1986).
//
// A wall lies on its given surface, or else on a heightFit of the vertices
// around each facet. Near a kink or a jump in curvature the fit misses those
// vertices by more than it would move the nodes, and the facet stays as it is.

#ifndef wallRefinement_H
#define wallRefinement_H

#include "wallSurfaces.H"

namespace Foam
{

//- Returns the number of curved elements. Without recovery, only the given
//  surfaces count. All ranks must call.
label refineWalls(
    feMesh& mesh,
    label order,
    const std::vector<wallSurface>& surfaces,
    bool recover,
    scalar featureAngle);

} // namespace Foam

#endif
