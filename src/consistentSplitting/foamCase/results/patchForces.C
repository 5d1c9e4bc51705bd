// SPDX-License-Identifier: GPL-3.0-or-later

#include "patchForces.H"

#include "flowSystem.H"
#include "stressSmoothing.H"

namespace Foam
{
namespace
{

//- How many of some facets lie around each node
feScalarField countFacets(
    const feSpace& space, const UList<feMesh::facet>& facets)
{
    feScalarField counts(space);
    for (const feMesh::facet& f : facets)
    {
        for (const label node : space.nodes(f))
        {
            ++counts[node];
        }
    }
    counts.sumShares();
    return counts;
}

//- Less div(u) n, the transposed part has only derivatives along the wall
template<class Point, class Jet, class Scalar>
auto viscousStress(const Point& q, const Jet& u, const Scalar& nu)
{
    const auto n = q.normal();
    return nu.value
        * (fe::div(u) * n - fe::dot(n, u.grad) - fe::dot(u.grad, n));
}

} // namespace
} // namespace Foam

Foam::patchForces::patchForces(
    const flowSystem& flow, const labelUList& patches)
    : flow_(flow), faces_(
                       flow.spaces().mesh,
                       flow.spaces().mesh.facets(patches),
                       flow.spaces().velocity.order()),
      walls_(
          flow.spaces().mesh,
          flow.boundaries().roles().closedFacets(),
          flow.spaces().velocity.order()),
      nodes_(flow.spaces().velocity.nodesOn(faces_.facets())),
      positions_(flow.spaces().velocity.positions(), nodes_),
      shares_(nodes_.size()),
      counts_(countFacets(flow.spaces().velocity, walls_.facets())),
      pressure_(flow.spaces().velocity), viscous_(pressure_),
      allWalls_(pressure_), held_(flow.spaces().pressure)
{
    const feSpace& space = flow.spaces().velocity;
    const polyBoundaryMesh& boundary = space.mesh().mesh().boundaryMesh();
    const List<feMesh::facet> ownWalls = subsetList(
        walls_.facets(),
        [&](const feMesh::facet& f)
        { return patches.found(boundary.whichPatch(f.meshFace)); });

    const feScalarField own = countFacets(space, ownWalls);
    forAll(nodes_, i)
    {
        shares_[i] = own[nodes_[i]] / max(counts_[nodes_[i]], scalar(1));
    }
}

void Foam::patchForces::integrateTractions(const scalar pRef)
{
    const feScalarField& nu = flow_.viscosity().nodal();

    pressure_.setZero();
    fe::addTested(
        faces_,
        pressure_,
        [pRef](const auto& q, const auto& p)
        { return fe::source((p.value - fe::broadcast(pRef)) * q.normal()); },
        flow_.p());

    viscous_.setZero();
    fe::addTested(
        faces_,
        viscous_,
        [](const auto& q, const auto& u, const auto& v)
        { return fe::source(viscousStress(q, u, v)); },
        flow_.U(),
        nu);

    // The same surface integral for the traction that the residual holds. So
    // the total has the last correction of the pressure, and no Leray term.
    const timeLevel& level = flow_.history()[0];
    if (flow_.controls().asInPaper)
    {
        held_.set(1, level.reported);
    }
    else
    {
        held_.set(level.solvedPsi, level.pStar);
    }
    const scalar transposed = flow_.viscosity().transposed();
    allWalls_.setZero();
    fe::addTested(
        walls_,
        allWalls_,
        [=](const auto& q, const auto& u, const auto& v, const auto& p)
        {
            const auto n = q.normal();
            const auto strain = fe::dot(n, u.grad)
                + transposed * (fe::dot(u.grad, n) - fe::div(u) * n);
            return fe::source(p.value * n - v.value * strain);
        },
        flow_.U(),
        nu,
        held_);
    fe::addTested(
        flow_.boundaries().slipFaces(),
        allWalls_,
        [](const auto& q, const auto& p)
        { return fe::source(-1.0 * p.value * q.normal()); },
        fe::valueOnly{held_});
}

Foam::Map<Foam::vector> Foam::patchForces::viscousStresses()
{
    const feSpace& space = flow_.spaces().velocity;
    const polyMesh& mesh = space.mesh().mesh();

    feVectorField rest(space);
    if (flow_.hasStepped())
    {
        integrateTractions(0);
        rest.set(-1, flow_.reaction());
        rest.add(-1, allWalls_);
        rest.sumShares();
    }

    Map<vector> stresses;
    Map<scalar> areas;
    fe::integrateItems<4>(
        faces_,
        [](const auto& q, const auto& u, const auto& nu)
        {
            const auto t = viscousStress(q, u, nu);
            return fe::vec<4>{{t[0], t[1], t[q.dim - 1], fe::broadcast(1)}};
        },
        [&](const label item, const auto& total)
        {
            const feMesh::facet& f = faces_.facets()[item];
            vector share(Zero);
            for (const label node : space.nodes(f))
            {
                share += counts_[node] > 0 ? rest.get(node) / counts_[node]
                                           : vector::zero;
            }
            share = space.mesh().plane().toGlobal(share);
            const vector n = normalised(mesh.faceAreas()[f.meshFace]);

            const scalar last = space.mesh().dim() == 3 ? total[2] : 0;
            stresses(f.meshFace, vector::zero) += share - (share & n) * n
                + space.mesh().plane().toGlobal({total[0], total[1], last});
            areas(f.meshFace, 0) += total[3];
        },
        flow_.U(),
        flow_.viscosity().nodal());

    forAllIters(stresses, stress)
    {
        *stress /= areas[stress.key()];
    }
    smoothStresses(space, faces_.facets(), areas, stresses);

    // That of a wall function is known as it acted
    const wallFriction& walls = flow_.boundaries().friction();
    Map<vector> acted;
    fe::integrateItems<3>(
        walls.faces(),
        [&](const auto& q, const auto& u)
        {
            const auto t = walls.traction(q, u);
            return fe::vec<3>{{t[0], t[1], (q.dim - 2.0) * t[q.dim - 1]}};
        },
        [&](const label item, const auto& total)
        {
            acted(walls.faces().facets()[item].meshFace, vector::zero) -=
                space.mesh().plane().toGlobal({total[0], total[1], total[2]});
        },
        fe::valueOnly{flow_.U()});

    forAllIters(stresses, stress)
    {
        if (acted.found(stress.key()))
        {
            *stress = acted[stress.key()] / areas[stress.key()];
        }
    }
    return stresses;
}

Foam::patchForces::result Foam::patchForces::compute(
    const point& centre, const scalar pRef)
{
    const solutionPlane& plane = flow_.spaces().mesh.plane();
    const feVectorField* reaction =
        flow_.hasStepped() ? &flow_.reaction() : nullptr;
    integrateTractions(pRef);

    const scalar factor = shareOfBody(plane);
    vector sums[4] = {Zero, Zero, Zero, Zero};
    forAll(nodes_, i)
    {
        const label node = nodes_[i];
        const vector rest = reaction == nullptr
            ? vector::zero
            : vector(-reaction->get(node) - allWalls_.get(node));
        const vector parts[2] = {
            pressure_.get(node), viscous_.get(node) + shares_[i] * rest};

        for (std::size_t part = 0; part < 2; ++part)
        {
            const vector force = factor * plane.toGlobal(parts[part]);
            sums[2 * part] += force;
            sums[2 * part + 1] += (positions_[i] - centre) ^ force;
        }
    }
    sumOverRanks(sums[0].v_, 12);

    return {{sums[0], sums[1]}, {sums[2], sums[3]}};
}
