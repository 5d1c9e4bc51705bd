// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseOutput.H"

#include "caseDictionaries.H"
#include "caseFiles.H"
#include "fileOperation.H"
#include "fvcMeshPhi.H"
#include "restartPart.H"

namespace Foam
{
namespace
{

template<class Type>
SolverPerformance<Type> stockPerformance(
    const word& field, const linearSolver::performance& ours)
{
    using labelType = typename pTraits<Type>::labelType;
    return {
        ours.method,
        field,
        ours.initialResidual * pTraits<Type>::one,
        ours.finalResidual * pTraits<Type>::one,
        labelType(ours.iterations * pTraits<labelType>::one),
        true};
}

} // namespace
} // namespace Foam

Foam::caseOutput::caseOutput(flowSystem& flow, const restartData& restart)
    : selfWriting("caseOutput", flow.db()), flow_(flow), restart_(restart),
      readers_(flow.time()), balanceFlux_(
                                 flow.fields().U().mesh(),
                                 flow.boundaries().roles(),
                                 flow.controls().fluxTolerance),
      results_(flow), folders_(flow.time())
{
}

Foam::tmp<Foam::surfaceScalarField> Foam::caseOutput::sweptFlux() const
{
    const caseFields& fields = flow_.fields();
    if (!flow_.spaces().motion)
    {
        return {};
    }

    // Finite volumes need their own, and have it only after a step of this run
    return readers_.started() && !functionObject::postProcess
        ? fvc::meshPhi(fields.U())
        : tmp<surfaceScalarField>(fields.meshFlux());
}

void Foam::caseOutput::provide(const bool cells, const bool balancedFlux)
{
    caseFields& fields = flow_.fields();
    if (cells && !std::exchange(hasCells_, true))
    {
        flow_.setCells();
    }
    if (balancedFlux && !std::exchange(hasBalancedFlux_, true))
    {
        // The start and the iterations towards a steady state are no results
        const bool isResult = flow_.hasStepped()
            && !flow_.scales().isAtRest(flow_.solved())
            && (!flow_.controls().steady
                || flow_.report().change
                    < flow_.controls().continuityTolerance);
        if (std::exchange(hasRoughFlux_, false))
        {
            fields.setFlux(flow_.U());
        }
        balanceFlux_(fields.phi(), sweptFlux(), flow_.scales().top(), isResult);
    }
}

void Foam::caseOutput::provideForModel()
{
    // Each iteration of a steady run takes up what the last has left
    hasRoughFlux_ = flow_.controls().steady;
    provide(true, !hasRoughFlux_);
    if (hasRoughFlux_)
    {
        constexpr scalar reduction = 0.1;
        balanceFlux_(
            flow_.fields().phi(),
            sweptFlux(),
            flow_.scales().top(),
            false,
            reduction);
    }
}

void Foam::caseOutput::publishResiduals()
{
    const fvMesh& mesh = flow_.fields().mesh();
    compatibility::publish(
        mesh,
        stockPerformance<vector>(
            flow_.controls().physics.U, flow_.report().velocity));
    compatibility::publish(
        mesh,
        stockPerformance<scalar>(
            flow_.controls().physics.p, flow_.report().pressure));
    for (const auto& equation : flow_.equations())
    {
        compatibility::publish(
            mesh,
            stockPerformance<scalar>(
                equation->name(), equation->performance()));
    }
}

Foam::scalarField Foam::caseOutput::state() const
{
    scalarField all(flow_.fields().state());
    for (const auto& equation : flow_.equations())
    {
        const carriedLevel& range = equation->level();
        const scalar size =
            max(mag(range.low), mag(range.high)) + equation->scale();
        all.append(scalarField(
            flow_.scales().top() / size
            * equation->cellValues().primitiveField()));
    }
    return all;
}

void Foam::caseOutput::update()
{
    flow_.fields().setFlux(flow_.U());
    hasCells_ = hasBalancedFlux_ = hasRoughFlux_ = hasResiduals_ = false;
    provide(flow_.readsCells() || flow_.fields().U().nOldTimes() > 0, false);
}

void Foam::caseOutput::lend()
{
    // Before the first step the function objects may not exist yet
    const bool stock = readers_.needCells() || !readers_.started()
        || functionObject::postProcess;
    provide(stock, readers_.needBalancedFlux());
    if (!stock)
    {
        return;
    }

    if (readers_.needCells() && flow_.hasStepped()
        && !std::exchange(hasResiduals_, true))
    {
        publishResiduals();
    }
    results_.lend();
    lent_ = state();
}

bool Foam::caseOutput::modified() const
{
    return const_cast<caseOutput&>(*this).readIfModified();
}

bool Foam::caseOutput::readIfModified()
{
    lent_ ? provide(true, readers_.needBalancedFlux()) : lend();
    return false;
}

void Foam::caseOutput::takeBack(Time& time)
{
    results_.takeBack();
    if (!lent_ || functionObject::postProcess)
    {
        return;
    }

    // limitFields rounds the values that it leaves alone
    const scalarField before(*std::exchange(lent_, {}));
    const scalarField after(state());
    const scalar rounding = 1e-12 * flow_.scales().top();
    if (!onAnyRank(max(mag(after - before)) > rounding))
    {
        return;
    }

    if (readers_.started() && !time.writeTime())
    {
        hasCells_ = false;
        writeFolder(time);
        closeFolder();
    }
    FatalErrorInFunction
        << "At time " << time.timeName() << " a function object has changed U,"
        << " a scalar on the elements, or a fixed value of U or p,"
        << " which is not supported." << nl
        << "It is one of these in system/controlDict: "
        << readers_.stockNames().c_str() << "." << nl
        << "Remove it, and restart with startFrom latestTime. A source in"
        << " fvOptions or a coded condition can steer the flow."
        << exit(FatalError);
}

bool Foam::caseOutput::writeSelf()
{
    folders_.open();
    // If another has asked for this write, Time may have written old values
    const bool stale = !hasCells_ || !hasBalancedFlux_;
    provide(true, true);

    bool good = !stale || flow_.fields().mesh().write();
    good = flow_.nodal().writePoints() && good;
    good = restart_.write() && good;
    fileHandler().flush();

    if (!returnReduce(good, andOp<bool>()))
    {
        failToWrite(time().timePath());
    }
    if (functionObject::postProcess)
    {
        folders_.close();
    }
    flow_.markRestartPoint();
    return true;
}

void Foam::caseOutput::writeFolder(Time& time)
{
    // Time writes a file of its own before it calls writeSelf
    folders_.open();
    provide(true, true);

    blameOn(
        "the folder " + time.timePath(),
        "If the disk is full, the earlier times are whole: free it, and "
        "restart with startFrom latestTime.",
        [&]
        {
            if (!(time.writeTime() ? time.write() : time.writeNow()))
            {
                failToWrite(time.timePath());
            }
        });
}

void Foam::caseOutput::closeFolder()
{
    if (folders_.isOpen())
    {
        restartPart::writeAll();
        folders_.close();
    }
}
