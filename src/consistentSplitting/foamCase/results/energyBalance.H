// SPDX-License-Identifier: GPL-3.0-or-later
//
// The energy of the last step. All integrals of a 2D case are per unit depth.
//
// Testing the momentum equation with u and the SAV equation with psi/alpha
// cancels the pressure, and leaves for any case, with D the BDF derivative,
//
//     <Du, u> + psi Dpsi/alpha + dissipation + outflow of kinetic energy
//         = work of the force, the open boundaries and the moving walls
//
// With a fixed step and alpha and no work, this is the paper's identity.

#ifndef energyBalance_H
#define energyBalance_H

#include "scalar.H"

namespace Foam
{

class flowSystem;

struct energyBalance
{
    //- |u|^2/2
    scalar kinetic;

    //- The paper's Phi; for BDF1, |u|^2 + psi^2/alpha
    scalar modified;

    //- What the balance leaves, over the sum of its terms' magnitudes
    scalar residual;

    //- The share of the dissipation that grad-div and stabilisation make
    scalar numericalShare;

    //- The L2 norm of div u
    scalar divergence;

    //- The net flow out of the domain, with the depth of a 2D mesh
    scalar netFlux;

    explicit energyBalance(const flowSystem& flow);
};

} // namespace Foam

#endif
