// SPDX-License-Identifier: GPL-3.0-or-later
//
// Makes a face flux balance in each cell, as finite-volume transport needs.
//
// A finite-element velocity is free of divergence only weakly. What its fluxes
// leave in the cells is removed by the two-point gradient of a potential,
// which is zero on open patches. The flux of all other patches stays as it is.

#ifndef fluxCorrection_H
#define fluxCorrection_H

#include "surfaceFields.H"
#include "volFields.H"

namespace Foam
{

class fluxCorrection
{
    //- Kept as the next guess
    volScalarField potential_;

    dictionary solver_;

public:
    fluxCorrection(
        const fvMesh& mesh, const labelUList& openPatches, scalar tolerance);

    void operator()(surfaceScalarField& phi);
};

} // namespace Foam

#endif
