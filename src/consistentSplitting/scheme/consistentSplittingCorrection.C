// SPDX-License-Identifier: GPL-3.0-or-later

#include "consistentSplitting.H"

#include "Time.H"

namespace Foam
{
namespace
{

//- The share of its next change to which the flow must be right for Newton's
//  method. A power law of index 0.3 needs three times the iterations at 0.2,
//  and diverges at 1.
constexpr scalar newtonsLead = 0.03;

//- The same for the iterations of any steady run. At 1, those of an
//  equal-order cavity at Re 100 never settle.
constexpr scalar steadyLead = 0.3;

//- The same for the error of the flow against that of coupled fields
constexpr scalar flowsLead = 0.1;

} // namespace
} // namespace Foam

bool Foam::consistentSplitting::isLongStep(
    const elementFlow& flow, const label element) const
{
    // u* multiplies an error that alternates by 1, 3 or 7. Times the elements
    // that the flow crosses while it answers, grad-div damps about this much.
    constexpr scalar damped = 4.5;
    const scalar gain = (1 << history_[0].order) - 1;

    return gain * mobility_[element] * flow.crossingRate[element] > damped;
}

Foam::scalar Foam::consistentSplitting::findContinuityError()
{
    if (!controls_.leray)
    {
        return 0;
    }

    // The Leray term is much like the last correction
    const bool first = report_.nCorrections == 0;
    const linearSolver::performance& performance = continuity_->findCorrection(
        U(),
        acting_,
        first && !controls_.steady ? &history_[0].lerayTerm : nullptr);
    performance.print(controls_.physics.p.c_str());
    if (first)
    {
        report_.pressure = performance;
    }

    const pressureCorrection& correction = continuity_->correction();
    return max(correction.velocityError(), correction.pressureError(acting_));
}

Foam::scalar Foam::consistentSplitting::findLag() const
{
    // The iterations of a steady run do this by themselves
    if (!controls_.leray || controls_.steady)
    {
        return 0;
    }

    scalar worst = 0;
    forAll(solved_.speed, e)
    {
        worst =
            max(worst,
                isLongStep(solved_, e) || isLongStep(convecting_, e)
                    ? scales_.distanceIn(e, U(), star_.U)
                    : 0);
    }
    return maxOverRanks(worst);
}

Foam::scalar Foam::consistentSplitting::findDragError()
{
    if (!sources_.isNonlinear())
    {
        return 0;
    }

    const scalarField forces(sources_.dragError(time().value(), U()));
    scalar worst = 0;
    forAll(forces, e)
    {
        worst = max(worst, mobility_[e] * forces[e] / scales_.speeds()[e]);
    }
    return maxOverRanks(worst);
}

Foam::scalar Foam::consistentSplitting::findOutletError()
{
    if (boundaries_.open().resistances().empty())
    {
        return 0;
    }
    showToConditions(U());
    return boundaries_.open().pressureError(U(), scales_.top());
}

Foam::scalar Foam::consistentSplitting::findCouplingError()
{
    fieldCoupling* coupling = sources_.coupling();
    if (coupling == nullptr)
    {
        return 0;
    }

    timer_.enter(stageTimer::scalars);
    equations_.solve(U(), true);

    // What the potential takes up moves nothing, unless an open boundary feels
    // it
    if (boundaries_.closed())
    {
        sources_.refreshPotential(U());
    }
    const scalarField& forces = coupling->errors(time().value(), U());
    if (!boundaries_.closed())
    {
        sources_.refreshPotential(U());
    }
    timer_.enter(stageTimer::corrections);

    scalar worst = 0;
    forAll(forces, e)
    {
        // The drag D holds one direction, but the pressure turns a force into
        // the others. The largest answer to that is about M/sqrt(1 + M D).
        const scalar M = mobility_[e];
        const scalar answer = M / std::sqrt(1 + M * tr(coupling->answerIn(e)));
        worst = max(worst, answer * forces[e] / scales_.bounds()[e]);
    }
    return maxOverRanks(worst);
}

void Foam::consistentSplitting::applyCoefficients()
{
    mobility_.update(star_.deltaT);
    scales_.setSpeeds(solved_, parameters_.topSpeed());
    scales_.setWeights();
    prepareEquations();
}

