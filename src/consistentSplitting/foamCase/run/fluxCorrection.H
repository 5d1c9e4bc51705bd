// SPDX-License-Identifier: GPL-3.0-or-later
//
// Makes a face flux balance in each cell, as finite-volume transport needs.
//
// A finite-element velocity is free of divergence only weakly. What its fluxes
// leave in the cells is removed by the two-point gradient of a potential. A
// given flux stays as it is, and a slip face gets none. Open faces take only
// what is left over in all, each in proportion to its flux, so that a small
// outlet keeps its own.

#ifndef fluxCorrection_H
#define fluxCorrection_H

#include "patchRoles.H"
#include "surfaceFields.H"
#include "volFields.H"

namespace Foam
{

class fluxCorrection
{
    //- Kept as the next guess
    volScalarField potential_;

    //- The face areas, with zero where the flux is given
    surfaceScalarField areas_;

    patchParts given_;
    patchParts sealed_;
    patchParts open_;
    dictionary solver_;
    label nLarge_ = 0;

    //- Let the open faces conduct little, and in proportion to their flux
    void throttleOpenFaces(const surfaceScalarField& phi, scalar speed);

    void warnIfLarge(
        const surfaceScalarField& before,
        const surfaceScalarField& after,
        scalar speed);

public:
    fluxCorrection(
        const fvMesh& mesh, const patchRoles& roles, scalar tolerance);

    //- speed is the largest of the flow; a flux far below that is rounding. A
    //  large correction of a result gets a warning. On a mesh that moves, phi
    //  is relative, and what balances is its sum with the swept flux.
    void operator()(
        surfaceScalarField& phi,
        const tmp<surfaceScalarField>& swept,
        scalar speed,
        bool isResult,
        scalar relTol = 0);
};

} // namespace Foam

#endif
