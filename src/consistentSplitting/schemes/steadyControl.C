// SPDX-License-Identifier: GPL-3.0-or-later

#include "SubField.H"
#include "steadyControl.H"

namespace Foam
{
namespace
{

const char* describe(const stabilityTest::verdict found)
{
    switch (found)
    {
    case stabilityTest::verdict::stable:
        return "stable";
    case stabilityTest::verdict::undecided:
        return "undecided, with no sign of growth";
    case stabilityTest::verdict::marginal:
        return "undecided, as it is near its limit";
    default:
        return "unstable";
    }
}

} // namespace
} // namespace Foam

Foam::scalar Foam::steadyControl::slowestTime() const
{
    const mobility& M = flow_.fluidMobility();
    const scalar diameter = flow_.spaces().diameter;

    scalar slowest[2] = {0, 0};
    const std::optional<scalar> diffusion =
        flow_.equations().slowestDiffusion();
    forAll(flow_.solved().speed, e)
    {
        // The mobility is 1/(1/dt + 1/time)
        const scalar decay = 1 / M[e] - M.rate();
        const scalar flushing = flow_.scales().speeds()[e] / diameter;
        slowest[0] = max(slowest[0], 1 / max(decay, flushing));
        slowest[1] =
            max(slowest[1], diffusion ? 1 / max(*diffusion, flushing) : 0);
    }
    maxOverRanks(slowest, 2);
    return max(
        min(slowest[0], sqr(diameter) / flow_.viscosity().mean()), slowest[1]);
}

Foam::scalar Foam::steadyControl::drivingTime() const
{
    const scalar force = flow_.sources().largestForce()
        + flow_.boundaries().open().pressureRange() / flow_.spaces().diameter;
    const bool isGiven = flow_.boundaries().dirichlet().speed() > 0
        || flow_.sources().meanSpeed() > 0;
    return isGiven || force == 0 ? 0 : flow_.solved().topSpeed / force;
}

bool Foam::steadyControl::showsDrive() const
{
    constexpr scalar margin = 10;

    return flow_.history()[0].deltaT
        > margin * flow_.scales().rounding() * drivingTime();
}

Foam::scalar Foam::steadyControl::drivingSpeed(const scalar length) const
{
    return std::max(
        {flow_.boundaries().dirichlet().speed(),
         flow_.sources().meanSpeed(),
         std::sqrt(
             flow_.boundaries().open().pressureRange()
             + flow_.sources().largestForce() * length)});
}

Foam::scalar Foam::steadyControl::firstStep() const
{
    // The time in which the flow, or its forces, cross an eighth of the domain
    const scalar reach = flow_.spaces().side / 8;
    const scalar speed =
        max(maxOverRanks(flow_.U().localMaxMag()), drivingSpeed(reach));

    return reach / (speed + flow_.viscosity().mean() / reach);
}

Foam::scalar Foam::steadyControl::crossings() const
{
    // No drag shortens the time for which a coupled field is carried
    const mobility& M = flow_.fluidMobility();
    const std::optional<scalar> diffusion =
        flow_.equations().slowestDiffusion();
    const scalar time =
        max(M.largest(), diffusion ? 1 / (M.rate() + *diffusion) : 0);
    return time * flow_.scales().top() / flow_.spaces().diameter;
}

void Foam::steadyControl::accelerate()
{
    timeLevel& level = flow_.history().newest();
    const auto ownedChange = [](const feField& now,
                                const feField& before) -> scalarField
    {
        return scalarField(
            SubField<scalar>(now, now.nOwned())
            - SubField<scalar>(before, now.nOwned()));
    };

    scalarField change(ownedChange(level.U, flow_.history()[1].U));
    std::vector<feField*> fields{&level.U, &level.p};
    for (const auto& equation : flow_.equations())
    {
        if (equation->actsOnFlow())
        {
            fields.push_back(&equation->values());
            change.append(scalarField(
                flow_.scales().top() / equation->scale()
                * ownedChange(equation->values(), equation->level(1).values)));
        }
    }
    mixing_.mix(change, fields);
}

