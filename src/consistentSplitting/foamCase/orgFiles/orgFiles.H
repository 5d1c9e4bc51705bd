// SPDX-License-Identifier: GPL-3.0-or-later
//
// The cases of openfoam.org, from its release 8 on. As each file is read, its
// entries are put into the terms of openfoam.com, and nothing outside this
// folder sees the difference. What has no counterpart is refused by name.

#ifndef orgFiles_H
#define orgFiles_H

#include "fvMesh.H"

namespace Foam
{

//- Call before OpenFOAM reads the command line
void readOrgFiles();

//- Refuse a case that has the files of both branches, and give one of
//  openfoam.org the cellZone `all`, in memory. Returns the mesh.
const fvMesh& preparedForOrgFiles(const fvMesh& mesh);

} // namespace Foam

#endif
