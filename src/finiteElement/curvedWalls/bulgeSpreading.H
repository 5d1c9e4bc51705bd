// SPDX-License-Identifier: GPL-3.0-or-later
//
// Carries the displacements of a wall's edge nodes into the elements.

#ifndef bulgeSpreading_H
#define bulgeSpreading_H

#include "bitSet.H"
#include "feField.H"

namespace Foam
{

//- Let the edge across a thin quadrilateral follow, so that no layer loses
//  more than a quarter of its thickness. At a boundary it follows along it.
void spreadThroughLayers(feVectorField& bulges, const feVectorField& normals);

//- Let the edges keep their shape as their ends move, but for those to be kept
void followVertices(feVectorField& bulges, const bitSet& kept);

//- Set the nodes of faces and cells from the edges, but for those to be kept
void blendFromEdges(feVectorField& bulges, const bitSet& kept);

} // namespace Foam

#endif
