// SPDX-License-Identifier: GPL-3.0-or-later

#include "SubField.H"
#include "settlingLoop.H"

namespace Foam
{
namespace
{

//- As many as the hardest steps need
constexpr label pressureDepth = 50;

//- A little above the rounding of their residuals
constexpr scalar pressureNoise = 1e-10;

//- What n passes leave is what they are worst at, and the next one then shows
//  only about an nth of it
scalar doubtAfter(const label n)
{
    constexpr label most = 10;
    return std::clamp(n, label(1), most);
}

} // namespace
} // namespace Foam

Foam::settlingLoop::settlingLoop(
    flowSystem& flow, continuityControl* continuity)
    : flow_(flow), continuity_(continuity), convection_(flow), measure_(flow),
      pressures_(pressureDepth, pressureNoise)
{
    if (flow.isCoupled())
    {
        carrier_.emplace(flow.spaces().velocity);
    }
}

Foam::scalar Foam::settlingLoop::continuityError(const bool forLerayTerm)
{
    if (continuity_ == nullptr)
    {
        return 0;
    }

    using terms = pressureCorrection::terms;
    const bool plain = forLerayTerm && flow_.report().nCorrections == 0
        && convection_.target() == nullptr;
    continuity_->findCorrection(plain ? terms::viscosity : terms::all);

    const pressureCorrection& correction = continuity_->correction();
    correction.findSpeeds(measure_.speeds());
    const scalar ofVelocity = measure_.ofSpeeds();
    return max(
        ofVelocity,
        measure_.ofPressure(flow_.actingPressure(), correction.dp()));
}

Foam::scalar Foam::settlingLoop::coefficientError()
{
    scalar ofDrag = 0;
    if (flow_.sources().isNonlinear())
    {
        const vectorField forces(flow_.dragError());
        const mobility& M = flow_.fluidMobility();
        forAll(forces, e)
        {
            // A force along a stiff direction of the drag moves little
            const scalar open = M[e] * mag(forces[e]);
            measure_.speeds()[e] =
                M.isOpen() ? open : min(open, mag(M.tensorIn(e) & forces[e]));
        }
        ofDrag = measure_.ofSpeeds();
    }
    return std::max(
        {ofDrag,
         flow_.outletError(),
         flow_.viscosity().error(flow_.U(), flow_.scales().speeds())});
}

Foam::scalar Foam::settlingLoop::couplingError()
{
    flow_.solveActingFields();
    flow_.findCouplingErrors(measure_.speeds());
    const scalar error = measure_.ofSpeeds();
    return error > flow_.scales().rounding() ? error : 0;
}

bool Foam::settlingLoop::isAhead(const scalar tolerance) const
{
    const stepReport& report = flow_.report();
    const auto isBehind = [&](const scalar lead, const scalar error)
    {
        return doubtAfter(report.nMoves) * report.continuityError
            > max(lead * min(error, scalar(1)), tolerance);
    };

    // At a yield surface, the pressure may stall until the viscosity moves
    return report.coefficientError > tolerance
        ? !isBehind(newtonsLead, report.coefficientError)
            || nSinceMove_ > pressureDepth
        : !isBehind(
            usualLead,
            max(report.convectionError / convectingVelocity::weight,
                report.couplingError));
}

Foam::scalarField Foam::settlingLoop::velocityChanges()
{
    const auto owned = [](const feField& field)
    { return SubField<scalar>(field, field.nOwned()); };

    if (moves_.size() == 0)
    {
        // Nearly still fluid must not steer the mixing
        constexpr scalar stillShare = 0.1;

        feScalarField weights(flow_.spaces().velocity);
        flow_.spaces().sizes.lumpInverse(
            weights,
            [&](const label e)
            {
                return (flow_.scales().speeds()[e]
                        + stillShare * flow_.scales().top())
                    / flow_.spaces().sizes.volumes[e];
            });
        ofVelocity_ = owned(weights);
    }

    // Before the flow has long steps, v is due no change
    const feVectorField* target = convection_.target();
    const feVectorField& convecting = flow_.star().U;
    scalarField changes(
        owned(target != nullptr ? *target : convecting) - owned(convecting));
    if (withFields_)
    {
        changes.append(scalarField(owned(flow_.U()) - owned(*carrier_)));
    }

    const label dim = flow_.U().nComponents();
    forAll(changes, i)
    {
        changes[i] *= ofVelocity_[(i / dim) % ofVelocity_.size()];
    }
    return changes;
}

void Foam::settlingLoop::movePressure()
{
    if (nSinceMove_++ == 0)
    {
        pressures_.clear();
    }
    if (pressures_.size() == 0)
    {
        ofImbalance_ = continuity_->weights();
    }

    feScalarField& p = flow_.actingPressure();
    p.add(1, continuity_->correction().dp());
    pressures_.mix(
        ofImbalance_ * SubField<scalar>(continuity_->imbalance(), p.nOwned()),
        {&p});
}

