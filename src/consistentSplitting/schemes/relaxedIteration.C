// SPDX-License-Identifier: GPL-3.0-or-later

#include "relaxedIteration.H"

void Foam::relaxedIteration::make(const scalar deltaT, label)
{
    flow_.findFirstPressure(deltaT);
    flow_.extrapolate(deltaT, 1);
    flow_.updateCoefficients();

    mobility& M = flow_.fluidMobility();
    flow_.inertia().update(
        flow_.star().U,
        max(flow_.convecting().topSpeed,
            flow_.boundaries().dirichlet().speed()),
        flow_.star().rate);
    M.updateBound(deltaT, continuity_.pressureFlux());

    flow_.prepareMomentum();
    continuity_.prepare(false);
    flow_.solveMomentum();
    continuity_.findCorrection(pressureCorrection::terms::mobility);
    if (flow_.isCoupled())
    {
        flow_.solveActingFields();
    }

    flow_.settlePsi();
    flow_.solvePassiveFields();
    continuity_.keepCorrectedPressure();
    flow_.inertia().keepCorrection(
        continuity_.correction().dp(),
        [&M](const label e) { return M.ofVelocityIn(e); });
    flow_.finishStep();
}
