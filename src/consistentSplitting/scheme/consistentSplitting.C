// SPDX-License-Identifier: GPL-3.0-or-later

#include "consistentSplitting.H"

#include "Time.H"
#include "initialProjection.H"
#include "psiRelaxation.H"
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

//- False for a folder that holds a later state than the start of the case
bool isFirstFolder(const Time& time)
{
    bool first = time.timeIndex() == 0;
    for (const instant& folder : time.times())
    {
        first = first
            && (folder.name() == time.constant()
                || folder.name() == time.timeName()
                || folder.value() > time.value());
    }
    return returnReduce(first, andOp<bool>());
}

} // namespace
} // namespace Foam

Foam::consistentSplitting::consistentSplitting(
    const fvMesh& mesh, stageTimer& timer)
    : regIOobject(IOobject(typeName, mesh.time().timeName(), mesh)),
      timer_(timer), controls_(supported(mesh)), spaces_(mesh, controls_),
      fields_(mesh, spaces_),
      boundaries_(
          spaces_, controls_.walls.featureAngle, fields_.U(), fields_.p()),
      viscosity_(spaces_, boundaries_.open().faces(), fields_),
      sources_(spaces_, fields_), reference_(fields_.p(), boundaries_.closed()),
      parameters_(controls_, spaces_), history_(spaces_, controls_),
      star_(spaces_), poisson_(spaces_, boundaries_, controls_.pressureSolver),
      leray_(spaces_, controls_, poisson_), divergent_(spaces_, poisson_),
      momentum_(
          spaces_, boundaries_, viscosity_, sources_, controls_.velocitySolver),
      pressure_(spaces_, boundaries_, viscosity_, sources_, poisson_),
      p_(spaces_.pressure)
{
    if (!viscosity_.isConstant() || sources_.readsVelocity())
    {
        lagged_.emplace(spaces_.velocity);
    }
}

void Foam::consistentSplitting::readControls()
{
    controls_.readParameters(fields_.U().mesh());
    momentum_.setTolerances(controls_.velocitySolver);
    poisson_.setTolerances(controls_.pressureSolver);
}

void Foam::consistentSplitting::takeFields()
{
    history_.clear();
    feVectorField& U = history_.newest().U;

    if (isFirstFolder(time())
        && sources_.expressions().setInitialU(time().value(), U))
    {
        Info << "Starting from the expression initialU" << nl;
    }
    else
    {
        fieldTransfer::fromCells(fields_.U(), U);
        Info << "Starting from the cell values of U and p in "
             << time().timeName() << ", without restart data" << nl;
    }
    fieldTransfer::fromCells(fields_.p(), p_);
    fields_.setFlux(U);
    viscosity_.update(U);
}

void Foam::consistentSplitting::startFromFields()
{
    takeFields();
    feVectorField& U = history_.newest().U;

    boundaries_.updateDirichlet(time().value());
    boundaries_.updateOpen(time().value());

    projectInitialVelocity(spaces_, boundaries_, divergent_, U);
    parameters_.noteSpeed(maxOverRanks(U.localMaxMag()));

    viscosity_.update(U);
    sources_.update(time().value(), U, 0);
}

void Foam::consistentSplitting::updateBoundaries(const scalar deltaT)
{
    boundaries_.updateDirichlet(time().value());

    if (!hasStepped())
    {
        // Step 0: the first pressure, with a forward difference for dg/dt
        star_.oldU.set(1 / deltaT, U());
        pressure_.solve(1 / deltaT, star_.oldU, history_.newest());
    }

    boundaries_.updateOpen(time().value());
}

void Foam::consistentSplitting::updateCoefficients()
{
    if (lagged_)
    {
        history_.extrapolateGently(*lagged_);
        viscosity_.update(*lagged_);
    }
    sources_.update(
        time().value(), lagged_ ? *lagged_ : U(), history_[0].meanGradient);
}

void Foam::consistentSplitting::updateParameters()
{
    const scalar wallSpeed = boundaries_.dirichlet().speed();
    parameters_.noteSpeed(wallSpeed);
    parameters_.noteSpeed(std::sqrt(boundaries_.open().pressureRange()));
    parameters_.noteSpeed(sources_.speed());

    parameters_.update(
        {viscosity_.mean(),
         max(maxOverRanks(history_[1].U.localMaxMag()), wallSpeed),
         sources_.largestDrag(),
         star_.deltaT});

    // Step 0 again: a scheme of higher order starts with psi_1 = psi_0
    const bool starting = history_.nKnown() == 2 && controls_.bdfOrder > 1;
    alpha_ = starting ? 0 : parameters_.alpha();
}

void Foam::consistentSplitting::solveMomentum(timeLevel& level)
{
    momentum_.prepare(star_, alpha_, parameters_.current());
    const linearSolver::performance& coupled = momentum_.solve(star_, level);

    for (label d = 0; d < spaces_.mesh.dim(); ++d)
    {
        static const char* const names[] = {"Ux", "Uy", "Uz"};
        coupled.print(names[spaces_.mesh.plane().globalDirection(d)]);
    }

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

void Foam::consistentSplitting::setActingPressure()
{
    p_.set(psi(), history_[0].p);
    p_.add(1, history_[0].phi);

    level_ = boundaries_.closed()
        ? reference_.level(fields_.pressureTransfer(), p_)
        : boundaries_.open().level();
    p_ += level_;
}

void Foam::consistentSplitting::step(const scalar deltaT, const label bdfOrder)
{
    timer_.enter(stageTimer::boundaries);
    updateBoundaries(deltaT);

    timer_.enter(stageTimer::extrapolation);
    history_.extend(deltaT, bdfOrder);
    history_.extrapolate(star_);
    if (controls_.leray && !controls_.gamma
        && parameters_.dataSpeed() * deltaT > 10 * spaces_.cellSize)
    {
        history_.dampExtrapolation(star_);
    }
    history_.guess(star_);
    timeLevel& level = history_.newest();

    timer_.enter(stageTimer::boundaries);
    updateCoefficients();
    updateParameters();

    if (controls_.leray)
    {
        timer_.enter(stageTimer::leray);
        leray_
            .apply(
                viscosity_.mean(),
                parameters_.gammaNu(),
                pressurePerformance().scale,
                history_,
                star_)
            .print("pLeray");
    }

    timer_.enter(stageTimer::momentum);
    solveMomentum(level);

    timer_.enter(stageTimer::pressure);
    pressure_.solve(star_.rate, star_.oldU, level).print("p");
    setActingPressure();
}

void Foam::consistentSplitting::undoStep()
{
    history_.retract();
    setActingPressure();
}

void Foam::consistentSplitting::recallStep()
{
    fields_.setFlux(U());
    boundaries_.updateDirichlet(time().value());
    boundaries_.updateOpen(time().value());
    setActingPressure();

    if (hasStepped())
    {
        history_.extrapolate(star_);
        star_.p.add(1 / history_[1].psi, history_[0].phi);
        star_.psiHat = history_[0].solvedPsi;
        alpha_ = 0;

        updateCoefficients();
        momentum_.prepare(star_, 0, parameters_.current());
    }
}

Foam::scalar Foam::consistentSplitting::divergentShare()
{
    // A flow that has hardly started is measured against what drives it
    return divergent_.find(U(), 0.1 * boundaries_.dirichlet().speed(), 0.01);
}

bool Foam::consistentSplitting::isDriven() const
{
    return boundaries_.dirichlet().speed() > 0 || !boundaries_.closed()
        || sources_.force() != nullptr;
}
