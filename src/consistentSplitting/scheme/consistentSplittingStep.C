// SPDX-License-Identifier: GPL-3.0-or-later

#include "consistentSplitting.H"

#include "Time.H"
#include "psiRelaxation.H"
#include "usableNumbers.H"
#include "waveGrowth.H"

void Foam::consistentSplitting::step(const scalar deltaT, const label bdfOrder)
{
    if (!hasStepped())
    {
        findFirstPressure(deltaT);
    }

    extrapolate(deltaT, bdfOrder);
    updateBoundaries();
    updateCoefficients();

    predict();
    correct();
    settlePsi();
    solvePassiveFields();
    solvePressure();
}

void Foam::consistentSplitting::findFirstPressure(const scalar deltaT)
{
    timer_.enter(stageTimer::boundaries);

    // Step 0, with a forward difference for dg/dt
    boundaries_.updateDirichlet(time().value());

    // The pressure of a sudden start is no guide under a localInertia
    if (controls_.relaxed())
    {
        return;
    }

    star_.rate = 1 / deltaT;
    star_.oldU.set(1 / deltaT, U());
    history_.newest().offset.setZero();

    // An outlet that takes its pressure from inside starts with that of gravity
    const openFlow flow = flowAtBoundary(U(), history_[0]);
    if (sources_.force() != nullptr)
    {
        lastPressure_.set(
            1, hydrostaticPressure(spaces_.pressure, sources_.meanForce()));
    }
    boundaries_.open().setTraction(flow, viscosity_.nuOnOpenFaces());
    boundaries_.open().setNodalTraction(flow, viscosity_.nodal());
    pressure_.solve(1 / deltaT, star_.oldU, history_.newest());
}

void Foam::consistentSplitting::showToConditions(const feVectorField& U)
{
    fields_.setVelocity(U);
    fields_.setFlux(U);
}

void Foam::consistentSplitting::shiftOpenPressures()
{
    const feScalarField* shift =
        boundaries_.closed() ? nullptr : reported_.shift(sources_);
    if (shift != nullptr)
    {
        boundaries_.open().shiftPressures(*shift);
    }
}

void Foam::consistentSplitting::updateBoundaries()
{
    timer_.enter(stageTimer::boundaries);
    if (lagged_)
    {
        history_.extrapolateGently(*lagged_);
    }
    if (boundaries_.followsFlow())
    {
        showToConditions(*lagged_);
    }

    // Step 0 has done this
    if (history_.nKnown() > 2)
    {
        boundaries_.updateDirichlet(time().value());
    }
    shiftOpenPressures();
    boundaries_.updateOpen(time().value());

    if (!boundaries_.open().resistances().empty())
    {
        // From rest, what viscosity carries across the domain
        const scalar speed = std::max(
            {convecting_.topSpeed,
             boundaries_.dirichlet().speed(),
             viscosity_.mean() / spaces_.diameter});
        boundaries_.open().linearise(time().value(), *lagged_, speed);
    }
}

Foam::openFlow Foam::consistentSplitting::flowAtBoundary(
    const feVectorField& convecting, const timeLevel& last)
{
    lastPressure_.set(last.psi, last.p);
    lastPressure_.add(1, last.offset);
    return {
        convecting,
        last.U,
        controls_.steady ? 0 : star_.rate,
        star_.oldU,
        lastPressure_};
}

void Foam::consistentSplitting::setOpenTraction()
{
    boundaries_.open().setTraction(
        flowAtBoundary(star_.U, history_[1]), viscosity_.nuOnOpenFaces());
}

void Foam::consistentSplitting::setNodalTraction()
{
    boundaries_.open().setNodalTraction(
        flowAtBoundary(U(), history_[1]), viscosity_.nodal());
}

bool Foam::consistentSplitting::bearsThirdOrder()
{
    // No wave grows by over 5% in a step, so a look now and then will do
    constexpr label interval = 8;
    const bool due =
        history_[1].order < 3 || time().timeIndex() % interval == 0;

    return !due || history_.nKnown() <= levelsForGrowth
        || !wavesWouldGrow(
            history_,
            &timeLevel::U,
            time(),
            spaces_.cells,
            viscosity_.mean(),
            star_.U,
            star_.oldU);
}

void Foam::consistentSplitting::extrapolate(
    const scalar deltaT, const label bdfOrder)
{
    timer_.enter(stageTimer::extrapolation);
    history_.extend(deltaT, bdfOrder);
    if (history_[0].order == 3 && !bearsThirdOrder())
    {
        history_.newest().order = 2;
    }
    history_.extrapolate(star_);
    history_.guess();
    history_.newest().extrapolatedU = true;
    convecting_.update(star_.U);

    equations_.beginStep();
    sources_.beginStep(time().value(), star_.U);
}

void Foam::consistentSplitting::updateSources(
    const feVectorField& U, const scalar gradient)
{
    sources_.update(time().value(), U, gradient);
    if (hydrostatics_)
    {
        hydrostatics_->update(sources_.meanForce());
    }
}

void Foam::consistentSplitting::updateViscosity(
    const feVectorField& solution, const feVectorField& guess)
{
    viscosity_.update(solution, guess);
    if (boundaries_.friction().any())
    {
        boundaries_.friction().update(
            viscosity_.effective(),
            viscosity_.nodal(),
            boundaries_.dirichlet().values());
    }
}

