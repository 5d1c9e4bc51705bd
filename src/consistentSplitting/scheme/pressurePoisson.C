// SPDX-License-Identifier: GPL-3.0-or-later

#include "pressurePoisson.H"

namespace Foam
{
namespace
{

//- The nodes of the open boundary, or else the first node of all
labelList fixedNodes(const feSpace& space, const flowBoundaries& boundaries)
{
    return boundaries.closed() ? findIndices(space.globalNodes(), label(0))
                               : boundaries.open().pressureNodes();
}

} // namespace
} // namespace Foam

Foam::pressurePoisson::pressurePoisson(
    const flowSpaces& spaces,
    const flowBoundaries& boundaries,
    const solverControls& controls)
    : spaces_(spaces), closed_(boundaries.closed()),
      constraints_(fixedNodes(spaces.pressure, boundaries)),
      laplacian_(spaces.pressure),
      solver_(
          laplacian_, constraints_, operatorKind::constantSymmetric, controls)
{
    laplacian_.add(
        spaces.cells,
        [](const auto&, const auto& p) { return fe::laplacian(1.0, p); });
}

void Foam::pressurePoisson::admit(feScalarField& p) const
{
    if (closed_)
    {
        spaces_.removeMean(p);
    }
    else
    {
        constraints_.project(p);
    }
}

const Foam::linearSolver::performance& Foam::pressurePoisson::solve(
    feScalarField& p, feScalarField& rhs, const linearSolver::leeway& allowed)
{
    if (closed_)
    {
        const scalar excess = sumOverRanks(sum(rhs));
        rhs.add(-excess / spaces_.volume, spaces_.pressureWeights);
    }

    const linearSolver::performance& performance =
        solver_.solve(p, rhs, allowed);

    if (closed_)
    {
        spaces_.removeMean(p);
    }
    return performance;
}