void Foam::consistentSplitting::improveCoupling()
{
    sources_.coupling()->take(time().value(), U());
    shiftOpenPressures();
    updateSources(lagged_ ? *lagged_ : U(), history_[0].meanGradient);
    if (controls_.leray)
    {
        continuity_->improve(acting_);
    }
    applyCoefficients();
}

void Foam::consistentSplitting::improveCoefficients(const bool convection)
{
    viscosity_.improve(U());

    // Half way is Newton's method for a force in the square of the speed
    const auto meet = [this](feVectorField& known)
    {
        known *= 0.5;
        known.add(0.5, U());
    };

    if (sources_.isNonlinear())
    {
        meet(*lagged_);
        updateSources(*lagged_, history_[0].meanGradient);
    }
    if (!boundaries_.open().resistances().empty())
    {
        showToConditions(U());
        boundaries_.open().linearise(time().value(), U(), scales_.top());
    }
    if (convection)
    {
        meet(star_.U);
        history_.newest().extrapolatedU = false;
        convecting_.update(star_.U);
        chooseDamping();
    }

    applyCoefficients();
}

Foam::scalar Foam::consistentSplitting::findTolerance()
{
    // No step may be further from its own answer than from the last step. An
    // error that is slow to decay would else stay in a flow that has settled.
    if (controls_.steady)
    {
        report_.change = scales_.distance(U(), history_[1].U, GREAT);

        // Newton's method for the viscosity must converge in each iteration
        const scalar share = viscosity_.isLinear() ? steadyLead : newtonsLead;
        return std::clamp(
            share * report_.change, scales_.rounding() / 10, share);
    }

    // The ease of open fluid is only for a step that needs no correction. At a
    // yield surface, Newton's method may not get below the tolerance itself.
    // With equal order, a tight step spares the next ones no correction.
    const bool tight = report_.nCorrections > 0 && viscosity_.isLinear()
        && !controls_.equalOrder();
    const scalar least = controls_.continuityTolerance / 100;
    const scalar most =
        controls_.continuityTolerance / (tight ? controls_.openFluidEase : 1);
    return report_.error() <= least
        ? least
        : std::clamp(scales_.distance(U(), history_[1].U, most), least, most);
}

void Foam::consistentSplitting::correct()
{
    timer_.enter(stageTimer::corrections);

    const label inSteadyRun = controls_.relaxed() ? 0 : 30;
    const label mostCorrections = controls_.steady ? inSteadyRun : 500;

    label nHalvings = 0;

    // The solutions with the present coefficients
    label nLinear = 0;

    scalar lastCoupling = GREAT;

    while (true)
    {
        report_.lag = findLag();
        report_.continuityError = findContinuityError();
        report_.coefficientError = std::max(
            {findDragError(),
             findOutletError(),
             viscosity_.error(U(), scales_.speeds())});

        report_.couplingError = 0;
        scalar tolerance = findTolerance();

        // A lag of u* is an error in time like any other, and only must not run
        // away. Three halvings make up for its largest gain; a start needs
        // more.
        const bool lags = nHalvings < 3 ? report_.lag > stepReport::harmlessLag
                                        : report_.lag > stepReport::grossLag
                && 2 * report_.nCorrections < mostCorrections;

        report_.exhausted = report_.nCorrections == mostCorrections;
        const bool settled =
            (report_.error() <= tolerance && !lags) || report_.exhausted;

        // Coupled fields are solved for at once, and again whenever the flow is
        // well ahead of them
        if (settled
            || (sources_.coupling() != nullptr
                && report_.error() < flowsLead * lastCoupling))
        {
            lastCoupling = report_.couplingError = findCouplingError();
            tolerance = report_.couplingError > 0 ? findTolerance() : tolerance;
        }
        const bool recouples =
            report_.couplingError > max(tolerance, scales_.rounding());
        if ((settled && !recouples) || report_.exhausted)
        {
            break;
        }
        lastCoupling =
            recouples || report_.couplingError == 0 ? lastCoupling : 0;
        report_.printErrors();

        // Newton's method goes astray at a yield surface unless continuity is
        // far ahead of it, and with a pressure that it has not yet tried
        const scalar lagging =
            max(report_.coefficientError, lags ? report_.lag : 0);
        const bool ahead = report_.continuityError
            <= max(newtonsLead * min(lagging, scalar(1)), tolerance);

        // Stalled corrections may leave U thousands of times too fast. So u*
        // moves only towards a U that is nearer to the answer than to u*.
        const bool meets =
            lags && (ahead || report_.continuityError < report_.lag);

        if (recouples)
        {
            improveCoupling();
        }
        else if (
            (lags || lagging > tolerance)
            && (ahead || ++nLinear > andersonMixing::depth)
            && (meets || report_.coefficientError > tolerance))
        {
            nLinear = 0;
            nHalvings += label(meets);
            improveCoefficients(meets);
        }
        else
        {
            scales_.setWeights();
            continuity_->improve(acting_);
        }

        if (controls_.leray)
        {
            star_.p.set(1 / star_.psiHat, acting_);
        }
        ++report_.nCorrections;
        solveMomentum(controls_.leray ? 0 : alpha_);
    }

    if (controls_.leray && report_.nCorrections > 0 && solvedForPsi())
    {
        findPsiOfCorrected();
    }
}

