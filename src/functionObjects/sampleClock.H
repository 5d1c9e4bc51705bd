// SPDX-License-Identifier: GPL-3.0-or-later
//
// The weights of the samples of an average in time.

#ifndef sampleClock_H
#define sampleClock_H

#include "Time.H"
#include <utility>

namespace Foam
{

struct sampleClock
{
    //- The time that has been averaged over, and where it ends
    scalar span;
    scalar end;

    //- Take a sample, and return its share of the average. It stands for the
    //  time since the last, and the first for a step.
    scalar advance(const Time& time)
    {
        const scalar since = time.value() - std::exchange(end, time.value());
        const scalar weight = span > 0 ? since : min(since, time.deltaTValue());
        span += max(weight, scalar(0));
        return weight > 0 ? weight / span : 0;
    }
};

} // namespace Foam

#endif
