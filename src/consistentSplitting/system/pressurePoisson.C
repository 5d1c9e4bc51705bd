// SPDX-License-Identifier: GPL-3.0-or-later

#include "pressurePoisson.H"

Foam::pressurePoisson::pressurePoisson(
    const flowSpaces& spaces,
    const bool closed,
    const labelList& openNodes,
    const solverControls& controls)
    : spaces_(spaces), closed_(closed),
      constraints_(closed ? spaces.pressure.firstUnknown() : openNodes),
      laplacian_(spaces.pressure),
      solver_(
          laplacian_, constraints_, operatorKind::constantSymmetric, controls)
{
}

Foam::pressurePoisson::pressurePoisson(
    const flowSpaces& spaces,
    const flowBoundaries& boundaries,
    const solverControls& controls)
    : pressurePoisson(
        spaces,
        boundaries.closed(),
        boundaries.open().pressureNodes(),
        controls)
{
    laplacian_.add(
        spaces.cells,
        [](const auto&, const auto& p) { return fe::laplacian(1.0, p); });
}

const Foam::linearSolver::performance& Foam::pressurePoisson::solve(
    feScalarField& p,
    feScalarField& rhs,
    const linearSolver::overrides& allowed)
{
    if (closed_)
    {
        spaces_.removeSum(rhs);
    }

    const linearSolver::performance& performance =
        solver_.solve(p, rhs, allowed);

    if (closed_)
    {
        spaces_.removeMean(p);
    }
    return performance;
}