void Foam::consistentSplitting::findPsiOfCorrected()
{
    // The corrections have found the product psi p*. With that fixed, the SAV
    // equation is a quadratic one for psi, and the velocity stays as it is.
    const scalar psiHat = star_.psiHat;
    const scalar square = sqr(psiHat)
        - 4 * psiHat * alpha_ / star_.rate * momentum_.pressureWork(U());

    if (square > 0)
    {
        const scalar psi = (psiHat + sign(psiHat) * std::sqrt(square)) / 2;
        history_.newest().solvedPsi = psi;
        star_.p *= psiHat / psi;
        momentum_.setPressure(star_.p, psiHat, alpha_);
    }
    else
    {
        solveMomentum(alpha_);
        report_.continuityError = findContinuityError();
    }
}

void Foam::consistentSplitting::solvePressureAtMobility()
{
    timeLevel& level = history_.newest();
    const pressureCorrection& correction = continuity_->correction();
    const bool confined = !mobility_.isOpen();

    // The paper's equation removes the error of p* as if all the fluid were
    // open. Where it is not, the correction's chi takes the place of that part.
    if (confined)
    {
        correction.findOpenFluidSource(continuity_->imbalance(), work_);
    }

    setNodalTraction();
    pressure_
        .solve(
            star_.rate,
            star_.oldU,
            level,
            scales_.forPressure(star_.rate),
            confined ? &work_ : nullptr)
        .print("pSplit");

    if (confined)
    {
        work_.set(1, correction.chi());
        for (const label node : boundaries_.open().pressureNodes())
        {
            work_[node] = 0;
        }
        level.p.add(1 / level.psi, work_);
    }
}

void Foam::consistentSplitting::keepCorrectedPressure()
{
    timeLevel& level = history_.newest();
    pressureCorrection& correction = continuity_->correction();

    acting_.add(1, correction.dp());
    predicted_.add(-1, acting_);
    level.reported.set(1, acting_);

    // The Leray term only makes up for the errors of the old levels. With
    // equal-order elements it also works against their stabilisation.
    acting_.add(-1, level.lerayTerm);
    if (!controls_.equalOrder())
    {
        level.reported.add(-1, level.lerayTerm);
    }

    if (controls_.relaxed())
    {
        inertia_.keepCorrection(
            correction.dp(),
            [this](const label e) { return mobility_.ofVelocityIn(e); });
    }
    if (controls_.steady)
    {
        level.p.set(1 / level.psi, acting_);
        level.offset.setZero();
        return;
    }

    solvePressureAtMobility();

    work_.set(1, acting_);
    work_.add(-level.psi, level.p);
    history_.extrapolateOffset();
    work_.add(-1, level.offset);

    // Half of the mismatch in each step is stable where 0.8 is not. With equal
    // order it is the stabilisation's, which the equation never takes up, and
    // all of it spares the cavity three corrections in four. A mismatch far
    // beyond the error of p* shows that the equation is no guide here.
    const scalar taken = controls_.equalOrder() ? 1 : 0.5;
    constexpr scalar farBeyond = 10;
    level.extrapolatesOffset = !mobility_.isOpen()
        && correction.relativeSize(work_)
            > farBeyond * correction.relativeSize(predicted_);

    level.offset.add(level.extrapolatesOffset ? 1 : taken, work_);
}
