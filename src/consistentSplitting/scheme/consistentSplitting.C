// SPDX-License-Identifier: GPL-3.0-or-later

#include "consistentSplitting.H"

#include "initialProjection.H"
#include "supportedPhysics.H"

namespace Foam
{
defineTypeNameAndDebug(consistentSplitting, 0);

namespace
{

const fvMesh& supported(const fvMesh& mesh)
{
    checkSupportedPhysics(mesh);
    return mesh;
}

} // namespace
} // namespace Foam

Foam::consistentSplitting::consistentSplitting(Time& time, const fvMesh& mesh)
    : regIOobject(IOobject(typeName, time.timeName(), mesh)), time_(time),
      controls_(supported(mesh)), stepControl_(time), spaces_(mesh, controls_),
      fields_(mesh, spaces_), boundaries_(spaces_, fields_.U(), fields_.p()),
      expressions_(mesh, spaces_.velocity),
      viscosity_(spaces_, boundaries_.open().faces(), fields_),
      reference_(fields_.p(), boundaries_.closed()), readers_(time),
      balanceFlux_(
          mesh,
          boundaries_.roles().open,
          std::clamp(
              solverControls("p", mesh.solutionDict()).tolerance, 1e-11, 1e-6)),
      parameters_(controls_, spaces_), history_(spaces_, controls_),
      star_(spaces_), poisson_(spaces_, boundaries_, mesh.solutionDict()),
      leray_(spaces_, controls_, poisson_),
      momentum_(spaces_, boundaries_, viscosity_, mesh.solutionDict()),
      pressure_(spaces_, boundaries_, viscosity_, poisson_),
      p_(spaces_.pressure)
{
    printSummary();
    setInitialState();
    timer_.enter(stageTimer::functionObjects);
}

void Foam::consistentSplitting::printSummary() const
{
    const feMesh& mesh = spaces_.mesh;

    Info << "Elements: " << label(sumOverRanks(mesh.nElements()))
         << (controls_.equalOrder() ? " equal-order" : " Taylor-Hood") << " in "
         << mesh.dim() << "D, with " << mesh.dim() * spaces_.velocity.nGlobal()
         << " velocity and " << spaces_.pressure.nGlobal()
         << " pressure unknowns" << nl << "Time scheme: BDF"
         << controls_.bdfOrder << ", pressure extrapolation of order "
         << controls_.pressureExtrapolation << ", divergenceControl "
         << (controls_.leray ? "Leray" : "none") << nl
         << "The spatial schemes of fvSchemes serve only stock function objects"
         << nl << "Solver for U: " << momentum_.solver().description().c_str()
         << nl << "Solver for p: " << poisson_.solver().description().c_str()
         << nl;

    boundaries_.print(Info);
}

void Foam::consistentSplitting::setInitialState()
{
    feVectorField& U = history_.newest().U;

    // A time folder that a run wrote holds a later state than the expression
    if (time_.timeIndex() != 0 || !expressions_.setInitialU(time_.value(), U))
    {
        fieldTransfer::fromCells(fields_.U(), U);
    }
    fieldTransfer::fromCells(fields_.p(), p_);

    fields_.setFlux(U);
    boundaries_.updateDirichlet(time_.value());
    boundaries_.updateOpen(time_.value());

    projectInitialVelocity(spaces_, boundaries_, poisson_, U);
    initialSpeed_ = maxOverRanks(U.localMaxMag());

    viscosity_.update(U);
    fields_.setFlux(U);
    fields_.setVelocity(U);
}

void Foam::consistentSplitting::setDeltaT()
{
    timer_.enter(stageTimer::transfer);

    const caseFields::courantRate rate = fields_.courant();
    Info << "Courant Number mean: " << rate.mean * time_.deltaTValue()
         << " max: " << rate.max * time_.deltaTValue() << nl;

    stepControl_.adjust(rate.max);
}

void Foam::consistentSplitting::updateData(const scalar deltaT)
{
    boundaries_.updateDirichlet(time_.value());

    if (history_.nKnown() == 1)
    {
        // Step 0: the first pressure, with a forward difference for dg/dt
        star_.oldU.set(1 / deltaT, U());
        pressure_.solve(bodyForce(), 1 / deltaT, star_.oldU, history_.newest());
    }

    boundaries_.updateOpen(time_.value());
    expressions_.update(time_.value());
}

void Foam::consistentSplitting::updateParameters()
{
    scalar largest[2] = {
        history_[1].U.localMaxMag(),
        bodyForce() != nullptr ? bodyForce()->localMaxMag() : 0};
    maxOverRanks(largest, 2);

    const scalar wallSpeed = boundaries_.dirichlet().speed();
    const scalar head =
        boundaries_.open().pressureRange() + largest[1] * spaces_.length();

    parameters_.update(
        viscosity_.mean(),
        max(max(initialSpeed_, wallSpeed), std::sqrt(head)),
        max(largest[0], wallSpeed),
        star_.deltaT);

    // Step 0 again: a scheme of higher order starts with psi_1 = psi_0
    const bool starting = history_.nKnown() == 2 && controls_.bdfOrder > 1;
    alpha_ = starting ? 0 : parameters_.alpha();
}

