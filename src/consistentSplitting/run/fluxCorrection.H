// SPDX-License-Identifier: GPL-3.0-or-later
//
// Makes a face flux balance in each cell, as finite-volume transport needs.
//
// A finite-element velocity is free of divergence only weakly. What its fluxes
// leave in the cells is removed by the two-point gradient of a potential,
// which is zero on open patches. A given flux stays as it is, and a slip face
// gets none.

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

    patchParts sealed_;
    dictionary solver_;

public:
    fluxCorrection(
        const fvMesh& mesh, const patchRoles& roles, scalar tolerance);

    void operator()(surfaceScalarField& phi);
};

} // namespace Foam

#endif
