// SPDX-License-Identifier: GPL-3.0-or-later

#include "carryingVelocity.H"

#include "wallFvPatch.H"

namespace Foam
{
namespace
{

labelList plainPatches(const feMesh& mesh)
{
    const polyBoundaryMesh& patches = mesh.mesh().boundaryMesh();
    return subsetList(
        identity(patches.nNonProcessor()),
        [&](const label i)
        {
            const word& type = patches[i].type();
            return !polyPatch::constraintType(type)
                || (mesh.moves() && type.rfind("symmetry", 0) == 0);
        });
}

solverControls controlsOfPotential(const schemeControls& controls)
{
    // Its residual is the share of the divergence that stays. The reduction
    // lets that vanish as a flow settles.
    solverControls own("the potential of the scalars' velocity", 1e-2);
    own.reduction = 0.3;
    own.tolerance = controls.tight ? 1e-13 : own.tolerance;
    return own;
}

} // namespace
} // namespace Foam

Foam::carryingVelocity::carryingVelocity(
    const flowSpaces& spaces,
    const frameZones& zones,
    const flowBoundaries& boundaries,
    const schemeControls& controls)
    : spaces_(spaces), zones_(zones), boundaries_(boundaries),
      controls_(controls), faces_(
                               spaces.mesh,
                               spaces.mesh.facets(plainPatches(spaces.mesh)),
                               spaces.velocity.order()),
      points_(spaces.mesh.mesh().boundaryMesh().size()), weights_(faces_),
      normals_(faces_), release_(faces_), U_(spaces.velocity),
      inCells_(spaces.cells), outflow_(faces_), phi_(spaces.velocity),
      rhs_(phi_),
      constraints_(
          boundaries.closed() ? spaces.velocity.firstUnknown() : labelList()),
      laplacian_(spaces.velocity), solver_(
                                       laplacian_,
                                       constraints_,
                                       operatorKind::constantSymmetric,
                                       controlsOfPotential(controls))
{
    measure();

    laplacian_.add(
        spaces.cells,
        [](const auto&, const auto& phi) { return fe::laplacian(1.0, phi); });
    laplacian_.add(
        faces_,
        [this](const auto& q, const auto& phi)
        { return fe::mass(q(release_), phi); });
}

void Foam::carryingVelocity::measure()
{
    // Others keep references to each patch's
    const List<patchPoints> points = patchPoints::of(faces_);
    std::copy(points.begin(), points.end(), points_.begin());

    fe::evaluate(faces_, weights_, [](const auto& q) { return q.weight(); });
    fe::evaluate(faces_, normals_, [](const auto& q) { return q.normal(); });

    bitSet open;
    for (const feMesh::facet& f : boundaries_.open().faces().facets())
    {
        open.set(f.meshFace);
    }

    const labelList items = faces_.sampleItems();
    forAll(items, sample)
    {
        const bool isOpen = open.test(faces_.facets()[items[sample]].meshFace);
        release_.put(sample, isOpen ? 1 / spaces_.diameter : 0);
    }
}

void Foam::carryingVelocity::findOutflow(
    const fvPatch& patch,
    const quadratureVectorField& U,
    const quadratureVectorField& ofMesh,
    quadratureScalarField& outflow) const
{
    // The nodes of a curved wall that moves along itself leak less than this
    // share of its speed. One that sucks or blows has more.
    constexpr scalar leak = 1e-3;

    const patchPoints& at = points_[patch.index()];
    scalarField fluxes(patch.size(), Zero);
    scalarField speeds(patch.size(), Zero);
    scalarField areas(patch.size(), Zero);
    forAll(at.samples, j)
    {
        const label sample = at.samples[j];
        const label i = at.faces[j] - patch.start();
        vector w = zones_.velocityAt(patch.faceCells()[i], at.positions[j]);

        scalar normal = 0;
        for (label c = 0; c < spaces_.mesh.dim(); ++c)
        {
            w[c] += ofMesh.get(sample, c);
            normal += (U.get(sample, c) - w[c]) * normals_.get(sample, c);
            speeds[i] +=
                weights_.get(sample) * (mag(U.get(sample, c)) + mag(w[c]));
        }
        outflow.put(sample, normal);
        fluxes[i] += weights_.get(sample) * normal;
        areas[i] += weights_.get(sample);
    }

    // A face on a rim has the flux that is booked to it, evenly
    const Map<scalar>& bookings = boundaries_.dirichlet().rims().bookings();
    const bool isWall = isA<wallFvPatch>(patch);
    forAll(at.samples, j)
    {
        const label i = at.faces[j] - patch.start();
        const scalar booked = bookings.lookup(at.faces[j], 0);
        const scalar flux = fluxes[i] + booked;
        if ((isWall || bookings.found(at.faces[j]))
            && mag(flux) <= leak * speeds[i])
        {
            outflow.put(at.samples[j], scalar(0));
        }
        else if (mag(booked) > leak * speeds[i])
        {
            outflow.put(at.samples[j], flux / areas[i]);
        }
        else if (booked != 0)
        {
            outflow.put(
                at.samples[j], outflow.get(at.samples[j]) + booked / areas[i]);
        }
    }
}

