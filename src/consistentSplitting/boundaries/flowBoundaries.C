// SPDX-License-Identifier: GPL-3.0-or-later

#include "flowBoundaries.H"

#include "feIntegrals.H"
#include "slipConstraints.H"
#include "volFields.H"

namespace Foam
{
namespace
{

feConstraints slidingOf(
    const feSpace& space, const patchRoles& roles, const scalar featureAngle)
{
    feConstraints sliding;
    if (!roles.slip.empty() || !roles.symmetryPlanes.empty()
        || returnReduce(!space.axes().empty(), orOp<bool>()))
    {
        addSlip(
            sliding,
            space,
            facetsOf(roles.slip),
            facetsOf(roles.symmetryPlanes),
            featureAngle);
    }
    return sliding;
}

} // namespace
} // namespace Foam

Foam::flowBoundaries::flowBoundaries(
    const flowSpaces& spaces,
    const scalar featureAngle,
    volVectorField& U,
    volScalarField& p)
    : cells_(spaces.cells), U_(U), p_(p), roles_(spaces.mesh, U, p),
      slip_(spaces.mesh, facetsOf(roles_.slip), spaces.velocity.order()),
      sliding_(slidingOf(spaces.velocity, roles_, featureAngle)),
      dirichlet_(spaces, U, roles_.dirichlet, sliding_),
      open_(spaces, U, p, roles_.open), constraints_(dirichlet_.nodes())
{
    const bitSet given(spaces.velocity.nNodes(), dirichlet_.nodes());
    forAll(sliding_.slidingNodes(), i)
    {
        const label node = sliding_.slidingNodes()[i];
        if (!given[node])
        {
            constraints_.addSliding(node, sliding_.projectors()[i]);
        }
    }

    labelHashSet patches;
    for (const patchParts* parts : {&roles_.dirichlet, &roles_.open})
    {
        for (const patchPart& part : *parts)
        {
            patches.insert(part.patch);
        }
    }
    fluxPatches_ = patches.sortedToc();
}

void Foam::flowBoundaries::addInflow(
    feScalarField& rhs, const feVectorField& U) const
{
    fe::addTested(
        cells_,
        rhs,
        [](const auto&, const auto& u)
        { return fe::source(-1.0 * fe::div(u)); },
        U);
    fe::addTested(
        slip_,
        rhs,
        [](const auto& q, const auto& u)
        { return fe::source(fe::dot(q.normal(), u.value)); },
        fe::valueOnly{U});
}

void Foam::flowBoundaries::addPressureForce(
    feVectorField& rhs, const feScalarField& p) const
{
    fe::addTested(
        cells_,
        rhs,
        [](const auto&, const auto& f)
        { return fe::pressureCoupling(f.value); },
        fe::valueOnly{p});
    fe::addTested(
        slip_,
        rhs,
        [](const auto& q, const auto& f)
        { return fe::source(-1.0 * f.value * q.normal()); },
        fe::valueOnly{p});
}

void Foam::flowBoundaries::updateDirichlet(const scalar time)
{
    dirichlet_.update(time);

    // Sampling a profile leaves a small imbalance, which the pressure spreads
    if (closed() && mag(dirichlet_.imbalance()) > 0.01)
    {
        FatalErrorInFunction
            << "At time " << time << " the boundary values in "
            << U_.objectPath() << " give a net "
            << (dirichlet_.imbalance() < 0 ? "inflow" : "outflow") << " of "
            << 100 * mag(dirichlet_.imbalance())
            << "% of the flow through a closed domain." << nl
            << "Balance them, or open a patch: zeroGradient for U and"
            << " fixedValue for p." << exit(FatalError);
    }
}

void Foam::flowBoundaries::print(Ostream& os) const
{
    const auto list = [&](const patchParts& parts, const char* role)
    {
        static const char* const damping[] = {
            "", ", tangential inflow damped", ", with the backflow term"};

        for (const patchPart& part : parts)
        {
            os << "Patch " << U_.mesh().boundary()[part.patch].name() << ": "
               << role << damping[int(part.damping)] << " (U "
               << U_.boundaryField()[part.patch].type() << ", p "
               << p_.boundaryField()[part.patch].type() << ")" << nl;
        }
    };

    list(roles_.dirichlet, "given velocity");
    list(roles_.open, "open");
    list(roles_.slip, "slip");
    list(roles_.symmetryPlanes, "symmetry plane");
    list(roles_.periodic, "periodic");
}
