// SPDX-License-Identifier: GPL-3.0-or-later
//
// Tells in the log which surface each patch follows, and how well.

#ifndef wallReport_H
#define wallReport_H

#include "wallSurfaces.H"

namespace Foam
{

//- It warns of a distance that matters against the gap between the walls. All
//  ranks must call.
void reportWalls(const feMesh& mesh, const std::vector<wallSurface>& surfaces);

} // namespace Foam

#endif
