// SPDX-License-Identifier: GPL-3.0-or-later
//
// Estimates where the boundary runs between the points of the mesh.
//
// The displacement of an edge's midpoint is that of the arc which meets the
// boundary's normals at both ends. Where faces differ by more than the feature
// angle, their edges form a curve of their own, which has corners by the same
// rule; in 2D the whole boundary is such a curve. The two ends of an edge must
// agree that it bends, so a flat face beside a shallow kink stays flat. So
// does one between two kinks, from both of which the wall goes on straight.

#ifndef wallRecovery_H
#define wallRecovery_H

#include "feField.H"

namespace Foam
{

//- Those of all patches, but for the ones between ranks
List<feMesh::facet> boundaryFacets(const feMesh& mesh);

//- The displacements at the edge nodes of a quadratic space without periodic
//  links. `normals` gets the mean normal at each node of the boundary.
feVectorField recoverWalls(
    const feSpace& space, scalar featureAngle, feVectorField& normals);

} // namespace Foam

#endif
