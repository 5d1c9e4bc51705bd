// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallPotential.H"

#include "feOperator.H"
#include "linearSolver.H"

Foam::feScalarField Foam::wallPotential(
    const flowSpaces& spaces, const UList<feMesh::facet>& facets)
{
    const feConstraints walls(spaces.pressure.nodesOn(facets));

    // The mass term is for a region that touches none of the facets
    feOperator<feScalarField> A(spaces.pressure);
    const scalar reach = 1 / sqr(10 * spaces.side);
    A.add(
        spaces.linearCells,
        [reach](const auto&, const auto& g)
        { return fe::mass(reach, g) + fe::laplacian(1.0, g); });

    feScalarField g(spaces.pressure);
    feScalarField weights(g);
    divide(weights, 1.0, spaces.pressureVolumes);
    linearSolver::overrides allowed = linearSolver::weighted(weights);
    allowed.harmlessStall = VGREAT;
    linearSolver(
        A,
        walls,
        operatorKind::constantSymmetric,
        solverControls("wallPotential", 1e-4))
        .solve(g, spaces.pressureWeights, allowed);
    return g;
}
