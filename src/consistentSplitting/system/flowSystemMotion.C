// SPDX-License-Identifier: GPL-3.0-or-later
//
// The stages of a flowSystem on a mesh that moves.

#include "flowSystem.H"

#include "stockObjects.H"

void Foam::flowSystem::setFirstStep(
    const feVectorField& end, const feVectorField& start, const scalar deltaT)
{
    spaces_.motion->set(end, {&start}, bdfWeights::list(1 / deltaT));
    if (controls_.bdfOrder > 1)
    {
        spaces_.motion->carryWallsToEnd();
    }
}

void Foam::flowSystem::findMeshVelocity()
{
    if (history_.nKnown() == 2)
    {
        setFirstStep(
            *history_[0].displacement,
            *history_[1].displacement,
            history_[0].deltaT);
        return;
    }

    const label nOld = min(history_.nKnown() - 1, label(3));
    std::vector<const feVectorField*> earlier;
    for (label i = 1; i <= nOld; ++i)
    {
        earlier.push_back(&*history_[i].displacement);
    }

    spaces_.motion->set(
        *history_[0].displacement,
        earlier,
        nOld > 0
            ? history_.stepWeights(min(history_[0].order, nOld), nOld).slope
            : bdfWeights::list(0.0));
}

void Foam::flowSystem::findFirstMeshVelocity()
{
    // Short enough to stand for an instant, and long beside the rounding of
    // the points. A mesh may leap to its first place, so it takes two moves.
    const scalar instant = 1e-4 * time().deltaTValue();

    const auto after = [this](const scalar deltaT)
    {
        quietly([&] { mover_->move(time().value() + deltaT, deltaT); });
        spaces_.mesh.followPoints();
        return spaces_.motion->displacement();
    };

    const feVectorField first = after(instant);
    const feVectorField second = after(2 * instant);

    mover_->rewind();
    spaces_.mesh.followPoints();
    history_.newest().displacement = spaces_.motion->displacement();
    spaces_.motion->set(second, {&first}, bdfWeights::list(1 / instant));
    spaces_.motion->keepAsStart();
}

void Foam::flowSystem::moveMesh(const scalar deltaT)
{
    timer_.enter(stageTimer::motionSolver);
    mover_->move(time().value(), deltaT);

    timer_.enter(stageTimer::geometry);
    spaces_.mesh.followPoints();

    // Step 0 comes before the new level is opened
    if (!hasStepped())
    {
        setFirstStep(
            spaces_.motion->displacement(), *history_[0].displacement, deltaT);
    }
}

void Foam::flowSystem::rewindMesh()
{
    mover_->rewind();
    spaces_.mesh.followPoints();
    findMeshVelocity();
}

void Foam::flowSystem::takeStoredMesh()
{
    mover_->takeStoredPoints();
    spaces_.mesh.followPoints();
    history_.restore(0).displacement = spaces_.motion->displacement();
    findMeshVelocity();
}

void Foam::flowSystem::recallMotion()
{
    // The files have rounded points. A mesh that went on from those would
    // leap, and the pressure with it.
    feVectorField gap(spaces_.velocity);
    const auto findGap = [&]
    {
        gap.set(1, *history_[0].displacement);
        gap.add(-1, spaces_.motion->displacement());
    };

    findGap();
    vectorField shifts(fields_.mesh().nPoints());
    fieldTransfer::toPoints<vector>(gap, shifts);
    mover_->takePoints(fields_.mesh().points() + shifts);
    spaces_.mesh.followPoints();

    // What is left is what elements of another order have made of the walls
    findGap();
    const label nLevels = history_.nKnown();
    for (label i = 0; i < nLevels; ++i)
    {
        history_.restore(i).displacement->add(-1, gap);
    }
    findMeshVelocity();
}
