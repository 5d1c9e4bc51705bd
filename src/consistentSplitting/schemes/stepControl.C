// SPDX-License-Identifier: GPL-3.0-or-later

#include "stepControl.H"

#include "usableNumbers.H"

namespace Foam
{
namespace
{

//- As in pimpleFoam
constexpr scalar mostGrowth = 1.2;

//- Under timeTolerance: the share of the step that the estimate allows which is
//  taken, and the bounds on one change. Within the same margin it stays, since
//  a change disturbs the estimate.
constexpr scalar safety = 0.9;
constexpr scalar mostFall = 0.2;
constexpr scalar mostRise = 1.5;

//- The multiples of the tolerance at which a step is rejected: while the
//  estimate is sound, and while a change still disturbs it
constexpr scalar rejected = 4;
constexpr scalar rejectedAfterChange = 20;

scalar readPositive(
    const dictionary& dict, const word& keyword, const scalar fallback)
{
    const scalar value = dict.getOrDefault(keyword, fallback);
    if (value <= 0)
    {
        FatalIOErrorInFunction(dict)
            << keyword << " is " << value << ": give a positive number."
            << exit(FatalIOError);
    }
    return value;
}

} // namespace
} // namespace Foam

Foam::stepControl::stepControl(Time& time, const flowSystem& flow)
    : time_(time), flow_(flow)
{
    const scalar deltaT = readPositive(time.controlDict(), "deltaT", 0);
    if (!isUsable(deltaT) || deltaT <= 1 / absurd
        || time.value() + deltaT == time.value())
    {
        FatalIOErrorInFunction(time.controlDict())
            << "deltaT is " << deltaT << ", at the time " << time.value()
            << ": give a step between " << 1 / absurd << " and " << absurd
            << " that moves the time on." << exit(FatalIOError);
    }

    if (flow.controls().timeTolerance > 0)
    {
        Info << "timeTolerance sets the step, up to maxDeltaT; maxCo does not"
             << nl;
    }
}

bool Foam::stepControl::adjusts() const
{
    return !flow_.controls().steady
        && (flow_.controls().timeTolerance > 0
            || (flow_.controls().application.readsAdjustTimeStep()
                && time_.controlDict().getOrDefault("adjustTimeStep", false)));
}

void Foam::stepControl::adjust(const scalar courantRate)
{
    if (!adjusts())
    {
        return;
    }

    const dictionary& dict = time_.controlDict();
    const scalar deltaT = time_.deltaTValue();
    scalar wanted = deltaT;

    if (flow_.controls().timeTolerance > 0)
    {
        wanted = state_.limit < GREAT ? state_.limit : deltaT;
    }
    else
    {
        const scalar room =
            readPositive(dict, "maxCo", 1) / (courantRate * deltaT + SMALL);
        const scalar growth =
            flow_.hasStepped() ? min(1 + 0.1 * room, mostGrowth) : 1;
        wanted = min(min(room, growth) * deltaT, state_.limit);
    }

    if (wanted < 1e-10 * mag(time_.value()))
    {
        FatalIOErrorInFunction(dict)
            << "The step has shrunk to " << wanted << " at time "
            << time_.value() << "." << nl
            << "Check the mesh and the conditions, or raise timeTolerance."
            << exit(FatalIOError);
    }

    state_.limit = GREAT;
    time_.setDeltaT(min(wanted, readPositive(dict, "maxDeltaT", GREAT)));

    Info << "deltaT = " << time_.deltaTValue() << nl;
}

Foam::scalar Foam::stepControl::errorShare() const
{
    const scalar speed = max(
        flow_.parameters().topSpeed(), maxOverRanks(flow_.U().localMaxMag()));

    const timeHistory& history = flow_.history();
    scalar error =
        history.localError(&timeLevel::U, history[0].order, history.nKnown())
        / (speed + ROOTVSMALL);
    for (const auto& equation : flow_.equations())
    {
        error = max(error, equation->localError() / equation->scale());
    }
    return error / flow_.controls().timeTolerance;
}

bool Foam::stepControl::accurate()
{
    if (flow_.controls().timeTolerance == 0)
    {
        return true;
    }

    const timeLevel& level = flow_.history()[0];
    const bool even = mag(flow_.history()[1].deltaT / level.deltaT - 1) < 0.02;
    state_.nEven = even ? state_.nEven + 1 : 0;
    state_.limit = level.deltaT;

    const scalar share = errorShare();
    if (state_.nEven < level.order + 3)
    {
        return share < rejectedAfterChange;
    }

    const scalar factor =
        safety * std::pow(max(share, SMALL), -1.0 / (level.order + 1));
    if (mag(factor - 1) > 1 - safety)
    {
        state_.limit *= std::clamp(factor, mostFall, mostRise);
    }
    return share < rejected;
}

void Foam::stepControl::holdTo(const scalar deltaT)
{
    state_.limit = min(state_.limit, mostGrowth * deltaT);
}
