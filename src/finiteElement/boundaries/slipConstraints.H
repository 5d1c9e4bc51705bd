// SPDX-License-Identifier: GPL-3.0-or-later
//
// Constrains a vector field to run along some facets, and along the axis of a
// rotational periodicity.
//
// On a smooth wall the one direction removed is the integral of the node's
// shape function times the normal, so that nothing flows through the wall.
// Where the facets around a node differ by more than the feature angle, each of
// their directions is removed. Planes are kept exactly, at any angle.

#ifndef slipConstraints_H
#define slipConstraints_H

#include "bitSet.H"
#include "feConstraints.H"

namespace Foam
{

//- All ranks must call. Nodes that are already fixed stay so, and the walls ask
//  nothing of the exempt ones. Where an edge of exempt nodes ends on another
//  wall, its last node slides along that wall.
void addSlip(
    feConstraints& constraints,
    const feSpace& space,
    const UList<feMesh::facet>& walls,
    const UList<feMesh::facet>& planes,
    scalar featureAngle,
    const bitSet& exempt = {});

//- The nodes at which some walls bend away from the fluid by more than the
//  feature angle. All ranks must call.
bitSet convexEdges(
    const feSpace& space,
    const UList<feMesh::facet>& walls,
    scalar featureAngle);

} // namespace Foam

#endif
