// SPDX-License-Identifier: GPL-3.0-or-later

#include "momentumSources.H"

#include "bodyForce.H"
#include "buoyancy.H"
#include "cellTerm.H"
#include "frameForces.H"
#include "modelEntries.H"
#include "pressureJumps.H"
#include "zoneCoriolis.H"

void Foam::momentumSources::selectTerms(const flowParts& flow)
{
    if (expressions_.bodyForce() != nullptr)
    {
        terms_.push_back(std::make_unique<bodyForce>(flow, expressions_));
    }
    if (options_.any())
    {
        terms_.push_back(std::make_unique<cellTerm>(flow, options_));
    }
    if (!flow.boundaries.roles().jumps.empty())
    {
        if (flow.spaces.motion)
        {
            FatalErrorInFunction << "A jump of the pressure, as in "
                                 << flow.fields.p().objectPath()
                                 << ", is not supported on a mesh that moves."
                                 << nl
                                 << "Take an fvOption in its place, or remove "
                                    "constant/dynamicMeshDict."
                                 << exit(FatalError);
        }

        terms_.push_back(std::make_unique<pressureJumps>(flow));
    }
    if (zones().any())
    {
        terms_.push_back(std::make_unique<zoneCoriolis>(flow));
    }
    if (flow.controls.physics.singleFrame)
    {
        terms_.push_back(std::make_unique<frameForces>(flow));
    }
    if (flow.controls.physics.heat)
    {
        terms_.push_back(std::make_unique<buoyancy>(flow));
    }

    for (const entry& e : modelEntries(flow.mesh(), "momentumTerms"))
    {
        const auto make = constructorOf(
            e.dict(), momentumTerm::dictionaryConstructorTablePtr_);
        terms_.emplace_back(make(e.dict(), flow).ptr());
        Info << "Momentum term " << e.keyword() << ": " << terms_.back()->type()
             << nl;
    }
}

Foam::momentumSources::momentumSources(const flowParts& flow)
    : spaces_(flow.spaces), fields_(flow.fields),
      frame_(fields_.zones().velocity()),
      expressions_(flow.mesh(), spaces_.velocity, flow.controls.physics.heat),
      options_(fields_, flow.options)
{
    selectTerms(flow);

    std::vector<momentumTerm*> coupled;
    for (const auto& term : terms_)
    {
        const momentumTerm::abilities own = term->can();
        const bool follows = term->followsFields();
        can_.force = can_.force || own.force || follows;
        can_.drag = can_.drag || own.drag || follows;
        can_.potential = can_.potential || own.potential;

        // The iterations with the fields see to the velocity too
        can_.nonlinear = can_.nonlinear || (own.nonlinear && !follows);
        can_.readsVelocity = can_.readsVelocity || can_.nonlinear
            || (own.readsVelocity && !follows);
        if (follows)
        {
            coupled.push_back(term.get());
        }
    }

    if (options_.mean())
    {
        mean_.emplace(spaces_, options_);
    }
    if (!coupled.empty())
    {
        coupling_.emplace(spaces_, coupled);
    }
    sum_.emplace(spaces_, can_.force || mean_);
    if (can_.drag)
    {
        drag_.emplace(spaces_.cells);
    }
    if (can_.potential)
    {
        potential_.emplace(spaces_.velocity);
        stepPotential_.emplace(spaces_.velocity);
    }
}

void Foam::momentumSources::read()
{
    for (const auto& term : terms_)
    {
        term->read();
    }
}

void Foam::momentumSources::beginStep(const scalar time, const feVectorField& U)
{
    if (potential_)
    {
        stepPotential_->setZero();
        for (const auto& term : terms_)
        {
            if (!term->followsFields())
            {
                term->addPotential(U, *stepPotential_);
            }
        }
    }
    refreshPotential(U);
    if (coupling_)
    {
        coupling_->take(time, U);
    }
}

void Foam::momentumSources::refreshPotential(const feVectorField& U)
{
    if (!potential_)
    {
        return;
    }
    potential_->set(1, *stepPotential_);
    for (const auto& term : terms_)
    {
        if (term->followsFields())
        {
            term->addPotential(U, *potential_);
        }
    }
}

void Foam::momentumSources::update(
    const scalar time, const feVectorField& U, const scalar gradient)
{
    if (force() == nullptr && !hasLinearPart())
    {
        return;
    }

    sum_->clear();
    for (const auto& term : terms_)
    {
        if (!term->followsFields())
        {
            term->add(*sum_, time, U);
        }
    }
    sum_->finish();

    if (coupling_)
    {
        sum_->add(coupling_->taken());
    }
    if (mean_)
    {
        mean_->addGradient(gradient, *sum_->force());
    }
    if (drag_)
    {
        drag_->set([this](const label e) { return dragIn(e); });
    }
    largestForce_ = maxOverRanks(sum_->largestForce());
}

void Foam::momentumSources::subtractHeads(feScalarField& p) const
{
    for (const auto& term : terms_)
    {
        term->subtractHead(p);
    }
}

Foam::vector Foam::momentumSources::meanForce() const
{
    if (force() == nullptr)
    {
        return Zero;
    }
    return meanOf(spaces_, [this](const auto& q) { return q(*force()); })
        - (coupling_ ? coupling_->meanAnswer() : vector::zero);
}

Foam::tmp<Foam::vectorField> Foam::momentumSources::dragError(
    const scalar time, const feVectorField& U)
{
    acceleration now(spaces_, false);
    for (const auto& term : terms_)
    {
        if (term->can().drag && !term->followsFields())
        {
            term->add(now, time, U);
        }
    }

    const feMesh& mesh = spaces_.mesh;
    vectorField means(mesh.mesh().nCells());
    fields_.velocityTransfer().toCells<vector>(U, means);

    auto errors = tmp<vectorField>::New(mesh.nElements());
    forAll(errors(), e)
    {
        const tensor followed =
            coupling_ ? coupling_->taken().dragIn(e) : tensor::zero;
        errors.ref()[e] = ((now.dragIn(e) + followed - sum_->dragIn(e))
                           & mesh.plane().toLocal(means[mesh.meshCell(e)]))
            - now.linearisedIn(e) + sum_->linearisedIn(e);
    }
    return errors;
}

void Foam::momentumSources::settleMeanFlow(
    const feVectorField& U, scalar& gradient)
{
    if (mean_)
    {
        mean_->settle(U, gradient, *sum_->force());
    }
}
