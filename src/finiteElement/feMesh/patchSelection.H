// SPDX-License-Identifier: GPL-3.0-or-later
//
// The patches that the entry `patches` of a dictionary names.

#ifndef patchSelection_H
#define patchSelection_H

#include "polyMesh.H"

namespace Foam
{

//- Takes names, groups and regular expressions. One that matches nothing is an
//  error.
labelList selectPatches(const polyMesh& mesh, const dictionary& dict);

} // namespace Foam

#endif
