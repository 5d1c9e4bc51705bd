// SPDX-License-Identifier: GPL-3.0-or-later
//
// Reads a case's mesh, as one that moves if constant/dynamicMeshDict says so,
// and refuses the motions that the elements cannot follow.

#ifndef movingMesh_H
#define movingMesh_H

#include "schemeControls.H"

#include <memory>

namespace Foam
{

std::unique_ptr<fvMesh> readMesh(const Time& time);

//- For a mesh that is to move, before its elements are made
void checkMotion(const fvMesh& mesh, const schemeControls& controls);

//- True if the motion has code of the user's, which may read the cells
bool hasCodedMotion(const fvMesh& mesh);

} // namespace Foam

#endif
