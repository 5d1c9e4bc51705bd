// SPDX-License-Identifier: GPL-3.0-or-later
//
// Carries the displacements of a wall's edge nodes into the elements.

#ifndef bulgeSpreading_H
#define bulgeSpreading_H

#include "feField.H"

namespace Foam
{

//- Let the edge across a thin quadrilateral follow, so that no layer loses
//  more than a quarter of its thickness. At a boundary it follows along it.
void spreadThroughLayers(feVectorField& bulges, const feVectorField& normals);

//- Curve the elements. At order 2, their face and cell nodes are blended from
//  their edges; at a higher one, the bulges add to what the elements have.
//  Halves the bulges of an element until it keeps a fair part of its Jacobian
//  everywhere, and with them those across any narrow gap, which so keeps its
//  width. Returns the number of curved elements.
label bendElements(feMesh& mesh, feVectorField& bulges);

} // namespace Foam

#endif
