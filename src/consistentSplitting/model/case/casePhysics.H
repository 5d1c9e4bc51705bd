// SPDX-License-Identifier: GPL-3.0-or-later
//
// Which family of stock solvers a case belongs to, and so what its fields are
// called.
//
//   heat          the application is a Boussinesq solver. Under no stock
//                 solver's name: there is a p_rgh, and a beta or no p
//   singleFrame   there is a constant/SRFProperties
//   modelled      constant/turbulenceProperties selects a model
//   turbulent     that is no laminar one

#ifndef casePhysics_H
#define casePhysics_H

#include "fvMesh.H"

namespace Foam
{

struct casePhysics
{
    bool heat = false;
    bool singleFrame = false;
    bool modelled = false;
    bool turbulent = false;
    bool reynoldsAveraged = false;

    //- The fields that hold the boundary conditions
    word U = "U";
    word p = "p";

    explicit casePhysics(const fvMesh& mesh);
};

//- The model in a file like turbulenceProperties; empty for Stokes flow
word selectedModel(const dictionary& properties);

//- The model in the dictionary of a simulationType, under either keyword
word namedModel(
    const dictionary& coeffs, const word& type, const word& otherwise);

//- True if all ranks have a file for a field at the present time
bool hasFieldFile(const fvMesh& mesh, const word& name);

//- False for a folder that holds a later state than the start of the case
bool isFirstFolder(const Time& time);

} // namespace Foam

#endif
