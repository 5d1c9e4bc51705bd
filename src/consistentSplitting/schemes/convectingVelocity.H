// SPDX-License-Identifier: GPL-3.0-or-later
//
// The velocity v that convects in a step, where the extrapolated u* will not
// do:
//
//     v = u* + w (u - u*)
//
// u* multiplies an error that alternates by a gain of 1, 3 or 7. Times the
// elements that the flow crosses while it answers, grad-div damps only so much.
// The implicit share w is zero up to that length of a step, and one from twice
// it on; sooner, if the step is long elsewhere. It follows from u* alone, and
// so not from how far the step is solved. But a flow that starts within a long
// step has no u* to speak of, and w is one.

#ifndef convectingVelocity_H
#define convectingVelocity_H

#include "errorMeasure.H"

namespace Foam
{

class convectingVelocity
{
    flowSystem& flow_;

    //- What it takes to find v from u, once some w is not zero
    struct workspace
    {
        feScalarField shares;
        feVectorField extrapolated;
        feVectorField target;
    };
    std::optional<workspace> work_;

    //- For each element
    scalarField rates_;

    //- False if the step keeps its u*, and false until some w is not zero
    bool mayIterate_ = false;
    bool isImplicit_ = false;

    //- The total of the speeds that w has been chosen for
    scalar speeds_ = 0;

    //- Set the rates at which a flow crosses the elements, as they count here
    void findRates(const elementFlow& flow);

    //- Replace those by w, and return false if that is zero everywhere
    bool findShares(const elementFlow& flow);

    //- Carry w to the nodes, where it is at least some share
    void spreadShares(scalar least);

    //- Set the target to u* + factor w (U - u*)
    void aimAt(const feVectorField& U, scalar factor);

public:
    //- Unlike an error of continuity, that of v stays in the flow and adds up.
    //  So it counts this many times. At 1, a separated flow had a drop 1.4% off
    //  after 24 steps.
    static constexpr scalar weight = 3;

    explicit convectingVelocity(flowSystem& flow);

    //- How far a step of second order can lean on the third
    scalar shareOfThirdOrder(scalar deltaT);

    //- Start a step, whose w is at least some share
    void begin(scalar least);

    //- Start one in which v stays u*
    void hold()
    {
        mayIterate_ = isImplicit_ = false;
    }

    //- For a solution that can be trusted: make w one if the flow has started
    void checkStart();

    //- The measure of the distance from v to the one for the latest solution
    scalar findError(errorMeasure& measure);

    //- u*
    const feVectorField& extrapolated() const
    {
        return isImplicit_ ? work_->extrapolated : flow_.star().U;
    }

    //- That other v; null while it is u*
    const feVectorField* target() const
    {
        return isImplicit_ ? &work_->target : nullptr;
    }
};

} // namespace Foam

#endif
