// SPDX-License-Identifier: GPL-3.0-or-later

#include "papersStep.H"

void Foam::papersStep::make(const scalar deltaT, const label bdfOrder)
{
    flow_.findFirstPressure(deltaT);
    flow_.extrapolate(deltaT, bdfOrder);
    flow_.predictFields();
    flow_.updateCoefficients();
    flow_.fluidMobility().update(deltaT);
    flow_.noteSpeed();

    flow_.prepareMomentum();
    flow_.releasePsi();
    flow_.solveMomentum();
    loop_.settle();
    flow_.settlePsi();
    flow_.solvePassiveFields();

    flow_.report().pressure = flow_.solvePressure();
    flow_.report().pressure.print(flow_.controls().physics.p.c_str());

    timeLevel& level = flow_.history().newest();
    level.reported.set(level.psi, level.p);
    level.offset.setZero();
    flow_.finishStep();
}
