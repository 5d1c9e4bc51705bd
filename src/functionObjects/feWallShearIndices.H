// SPDX-License-Identifier: GPL-3.0-or-later
//
// Averages the shear stress tau on some walls in time, and writes on each face
//
//     TAWSS = mean |tau|
//     OSI   = (1 - |mean tau|/TAWSS)/2
//     RRT   = 1/|mean tau|
//
// and mean tau itself, as meanWallShear. indices.dat has their means over each
// patch. The fields in a time folder are what a restart goes on from.
//
//   keyword           default    meaning
//   patches           the walls  names, groups or regular expressions
//   rho               1          the density, to give pascals
//   restartOnRestart  no         do not go on from the stored averages
//   restartOnOutput   no         start again after each write

#ifndef feWallShearIndices_H
#define feWallShearIndices_H

#include "nodalFunctionObject.H"
#include "restartPart.H"
#include "sampleClock.H"

namespace Foam::functionObjects
{

class feWallShearIndices : public nodalFunctionObject, private restartPart
{
    labelList patches_;
    std::unique_ptr<patchForces> walls_;
    scalar rho_;
    bool restartOnOutput_;

    sampleClock clock_;

    volVectorField mean_;
    volScalarField size_;
    volScalarField oscillation_;
    volScalarField residence_;

    IOobject stateFile(IOobject::readOption reading) const;

    void readState();
    void writeRestart() override;

    void writeFields() const;

public:
    TypeName("feWallShearIndices");

    feWallShearIndices(
        const word& name, const Time& time, const dictionary& dict);

    bool execute() override;

    bool write() override;
};

} // namespace Foam::functionObjects

#endif
