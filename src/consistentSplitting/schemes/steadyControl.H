// SPDX-License-Identifier: GPL-3.0-or-later
//
// Marches a steadyState case to its answer.
//
// OpenFOAM's time counts iterations. Each is a BDF1 step in a pseudo-time,
// which grows until inertia no longer counts, and shrinks where the iterations
// swing about. Where inertia counts at any step, that stops at the time in
// which the flow crosses the domain: longer ones need many corrections, and may
// never settle. From there the iterations are accelerated.
//
// The run ends when the residuals of U and p are under those in
// SIMPLE/residualControl, and the error that is left is under
// continuityTolerance everywhere.
//
// With a turbulence model, a localInertia sets the pace instead, and a
// steadyDrift estimates the error.

#ifndef steadyControl_H
#define steadyControl_H

#include "stabilityTest.H"
#include "steadyDrift.H"
#include "steadyRunaway.H"

namespace Foam
{

class steadyControl
{
    flowSystem& flow_;

    //- The latest changes of U, the newest first; zero if not known
    FixedList<scalar, 4> changes_ = FixedList<scalar, 4>(scalar(0));

    //- How often the flow may cross the domain in a step
    scalar mostCrossings_ = 1;

    andersonMixing mixing_ = andersonMixing::forFlows();

    //- That of the fields which do not act on the flow
    scalar passiveChange_ = 0;

    //- Of the flow that the run has come to, once that has been tested
    std::optional<stabilityTest::verdict> stability_;

    //- The unstable flows that the run has left, and the period of one that
    //  oscillates
    label nLeft_ = 0;
    scalar period_ = 0;

    //- The iterations on end that have run out of corrections and so halved
    //  the step, and as many as shorten it by a factor of 1e12
    label nExhausted_ = 0;
    static constexpr label mostExhausted = 40;

    steadyDrift drift_;
    steadyRunaway runaway_;

    //- The accelerated iterations since their last review, and the change and
    //  the residual of U then
    label nMixed_ = 0;
    scalar reviewedChange_ = 0;
    scalar reviewedResidual_ = 0;

    //- The longest that an error takes anywhere to decay by viscosity, drag or
    //  diffusion, or to be carried across the domain
    scalar slowestTime() const;

    //- True if no step is short enough for the corrections
    bool isStuck() const;

    //- Where only forces drive the flow, the time in which they would give it
    //  its speed. Its flow rate settles no sooner. Else zero.
    scalar drivingTime() const;

    //- False if the step is so short that the forces alone would change U by
    //  little more than rounding. A small change then says nothing.
    bool showsDrive() const;

    //- What the conditions give, or the forces would over a length
    scalar drivingSpeed(scalar length) const;

    scalar firstStep() const;

    //- The field that has run away by the end of a run, or nothing
    word lostField() const;

    //- How often the flow crossed the domain in the last step
    scalar crossings() const;

    //- Move the start of the next iteration to a better guess
    void accelerate();

    //- The factor on the step of accelerated iterations
    scalar review();

    //- The error at which the run has converged
    scalar tolerance() const;

public:
    explicit steadyControl(flowSystem& flow) : flow_(flow)
    {
    }

    //- Prepare an iteration, and return its step
    scalar nextStep();

    //- Take in the iteration that has just been made
    void record();

    //- Once the flow has settled: test it, and leave it if it is unstable
    void testStability(steadyIteration& iteration);

    //- True if the fluid would not keep the flow, and no other was found
    bool isUnstable() const;

    //- The largest relative error that further iterations would remove
    scalar remainingError() const;

    bool hasConverged(const dictionary& fvSolution) const;

    //- True if no further iteration could give an answer
    bool isHopeless() const;

    void warnUnlessSettled() const;

    void stopIfRunAway() const;
};

} // namespace Foam

#endif
