// SPDX-License-Identifier: GPL-3.0-or-later

#include "correctedStep.H"

Foam::correctedStep::correctedStep(flowSystem& flow)
    : stepScheme(flow), continuity_(flow), loop_(flow, &continuity_),
      work_(flow.spaces().pressure)
{
}

void Foam::correctedStep::make(const scalar deltaT, const label bdfOrder)
{
    flow_.findFirstPressure(deltaT);
    flow_.extrapolate(
        deltaT, bdfOrder, loop_.convection().shareOfThirdOrder(deltaT));
    flow_.predictFields();
    flow_.updateCoefficients();
    flow_.fluidMobility().update(deltaT);
    flow_.noteSpeed();
    loop_.convection().begin(0);

    flow_.prepareMomentum();
    flow_.releasePsi();
    continuity_.prepare();
    continuity_.addLerayTerm();
    flow_.solveMomentum();

    loop_.settle();
    if (flow_.report().nCorrections > 0 && flow_.solvedForPsi()
        && !flow_.findPsiAtPressure())
    {
        continuity_.findCorrection(pressureCorrection::terms::all);
    }

    flow_.settlePsi();
    flow_.solvePassiveFields();
    findNextPressure();
    flow_.finishStep();
}

void Foam::correctedStep::findNextPressure()
{
    timeLevel& level = flow_.history().newest();
    const pressureCorrection& correction = continuity_.correction();
    const schemeControls& controls = flow_.controls();
    const scalar rate = flow_.star().rate;

    level.potential.set(1 / rate, correction.chi());
    level.imbalance.set(1, continuity_.imbalance());
    level.hasCorrection = true;

    // The paper's equation does not know the stabilisation of equal-order
    // elements. It gives them only the slope of the pressure in time.
    if (controls.equalOrder() && controls.pressureExtrapolation == 1)
    {
        continuity_.keepCorrectedPressure();
        return;
    }
    continuity_.reportCorrectedPressure();

    // It removes the error of p* as if all the fluid were open. Where it is
    // not, the correction's chi takes the place of that part.
    const bool confined = !flow_.fluidMobility().isOpen();
    if (confined)
    {
        correction.findOpenFluidSource(continuity_.imbalance(), work_);
    }
    flow_
        .solvePressure(
            flow_.scales().forPressure(rate), confined ? &work_ : nullptr)
        .print("pSplit");
    if (confined)
    {
        work_.set(1, correction.chi());
        for (const label node : flow_.boundaries().open().pressureNodes())
        {
            work_[node] = 0;
        }
        level.p.add(1 / level.psi, work_);
    }

    // The offset takes up what the corrected pressure has beyond that. One that
    // has not been tried in the momentum equation feeds back on itself, and
    // half of it in each step is stable where 0.8 is not.
    flow_.history().extrapolateOffset();
    work_.set(1, flow_.actingPressure());
    work_.add(-level.psi, level.p);
    work_.add(-1, level.offset);
    level.offset.add(flow_.report().nCorrections > 0 ? 1 : 0.5, work_);
}
