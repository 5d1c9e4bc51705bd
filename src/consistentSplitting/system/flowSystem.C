// SPDX-License-Identifier: GPL-3.0-or-later

#include "Time.H"
#include "flowSystem.H"
#include "psiRelaxation.H"
#include "usableNumbers.H"
#include "waveGrowth.H"

Foam::flowSystem::flowSystem(const fvMesh& mesh, stageTimer& timer)
    : flowModel(mesh), timer_(timer),
      parameters_(controls_, spaces_, viscosity_),
      stabilisation_(spaces_, fields_.zones(), viscosity_, controls_),
      star_(spaces_), gauge_(spaces_.velocity),
      convecting_(spaces_, fields_.zones()), solved_(spaces_, fields_.zones()),
      mobility_(
          spaces_, controls_, boundaries_, viscosity_, sources_, inertia_),
      scales_(spaces_, boundaries_, sources_, mobility_),
      momentum_(
          spaces_,
          boundaries_,
          viscosity_,
          sources_,
          hydrostatics_,
          star_,
          inertia_,
          parameters_.gammaNu(),
          scales_.momentumWeights(),
          controls_.velocitySolver),
      pressure_(
          spaces_,
          boundaries_,
          viscosity_,
          sources_,
          hydrostatics_,
          controls_.pressureSolver),
      acting_(spaces_.pressure), lastPressure_(acting_)
{
    if (sources_.readsVelocity() || boundaries_.followsFlow())
    {
        lagged_.emplace(spaces_.velocity);
    }
    readControls();
}

void Foam::flowSystem::readControls()
{
    controls_.readParameters(fields_.mesh());
    checkInviscid();
    boundaries_.open().holdGradients(!controls_.asInPaper);
    boundaries_.open().lagInflow(controls_.relaxed());
    momentum_.setTolerances(controls_.velocitySolver);
    pressure_.poisson().setTolerances(controls_.pressureSolver);

    for (const auto& equation : equations_)
    {
        equation->read();
    }

    if (controls_.asInPaper)
    {
        hydrostatics_.reset();
    }
    else if (
        !hydrostatics_ && spaces_.nCurved > 0 && sources_.force() != nullptr)
    {
        hydrostatics_.emplace(spaces_, boundaries_);
    }
}

