// SPDX-License-Identifier: GPL-3.0-or-later
//
// Where a solver reads its mesh and its fields, at the present time.

#ifndef caseFiles_H
#define caseFiles_H

#include "IOobject.H"

namespace Foam
{

class argList;
class fvMesh;

//- Stop at a dictionary that OpenFOAM opens for every solver and cannot read.
//  Call it before Time is made.
void checkCaseFiles(const argList& args);

IOobject meshFile(const Time& time);

//- By default the field is written at each write time
IOobject fieldFile(
    const word& name,
    const fvMesh& mesh,
    IOobject::writeOption writing = IOobject::AUTO_WRITE);

//- Load what the stock solvers link. That takes 0.1 s and 30 MB, so it waits
//  until a case may have a use for it.
void loadLinkedLibraries(const Time& time);

} // namespace Foam

#endif
