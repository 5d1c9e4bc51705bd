// SPDX-License-Identifier: GPL-3.0-or-later

#include "flowRun.H"

#include "caseSummary.H"
#include "deferredSignals.H"
#include "finalBalances.H"
#include "orgFiles.H"
#include "stepLog.H"

Foam::flowRun::flowRun(Time& time, const fvMesh& mesh)
    : time_(time), flow_(preparedForOrgFiles(mesh), timer_),
      scheme_(stepScheme::New(flow_)), steps_(time, flow_), steady_(flow_),
      pending_(flow_), guard_(flow_), restart_(time, flow_, steps_),
      output_(flow_, restart_), bodies_(flow_), watcher_(flow_), progress_(time)
{
    printCaseSummary(flow_);

    // Their fields must be there for the options and conditions that read them
    if (!functionObject::postProcess && flow_.readsCells())
    {
        time.functionObjects().start();
    }

    if (!restart_.read())
    {
        flow_.startFromFields();
    }
    else if (flow_.mover() != nullptr && !flow_.hasStepped())
    {
        flow_.startMotion();
    }
    reached_ = time.value();

    output_.update();
    output_.lend();
    if (!flow_.controls().steady && !functionObject::postProcess
        && !fieldReaders(time).stockNames().empty())
    {
        flow_.fields().keepOldTimes();
    }
    timer_.enter(stageTimer::functionObjects);
}

void Foam::flowRun::readTime()
{
    output_.takeBack(time_);
    if (flow_.mover() != nullptr)
    {
        flow_.takeStoredMesh();
    }
    flow_.nodal().readCells();
    if (flow_.model() != nullptr)
    {
        flow_.model()->readFields();
    }
    if (!restart_.read())
    {
        flow_.takeFields();
        flow_.nodal().setDerivedCells();
    }
    else
    {
        output_.update();
        output_.lend();
    }
}

void Foam::flowRun::checkClock() const
{
    if (time_.value() != reached_)
    {
        FatalErrorInFunction
            << "A function object has set the time from " << reached_ << " to "
            << time_.value()
            << ", which is not supported: the solver cannot repeat a step for "
               "it."
            << nl << "It is one of these in system/controlDict: "
            << fieldReaders(time_).stockNames().c_str() << "." << nl
            << "Remove it, or couple explicitly." << exit(FatalError);
    }
}

bool Foam::flowRun::goesOn()
{
    const bool more = time_.run();
    checkClock();
    timer_.enter(stageTimer::writing);
    output_.closeFolder();
    return more;
}

void Foam::flowRun::setDeltaT()
{
    timer_.enter(stageTimer::transfer);
    output_.takeBack(time_);
    if (watcher_.check())
    {
        scheme_ = stepScheme::New(flow_);
    }
    handleDeferredSignals();

    if (flow_.controls().steady)
    {
        pending_.record();
        return;
    }

    const caseFields::courantRate rate = flow_.fields().courant();
    Info << "Courant Number mean: " << rate.mean * time_.deltaTValue()
         << " max: " << rate.max * time_.deltaTValue() << nl;

    steps_.adjust(rate.max);
    courant_ = rate.max * time_.deltaTValue();
}

void Foam::flowRun::stopAtCollapse(const scalar deltaT)
{
    OStringStream message;
    guard_.printSign(message);
    message << ", so the flow is wrong." << nl;
    guard_.printRemedy(message);

    flow_.undoStep();
    stopBefore(deltaT, message.str());
}

void Foam::flowRun::stopBefore(const scalar deltaT, string message)
{
    if (nSteps_ > 0)
    {
        const scalar back =
            flow_.controls().steady ? time_.deltaTValue() : deltaT;
        time_.setTime(time_.value() - back, mag(time_.timeIndex()) - 1);
        if (flow_.mover() != nullptr)
        {
            flow_.rewindMesh();
            flow_.recallConditions();
        }
        output_.update();
        output_.writeFolder(time_);
        output_.closeFolder();
        message +=
            "\nThe last state before that is in " + time_.timeName() + ".";
    }

    FatalErrorInFunction << message.c_str() << exit(FatalError);
    std::abort();
}

void Foam::flowRun::moveAndMake(const scalar deltaT, const label bdfOrder)
{
    bodies_.begin(deltaT);
    while (true)
    {
        try
        {
            flow_.moveMesh(deltaT);
        }
        catch (const foldedElement& fold)
        {
            if (bodies_.retreat())
            {
                continue;
            }

            stopBefore(
                deltaT,
                "At time " + name(time_.value()) + " the motion turns "
                    + fold.what()
                    + " inside out.\nGive the mesh more room to deform in "
                      "constant/dynamicMeshDict, or move it less.");
        }

        scheme_->make(deltaT, bdfOrder);
        if (bodies_.isSettled())
        {
            return;
        }
        flow_.undoStep();
    }
}

