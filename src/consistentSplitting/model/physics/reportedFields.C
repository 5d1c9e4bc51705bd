// SPDX-License-Identifier: GPL-3.0-or-later

#include "mixedFvPatchFields.H"
#include "raiseOrder.H"
#include "reportedFields.H"

Foam::reportedFields::reportedFields(const flowParts& flow)
    : flow_(flow), reference_(
                       flow.fields.staticP(),
                       flow.boundaries.roles().levelIsFree()
                           && flow.boundaries.roles().anchors.empty()),
      solved_(flow.spaces.pressure)
{
    caseFields& fields = flow.fields;
    const casePhysics& physics = flow.controls.physics;

    const patchRoles& roles = flow.boundaries.roles();
    if (roles.levelIsFree() && !roles.anchors.empty())
    {
        anchor_.emplace(
            flow.spaces.mesh,
            facetsOf(roles.anchors),
            flow.spaces.velocity.order());
    }

    if (physics.singleFrame)
    {
        absolute_.emplace(flow.spaces.velocity);
        positions_ = flow.spaces.velocity.positions();
        flow.nodal.add(
            {fields.absoluteU(),
             [this]() -> const feVectorField& { return *absolute_; },
             nodalFields::derived});
    }
    flow.nodal.add(
        {fields.U(),
         [this]() -> const feVectorField& { return flow_.history[0].U; },
         nodalFields::fromFile});

    if (physics.heat)
    {
        flow.nodal.add(
            {fields.staticP(),
             [this]() -> const feScalarField& { return p(); },
             nodalFields::derived});
    }
    flow.nodal.add(
        {fields.p(),
         [this]() -> const feScalarField&
         { return ofCase_ ? *ofCase_ : solved_; },
         nodalFields::fromFile});
}

void Foam::reportedFields::prepareForPotential()
{
    if (!static_)
    {
        const feSpace& space = flow_.spaces.velocity;
        static_.emplace(space);
        ofCase_.emplace(space);
        shift_.emplace(space);
        atNodes_ = tablesAtNodes(space.order());
    }
}

void Foam::reportedFields::setAbsolute()
{
    if (absolute_)
    {
        const rotation frame = flow_.fields.frame();
        forAll(positions_, node)
        {
            absolute_->put(
                node,
                flow_.history[0].U.get(node)
                    + flow_.spaces.mesh.plane().toLocal(
                        frame.velocity(positions_[node])));
        }
    }
}

void Foam::reportedFields::takeCells(const momentumSources& sources)
{
    setAbsolute();
    fieldTransfer::fromCells(flow_.fields.p(), solved_);
    if (sources.potential() != nullptr)
    {
        prepareForPotential();
        fieldTransfer::fromCells(flow_.fields.p(), *ofCase_);
        static_->set(-1, *ofCase_);
        sources.subtractHeads(*static_);
        static_->negate();
    }
}

const Foam::feScalarField* Foam::reportedFields::shift(
    const momentumSources& sources)
{
    if (sources.potential() == nullptr)
    {
        return nullptr;
    }
    prepareForPotential();
    shift_->set(1, *sources.potential());
    sources.subtractHeads(*shift_);
    return &*shift_;
}

Foam::scalar Foam::reportedFields::anchoredLevel(const momentumSources& sources)
{
    scalar sums[2] = {0, 0};
    for (const patchPart& part : flow_.boundaries.roles().anchors)
    {
        fvPatchScalarField& given =
            flow_.fields.p().boundaryFieldRef()[part.patch];
        if (flow_.history.nKnown() > 1)
        {
            given.evaluate();
        }
        const auto* mixed =
            dynamic_cast<const mixedFvPatchScalarField*>(&given);
        const scalarField& areas = given.patch().magSf();
        sums[0] += sum(areas);
        sums[1] += sumProd<scalar>(
            areas, mixed != nullptr ? mixed->refValue() : given);
    }
    sumOverRanks(sums, 2);

    if (static_)
    {
        ofCase_->set(1, *static_);
        sources.subtractHeads(*ofCase_);
    }
    return sums[1] / sums[0]
        - fe::integralOf(*anchor_, static_ ? *ofCase_ : solved_)
        / fe::measure(*anchor_);
}

void Foam::reportedFields::update(const momentumSources& sources)
{
    const flowSpaces& spaces = flow_.spaces;
    setAbsolute();
    solved_.set(1, flow_.history[0].reported);

    if (sources.potential() != nullptr)
    {
        prepareForPotential();
        raiseOrder(atNodes_, solved_, *static_);
        static_->add(1, *sources.potential());
    }

    level_ = flow_.boundaries.open().pressureLevel();
    if (anchor_)
    {
        level_ = anchoredLevel(sources);
    }
    else if (flow_.boundaries.roles().levelIsFree())
    {
        // In a closed domain the scheme's pressure has a mean of zero
        const bool known =
            reference_.isInCell() || (flow_.boundaries.closed() && !static_);
        const scalar mean =
            known ? 0 : fe::integralOf(spaces.cells, p()) / spaces.volume;
        level_ = reference_.level(flow_.fields.transferOf(p()), p()) - mean;
    }

    solved_ += level_;
    if (static_)
    {
        *static_ += level_;
        ofCase_->set(1, *static_);
        sources.subtractHeads(*ofCase_);
    }
}
