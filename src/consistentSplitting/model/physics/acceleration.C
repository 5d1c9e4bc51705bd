// SPDX-License-Identifier: GPL-3.0-or-later

#include "acceleration.H"

Foam::acceleration::acceleration(const flowSpaces& spaces, const bool withForce)
    : spaces_(spaces)
{
    if (withForce)
    {
        force_.emplace(spaces.cells);
    }
}

void Foam::acceleration::add(const feVectorField& force)
{
    if (force_)
    {
        fe::evaluate(
            spaces_.cells,
            *force_,
            [this](const auto& q, const auto& f)
            { return q(*force_) + f.value; },
            fe::valueOnly{force});
        noteForce(force.localMaxMag());
        varies_ = true;
    }
}

void Foam::acceleration::addInElement(
    const label element, const vector& force, const tensor& drag)
{
    if (!hasZones())
    {
        zoneForces_.resize(spaces_.mesh.nElements(), vector::zero);
        drags_.resize(spaces_.mesh.nElements(), tensor::zero);
    }
    zoneForces_[element] += spaces_.mesh.plane().toLocal(force);
    drags_[element] += spaces_.mesh.plane().toLocal(drag);
}

void Foam::acceleration::addPressureForce(const feScalarField& p)
{
    if (force_)
    {
        fe::evaluate(
            spaces_.cells,
            *force_,
            [this](const auto& q, const auto& f)
            { return q(*force_) - f.grad; },
            p);
        varies_ = true;
    }
}

void Foam::acceleration::addLinearised(
    const vectorField& force,
    const tensorField& drag,
    const feVectorField& U,
    const vectorField& means)
{
    const feMesh& mesh = spaces_.mesh;
    linearised_.resize(mesh.nElements(), vector::zero);
    forAll(linearised_, e)
    {
        const label celli = mesh.meshCell(e);
        const vector atRest = force[celli] + (drag[celli] & means[celli]);
        addInElement(e, atRest, drag[celli]);
        linearised_[e] += mesh.plane().toLocal(atRest);
    }

    // The drag is not to act on what U has beyond its means. With linear
    // elements it must, as their stabilisingFlux knows only uniform forces.
    if (force_ && U.space().order() > 1)
    {
        elementTensorField K(spaces_.cells);
        elementVectorField mean(spaces_.cells);
        K.set([&](const label e)
              { return mesh.plane().toLocal(drag[mesh.meshCell(e)]); });
        mean.set([&](const label e)
                 { return mesh.plane().toLocal(means[mesh.meshCell(e)]); });
        fe::evaluate(
            spaces_.cells,
            *force_,
            [&](const auto& q, const auto& u)
            { return q(*force_) + fe::dot(q(K), u.value - q(mean)); },
            fe::valueOnly{U});
    }
}

void Foam::acceleration::clear()
{
    if (force_)
    {
        force_->setZero();
    }
    zoneForces_ = Zero;
    drags_ = Zero;
    linearised_ = Zero;
    largest_ = 0;
}

void Foam::acceleration::add(const acceleration& other)
{
    fe::evaluate(
        spaces_.cells,
        *force_,
        [&](const auto& q) { return q(*force_) + q(*other.force_); });
    forAll(other.drags_, e)
    {
        addInElement(e, Zero, Zero);
        drags_[e] += other.drags_[e];
    }
    noteForce(other.largest_);
    varies_ = varies_ || other.varies_;
}

void Foam::acceleration::finish()
{
    if (!force_ || !hasZones())
    {
        return;
    }

    elementVectorField forces(spaces_.cells);
    forces.set(
        [this](const label e)
        {
            noteForce(mag(zoneForces_[e]));
            return zoneForces_[e];
        });
    fe::evaluate(
        spaces_.cells,
        *force_,
        [&](const auto& q) { return q(*force_) + q(forces); });
}