bool Foam::flowRun::attempt(
    const scalar deltaT,
    const label bdfOrder,
    bool mayReject,
    const bool maySplit)
{
    flow_.mover() != nullptr ? moveAndMake(deltaT, bdfOrder)
                             : scheme_->make(deltaT, bdfOrder);
    nCorrections_ += flow_.report().nCorrections;

    timer_.enter(stageTimer::checks);
    const stepGuard::verdict verdict = guard_.judge(
        !flow_.controls().steady
        && (time_.timeIndex() % 10 == 0 || (mayReject && courant_ > 2)));
    const bool accurate = steps_.accurate();

    mayReject = mayReject || (maySplit && guard_.wanders());

    if (mayReject && (verdict >= stepGuard::verdict::doubtful || !accurate))
    {
        Info << "Step rejected. ";
        if (accurate)
        {
            guard_.printSign(Info);
        }
        else
        {
            Info << "Its error is over timeTolerance";
        }
        Info << ": retrying with deltaT = " << deltaT / 2 << nl;

        ++nRejected_;
        bodies_.retract();
        flow_.undoStep();
        return false;
    }

    if (verdict == stepGuard::verdict::collapsed)
    {
        stopAtCollapse(deltaT);
    }
    if (verdict != stepGuard::verdict::sound && !flow_.controls().steady)
    {
        guard_.warn();
    }
    flow_.acceptStep();
    nFallenBack_ += flow_.history()[0].order < flow_.history().fullOrder();
    return true;
}

void Foam::flowRun::advanceInParts()
{
    const schemeControls& controls = flow_.controls();
    const scalar end = time_.value();
    const scalar deltaT = time_.deltaTValue();
    const label index = time_.timeIndex();

    if (meshMover* mover = flow_.mover())
    {
        mover->beginStep();
    }

    // BDF1 over 1/64 of the step leaves 1/4096 of its usual error. The parts
    // then double, which BDF2 can bear.
    const bool ramp = !flow_.hasStepped()
        && (controls.bdfOrder == 3 || controls.timeTolerance > 0);

    label part = ramp ? whole / 64 : whole;
    while (part > 2 * lastPart_ && !steps_.adjusts())
    {
        part /= 2;
    }

    for (label done = 0; done < whole;)
    {
        // Conditions that update once for each time index need their own
        const label left = whole - done - part;
        if (part < whole)
        {
            time_.setTime(
                end - deltaT * left / whole, left > 0 ? -index - left : index);
        }

        if (attempt(
                deltaT * part / whole,
                ramp ? min(controls.bdfOrder, label(2)) : controls.bdfOrder,
                !ramp && part > 1 && steps_.adjusts(),
                !ramp && part > whole / stepGuard::mostParts))
        {
            done += part;
            lastPart_ = ramp ? whole : part;
            part = ramp ? done : part;
        }
        else
        {
            part /= 2;
            steps_.holdTo(deltaT * part / whole);
        }
    }
}

void Foam::flowRun::advance()
{
    if (flow_.controls().steady)
    {
        attempt(steady_.nextStep(), 1, false, false);
        steady_.record();
        if (auto* laminar = dynamic_cast<steadyIteration*>(scheme_.get()))
        {
            steady_.testStability(*laminar);
        }
    }
    else
    {
        advanceInParts();
        flow_.limits().check(flow_.U(), flow_.fields());
    }
    ++nSteps_;
    reached_ = time_.value();

    timer_.enter(stageTimer::transfer);
    output_.update();
    flow_.fields().reportContinuity(time_.deltaTValue());
    if (flow_.model() != nullptr)
    {
        output_.provideForModel();
        timer_.enter(stageTimer::turbulence);
        flow_.correctModel();
    }

    printStep(
        flow_,
        flow_.controls().steady ? steady_.remainingError()
                                : flow_.report().error());
}

void Foam::flowRun::write()
{
    timer_.enter(stageTimer::writing);

    // The first residuals only say how well the start fits itself
    const bool converged = flow_.controls().steady && nSteps_ > 2
        && pending_.isOver()
        && steady_.hasConverged(flow_.fields().mesh().solutionDict());

    if (converged && !steady_.isUnstable())
    {
        Info << nl << "SIMPLE solution converged in " << time_.timeName()
             << " iterations" << nl << nl;
    }

    const bool ends = converged || steady_.isHopeless();
    if (ends)
    {
        time_.setEndTime(time_.value());
    }

    // Of a steady run, only the end needs to be sound
    if (flow_.controls().steady
        && time_.value() > time_.endTime().value() - time_.deltaTValue() / 2)
    {
        steady_.warnUnlessSettled();
        flow_.limits().check(flow_.U(), flow_.fields());
        if (guard_.judge(true) != stepGuard::verdict::sound)
        {
            guard_.warn();
        }
    }
    if (ends || time_.writeTime())
    {
        output_.writeFolder(time_);
    }
    progress_.print(flow_.controls().steady);

    timer_.enter(stageTimer::transfer);
    output_.lend();
    timer_.enter(stageTimer::functionObjects);
}

void Foam::flowRun::end()
{
    if (nSteps_ > 0)
    {
        printBalances(flow_);
    }
    Info << "Preconditioners built: " << flow_.velocitySolver().nBuilds()
         << " for U, " << flow_.pressureSolver().nBuilds() << " for p" << nl
         << "Corrections: " << nCorrections_ << nl
         << "Steps rejected: " << nRejected_ << nl;
    flow_.limits().printSummary(Info);
    if (flow_.controls().bdfOrder == 3)
    {
        Info << "Steps in which U fell back to BDF2: " << nFallenBack_ << nl;
    }
    Info << nl;

    timer_.print(Info, nSteps_);
    guard_.printSummary();
    steady_.stopIfRunAway();
}