Foam::scalar Foam::steadyControl::review()
{
    // The cavity at Re 1000 gains a factor of ten in this many
    constexpr label period = 15;
    constexpr scalar leastGain = 2;

    const scalar change = min(changes_[0], changes_[1]);
    const scalar residual = flow_.report().velocity.initialResidual;
    if (nMixed_++ == 0)
    {
        reviewedChange_ = changes_[0];
        reviewedResidual_ = residual;
    }
    if (nMixed_ <= period)
    {
        return 1;
    }

    // The largest change may stay while a vortex moves to its place, though
    // the flow as a whole converges
    nMixed_ = 0;
    if (leastGain * change < reviewedChange_
        || leastGain * residual < reviewedResidual_)
    {
        return 1;
    }

    // Changes that keep their direction are those of a slow decay
    const bool creeps = mixing_.alignment() > 0.5;
    mostCrossings_ = creeps ? 8 * crossings() : 0.75 * crossings();
    return creeps ? 2 : 0.5;
}

Foam::scalar Foam::steadyControl::nextStep()
{
    if (!flow_.hasStepped())
    {
        return firstStep();
    }

    const scalar last = flow_.history()[0].deltaT;
    if (flow_.controls().relaxed())
    {
        const bool crosses =
            last * flow_.scales().top() > flow_.spaces().diameter;
        return crosses ? last : 2 * last;
    }
    if (changes_[1] < flow_.scales().rounding())
    {
        return showsDrive() ? last : 2 * last;
    }

    // Its changes are all alike, and would lead an acceleration anywhere
    if (runaway_.flowIsFree())
    {
        return 2 * last;
    }

    // Beside a porous plug, a long step takes the mobility's range beyond what
    // double precision can correct with
    if (nExhausted_ > 0)
    {
        mixing_.clear();
        nMixed_ = 0;
        return last / 2;
    }

    if (2 * crossings() > mostCrossings_)
    {
        const scalar factor = review();
        factor == 1 ? accelerate() : mixing_.clear();
        return factor * last;
    }
    mixing_.clear();
    nMixed_ = 0;

    const scalar ratio = changes_[0] / changes_[1];
    const scalar cosine = flow_.history().alignment(0);
    const bool swings = cosine < 0 && ratio > 0.9;

    // The work of a solve with the diagonal grows as fast as the step, and so
    // do the corrections under strong convection
    const stepReport& report = flow_.report();
    const bool cheap =
        report.velocity.iterations < 150 && report.nCorrections < 15;

    if (swings)
    {
        return last / 2;
    }
    return cheap && last < 10 * slowestTime() ? 2 * last : last;
}

void Foam::steadyControl::record()
{
    std::rotate(changes_.rbegin(), changes_.rbegin() + 1, changes_.rend());
    changes_[0] = flow_.report().change =
        max(flow_.scales().distance(flow_.U(), flow_.history()[1].U),
            flow_.equations().change(true));
    passiveChange_ = flow_.equations().change(false);
    nExhausted_ = flow_.report().exhausted && flow_.viscosity().isLinear()
        ? nExhausted_ + 1
        : 0;
    runaway_.record(flow_, drivingSpeed(flow_.spaces().diameter));
    if (flow_.controls().relaxed())
    {
        drift_.record(flow_);
    }
}

void Foam::steadyControl::testStability(steadyIteration& iteration)
{
    using verdict = stabilityTest::verdict;
    constexpr label mostDepartures = 3;

    // A flow that has moved on, as under a later source, is tested again
    if (changes_[0] > std::sqrt(tolerance()))
    {
        stability_.reset();
    }

    // The iterations that leave a flow may settle on the next
    while (!stability_ && flow_.controls().testsStability
           && remainingError() <= tolerance())
    {
        const scalar deltaT = flow_.history()[0].deltaT;
        stabilityTest test(flow_, iteration);
        const verdict found = test.run();
        const bool leaves = found == verdict::grows && nLeft_ < mostDepartures;
        Info << "Stability of the steady flow: " << describe(found)
             << (leaves ? ", so the iterations leave it" : "") << nl;

        if (leaves)
        {
            test.leave(0.1 * ++nLeft_);
            nMixed_ = 0;
        }
        else
        {
            stability_ = found;
            period_ = found == verdict::oscillates ? test.period() : 0;
        }
        if (test.hasIterated())
        {
            iteration.make(deltaT, 1);
            mixing_.clear();

            // That is the result now, so its own change must be small
            record();
        }
    }
}

bool Foam::steadyControl::isUnstable() const
{
    return stability_ >= stabilityTest::verdict::grows;
}

Foam::scalar Foam::steadyControl::tolerance() const
{
    // By default 1%: pitzDaily is 0.5% from its end when simpleFoam stops
    constexpr scalar easeOfModels = 10;

    return flow_.controls().continuityTolerance
        * (flow_.controls().relaxed() ? easeOfModels : 1);
}

