// SPDX-License-Identifier: GPL-3.0-or-later

#include "Time.H"
#include "flowSystem.H"
#include "initialProjection.H"

void Foam::flowSystem::fitStart()
{
    if (mover_ && !functionObject::postProcess)
    {
        findFirstMeshVelocity();
    }

    feVectorField& U = history_.newest().U;
    boundaries_.updateDirichlet(time().value(), patchMoment::start);
    sources_.beginStep(time().value(), U);
    shiftOpenPressures();
    boundaries_.updateOpen(time().value(), patchMoment::start);

    projectInitialVelocity(spaces_, boundaries_, pressure_.poisson(), U);
    parameters_.noteSpeed(maxOverRanks(U.localMaxMag()));

    if (mover_)
    {
        feScalarField& imbalance = history_.newest().imbalance;
        imbalance.setZero();
        boundaries_.addInflow(imbalance, U);
        imbalance.sumToUnknowns();
        history_.newest().flux.setZero();
    }
}

void Foam::flowSystem::startMotion()
{
    fitStart();
    solved_.update(U());
}

void Foam::flowSystem::startFromFields()
{
    takeFields();
    fitStart();

    const feVectorField& U = history_[0].U;

    if (model() != nullptr)
    {
        showToConditions(U);
        model()->validate(U);
    }
    solved_.update(U);
    updateViscosity(U, U);
    sources_.beginStep(time().value(), U);
    updateSources(U, 0);
}

void Foam::flowSystem::undoStep()
{
    history_.retract();
    equations_.finishStep();
    solved_.update(U());
    reported_.update(sources_);
}

void Foam::flowSystem::recallStep(
    const feVectorField& convecting,
    const feVectorField& gauge,
    const std::optional<scalar> pressureLevel)
{
    boundaries_.updateDirichlet(time().value(), patchMoment::stored);
    fields_.setFlux(U());
    solved_.update(U());
    if (hasStepped())
    {
        history_.extrapolate(star_);
        star_.U.set(1, convecting);
    }
    sources_.beginStep(time().value(), hasStepped() ? star_.U : U());
    shiftOpenPressures();
    boundaries_.updateOpen(time().value(), patchMoment::stored);
    if (pressureLevel
        && (!boundaries_.open().resistances().empty()
            || sources_.potential() != nullptr))
    {
        boundaries_.open().restorePressureLevel(*pressureLevel);
    }
    reported_.update(sources_);

    if (hasStepped())
    {
        star_.p.set(1, history_[0].pStar);
        star_.psiHat = history_[0].solvedPsi;
        alpha_ = 0;

        gauge_.set(1, gauge);
        convecting_.update(gauge_);
        updateViscosity(U(), U());
        if (fieldCoupling* coupling = sources_.coupling())
        {
            coupling->take(time().value(), U());
        }
        updateSources(U(), history_[0].meanGradient);

        const schemeParameters::state stored = parameters_.current();
        chooseDamping();
        parameters_.restore(stored);
        setOpenTraction();
        momentum_.prepare(star_, parameters_.gammaNu(), stabilisation_.tau());
        momentum_.setPressure(star_.p, star_.psiHat, 0);
    }
}

Foam::scalar Foam::flowSystem::divergentShare()
{
    // A flow that has hardly started is measured against what drives it
    return divergentPart(spaces_, boundaries_, pressure_.poisson())
        .find(U(), 0.1 * scales_.top(), 0.01);
}

Foam::scalar Foam::flowSystem::wallPower() const
{
    // The reaction has the friction in it, but works here only with given
    // values
    const feVectorField& given = boundaries_.dirichlet().values();
    feVectorField friction(spaces_.velocity);
    momentum_.addSlipTraction(U(), friction);
    return sumOverRanks(
        reaction().localProduct(given) + friction.localProduct(U())
        - friction.localProduct(given));
}

Foam::scalar Foam::flowSystem::hydrostaticWork() const
{
    return hydrostatics_
        ? sumOverRanks(hydrostatics_->change().localProduct(U()))
        : 0;
}
