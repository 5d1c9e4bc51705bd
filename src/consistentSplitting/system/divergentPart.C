// SPDX-License-Identifier: GPL-3.0-or-later

#include "divergentPart.H"

Foam::divergentPart::divergentPart(
    const flowSpaces& spaces,
    const flowBoundaries& boundaries,
    pressurePoisson& poisson)
    : spaces_(spaces), boundaries_(boundaries), poisson_(poisson),
      chi_(spaces.pressure), rhs_(spaces.pressure)
{
}

Foam::scalar Foam::divergentPart::find(
    const feVectorField& U, const scalar speed, const scalar relTol)
{
    chi_.setZero();
    rhs_.setZero();
    boundaries_.addInflow(rhs_, U);
    poisson_.solve(chi_, rhs_, {relTol});

    const auto squares = fe::integrals<2>(
        spaces_.cells,
        [this](const auto& q, const auto& u, const auto& f)
        {
            const auto own = spaces_.motion
                ? u.value - q(spaces_.motion->inCells())
                : u.value;
            return fe::vec<2>{{fe::inner(f.grad, f.grad), fe::inner(own, own)}};
        },
        U,
        chi_);

    const scalar scale = max(squares[1], sqr(speed) * spaces_.volume);
    return std::sqrt(squares[0] / (scale + VSMALL));
}