void Foam::flowSystem::findFirstPressure(const scalar deltaT)
{
    if (hasStepped())
    {
        return;
    }
    timer_.enter(stageTimer::boundaries);

    // Step 0, with a forward difference for dg/dt
    boundaries_.updateDirichlet(time().value());
    hasNewDirichlet_ = true;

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

void Foam::flowSystem::updateBoundaries()
{
    timer_.enter(stageTimer::boundaries);
    for (steppedCondition* condition : stepped_)
    {
        condition->beginStep(star_.deltaT, history_[0].order);
    }
    if (lagged_)
    {
        lagged_->set(1, gauge_);
    }
    if (boundaries_.followsFlow())
    {
        showToConditions(*lagged_);
    }

    // Step 0 may have done this
    if (!std::exchange(hasNewDirichlet_, false))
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

Foam::openFlow Foam::flowSystem::flowAtBoundary(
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

void Foam::flowSystem::setOpenTraction()
{
    boundaries_.open().setTraction(
        flowAtBoundary(star_.U, history_[1]), viscosity_.nuOnOpenFaces());
}

bool Foam::flowSystem::bearsThirdOrder()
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

void Foam::flowSystem::updateSources(
    const feVectorField& U, const scalar gradient)
{
    sources_.update(time().value(), U, gradient);
    if (hydrostatics_)
    {
        hydrostatics_->update(sources_.meanForce());
    }
}

void Foam::flowSystem::extrapolate(
    const scalar deltaT, const label bdfOrder, const scalar third)
{
    timer_.enter(stageTimer::extrapolation);
    history_.extend(deltaT, bdfOrder, third);
    if (history_[0].order == 3 && !bearsThirdOrder())
    {
        history_.newest().order = 2;
    }
    history_.extrapolate(star_);
    if (mover_)
    {
        history_.newest().displacement = spaces_.motion->displacement();
        findMeshVelocity();
    }

    // A steady run measures its convergence by the residual of the last level
    history_.guess(controls_.steady ? 1 : history_[0].order + 1);

    // Where the mesh misses the flow, grad-div is as strong as any force, and
    // follows the speed. Taken from u*, it would swing from step to step.
    history_.extrapolateGently(gauge_);
    convecting_.update(gauge_);
    equations_.beginStep();
    report_.nCorrections = 0;
}

void Foam::flowSystem::predictFields()
{
    timer_.enter(stageTimer::scalars);
    equations_.estimateActing(star_.U);
}

void Foam::flowSystem::updateCoefficients()
{
    timer_.enter(stageTimer::boundaries);
    showEquations();
    sources_.beginStep(time().value(), star_.U);
    updateBoundaries();
    updateViscosity(history_[1].U, star_.U);
    updateSources(lagged_ ? *lagged_ : U(), history_[0].meanGradient);
}

Foam::scalar Foam::flowSystem::lastSpeed() const
{
    return max(
        maxOverRanks(history_[1].U.localMaxMag()),
        boundaries_.dirichlet().speed());
}

void Foam::flowSystem::chooseDamping()
{
    parameters_.chooseGamma(
        convecting_, [this] { return lastSpeed(); }, star_.deltaT);
    stabilisation_.update(gauge_, convecting_);
}

void Foam::flowSystem::prepareMomentum()
{
    timer_.enter(stageTimer::momentum);
    chooseDamping();
    setOpenTraction();
    momentum_.prepare(star_, parameters_.gammaNu(), stabilisation_.tau());
    momentum_.holdMeanFlow(mobility_.average());
    scales_.setSpeeds(convecting_, parameters_.topSpeed());
    scales_.setWeights();
    alpha_ = 0;
}

void Foam::flowSystem::releasePsi()
{
    parameters_.chooseAlpha(
        convecting_, star_.p, mobility_, scales_.heldForce(), isDriven());

    // Step 0 again: a scheme of higher order starts with psi_1 = psi_0
    const bool starting = history_.nKnown() == 2 && controls_.bdfOrder > 1;
    alpha_ = starting ? 0 : parameters_.alpha();
}

void Foam::flowSystem::solveAt(const scalar alpha)
{
    timeLevel& level = history_.newest();
    momentum_.setPressure(star_.p, star_.psiHat, alpha);
    const linearSolver::performance& coupled =
        momentum_.solve(level, report_.nCorrections);
    if (report_.nCorrections == 0)
    {
        report_.velocity = coupled;
    }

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

void Foam::flowSystem::solveMomentumAtPressure()
{
    star_.p.set(1 / star_.psiHat, acting_);
    solveAt(0);
}

bool Foam::flowSystem::findPsiAtPressure()
{
    // With the product psi p* fixed, the SAV equation is a quadratic one for
    // psi, and the velocity stays as it is
    const scalar psiHat = star_.psiHat;
    const scalar square = sqr(psiHat)
        - 4 * psiHat * alpha_ / star_.rate * momentum_.pressureWork(U());
    if (square <= 0)
    {
        solveMomentum();
        return false;
    }

    const scalar psi = (psiHat + sign(psiHat) * std::sqrt(square)) / 2;
    history_.newest().solvedPsi = psi;
    star_.p *= psiHat / psi;
    momentum_.setPressure(star_.p, psiHat, alpha_);
    return true;
}

void Foam::flowSystem::settlePsi()
{
    sources_.settleMeanFlow(U(), history_.newest().meanGradient);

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

void Foam::flowSystem::solvePassiveFields()
{
    timer_.enter(stageTimer::scalars);
    equations_.solvePassive(U());
    timer_.enter(stageTimer::pressure);
}

const Foam::linearSolver::performance& Foam::flowSystem::solvePressure(
    const linearSolver::overrides& allowed, const feScalarField* less)
{
    boundaries_.open().setNodalTraction(
        flowAtBoundary(U(), history_[1]), viscosity_.nodal());
    return pressure_.solve(
        star_.rate, star_.oldU, history_.newest(), allowed, less);
}

void Foam::flowSystem::finishStep()
{
    equations_.finishStep();
    if (isCoupled() && !boundaries_.closed())
    {
        sources_.refreshPotential(U());
    }
    reported_.update(sources_);
}
