// SPDX-License-Identifier: GPL-3.0-or-later
//
// Each turbulence model, even the laminar one, lists the faces around each wall
// face. v1912 makes that list as long as the largest wall patch, but enters a
// face once for each edge or point that it shares. Where a small patch holds
// both sides of a baffle, the list overflows and corrupts the memory.

#ifndef wallNeighbours_H
#define wallNeighbours_H

#include "fvMesh.H"

namespace Foam
{

//- True if that would happen on any rank
bool wallNeighboursOverflow(const fvMesh& mesh);

} // namespace Foam

#endif
