// SPDX-License-Identifier: GPL-3.0-or-later
//
// The stress on a wall of tetrahedra, pyramids or triangles scatters from face
// to face, with the vertex that each has in the fluid. So such faces share it
// with their neighbours: each point takes the mean of its faces, and each face
// that of its points. This keeps the force on each patch. Nothing passes a
// sharp edge, and the faces of hexahedra and prisms take no part.

#ifndef stressSmoothing_H
#define stressSmoothing_H

#include "feSpace.H"

namespace Foam
{

//- The stresses and areas are by the faces of the polyMesh. All ranks must
//  call.
void smoothStresses(
    const feSpace& space,
    const UList<feMesh::facet>& facets,
    const Map<scalar>& areas,
    Map<vector>& stresses);

} // namespace Foam

#endif
