// SPDX-License-Identifier: GPL-3.0-or-later
//
// Chooses the time step.
//
// Under adjustTimeStep it follows maxCo and maxDeltaT as in pimpleFoam: it
// falls at once and grows by at most a fifth. With a timeTolerance, the
// estimated error of each step takes the place of maxCo.
//
// A change of the step disturbs that estimate for a while, through the Leray
// term. So the step is then held, and changed only when it is well off.

#ifndef stepControl_H
#define stepControl_H

#include "Time.H"
#include "flowSystem.H"

namespace Foam
{

class stepControl
{
public:
    struct state
    {
        //- The most that the last step allows for the next
        scalar limit = GREAT;

        //- The steps since the last change of their size
        label nEven = 0;
    };

private:
    Time& time_;
    const flowSystem& flow_;

    state state_;

    //- The last step's error over the tolerance; negative if unknown
    scalar errorShare() const;

public:
    stepControl(Time& time, const flowSystem& flow);

    //- True if the case leaves the step to the solver
    bool adjusts() const;

    //- Set the next step, from the largest Courant number of a unit step
    void adjust(scalar courantRate);

    //- Judge the step just made, and limit the next by it. Returns false if it
    //  misses the timeTolerance by far.
    bool accurate();

    //- Keep the next step near a size that has worked
    void holdTo(scalar deltaT);

    //- For a restart
    state& current()
    {
        return state_;
    }
};

} // namespace Foam

#endif