void Foam::carryingVelocity::findOutflow(
    const feVectorField& U, quadratureScalarField& outflow) const
{
    quadratureVectorField onFaces(faces_);
    fe::interpolate(faces_, onFaces, U);

    quadratureVectorField ofMesh(faces_);
    if (spaces_.motion)
    {
        fe::interpolate(faces_, ofMesh, spaces_.motion->nodal());
    }

    // A patch that lets no absolute velocity through may move into the fluid
    for (const label patchi : spaces_.motion ? plainPatches(spaces_.mesh)
                                             : boundaries_.fluxPatches())
    {
        const fvPatchVectorField& condition =
            boundaries_.conditions().boundaryField()[patchi];
        if (!movesWithMesh(condition))
        {
            findOutflow(condition.patch(), onFaces, ofMesh, outflow);
        }
    }
}

void Foam::carryingVelocity::update(
    const feVectorField& U, const std::optional<changingVolumes>& volumes)
{
    bool isSame = std::exchange(known_, zones_.version()) == zones_.version()
        && std::equal(U.begin(), U.end(), U_.begin());
    if (volumes)
    {
        isSame = std::exchange(slopes_, volumes->slopes()) == volumes->slopes()
            && isSame;
    }
    if (!onAnyRank(!isSame))
    {
        return;
    }

    U_.set(1, U);

    const quadratureVectorField* frame = zones_.velocity();
    rhs_.setZero();
    fe::addTested(
        spaces_.cells,
        rhs_,
        [&](const auto& q, const auto& u)
        {
            const auto a = frame != nullptr ? u.value - q(*frame) : u.value;
            inCells_.store(q.index(), a);
            return fe::flux(a);
        },
        fe::valueOnly{U});

    outflow_.setZero();
    findOutflow(U, outflow_);
    fe::addTested(
        faces_,
        rhs_,
        [this](const auto& q) { return fe::source(-1.0 * q(outflow_)); });

    if (volumes)
    {
        fe::addTested(
            spaces_.cells,
            rhs_,
            [&](const auto& q)
            { return fe::source(-1.0 * q(volumes->growth())); });
    }

    // No potential can mend given velocities that do not balance
    if (boundaries_.closed())
    {
        const scalar excess = sumOverRanks(sum(rhs_)) / spaces_.volume;
        fe::addTested(
            spaces_.cells,
            rhs_,
            [=](const auto&) { return fe::source(fe::broadcast(-excess)); });
    }

    solver_.setTolerances(controlsOfPotential(controls_));
    solver_.solve(phi_, rhs_);

    fe::evaluate(
        spaces_.cells,
        inCells_,
        [this](const auto& q, const auto& phi)
        { return q(inCells_) - phi.grad; },
        phi_);
    fe::evaluate(
        faces_,
        outflow_,
        [this](const auto& q, const auto& phi)
        { return q(outflow_) + q(release_) * phi.value; },
        fe::valueOnly{phi_});
}

void Foam::carryingVelocity::addCarriageByU(
    const feScalarField& part,
    const elementScalarField& tau,
    feScalarField& rhs) const
{
    const auto carriage = [](const auto&, const auto& phi, const auto& s)
    { return fe::dot(phi.grad, s.grad); };
    const scalar mean =
        fe::integral(spaces_.cells, carriage, phi_, part) / spaces_.volume;

    fe::addTested(
        spaces_.cells,
        rhs,
        [&](const auto& q, const auto& phi, const auto& s)
        {
            const fe::lanes f = fe::broadcast(mean) - carriage(q, phi, s);
            return fe::source(f) + fe::flux((q(tau) * f) * q(inCells_));
        },
        phi_,
        part);
}

void Foam::carryingVelocity::forget()
{
    known_ = -1;
    phi_.setZero();
}
