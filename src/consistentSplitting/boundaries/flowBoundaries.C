// SPDX-License-Identifier: GPL-3.0-or-later

#include "flowBoundaries.H"

#include "slipConstraints.H"
#include "volFields.H"

Foam::flowBoundaries::flowBoundaries(
    const flowSpaces& spaces,
    const scalar featureAngle,
    volVectorField& U,
    volScalarField& p)
    : U_(U), p_(p), roles_(spaces.mesh, U, p),
      dirichlet_(spaces, U, roles_.dirichlet), open_(spaces, U, p, roles_.open),
      slip_(spaces.mesh, facetsOf(roles_.slip), spaces.velocity.order()),
      constraints_(dirichlet_.nodes())
{
    if (!roles_.slip.empty() || !roles_.symmetryPlanes.empty()
        || returnReduce(!spaces.velocity.axes().empty(), orOp<bool>()))
    {
        addSlip(
            constraints_,
            spaces.velocity,
            slip_.facets(),
            facetsOf(roles_.symmetryPlanes),
            featureAngle);
    }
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
