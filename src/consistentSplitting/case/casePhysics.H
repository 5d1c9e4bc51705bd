// SPDX-License-Identifier: GPL-3.0-or-later
//
// Which family of stock solvers a case belongs to, and so what its fields are
// called.
//
//   heat          the application is a Boussinesq solver. Under no stock
//                 solver's name: there is a p_rgh, and a beta or no p
//   singleFrame   there is a constant/SRFProperties

#ifndef casePhysics_H
#define casePhysics_H

#include "fvMesh.H"

namespace Foam
{

struct casePhysics
{
    bool heat = false;
    bool singleFrame = false;

    //- The fields that hold the boundary conditions
    word U = "U";
    word p = "p";

    explicit casePhysics(const fvMesh& mesh);
};

//- True if all ranks have a file for a field at the present time
bool hasFieldFile(const fvMesh& mesh, const word& name);

//- False for a folder that holds a later state than the start of the case
bool isFirstFolder(const Time& time);

} // namespace Foam

#endif
