// SPDX-License-Identifier: GPL-3.0-or-later
//
// Drives the scheme through a run, on OpenFOAM's clock.
//
// A step of that clock may be made in parts: to start BDF3 without a loss of
// order, and to retry a step that was rejected. Write times and function
// objects see only whole steps.

#ifndef flowRun_H
#define flowRun_H

#include "bodyCoupling.H"
#include "caseOutput.H"
#include "caseWatcher.H"
#include "pendingPhysics.H"
#include "runProgress.H"
#include "steadyControl.H"
#include "stepGuard.H"

namespace Foam
{

class flowRun
{
    Time& time_;
    stageTimer timer_;
    flowSystem flow_;
    std::unique_ptr<stepScheme> scheme_;
    stepControl steps_;
    steadyControl steady_;
    pendingPhysics pending_;
    stepGuard guard_;
    restartData restart_;
    caseOutput output_;
    bodyCoupling bodies_;
    caseWatcher watcher_;
    runProgress progress_;

    //- A step in its smallest parts, and the last part that was kept
    static constexpr label whole = 256;
    label lastPart_ = whole;

    //- The time of the newest level
    scalar reached_ = 0;

    scalar courant_ = 0;
    label nSteps_ = 0;
    label nCorrections_ = 0;
    label nRejected_ = 0;
    label nFallenBack_ = 0;

    //- Make a step to the clock's time. Returns false if it was taken back.
    bool attempt(scalar deltaT, label bdfOrder, bool mayReject, bool maySplit);

    void advanceInParts();

    //- Move the mesh and make the step, until its bodies agree with the flow
    void moveAndMake(scalar deltaT, label bdfOrder);

    //- Write the newest level, which a failed step has left, and stop
    [[noreturn]] void stopBefore(scalar deltaT, string message);

    [[noreturn]] void stopAtCollapse(scalar deltaT);

    //- Stop if a function object has set the time
    void checkClock() const;

public:
    //- Read and check the case, and prepare the first step
    flowRun(Time& time, const fvMesh& mesh);

    const flowSystem& flow() const
    {
        return flow_;
    }

    //- Take the solution from the folder of the clock's time
    void readTime();

    //- Run the function objects. Returns false at the end of the run.
    bool goesOn();

    //- Choose the next step, if the case asks for that
    void setDeltaT();

    //- Solve for the time that has just been entered
    void advance();

    //- Write, if this is a write time or a steady run has converged
    void write();

    //- Print a summary. Stops with an error if a steady run has run away.
    void end();
};

} // namespace Foam

#endif
