// SPDX-License-Identifier: GPL-3.0-or-later

#include "Time.H"
#include "flowSystem.H"

Foam::scalar Foam::flowSystem::outletError()
{
    if (boundaries_.open().resistances().empty())
    {
        return 0;
    }
    showToConditions(U());
    return boundaries_.open().pressureError(U(), scales_.top());
}

void Foam::flowSystem::solveActingFields()
{
    timer_.enter(stageTimer::scalars);
    equations_.estimateActing(U());

    // What the potential takes up moves nothing, unless an open boundary feels
    // it
    if (boundaries_.closed())
    {
        sources_.refreshPotential(U());
    }
    timer_.enter(stageTimer::corrections);
}

void Foam::flowSystem::finishActingFields()
{
    timer_.enter(stageTimer::scalars);
    equations_.refineActing();
    timer_.enter(stageTimer::corrections);
}

void Foam::flowSystem::findCouplingErrors(scalarField& speeds)
{
    fieldCoupling& coupling = *sources_.coupling();
    const scalarField& forces = coupling.errors(time().value(), U());
    forAll(forces, e)
    {
        // The drag D holds one direction, but the pressure turns a force into
        // the others. The largest answer to that is about M/sqrt(1 + M D).
        const scalar M = mobility_[e];
        speeds[e] = forces[e] * M / std::sqrt(1 + M * tr(coupling.answerIn(e)));
    }
}

void Foam::flowSystem::takeFieldsFor(const feVectorField& carrier)
{
    showEquations();
    sources_.refreshPotential(carrier);
    sources_.coupling()->take(time().value(), carrier);
    shiftOpenPressures();
    updateSources(lagged_ ? *lagged_ : U(), history_[0].meanGradient);
}

void Foam::flowSystem::linearise()
{
    viscosity_.improve(U());
    if (sources_.isNonlinear())
    {
        // Half way is Newton's method for a force in the square of the speed
        *lagged_ *= 0.5;
        lagged_->add(0.5, U());
        updateSources(*lagged_, history_[0].meanGradient);
    }
    if (!boundaries_.open().resistances().empty())
    {
        showToConditions(U());
        boundaries_.open().linearise(time().value(), U(), scales_.top());
    }
}

void Foam::flowSystem::applyChanges()
{
    mobility_.update(star_.deltaT);
    scales_.setSpeeds(solved_, parameters_.topSpeed());
    setOpenTraction();
    momentum_.prepare(star_, parameters_.gammaNu(), stabilisation_.tau());
    momentum_.holdMeanFlow(mobility_.average());
}
