// SPDX-License-Identifier: GPL-3.0-or-later

#include "stepControl.H"

namespace Foam
{
namespace
{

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

Foam::stepControl::stepControl(Time& time)
    : time_(time), first_(time.timeIndex() == 0)
{
    readPositive(time.controlDict(), "deltaT", 0);
}

void Foam::stepControl::adjust(const scalar courantRate)
{
    const dictionary& dict = time_.controlDict();
    if (!dict.lookupOrDefault("adjustTimeStep", false))
    {
        return;
    }

    const scalar deltaT = time_.deltaTValue();
    const scalar room =
        readPositive(dict, "maxCo", 1) / (courantRate * deltaT + SMALL);
    const scalar growth = first_ ? 1 : min(1 + 0.1 * room, 1.2);

    time_.setDeltaT(min(
        min(room, growth) * deltaT, readPositive(dict, "maxDeltaT", GREAT)));
    first_ = false;

    Info << "deltaT = " << time_.deltaTValue() << nl;
}
