// SPDX-License-Identifier: GPL-3.0-or-later
//
// Says at each hundredth of a run how far it has come, and how long the rest
// will take at the pace of its latest tenth.

#ifndef runProgress_H
#define runProgress_H

#include "Time.H"

#include <chrono>
#include <deque>

namespace Foam
{

class runProgress
{
    using clock = std::chrono::steady_clock;

    struct mark
    {
        scalar time;
        clock::time_point reached;
    };

    const Time& time_;

    //- The end of the first step, or the latest times that were printed
    std::deque<mark> marks_;

    label percent_ = 0;

public:
    explicit runProgress(const Time& time) : time_(time)
    {
    }

    //- After each step. A steady run may end sooner than endTime.
    void print(bool steady);
};

} // namespace Foam

#endif
