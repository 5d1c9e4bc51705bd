// SPDX-License-Identifier: GPL-3.0-or-later
//
// Refuses a case that asks for physics that the solver does not have.

#ifndef supportedPhysics_H
#define supportedPhysics_H

#include "fvMesh.H"

namespace Foam
{

void checkSupportedPhysics(const fvMesh& mesh);

} // namespace Foam

#endif