void Foam::consistentSplitting::step(const scalar deltaT, const label bdfOrder)
{
    timer_.enter(stageTimer::boundaries);
    updateData(deltaT);

    timer_.enter(stageTimer::extrapolation);
    history_.extend(
        deltaT,
        bdfOrder,
        min(controls_.pressureExtrapolation, bdfOrder < controls_.bdfOrder ? 2 : 3),
        star_);
    timeLevel& level = history_.newest();
    level.p.set(1, star_.p);
    viscosity_.update(history_);
    updateParameters();

    if (controls_.leray)
    {
        timer_.enter(stageTimer::leray);
        leray_.solve(star_, viscosity_.mean(), pressure_.scale())
            .print("pLeray");
        star_.p.add(1 / history_[1].psi, leray_.phi());
    }

    timer_.enter(stageTimer::momentum);
    const linearSolver::performance& coupled = momentum_.solve(
        star_, bodyForce(), alpha_, parameters_.gammaNu(), level);
    for (label d = 0; d < spaces_.mesh.dim(); ++d)
    {
        static const char* const names[] = {"Ux", "Uy", "Uz"};
        coupled.print(names[spaces_.mesh.plane().globalDirection(d)]);
    }
    checkPsi();

    timer_.enter(stageTimer::pressure);
    pressure_.solve(bodyForce(), star_.rate, star_.oldU, level).print("p");
}

void Foam::consistentSplitting::startThirdOrder()
{
    // BDF1 over 1/64 of the step leaves 1/4096 of its usual error
    constexpr label nDoublings = 6;

    const scalar end = time_.value();
    const scalar deltaT = time_.deltaTValue();
    const label index = time_.timeIndex();

    scalar done = 0;
    for (label left = nDoublings; left >= 0; --left)
    {
        const scalar reached = std::ldexp(deltaT, -int(left));

        // Conditions that update once for each time index need their own
        time_.setTime(end - (deltaT - reached), left > 0 ? -1 - left : index);
        step(reached - done, 2);
        done = reached;
    }
}

void Foam::consistentSplitting::checkPsi() const
{
    const bool driven = boundaries_.dirichlet().speed() > 0 || !boundaries_.closed() || bodyForce() != nullptr;
    if (driven && !(psi() > 0.01))
    {
        FatalErrorInFunction
            << "psi has fallen to " << psi() << ", so the flow is wrong." << nl
            << "Reduce deltaT in system/controlDict, or raise gamma in"
            << " system/fvSolution." << exit(FatalError);
    }
}

void Foam::consistentSplitting::setActingPressure()
{
    p_.set(psi(), history_[0].p);
    p_.add(1, leray_.phi());

    level_ = boundaries_.closed()
        ? reference_.level(fields_.pressureTransfer(), p_)
        : boundaries_.open().level();
    p_ += level_;
}

void Foam::consistentSplitting::updateCaseFields()
{
    fields_.setFlux(U());
    fields_.reportContinuity(time_.deltaTValue());

    if (time_.writeTime() || boundaries_.readsCaseFields()
        || readers_.needCells())
    {
        fields_.setVelocity(U());
        fields_.setPressure(p_);
    }
    if (time_.writeTime() || readers_.needBalancedFlux())
    {
        balanceFlux_(fields_.phi());
    }
}

void Foam::consistentSplitting::advance()
{
    if (controls_.bdfOrder == 3 && history_.nKnown() == 1)
    {
        startThirdOrder();
    }
    else
    {
        step(time_.deltaTValue(), controls_.bdfOrder);
    }
    ++nSteps_;

    timer_.enter(stageTimer::transfer);
    setActingPressure();
    updateCaseFields();

    Info << "psi = " << psi() << ", alpha = " << parameters_.alpha()
         << ", gamma = " << parameters_.gammaNu() / viscosity_.mean() << nl;
}

void Foam::consistentSplitting::writeTime()
{
    timer_.enter(stageTimer::writing);
    if (time_.writeTime())
    {
        fields_.writePointValues(U(), p_);
        time_.write();
    }
    timer_.enter(stageTimer::functionObjects);
}

void Foam::consistentSplitting::printTiming()
{
    Info << "Preconditioners built: " << momentum_.solver().nBuilds()
         << " for U, " << poisson_.solver().nBuilds() << " for p" << nl << nl;
    timer_.print(Info, nSteps_);
}
