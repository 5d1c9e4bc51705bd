// SPDX-License-Identifier: GPL-3.0-or-later
//
// Constrains a vector field to run along some facets, and along the axis of a
// rotational periodicity.
//
// On a smooth wall the one direction removed is the integral of the node's
// shape function times the normal, so that nothing flows through the wall.
// Where the facets around a node differ by more than the feature angle, each of
// their directions is removed. Planes are kept exactly, at any angle.
//
// The nodes of a convex edge would so be at rest. That is right where the flow
// slips freely, but an obstacle where it should leave the edge at full speed.
// So between walls that are named as separating, they are left free. The
// caller must then keep the fluid inside by its equation of continuity.

#ifndef slipConstraints_H
#define slipConstraints_H

#include "feConstraints.H"

namespace Foam
{

//- All ranks must call. Nodes that are already fixed stay so.
void addSlip(
    feConstraints& constraints,
    const feSpace& space,
    const UList<feMesh::facet>& walls,
    const UList<feMesh::facet>& planes,
    scalar featureAngle,
    const UList<feMesh::facet>& separating = {});

} // namespace Foam

#endif
