// SPDX-License-Identifier: GPL-3.0-or-later

#include "momentumSources.H"

#include "feIntegrals.H"
#include "rankOneOperator.H"

Foam::momentumSources::momentumSources(
    const flowSpaces& spaces, caseFields& fields)
    : spaces_(spaces), fields_(fields),
      expressions_(fields.U().mesh(), spaces.velocity), options_(fields.U())
{
    const std::optional<cellSources::meanVelocity> wanted = options_.mean();

    if (wanted || options_.any())
    {
        sampleCells_ = spaces.sampleCells();
    }
    if (wanted || options_.any() || expressions_.bodyForce() != nullptr)
    {
        force_.emplace(spaces.cells);
    }
    if (options_.any())
    {
        drag_.emplace(spaces.cells);
    }
    if (wanted)
    {
        setUpMeanFlow(*wanted);
    }
}

void Foam::momentumSources::setUpMeanFlow(
    const cellSources::meanVelocity& wanted)
{
    const vector target = spaces_.mesh.plane().toLocal(wanted.target);
    mean_.emplace(meanFlow{
        mag(target),
        quadratureVectorField(spaces_.cells),
        feVectorField(spaces_.velocity)});

    boolList inside(spaces_.mesh.mesh().nCells(), false);
    UIndirectList<bool>(inside, wanted.cells) = true;
    forAll(sampleCells_, i)
    {
        const scalar share = inside[sampleCells_[i]] ? 1 : 0;
        mean_->direction.put(i, share / (mag(target) + VSMALL) * target);
    }

    const quadratureVectorField& e = mean_->direction;
    fe::addTested(
        spaces_.cells,
        mean_->c,
        [&e](const auto& q) { return fe::source(q(e)); });
    mean_->volume = fe::integral(
        spaces_.cells, [&e](const auto& q) { return fe::dot(q(e), q(e)); });

    if (mean_->volume <= 0)
    {
        FatalIOErrorInFunction(options_.entries())
            << "The meanVelocityForce has no cells, or no Ubar in the plane of"
            << " the mesh." << exit(FatalIOError);
    }
}

void Foam::momentumSources::addOptions(const feVectorField& U)
{
    const solutionPlane& plane = spaces_.mesh.plane();
    vectorField& force = cellForce_;
    fields_.setVelocity(U);
    options_.evaluate(force, cellDrag_);

    forAll(force, celli)
    {
        force[celli] = plane.toLocal(force[celli]);
        cellDrag_[celli] = plane.toLocal(cellDrag_[celli]);
        largestForce_ = max(largestForce_, mag(force[celli]));
    }

    forAll(sampleCells_, i)
    {
        vector total = force[sampleCells_[i]];
        for (label c = 0; c < spaces_.mesh.dim(); ++c)
        {
            total[c] += force_->get(i, c);
        }
        force_->put(i, total);
        drag_->put(i, cellDrag_[sampleCells_[i]]);
    }
}

void Foam::momentumSources::addGradient(const scalar gradient)
{
    fe::evaluate(
        spaces_.cells,
        *force_,
        [&](const auto& q)
        { return q(*force_) + gradient * q(mean_->direction); });
}

void Foam::momentumSources::update(
    const scalar time, const feVectorField& U, const scalar gradient)
{
    if (!force_)
    {
        return;
    }

    largestForce_ = 0;
    expressions_.update(time);
    if (const feVectorField* given = expressions_.bodyForce())
    {
        fe::interpolate(spaces_.cells, *force_, *given);
        largestForce_ = given->localMaxMag();
    }
    else
    {
        force_->setZero();
    }

    if (options_.any())
    {
        addOptions(U);
    }
    if (mean_)
    {
        addGradient(gradient);
    }
    largestForce_ = maxOverRanks(largestForce_);
}

Foam::vector Foam::momentumSources::meanForce() const
{
    if (!force_)
    {
        return Zero;
    }
    const auto total = fe::integrals<3>(
        spaces_.cells,
        [this](const auto& q)
        {
            const auto f = q(*force_);
            return fe::vec<3>{{f[0], f[1], (q.dim - 2.0) * f[q.dim - 1]}};
        });
    return vector(total[0], total[1], total[2]) / spaces_.volume;
}

Foam::tmp<Foam::scalarField> Foam::momentumSources::dragError(
    const feVectorField& U)
{
    const feMesh& mesh = spaces_.mesh;
    vectorField force;
    tensorField drag;
    fields_.setVelocity(U);
    options_.evaluate(force, drag);

    auto errors = tmp<scalarField>::New(mesh.nElements());
    forAll(errors(), e)
    {
        const label celli = mesh.meshCell(e);
        errors.ref()[e] =
            mag((mesh.plane().toLocal(drag[celli]) - cellDrag_[celli])
                & mesh.plane().toLocal(fields_.U()[celli]));
    }
    return errors;
}

std::unique_ptr<Foam::linearOperator> Foam::momentumSources::meanFlowOperator()
    const
{
    return std::make_unique<rankOneOperator>(mean_->sigma, mean_->c);
}

void Foam::momentumSources::addMeanFlowTarget(
    const scalar resistance, feVectorField& rhs)
{
    mean_->sigma = 1000 * resistance / mean_->volume;
    rhs.add(mean_->sigma * mean_->speed * mean_->volume, mean_->c);
}

void Foam::momentumSources::settleMeanFlow(
    const feVectorField& U, scalar& gradient)
{
    const scalar flow = sumOverRanks(mean_->c.localProduct(U));
    const scalar change = mean_->sigma * (mean_->speed * mean_->volume - flow);
    gradient += change;
    addGradient(change);

    Info << "Pressure gradient source: Ubar = " << flow / mean_->volume
         << ", pressure gradient = " << gradient << nl;
}
