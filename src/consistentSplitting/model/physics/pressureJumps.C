// SPDX-License-Identifier: GPL-3.0-or-later

#include "pressureJumps.H"

#include "jumpCyclicFvPatchFields.H"
#include "raiseOrder.H"

Foam::pressureJumps::pressureJumps(const flowParts& flow)
    : momentumTerm(flow),
      vertices_(flow.spaces.mesh, 1, feSpace::periodicity::ignored),
      atNodes_(tablesAtNodes(flow.spaces.velocity.order())),
      lifted_(flow.spaces.velocity)
{
    for (const patchPart& part : flow.boundaries.roles().jumps)
    {
        const fvPatch& patch = flow.mesh().boundary()[part.patch];
        forAll(patch, i)
        {
            const label celli = patch.faceCells()[i];
            sides_.insert(
                patch.start() + i,
                {celli, patch.Sf()[i] / flow.mesh().V()[celli]});
        }
    }
}

void Foam::pressureJumps::measure(const feVectorField& U)
{
    // Small beside the flow, and large beside the rounding of a jump
    const scalar added = 1e-4 * speedScale(U);

    flow_.fields.setFlux(U);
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

void Foam::pressureJumps::lift()
{
    const feMesh& mesh = flow_.spaces.mesh;
    const List<feMesh::facet> facets = facetsOf(flow_.boundaries.roles().jumps);

    feScalarField values(vertices_);
    feScalarField areas(vertices_);
    for (const feMesh::facet& f : facets)
    {
        const scalar area = faceArea(mesh, f.element, f.face);
        for (const label vertex : vertices_.nodes(f))
        {
            values[vertex] += area * sides_[f.meshFace].offset;
            areas[vertex] += area;
        }
    }
    values.sumShares();
    areas.sumShares();
    values /= areas + ROOTVSMALL;
    values.conform();
    values.updateGhosts();

    Map<Pair<scalar>> sums;
    for (const feMesh::facet& f : facets)
    {
        const scalar area = faceArea(mesh, f.element, f.face);
        Pair<scalar>& own = sums(f.meshFace, {0, 0});
        own.first() += area * average(scalarField(values, vertices_.nodes(f)));
        own.second() += area;
        sides_[f.meshFace].held = own.first() / own.second();
    }

    raiseOrder(atNodes_, values, lifted_);
}

void Foam::pressureJumps::addPotential(const feVectorField& U, feScalarField& p)
{
    measure(U);
    lift();
    p.add(1, lifted_);
}

void Foam::pressureJumps::add(acceleration& sum, scalar, const feVectorField& U)
{
    measure(U);

    vectorField force(flow_.mesh().nCells(), Zero);
    tensorField drag(force.size(), Zero);
    for (const side& s : sides_)
    {
        force[s.cell] -= (s.offset - s.held) * s.perLength;
        drag[s.cell] += s.slope * s.perLength * vector(normalised(s.perLength));
    }

    vectorField means(force.size());
    flow_.fields.velocityTransfer().toCells<vector>(U, means);
    sum.addLinearised(force, drag, U, means);
    sum.addPressureForce(lifted_);
}
