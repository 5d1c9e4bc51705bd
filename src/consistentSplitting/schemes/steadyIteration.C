// SPDX-License-Identifier: GPL-3.0-or-later

#include "steadyIteration.H"

Foam::steadyIteration::steadyIteration(flowSystem& flow)
    : stepScheme(flow), continuity_(flow), loop_(flow, &continuity_)
{
}

void Foam::steadyIteration::iterate(
    const scalar deltaT, const implicit parts, const scalar share)
{
    flow_.findFirstPressure(deltaT);
    flow_.extrapolate(deltaT, 1);
    flow_.updateCoefficients();
    flow_.fluidMobility().update(deltaT);
    parts == implicit::fieldsAndConvection ? loop_.convection().begin(1)
                                           : loop_.convection().hold();

    flow_.prepareMomentum();
    continuity_.prepare();
    continuity_.setOld();
    flow_.solveMomentum();

    // Newton's method for the viscosity must converge in each iteration
    const scalar most = flow_.viscosity().isLinear()
        ? share
        : min(share, settlingLoop::newtonsLead);
    const auto tolerance = [this, most]
    {
        const localScales& scales = flow_.scales();
        return std::clamp(
            most * scales.distance(flow_.U(), flow_.history()[1].U),
            scales.rounding() / 10,
            most);
    };

    // For the usual share, and as many again for each such factor. Their mixing
    // starts afresh in each iteration, and on flat triangles it gains little
    // before the fiftieth: at 30, such runs never got there.
    constexpr scalar forUsualShare = 60;
    const label mostCorrections = label(
        forUsualShare * std::log(share) / std::log(settlingLoop::usualLead));
    loop_.settle(
        {tolerance, mostCorrections, parts != implicit::nothing, false});
    if (parts == implicit::nothing && flow_.isCoupled())
    {
        flow_.solveActingFields();
    }

    flow_.settlePsi();
    continuity_.keepCorrectedPressure();
}

void Foam::steadyIteration::make(const scalar deltaT, label)
{
    iterate(deltaT, implicit::fields, settlingLoop::usualLead);
    flow_.solvePassiveFields();
    flow_.finishStep();
}
