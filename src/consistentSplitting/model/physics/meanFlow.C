// SPDX-License-Identifier: GPL-3.0-or-later

#include "meanFlow.H"

#include "feIntegrals.H"
#include "processorCyclicPolyPatch.H"
#include "rankOneOperator.H"

Foam::meanFlow::meanFlow(const flowSpaces& spaces, const cellSources& options)
    : spaces_(spaces),
      speed_(mag(spaces.mesh.plane().toLocal(options.mean()->target))),
      direction_(spaces.cells), c_(spaces.velocity), sensed_(c_)
{
    const cellSources::meanVelocity wanted = *options.mean();
    target_ = spaces.mesh.plane().toLocal(wanted.target);

    const bitSet inside(spaces.mesh.mesh().nCells(), wanted.cells);
    const labelList cells = spaces.sampleCells();
    forAll(cells, i)
    {
        direction_.put(
            i, scalar(inside.test(cells[i])) / (speed_ + VSMALL) * target_);
    }

    if (!wanted.patch.empty())
    {
        // A decomposition may have cut a cyclic patch
        const polyBoundaryMesh& all = spaces.mesh.mesh().boundaryMesh();
        labelList patches =
            processorCyclicPolyPatch::patchIDs(wanted.patch, all);
        patches.append(all.findPatchID(wanted.patch));
        faces_.emplace(
            spaces.mesh, spaces.mesh.facets(patches), spaces.velocity.order());
    }

    measure();
    if (volume_ <= 0)
    {
        FatalIOErrorInFunction(wanted.entries)
            << "The meanVelocityForce has no cells, or no Ubar in the plane of"
            << " the mesh." << exit(FatalIOError);
    }
    follower_.emplace(spaces.mesh, [this] { measure(); });
}

void Foam::meanFlow::measure()
{
    const quadratureVectorField& e = direction_;
    c_.setZero();
    fe::addTested(
        spaces_.cells, c_, [&e](const auto& q) { return fe::source(q(e)); });
    volume_ = fe::integral(
        spaces_.cells, [&e](const auto& q) { return fe::dot(q(e), q(e)); });

    if (!faces_ || volume_ <= 0)
    {
        sensed_.set(1, c_);
        return;
    }

    elementVectorField weight(*faces_);
    weight.set([w = volume_ / (fe::measure(*faces_) * speed_) * target_](label)
               { return w; });
    sensed_.setZero();
    fe::addTested(
        *faces_, sensed_, [&](const auto& q) { return fe::source(q(weight)); });
}

void Foam::meanFlow::addGradient(
    const scalar gradient, quadratureVectorField& force) const
{
    fe::evaluate(
        spaces_.cells,
        force,
        [&](const auto& q) { return q(force) + gradient * q(direction_); });
}

std::unique_ptr<Foam::linearOperator> Foam::meanFlow::makeOperator() const
{
    return std::make_unique<rankOneOperator>(sigma_, c_, sensed_);
}

void Foam::meanFlow::addTarget(const scalar resistance, feVectorField& rhs)
{
    // A step then leaves a thousandth of the mean's error
    constexpr scalar stiffness = 1000;

    sigma_ = stiffness * resistance / volume_;
    rhs.add(sigma_ * speed_ * volume_, c_);
}

void Foam::meanFlow::settle(
    const feVectorField& U,
    scalar& gradient,
    quadratureVectorField& force) const
{
    const scalar flow = sumOverRanks(sensed_.localProduct(U));
    const scalar change = sigma_ * (speed_ * volume_ - flow);
    gradient += change;
    addGradient(change, force);

    Info << "Pressure gradient source: Ubar = " << flow / volume_
         << ", pressure gradient = " << gradient << nl;
}
