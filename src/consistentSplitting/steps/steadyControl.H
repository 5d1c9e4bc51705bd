// SPDX-License-Identifier: GPL-3.0-or-later
//
// Marches a steadyState case to its answer.
//
// OpenFOAM's time counts iterations. Each is a BDF1 step in which the flow
// crosses about five cells, by convection or diffusion. The run ends when the
// initial residuals of U and p are under those in SIMPLE/residualControl.

#ifndef steadyControl_H
#define steadyControl_H

#include "consistentSplitting.H"

namespace Foam
{

scalar pseudoTimeStep(const consistentSplitting& flow);

bool hasConverged(
    const consistentSplitting& flow, const dictionary& fvSolution);

} // namespace Foam

#endif
