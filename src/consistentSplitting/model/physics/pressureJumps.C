// SPDX-License-Identifier: GPL-3.0-or-later

#include "pressureJumps.H"

#include "jumpCyclicFvPatchFields.H"
#include "raiseOrder.H"

Foam::pressureJumps::pressureJumps(const flowParts& flow)
    : momentumTerm(flow), facets_(facetsOf(flow.boundaries.roles().jumps)),
      vertices_(flow.spaces.mesh, 1, feSpace::periodicity::parted),
      areas_(vertices_), atNodes_(tablesAtNodes(flow.spaces.velocity.order())),
      lifted_(flow.spaces.velocity)
{
    for (const patchPart& part : flow.boundaries.roles().jumps)
    {
        const auto& patch =
            refCast<const cyclicFvPatch>(flow.mesh().boundary()[part.patch]);
        forAll(patch, i)
        {
            const label celli = patch.faceCells()[i];
            sides_.insert(
                patch.start() + i,
                {celli,
                 patch.Sf()[i] / flow.mesh().V()[celli],
                 patch.owner() ? -1.0 : 1.0});
        }
    }

    areas_.set(1, gather(nullptr));
    areas_ += ROOTVSMALL;
    findUnitDrags();
}

Foam::feScalarField Foam::pressureJumps::gather(scalar side::*value) const
{
    feScalarField sums(vertices_);
    for (const feMesh::facet& f : facets_)
    {
        const labelList own = vertices_.nodes(f);
        const scalar share =
            faceArea(flow_.spaces.mesh, f.element, f.face) / own.size();
        for (const label vertex : own)
        {
            sums[vertex] +=
                share * (value != nullptr ? sides_[f.meshFace].*value : 1);
        }
    }
    sums.sumShares();
    return sums;
}

Foam::feScalarField Foam::pressureJumps::spread(scalar side::*value) const
{
    feScalarField means = gather(value);
    means /= areas_;
    means.conform();
    means.updateGhosts();
    return means;
}

Foam::Map<Foam::scalar> Foam::pressureJumps::meansOf(
    const feScalarField& values) const
{
    Map<scalar> means;
    Map<scalar> areas;
    for (const feMesh::facet& f : facets_)
    {
        const scalar area = faceArea(flow_.spaces.mesh, f.element, f.face);
        const scalar own = average(scalarField(values, vertices_.nodes(f)));
        scalar& mean = means(f.meshFace, 0);
        mean += (own - mean) * area / (areas(f.meshFace, 0) += area);
    }
    return means;
}

void Foam::pressureJumps::findUnitDrags()
{
    // With g for the gradient of a unit L, the weak flux is <g, u>. No velocity
    // can carry that past the drag g g/|g|.
    const feMesh& mesh = flow_.spaces.mesh;
    const feScalarField unit = spread(&side::sign);
    scalarField volumes(flow_.mesh().nCells(), Zero);
    unitDrags_.resize(volumes.size(), tensor::zero);

    fe::integrateItems<3>(
        flow_.spaces.cells,
        [](const auto& q, const auto& L)
        {
            return fe::vec<3>{
                {L.grad[0], L.grad[1], (q.dim - 2.0) * L.grad[q.dim - 1]}};
        },
        [&](const label e, const auto& total)
        {
            const vector g =
                mesh.plane().toGlobal(vector(total[0], total[1], total[2]));
            unitDrags_[mesh.meshCell(e)] += g * g / (mag(g) + ROOTVSMALL);
            volumes[mesh.meshCell(e)] += flow_.spaces.sizes.volumes[e];
        },
        unit);
    unitDrags_ /= volumes;

    const Map<scalar> held = meansOf(unit);
    forAllConstIters(sides_, s)
    {
        unitDrags_[s.val().cell] += (1 - mag(held[s.key()])) * s.val().perLength
            * vector(normalised(s.val().perLength));
    }
}