void Foam::consistentSplitting::updateCoefficients()
{
    updateViscosity(history_[1].U, star_.U);
    updateSources(lagged_ ? *lagged_ : U(), history_[0].meanGradient);
    if (controls_.relaxed())
    {
        inertia_.update(
            star_.U,
            max(convecting_.topSpeed, boundaries_.dirichlet().speed()),
            star_.rate);
        mobility_.setPressureFlux(continuity_->pressureFlux(convecting_));
    }
    mobility_.update(star_.deltaT);

    if (controls_.leray && !controls_.steady)
    {
        bool any = false;
        forAll(convecting_.speed, e)
        {
            any = any || isLongStep(convecting_, e);
        }
        if (onAnyRank(any) && history_.dampExtrapolation(star_))
        {
            history_.newest().extrapolatedU = false;
            convecting_.update(star_.U);
        }
    }
    chooseDamping();
}

void Foam::consistentSplitting::chooseDamping()
{
    const scalar speed =
        max(maxOverRanks(history_[1].U.localMaxMag()),
            boundaries_.dirichlet().speed());

    // Iterations that went astray must not become the scale of later errors
    if (!controls_.steady || !controls_.leray)
    {
        parameters_.noteSpeed(speed);
    }
    parameters_.chooseGamma(convecting_, speed, star_.deltaT);
    stabilisation_.update(star_.U, convecting_);
}

void Foam::consistentSplitting::prepareEquations()
{
    setOpenTraction();
    momentum_.prepare(star_, parameters_.gammaNu(), stabilisation_.tau());
    momentum_.holdMeanFlow(mobility_.average());
    if (controls_.leray)
    {
        continuity_->prepare(
            star_.rate, star_.oldU, convecting_, parameters_.gammaNu());
    }
}

void Foam::consistentSplitting::predict()
{
    timer_.enter(stageTimer::momentum);
    prepareEquations();
    scales_.setSpeeds(convecting_, parameters_.topSpeed());
    scales_.setWeights();
    parameters_.chooseAlpha(
        convecting_, star_.p, mobility_, scales_.heldForce(), isDriven());

    // Step 0 again: a scheme of higher order starts with psi_1 = psi_0
    const bool starting = history_.nKnown() == 2 && controls_.bdfOrder > 1;

    // Corrected iterations have no energy to bound
    const bool held = starting || (controls_.steady && controls_.leray);
    alpha_ = held ? 0 : parameters_.alpha();

    if (controls_.leray && !controls_.steady)
    {
        timer_.enter(stageTimer::leray);
        feScalarField& lerayTerm = history_.newest().lerayTerm;
        continuity_->findLerayTerm(lerayTerm).print("pLeray");
        star_.p.add(1 / history_[1].psi, lerayTerm);
        timer_.enter(stageTimer::momentum);
    }

    report_.nCorrections = 0;
    solveMomentum(alpha_);
    report_.velocity = momentum_.solver().last();
    predicted_.set(1, acting_);
}

void Foam::consistentSplitting::solveMomentum(const scalar alpha)
{
    timeLevel& level = history_.newest();
    momentum_.setPressure(star_.p, star_.psiHat, alpha);
    const linearSolver::performance& coupled = momentum_.solve(level);

    for (label d = 0; d < spaces_.mesh.dim(); ++d)
    {
        const std::string name = controls_.physics.U
            + vector::componentNames[spaces_.mesh.plane().globalDirection(d)];
        coupled.print(name.c_str());
    }

    acting_.set(level.solvedPsi, star_.p);
    solved_.update(level.U);

    if (!isUsable(solved_.topSpeed))
    {
        FatalErrorInFunction
            << "The run has diverged at time " << time().value() << '.' << nl
            << "Check the mesh and the conditions, and in a transient run"
            << " reduce deltaT." << exit(FatalError);
    }
    scales_.setSpeeds(solved_, parameters_.topSpeed());
}

void Foam::consistentSplitting::settlePsi()
{
    timeLevel& level = history_.newest();
    level.pStar.set(1, star_.p);
    level.psi = level.solvedPsi;

    if (controls_.relaxPsi && solvedForPsi())
    {
        level.psi = relaxPsi(
            level.solvedPsi,
            history_[1].psi,
            controls_.bdfOrder == 1,
            [this] { return alpha_ * star_.deltaT * dissipation(); });
    }
}

void Foam::consistentSplitting::solvePressure()
{
    sources_.settleMeanFlow(U(), history_.newest().meanGradient);

    timer_.enter(stageTimer::pressure);
    controls_.leray ? keepCorrectedPressure() : solvePapersPressure();
    reported_.update(sources_);
}

void Foam::consistentSplitting::solvePassiveFields()
{
    timer_.enter(stageTimer::scalars);
    equations_.solve(U(), false);
    if (controls_.steady)
    {
        report_.change = max(report_.change, equations_.change(true));
        report_.passiveChange = equations_.change(false);
    }
}

void Foam::consistentSplitting::solvePapersPressure()
{
    timeLevel& level = history_.newest();
    setNodalTraction();
    report_.pressure = pressure_.solve(star_.rate, star_.oldU, level);
    report_.pressure.print(controls_.physics.p.c_str());

    level.reported.set(level.psi, level.p);
    level.offset.setZero();
}
