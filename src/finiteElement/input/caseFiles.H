// SPDX-License-Identifier: GPL-3.0-or-later
//
// Where a solver reads its mesh and its fields, at the present time.

#ifndef caseFiles_H
#define caseFiles_H

#include "IOobject.H"

namespace Foam
{

class fvMesh;

IOobject meshFile(const Time& time);

//- By default the field is written at each write time
IOobject fieldFile(
    const word& name,
    const fvMesh& mesh,
    IOobject::writeOption writing = IOobject::AUTO_WRITE);

//- Stop, because a file cannot be read or has no header
void refuseFile(const fileName& path);

void failToWrite(const fileName& path);

//- Where a file is, or nothing. All ranks must call this and the next.
fileName findFile(const IOobject& file);

//- False if a file is absent. Stops if it has no header that OpenFOAM can read,
//  as it would then pass for an absent one.
bool hasFile(IOobject file);

//- Load what the stock solvers link. That takes 0.1 s and 30 MB, so it waits
//  until a case may have a use for it.
void loadLinkedLibraries(const Time& time);

} // namespace Foam

#endif