Foam::scalar Foam::steadyControl::remainingError() const
{
    if (flow_.controls().relaxed())
    {
        return drift_();
    }

    // The changes still to come add up as a geometric series. A decay that is
    // slow may hide behind a quick one, so it is allowed for in any case.
    scalar sum =
        1 + max(slowestTime(), drivingTime()) / flow_.history()[0].deltaT;
    for (label i = 1; i < changes_.size(); ++i)
    {
        const scalar ratio = changes_[i - 1] / (changes_[i] + VSMALL);
        sum = max(sum, 1 / (1 - min(ratio, 0.99)));
    }

    // Under a step that is halved again and again, any drift passes for that
    const bool isRounding = changes_[0] < flow_.scales().rounding()
        && showsDrive() && nExhausted_ == 0;
    const scalar error = (isRounding ? 1 : sum) * changes_[0]
        + flow_.report().error() + passiveChange_;
    return max(error, runaway_.leastError());
}

bool Foam::steadyControl::hasConverged(const dictionary& fvSolution) const
{
    const dictionary bounds =
        fvSolution.subOrEmptyDict("SIMPLE").subOrEmptyDict("residualControl");

    std::vector<std::pair<word, scalar>> residuals{
        {flow_.controls().physics.U, flow_.report().velocity.initialResidual},
        {flow_.controls().physics.p, flow_.report().pressure.initialResidual}};
    for (const auto& equation : flow_.equations())
    {
        residuals.emplace_back(
            equation->name(),
            equation->isUniform() ? 0
                                  : equation->performance().initialResidual);
    }

    if (const eddyModel* model = flow_.model())
    {
        forAllConstIters(model->residuals(), residual)
        {
            residuals.emplace_back(residual.key(), *residual);
        }
    }

    bool checked = false;
    bool met = true;
    for (const auto& [name, residual] : residuals)
    {
        if (bounds.found(name))
        {
            checked = true;
            met = met && residual < bounds.get<scalar>(name);
        }
    }

    const scalar error = remainingError();
    return checked
        && (error < flow_.scales().rounding() || (met && error < tolerance()));
}

void Foam::steadyControl::warnUnlessSettled() const
{
    if (isUnstable())
    {
        WarningInFunction
            << "The steady flow is unstable, and a fluid would not keep it: "
            << (period_ > 0 ? "the flow is unsteady, with a period of about "
                        + name(period_)
                            : "no stable one was found")
                   .c_str()
            << "." << nl << "    Run the case as a transient one. To study the"
            << " unstable flow, set stabilityTest off in system/fvSolution."
            << endl;
        return;
    }

    const scalar error = remainingError();
    if (error > tolerance() && lostField().empty())
    {
        WarningInFunction
            << "The iterations have ended "
            << (flow_.controls().relaxed() && !drift_.isKnown()
                    ? "too soon to estimate their error"
                    : "with an estimated local error of " + name(error))
                   .c_str()
            << ": the flow may be wrong." << nl
            << "    Raise endTime in system/controlDict. If the error has"
            << " stopped falling, the flow may have no steady state: run it"
            << " as a transient case."
            << (flow_.controls().equalOrder()
                    ? " Or take elements TaylorHood in system/fvSchemes."
                    : "")
            << endl;
    }
}

bool Foam::steadyControl::isStuck() const
{
    return nExhausted_ >= mostExhausted && remainingError() > tolerance();
}

bool Foam::steadyControl::isHopeless() const
{
    return runaway_.field() == flow_.controls().physics.U || isStuck();
}

Foam::word Foam::steadyControl::lostField() const
{
    // Even under a localInertia, a free flow moves by twice this
    constexpr scalar nearBalance = 0.05;

    return runaway_.flowWasTooFast() && remainingError() > nearBalance
        ? flow_.controls().physics.U
        : runaway_.field();
}

void Foam::steadyControl::stopIfRunAway() const
{
    if (isStuck())
    {
        FatalErrorInFunction
            << "The corrections for continuity do not converge, however short"
            << " the step of an iteration. What was written is no result." << nl
            << "Check the mesh for very long, flat cells. With linear elements,"
            << " take order 2 in system/fvSchemes." << exit(FatalError);
    }
    if (const word field = lostField(); !field.empty())
    {
        FatalErrorInFunction
            << "The field " << field << " has run away: nothing has held its"
            << " growth, so the case may have no steady state. What was written"
            << " is no result." << nl
            << "A driven flow needs a wall without slip or a drag, and if it is"
            << " fast a turbulence model. A source needs a way out. Or run the"
            << " case as a transient one." << exit(FatalError);
    }
}
