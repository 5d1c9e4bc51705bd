// SPDX-License-Identifier: GPL-3.0-or-later

#include "bodyCoupling.H"
#include "onMaster.H"

namespace Foam
{
namespace
{

//- The guess of a step follows so many earlier ones
constexpr label guessLevels = 3;

boundBox boundsOf(const polyMesh& mesh, const labelUList& patches)
{
    boundBox box(boundBox::invertedBox);
    for (const label patchi : patches)
    {
        box.add(mesh.points(), mesh.boundaryMesh()[patchi].meshPoints());
    }
    box.reduce();
    return box;
}

} // namespace
} // namespace Foam

Foam::bodyCoupling::bodyCoupling(flowSystem& flow)
    : flow_(flow), history_(guessLevels)
{
    const feMesh& mesh = flow.spaces().mesh;
    for (const freeBodies* own : freeBodies::all())
    {
        bodies_.emplace_back();
        for (const wordRes& names : own->patches)
        {
            const labelList patches =
                mesh.mesh().boundaryMesh().patchSet(names, false).sortedToc();
            const auto moves = [&](const label patchi) {
                return movesWithMesh(flow.fields().U().boundaryField()[patchi]);
            };
            if (std::none_of(patches.begin(), patches.end(), moves))
            {
                FatalErrorInFunction
                    << "A body in constant/dynamicMeshDict has the patches "
                    << flatOutput(names)
                    << ", but no such patch has movingWallVelocity in "
                    << flow.fields().U().objectPath() << "." << nl
                    << "Name the body's walls, and give them that."
                    << exit(FatalError);
            }

            bodies_.back().push_back(
                {patches, std::make_unique<patchForces>(flow, patches)});
            radius_ = max(
                radius_,
                mag(mesh.plane().toLocal(boundsOf(mesh.mesh(), patches).span()))
                    / 2);
        }
    }

    scalarField& first = history_.newest().accelerations;
    for (freeBodies* own : freeBodies::all())
    {
        reaches_.append(own->reaches(radius_));
        first.append(own->accelerations());
    }
    first *= reaches_;

    inverse_ = scalarSquareMatrix(reaches_.size(), Identity<scalar>());
}

void Foam::bodyCoupling::offer(const scalarField& accelerations)
{
    history_.newest().accelerations = accelerations;

    const scalarField all(accelerations / reaches_);
    label start = 0;
    for (freeBodies* own : freeBodies::all())
    {
        own->trial = SubField<scalar>(all, own->accelerations().size(), start);
        own->hasStepped = !isFirst_;
        start += own->trial.size();
    }
}

void Foam::bodyCoupling::begin(const scalar deltaT)
{
    if (reaches_.empty())
    {
        return;
    }

    history_.extend(deltaT);
    const label n = history_.nKnown() - 1;
    const bdfWeights w = history_.weights(n);

    scalarField guess(reaches_.size(), Zero);
    for (label i = 0; i < n; ++i)
    {
        guess += w.value[i] * history_[i + 1].accelerations;
    }

    nTries_ = 0;
    isFirst_ = !flow_.hasStepped();
    offer(guess);
}

Foam::scalarField Foam::bodyCoupling::answer(
    const std::vector<std::vector<freeBodies::load>>& loads) const
{
    scalarField all(reaches_.size(), Zero);
    onMaster(
        [&]
        {
            all.clear();
            for (std::size_t k = 0; k < loads.size(); ++k)
            {
                quietly(
                    [&]
                    { all.append(freeBodies::all()[k]->answer(loads[k])); });
            }
        });
    sumOverRanks(all.data(), all.size());
    return scalarField(all * reaches_);
}

Foam::scalarField Foam::bodyCoupling::findAnswer(scalarField& sizes)
{
    const polyMesh& mesh = flow_.spaces().mesh.mesh();

    // Each body's load, and for each axis one of that size along and about it
    using loadList = std::vector<std::vector<freeBodies::load>>;
    loadList loads(bodies_.size());
    std::array<loadList, vector::nComponents> pushed;
    pushed.fill(loads);

    for (std::size_t k = 0; k < bodies_.size(); ++k)
    {
        for (const body& own : bodies_[k])
        {
            const point centre = boundsOf(mesh, own.patches).centre();
            const patchForces::result found = own.forces->compute(centre, 0);
            const patchForces::load total = found.total();
            const vector moment = total.moment + (centre ^ total.force);
            loads[k].push_back({total.force, moment});

            const scalar gross = mag(found.pressure.force)
                + mag(found.viscous.force) + mag(total.moment) / radius_;
            for (direction d = 0; d < vector::nComponents; ++d)
            {
                const vector push = gross * tensor::I.row(d);
                pushed[d][k].push_back(
                    {total.force + push,
                     moment + (centre ^ push) + radius_ * push});
            }
        }
    }

    scalarField result(answer(loads));
    for (const loadList& more : pushed)
    {
        sizes = max(sizes, mag(answer(more) - result));
    }
    return result;
}

void Foam::bodyCoupling::learn(
    const scalarField& trial, const scalarField& residual)
{
    const scalarField step(trial - lastTrial_);
    const scalarField fall(lastResidual_ - residual);
    const scalarField foreseen(inverse_ * fall);
    const scalarField weights(step * inverse_);

    const scalar divisor = sumProd(step, foreseen);
    for (label i = 0; i < step.size() && mag(divisor) > ROOTVSMALL; ++i)
    {
        forAll(step, j)
        {
            inverse_(i, j) += (step[i] - foreseen[i]) * weights[j] / divisor;
        }
    }
}

bool Foam::bodyCoupling::isSettled()
{
    if (reaches_.empty())
    {
        return true;
    }

    flow_.timer().enter(stageTimer::motionSolver);
    const scalarField trial(history_[0].accelerations);
    scalarField sizes(trial.size(), ROOTVSMALL);
    scalarField residual(findAnswer(sizes) - trial);
    if (!isFirst_)
    {
        residual -= freeBodies::alpha * (history_[1].accelerations - trial);
    }
    const scalar error = max(mag(residual) / (mag(trial) + sizes));

    const scalar tolerance = flow_.controls().continuityTolerance;
    if (++nTries_ > 1)
    {
        learn(trial, residual);
    }

    if (error <= tolerance || nTries_ >= mostTries())
    {
        Info << "Bodies: error = " << error << ", tries " << nTries_ << nl;
        flow_.report().bodyError = error;
        return true;
    }

    lastTrial_ = trial;
    lastResidual_ = residual;
    offer(scalarField(trial + inverse_ * residual));
    return false;
}

bool Foam::bodyCoupling::retreat()
{
    if (nTries_ == 0 || nTries_ + 1 >= mostTries())
    {
        return false;
    }

    // As for a body of a tenth of its added mass
    constexpr scalar share = 0.1;

    ++nTries_;
    offer(scalarField(
        lastTrial_ + share * (history_[0].accelerations - lastTrial_)));
    return true;
}

void Foam::bodyCoupling::retract()
{
    if (!reaches_.empty())
    {
        history_.retract();
    }
}