void Foam::pressureJumps::setFlux(const feVectorField& U)
{
    feScalarField gains(vertices_);
    fe::addTested(
        flow_.spaces.cells,
        gains,
        [](const auto&, const auto& u) { return fe::source(fe::div(u)); },
        U);
    gains.sumToUnknowns();
    gains.updateGhosts();
    gains /= areas_;
    const Map<scalar> excess = meansOf(gains);

    flow_.fields.setFlux(U);
    for (const patchPart& part : flow_.boundaries.roles().jumps)
    {
        const auto& patch =
            refCast<const cyclicFvPatch>(flow_.mesh().boundary()[part.patch]);
        scalarField& flux = flow_.fields.phi().boundaryFieldRef()[part.patch];
        forAll(flux, i)
        {
            flux[i] -= patch.magSf()[i] / 2
                * (excess[patch.start() + i]
                   - excess[patch.neighbFvPatch().start() + i]);
        }
    }
}

void Foam::pressureJumps::measure(const feVectorField& U)
{
    // Small beside the flow, and large beside the rounding of a jump
    const scalar added = 1e-4 * speedScale(U);

    setFlux(U);
    for (const patchPart& part : flow_.boundaries.roles().jumps)
    {
        auto& condition = refCast<jumpCyclicFvPatchScalarField>(
            flow_.fields.p().boundaryFieldRef()[part.patch]);
        const cyclicFvPatch& patch = condition.cyclicPatch();
        if (!patch.owner())
        {
            continue;
        }

        const auto jumps = [&condition]
        {
            condition.evaluate(Pstream::commsTypes::nonBlocking);
            return scalarField(condition.jump());
        };
        const scalarField now = jumps();

        scalarField& flux = flow_.fields.phi().boundaryFieldRef()[part.patch];
        const scalarField fluxes(flux);
        flux += added * patch.magSf();
        const scalarField rises((jumps() - now) / added);
        flux = fluxes;

        forAll(now, i)
        {
            side& own = sides_[patch.start() + i];
            side& other = sides_[patch.neighbFvPatch().start() + i];
            own.offset = -now[i] / 2;
            other.offset = now[i] / 2;

            // A jump that rises with the flow is left to the iterations
            own.slope = other.slope = max(-rises[i] / 2, scalar(0));
        }
    }
}

void Foam::pressureJumps::addPotential(const feVectorField& U, feScalarField& p)
{
    measure(U);

    for (const patchPart& part : flow_.boundaries.roles().jumps)
    {
        const fvPatch& patch = flow_.mesh().boundary()[part.patch];
        scalar sums[2] = {sum(patch.magSf()), 0};
        forAll(patch, i)
        {
            sums[1] += patch.magSf()[i] * sides_[patch.start() + i].offset;
        }
        sumOverRanks(sums, 2);
        forAll(patch, i)
        {
            sides_[patch.start() + i].held = sums[1] / sums[0];
        }
    }

    const feScalarField offsets = spread(&side::held);
    const Map<scalar> held = meansOf(offsets);
    forAllIters(sides_, s)
    {
        s.val().held = held[s.key()];
    }

    raiseOrder(atNodes_, offsets, lifted_);
    p.add(1, lifted_);
}

void Foam::pressureJumps::add(acceleration& sum, scalar, const feVectorField& U)
{
    measure(U);

    vectorField force(unitDrags_.size(), Zero);
    for (const side& s : sides_)
    {
        force[s.cell] -= (s.offset - s.held) * s.perLength;
        sum.noteForce(mag(s.offset * s.perLength));
    }

    const feScalarField atVertices = spread(&side::slope);
    scalarField slopes(force.size(), Zero);
    for (const label e : flow_.spaces.mesh.sweep())
    {
        scalar& slope = slopes[flow_.spaces.mesh.meshCell(e)];
        for (const label vertex : vertices_.nodes(e))
        {
            slope = max(slope, atVertices[vertex]);
        }
    }

    vectorField means(force.size());
    flow_.fields.velocityTransfer().toCells<vector>(U, means);
    sum.addLinearised(force, slopes * unitDrags_, U, means);
    sum.addPressureForce(lifted_);
}
