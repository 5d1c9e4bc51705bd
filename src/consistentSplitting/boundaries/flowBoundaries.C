// SPDX-License-Identifier: GPL-3.0-or-later

#include "flowBoundaries.H"

#include "volFields.H"

Foam::flowBoundaries::flowBoundaries(
    const flowSpaces& spaces, volVectorField& U, volScalarField& p)
    : U_(U), p_(p), roles_(U, p), dirichlet_(spaces, U, roles_.dirichlet),
      open_(spaces, U, p, roles_.open)
{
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
    const auto list = [&](const labelList& patches, const char* role)
    {
        for (const label patchi : patches)
        {
            os << "Patch " << U_.mesh().boundary()[patchi].name() << ": " << role
               << " (U " << U_.boundaryField()[patchi].type() << ", p "
               << p_.boundaryField()[patchi].type() << ")" << nl;
        }
    };

    list(roles_.dirichlet, "given velocity");
    list(roles_.open, "open");
}
