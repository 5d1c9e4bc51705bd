// SPDX-License-Identifier: GPL-3.0-or-later
//
// Adds up the wall time of the stages of a run, for the table that ends the
// log. Time goes to the stage that was entered last.

#ifndef stageTimer_H
#define stageTimer_H

#include "Ostream.H"

#include <array>
#include <chrono>

namespace Foam
{

class stageTimer
{
public:
    enum stage
    {
        setUp,
        boundaries,
        motionSolver,
        geometry,
        extrapolation,
        leray,
        momentum,
        pressure,
        corrections,
        scalars,
        turbulence,
        checks,
        transfer,
        writing,
        functionObjects,
        nStages
    };

private:
    using clock = std::chrono::steady_clock;

    std::array<scalar, nStages> seconds_{};
    stage current_ = setUp;
    clock::time_point since_ = clock::now();

public:
    void enter(stage next);

    void print(Ostream& os, label nSteps);
};

} // namespace Foam

#endif
