// SPDX-License-Identifier: GPL-3.0-or-later

#include "consistentSplitting.H"

#include "Time.H"
#include "psiRelaxation.H"

void Foam::consistentSplitting::step(const scalar deltaT, const label bdfOrder)
{
    timer_.enter(stageTimer::boundaries);
    updateBoundaries(deltaT);

    timer_.enter(stageTimer::extrapolation);
    extrapolate(deltaT, bdfOrder);

    timer_.enter(stageTimer::boundaries);
    updateCoefficients();
    chooseGamma();

    timer_.enter(stageTimer::momentum);
    prepareEquations();
    predict();

    timer_.enter(stageTimer::corrections);
    correct();
    settlePsi();
    if (sources_.holdsMeanFlow())
    {
        sources_.settleMeanFlow(U(), history_.newest().meanGradient);
    }

    timer_.enter(stageTimer::pressure);
    controls_.leray ? keepCorrectedPressure() : solvePressure();
    setReportedPressure();
}

void Foam::consistentSplitting::updateBoundaries(const scalar deltaT)
{
    boundaries_.updateDirichlet(time().value());

    if (!hasStepped())
    {
        // Step 0: the first pressure, with a forward difference for dg/dt
        star_.oldU.set(1 / deltaT, U());
        history_.newest().offset.setZero();
        pressure_.solve(1 / deltaT, star_.oldU, history_.newest());
    }

    boundaries_.updateOpen(time().value());
}

void Foam::consistentSplitting::extrapolate(
    const scalar deltaT, const label bdfOrder)
{
    history_.extend(deltaT, bdfOrder);
    history_.extrapolate(star_);
    history_.guess();
    history_.newest().extrapolatedU = true;
    convecting_.update(star_.U);
}

void Foam::consistentSplitting::updateSources(
    const feVectorField& U, const scalar gradient)
{
    sources_.update(time().value(), U, gradient);
    if (hydrostatics_)
    {
        hydrostatics_->update(*sources_.force());
    }
}

void Foam::consistentSplitting::updateCoefficients()
{
    viscosity_.update(history_[1].U, star_.U);
    if (lagged_)
    {
        history_.extrapolateGently(*lagged_);
    }
    updateSources(lagged_ ? *lagged_ : U(), history_[0].meanGradient);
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
}

void Foam::consistentSplitting::chooseGamma()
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
}

void Foam::consistentSplitting::prepareEquations()
{
    momentum_.prepare(star_, parameters_.gammaNu());
    momentum_.holdMeanFlow(mobility_.average());
    if (controls_.leray)
    {
        continuity_->prepare(
            star_.rate, star_.oldU, convecting_, parameters_.gammaNu());
    }
}

void Foam::consistentSplitting::predict()
{
    scales_.setSpeeds(convecting_, parameters_.topSpeed());
    scales_.setWeights();
    parameters_.chooseAlpha(convecting_, star_.p, mobility_, isDriven());

    // Step 0 again: a scheme of higher order starts with psi_1 = psi_0
    const bool starting = history_.nKnown() == 2 && controls_.bdfOrder > 1;

    // Corrected iterations have no energy to bound
    const bool held = starting || (controls_.steady && controls_.leray);
    alpha_ = held ? 0 : parameters_.alpha();

    if (controls_.leray && !controls_.steady)
    {
        timer_.enter(stageTimer::leray);
        feScalarField& phi = history_.newest().phi;
        continuity_->findLerayTerm(phi).print("pLeray");
        star_.p.add(1 / history_[1].psi, phi);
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
        static const char* const names[] = {"Ux", "Uy", "Uz"};
        coupled.print(names[spaces_.mesh.plane().globalDirection(d)]);
    }

    acting_.set(level.solvedPsi, star_.p);
    solved_.update(level.U);

    // A little more, and the squares of the pressure would overflow
    if (solved_.topSpeed > 1e40)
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
    timeLevel& level = history_.newest();
    report_.pressure = pressure_.solve(star_.rate, star_.oldU, level);
    report_.pressure.print("p");

    level.reported.set(level.psi, level.p);
    level.offset.setZero();
}

void Foam::consistentSplitting::setReportedPressure()
{
    p_.set(1, history_[0].reported);
    level_ = boundaries_.closed()
        ? reference_.level(fields_.pressureTransfer(), p_)
        : boundaries_.open().level();
    p_ += level_;
}