void Foam::settlingLoop::moveAll(const bool withCoefficients)
{
    stepReport& report = flow_.report();
    ++report.nMoves;
    const bool isFar = report.convectionError > usualLead;
    report.nFarMoves += label(isFar);

    // From afar, a combination of the moves may go round in circles
    if (isFar)
    {
        moves_.clear();
    }

    const scalarField changes(velocityChanges());
    std::vector<feField*> fields{&flow_.star().U, &flow_.actingPressure()};
    if (const feVectorField* target = convection_.target())
    {
        // Half way is Newton's method for a force in the square of the speed
        const scalar share = isFar ? 0.5 : 1;
        flow_.star().U *= 1 - share;
        flow_.star().U.add(share, *target);
    }
    if (withFields_)
    {
        carrier_->set(1, flow_.U());
        const std::vector<feField*> acting = flow_.actingFields();
        fields.insert(fields.end(), acting.begin(), acting.end());
        fields.push_back(&*carrier_);
    }

    // Newton's method goes astray with a pressure that it has not yet tried
    if (withCoefficients)
    {
        flow_.linearise();
        moves_.clear();
    }
    else
    {
        if (continuity_ != nullptr)
        {
            flow_.actingPressure().add(1, continuity_->correction().dp());
        }
        moves_.mix(changes, fields);
    }

    if (withFields_)
    {
        flow_.takeFieldsFor(*carrier_);
    }
    if (convection_.target() != nullptr)
    {
        flow_.takeConvecting();
        flow_.chooseDamping();
    }
    flow_.applyChanges();
    if (continuity_ != nullptr)
    {
        continuity_->prepare();
    }
    nSinceMove_ = 0;
}

void Foam::settlingLoop::findErrors(const aim& wanted)
{
    stepReport& report = flow_.report();
    report.continuityError = continuityError(wanted.forLerayTerm);
    if (report.continuityError < usualLead)
    {
        convection_.checkStart();
    }
    report.convectionError = convection_.findError(measure_);
    report.coefficientError = coefficientError();

    // This one costs a solve, so the last stands in for it until the pressure
    // is ahead of that
    if (withFields_
        && (isAhead(wanted.tolerance())
            || report.nCorrections == wanted.mostCorrections))
    {
        report.couplingError = couplingError();
    }
}

Foam::scalar Foam::settlingLoop::doubtedLag() const
{
    const stepReport& report = flow_.report();
    return max(
        report.lag(), doubtAfter(report.nMoves) * report.convectionError);
}

Foam::scalar Foam::settlingLoop::doubtedError() const
{
    const stepReport& report = flow_.report();
    const scalar least = continuity_ != nullptr ? continuity_->doubt() : 1;
    return max(
        doubtedLag(),
        max(doubtAfter(report.nCorrections), least) * report.continuityError);
}

void Foam::settlingLoop::settle(const aim& wanted)
{
    stepReport& report = flow_.report();
    moves_.clear();
    nSinceMove_ = report.nMoves = 0;
    report.nFarMoves = 0;
    withFields_ = wanted.withFields && carrier_;
    if (withFields_)
    {
        carrier_->set(1, convection_.extrapolated());
    }

    report.couplingError = withFields_ ? 1 : 0;
    while (true)
    {
        flow_.timer().enter(stageTimer::corrections);
        const scalar tolerance = wanted.tolerance();
        const bool isLast = report.nCorrections == wanted.mostCorrections;
        findErrors(wanted);

        report.exhausted = isLast && report.error() > tolerance;
        if (isLast || doubtedError() <= tolerance)
        {
            return;
        }

        report.printErrors();

        // A move starts the pressures afresh, so near the end it waits for them
        const bool isDue = report.lag() > tolerance
            || (doubtedLag() > tolerance && doubtedLag() >= doubtedError());
        isAhead(tolerance) && isDue
            ? moveAll(report.coefficientError > tolerance)
            : movePressure();
        flow_.scales().setWeights();

        ++report.nCorrections;
        continuity_ != nullptr ? flow_.solveMomentumAtPressure()
                               : flow_.solveMomentum();
    }
}

void Foam::settlingLoop::settle()
{
    // The hardest steps that settle need about so many for each factor of ten,
    // and as many again before they begin to
    constexpr scalar forADigit = 300;

    const scalar tolerance = flow_.controls().continuityTolerance;
    const label most = label(forADigit * (1 + mag(std::log10(tolerance))));
    settle({[=] { return tolerance; }, most, true, true});
    flow_.finishActingFields();
}
