// SPDX-License-Identifier: GPL-3.0-or-later

#include "flowBoundaries.H"

#include "feIntegrals.H"
#include "fixedGradientFvPatchFields.H"
#include "frameBoundaries.H"
#include "slipConstraints.H"
#include "volFields.H"

namespace Foam
{
namespace
{

//- The facets of the given velocities that slide, or of those that do not
List<feMesh::facet> givenFacets(const patchRoles& roles, const bool slides)
{
    patchParts parts;
    std::copy_if(
        roles.dirichlet.begin(),
        roles.dirichlet.end(),
        std::back_inserter(parts),
        [slides](const patchPart& part) { return part.slides == slides; });
    return facetsOf(parts);
}

//- Add what the slip walls, some more facets and the symmetry planes ask
feConstraints withSliding(
    feConstraints constraints,
    const feSpace& space,
    const patchRoles& roles,
    List<feMesh::facet> facets,
    const scalar featureAngle,
    const bitSet& exempt)
{
    facets.append(facetsOf(roles.slip));
    if (!roles.symmetryPlanes.empty()
        || onAnyRank(!facets.empty() || !space.axes().empty()))
    {
        addSlip(
            constraints,
            space,
            facets,
            facetsOf(roles.symmetryPlanes),
            featureAngle,
            exempt);
    }
    return constraints;
}

} // namespace
} // namespace Foam

Foam::flowBoundaries::flowBoundaries(
    const flowSpaces& spaces,
    const scalar featureAngle,
    caseFields& fields,
    const labelUList& wallFunctions)
    : spaces_(spaces), featureAngle_(featureAngle), fields_(fields),
      U_(fields.U()), p_(fields.p()),
      roles_(spaces.mesh, fields, wallFunctions), slip_(spaces, U_, roles_),
      friction_(spaces, U_, roles_, featureAngle),
      passing_(spaces.mesh, givenFacets(roles_, true), spaces.velocity.order()),
      sliding_(findSliding()),
      dirichlet_(spaces, fields, roles_.dirichlet, sliding_, slip_),
      open_(spaces, fields, roles_), constraints_(findConstraints())
{
    labelHashSet patches;
    for (const patchParts* parts : {&roles_.dirichlet, &roles_.open})
    {
        for (const patchPart& part : *parts)
        {
            patches.insert(part.patch);
        }
    }
    fluxPatches_ = patches.sortedToc();
    checkFrameBoundaries(roles_, fields);
    fields.setWallFunctions(roles_.wallFunctions);
    fields.setRims(
        dirichlet_.rims().bookings(), dirichlet_.rims().sealedFaces());
}

Foam::feConstraints Foam::flowBoundaries::findSliding() const
{
    return withSliding(
        {}, spaces_.velocity, roles_, {}, featureAngle_, friction_.edges());
}

Foam::feConstraints Foam::flowBoundaries::findConstraints() const
{
    feConstraints all(spaces_.velocity.nodesOn(givenFacets(roles_, false)));
    if (onAnyRank(passing_.nItems() > 0))
    {
        return withSliding(
            all,
            spaces_.velocity,
            roles_,
            passing_.facets(),
            featureAngle_,
            friction_.edges());
    }

    const bitSet fixed(spaces_.velocity.nNodes(), all.nodes());
    forAll(sliding_.slidingNodes(), i)
    {
        if (const label node = sliding_.slidingNodes()[i]; !fixed.test(node))
        {
            all.addSliding(node, sliding_.projectors()[i]);
        }
    }
    return all;
}

void Foam::flowBoundaries::followMesh()
{
    sliding_ = findSliding();
    constraints_ = findConstraints();
    dirichlet_.followMesh();
}

void Foam::flowBoundaries::impose(feVectorField& U) const
{
    constraints_.impose(dirichlet_.values(), U);
    forAll(constraints_.slidingNodes(), i)
    {
        const label node = constraints_.slidingNodes()[i];
        const vector given = dirichlet_.values().get(node);
        U.put(
            node, U.get(node) + given - (constraints_.projectors()[i] & given));
    }
}

void Foam::flowBoundaries::addInflow(
    feScalarField& rhs, const feVectorField& U) const
{
    fe::addTested(
        spaces_.cells,
        rhs,
        [](const auto&, const auto& u)
        { return fe::source(-1.0 * fe::div(u)); },
        U);
    fe::addTested(
        slip_.faces(),
        rhs,
        [this](const auto& q, const auto& u) {
            return fe::source(
                fe::dot(q.normal(), u.value - q(slip_.velocity())));
        },
        fe::valueOnly{U});
}

void Foam::flowBoundaries::addPressureForce(
    feVectorField& rhs, const feScalarField& p) const
{
    fe::addTested(
        spaces_.cells,
        rhs,
        [](const auto&, const auto& f)
        { return fe::pressureCoupling(f.value); },
        fe::valueOnly{p});
    fe::addTested(
        slip_.faces(),
        rhs,
        [](const auto& q, const auto& f)
        { return fe::source(-1.0 * f.value * q.normal()); },
        fe::valueOnly{p});
}

void Foam::flowBoundaries::updateDirichlet(
    const scalar time, const patchMoment moment)
{
    fields_.zones().update(time);
    if (!slip_.movingPatches().empty())
    {
        slip_.followWalls(spaces_.motion->ofWalls(), fields_);
    }
    dirichlet_.update(time, moment);

    // Sampling a profile leaves a small imbalance, which the pressure spreads
    const scalar imbalance = closed() ? dirichlet_.imbalance() : 0;
    if (mag(imbalance) > 0.01)
    {
        FatalErrorInFunction
            << "At time " << time << " the boundary values in "
            << U_.objectPath() << " give a net "
            << (imbalance < 0 ? "inflow" : "outflow") << " of "
            << 100 * mag(imbalance) << "% of the flow through a closed domain."
            << nl << "Balance them, or open a patch: zeroGradient for U and"
            << " fixedValue for p." << exit(FatalError);
    }
}

void Foam::flowBoundaries::print(Ostream& os) const
{
    const auto list = [&](const patchParts& parts, const char* role)
    {
        for (const patchPart& part : parts)
        {
            const bool modelled = roles_.wallFunctions.found(part.patch);
            os << "Patch " << U_.mesh().boundary()[part.patch].name() << ": "
               << (modelled ? "wall function" : role)
               << (part.slides && !modelled ? ", along the normal" : "")
               << part.rule.description().c_str() << " (U "
               << U_.boundaryField()[part.patch].type() << ", p "
               << p_.boundaryField()[part.patch].type() << ")" << nl;

            const auto* sloped =
                dynamic_cast<const fixedGradientFvPatchScalarField*>(
                    &p_.boundaryField()[part.patch]);
            if (sloped != nullptr && sloped->type() != "fixedFluxPressure"
                && sloped->type() != "fixedFluxExtrapolatedPressure"
                && (sloped->type() != "fixedGradient"
                    || gMax(mag(sloped->gradient())) > 0))
            {
                os << "    The gradient of p is not used: the velocity decides"
                   << " it, and the flux." << nl;
            }
        }
    };

    list(roles_.dirichlet, "given velocity");
    list(roles_.open, "open");
    list(roles_.slip, "slip");
    list(roles_.symmetryPlanes, "symmetry plane");
    list(roles_.periodic, "periodic");
}
