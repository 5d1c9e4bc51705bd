// SPDX-License-Identifier: GPL-3.0-or-later
//
// Tells a steady run that has no answer to come to: a flow that is pushed and
// not braked, or a scalar with a source and no way out.
//
// What opposes a field grows with it, and slows its change. So a field counts
// as unopposed while its rate of change in pseudo-time, which is the residual
// of its steady equation, stays the same. It has run away once it has gone far
// like that. A flow may also turn unstable on its way, and then shows only by a
// speed far beyond that of its drive.

#ifndef steadyRunaway_H
#define steadyRunaway_H

#include "flowSystem.H"

namespace Foam
{

class steadyRunaway
{
    struct course
    {
        word field;

        //- The multiple of its first unopposed change that counts as far
        scalar far = 0;

        //- The owned values before that change
        scalarField start = {};

        //- Root mean squares: its rate, its size, and the way since its start
        scalar rate = 0;
        scalar firstChange = 0;
        scalar distance = 0;

        //- That way over the field's scale, once it has two changes in it
        scalar share = 0;

        void record(
            const feField& now,
            const feField& before,
            scalar inverseStep,
            scalar scale);

        bool hasRunAway() const;
    };

    //- U, and then the field of each equation
    std::vector<course> courses_;

    bool isFree_ = false;

    //- The largest speeds so far, of the drive and of the flow
    scalar drivingSpeed_ = 0;
    scalar topSpeed_ = 0;

    //- The one over the other when the drive began, as a contraction gives it
    scalar gain_ = 0;

public:
    //- Take in the iteration that has just been made
    void record(const flowSystem& flow, scalar drivingSpeed);

    //- True while nothing has opposed U since the start
    bool flowIsFree() const
    {
        return isFree_;
    }

    bool flowWasTooFast() const;

    //- A field has at least as far to go as it has come unopposed
    scalar leastError() const;

    //- The name of a field that has run away, or nothing
    word field() const;
};

} // namespace Foam

#endif
