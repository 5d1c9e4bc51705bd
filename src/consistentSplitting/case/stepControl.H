// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sets the time step under adjustTimeStep, from maxCo and maxDeltaT. As in
// pimpleFoam, the step falls at once and grows by at most a fifth.

#ifndef stepControl_H
#define stepControl_H

#include "Time.H"

namespace Foam
{

class stepControl
{
    Time& time_;
    bool first_;

public:
    explicit stepControl(Time& time);

    //- Set the next step, from the largest Courant number of a unit step
    void adjust(scalar courantRate);
};

} // namespace Foam

#endif
