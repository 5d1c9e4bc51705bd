// SPDX-License-Identifier: GPL-3.0-or-later

#include "continuityControl.H"

Foam::continuityControl::continuityControl(flowSystem& flow)
    : flow_(flow),
      equation_(
          flow.spaces(), flow.viscosity(), flow.sources(), flow.boundaries()),
      plain_(
          flow.boundaries().closed() ? flow.poisson()
                                     : open_.emplace(
                                         flow.spaces(),
                                         flow.boundaries(),
                                         flow.controls().pressureSolver)),
      correction_(
          flow.spaces(),
          flow.boundaries(),
          flow.viscosity(),
          flow.fluidMobility(),
          flow.scales(),
          plain_,
          flow.controls().pressureSolver),
      imbalance_(flow.spaces().pressure), counts_(flow.spaces().elementCounts())
{
    sqrt(counts_, counts_);
}

void Foam::continuityControl::prepare(const bool lags)
{
    equation_.prepare(lags ? flow_.star().rate : 0, flow_.convecting());
    if (flow_.controls().equalOrder()
        && onAnyRank(flow_.sources().sum().varies()))
    {
        forcePressure& held = held_ ? *held_ : held_.emplace(flow_);
        if (!flow_.controls().steady && !flow_.history()[1].hasCorrection)
        {
            held.forget();
        }
        equation_.leaveOut(held.update(), flow_.history()[1]);
    }

    correction_.prepare(
        flow_.star().rate, flow_.convecting(), flow_.parameters().gammaNu());
}

void Foam::continuityControl::addLerayTerm()
{
    flow_.timer().enter(stageTimer::leray);
    timeHistory& history = flow_.history();
    extrapolation& star = flow_.star();
    feScalarField& term = history.newest().lerayTerm;

    // In open fluid, the term is the sum of the corrections that the old levels
    // have left undone. It is solved for only if that sum fails: a level enters
    // the steps after it with weights that add up to 5/3 under BDF2, and 29/11
    // under BDF3, so what a guess leaves must be under a third.
    linearSolver::overrides allowed = flow_.scales().forPressure(star.rate);
    if (history.knowsCorrections())
    {
        history.average(&timeLevel::potential, term);
        term *= star.rate;
        allowed.goodGuess = flow_.controls().tight ? 0 : 1.0 / 3;
    }
    else
    {
        term.set(1, history[1].lerayTerm);
    }

    equation_.setOld(history, star, imbalance_);
    imbalance_ *= star.rate;
    const linearSolver::performance& performance =
        plain_.solve(term, imbalance_, allowed);
    if (performance.iterations > 0)
    {
        performance.print("pLeray");
    }

    star.p.add(1 / history[1].psi, term);
    flow_.timer().enter(stageTimer::momentum);
}

void Foam::continuityControl::findCorrection(
    const pressureCorrection::terms wanted)
{
    flow_.timer().enter(stageTimer::corrections);
    equation_.findImbalance(
        flow_.history()[0], flow_.actingPressure(), imbalance_);

    const linearSolver::performance& performance =
        correction_.solve(imbalance_, wanted);
    performance.print(flow_.controls().physics.p.c_str());
    if (flow_.report().nCorrections == 0)
    {
        flow_.report().pressure = performance;
    }
}

Foam::scalarField Foam::continuityControl::weights() const
{
    scalarField all(counts_ * flow_.scales().continuityWeights());
    all.resize(counts_.nOwned());
    return all;
}

void Foam::continuityControl::reportCorrectedPressure()
{
    timeLevel& level = flow_.history().newest();
    feScalarField& p = flow_.actingPressure();
    p.add(1, correction_.dp());
    p.add(-1, level.lerayTerm);
    level.reported.set(1, p);
    equation_.findFlux(imbalance_, level.flux);
}

void Foam::continuityControl::keepCorrectedPressure()
{
    reportCorrectedPressure();
    timeLevel& level = flow_.history().newest();
    level.p.set(1 / level.psi, level.reported);
    level.offset.setZero();
}
