// SPDX-License-Identifier: GPL-3.0-or-later

#include "stepControl.H"

namespace Foam
{
namespace
{

constexpr scalar mostGrowth = 1.2;

scalar readPositive(
    const dictionary& dict, const word& keyword, const scalar fallback)
{
    const scalar value = dict.lookupOrDefault(keyword, fallback);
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

Foam::stepControl::stepControl(Time& time, const consistentSplitting& flow)
    : time_(time), flow_(flow)
{
    readPositive(time.controlDict(), "deltaT", 0);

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
            || time_.controlDict().lookupOrDefault("adjustTimeStep", false));
}

void Foam::stepControl::adjust(const scalar courantRate)
{
    if (!adjusts())
    {
        return;
    }

    const dictionary& dict = time_.controlDict();
    const scalar deltaT = time_.deltaTValue();
    const scalar room = flow_.controls().timeTolerance > 0
        ? GREAT
        : readPositive(dict, "maxCo", 1) / (courantRate * deltaT + SMALL);
    const scalar growth =
        flow_.hasStepped() ? min(1 + 0.1 * room, mostGrowth) : 1;

    time_.setDeltaT(std::min(
        {min(room, growth) * deltaT,
         std::exchange(limit_, GREAT),
         readPositive(dict, "maxDeltaT", GREAT)}));

    Info << "deltaT = " << time_.deltaTValue() << nl;
}

Foam::scalar Foam::stepControl::errorShare() const
{
    const scalar speed = max(
        flow_.parameters().dataSpeed(), maxOverRanks(flow_.U().localMaxMag()));

    return flow_.history().localError()
        / (flow_.controls().timeTolerance * speed + VSMALL);
}

bool Foam::stepControl::accurate()
{
    const scalar share = flow_.controls().timeTolerance > 0 ? errorShare() : -1;
    if (share <= 0)
    {
        return true;
    }

    const timeLevel& level = flow_.history()[0];
    limit_ = level.deltaT
        * max(0.9 * std::pow(share, -1.0 / (level.order + 1)), 0.2);
    return share < 3;
}

void Foam::stepControl::holdTo(const scalar deltaT)
{
    limit_ = min(limit_, mostGrowth * deltaT);
}
