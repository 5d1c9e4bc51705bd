// SPDX-License-Identifier: GPL-3.0-or-later
//
// The directions along which a pressure can hold a uniform force.

#ifndef periodicDirections_H
#define periodicDirections_H

#include "feField.H"

namespace Foam
{

//- The local positions of the nodes, from the middle of the mesh
pointField fromMiddle(const feSpace& space);

//- The projector onto the directions in which no node is apart from its
//  periodic images
tensor unperiodic(const feSpace& space, const pointField& positions);

} // namespace Foam

#endif
