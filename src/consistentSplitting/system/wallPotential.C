// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallPotential.H"

#include "feOperator.H"
#include "linearSolver.H"

Foam::feScalarField Foam::wallPotential(
    const flowSpaces& spaces, const UList<feMesh::facet>& facets)
{
    const feConstraints walls(spaces.vertices.nodesOn(facets));

    // The mass term is for a region that touches none of the facets
    feOperator<feScalarField> A(spaces.vertices);
    const scalar reach = 1 / sqr(10 * spaces.side);
    A.add(
        spaces.linearCells,
        [reach](const auto&, const auto& g)
        { return fe::mass(reach, g) + fe::laplacian(1.0, g); });

    feScalarField g(spaces.vertices);
    feScalarField weights(spaces.vertexWeights);
    weights.sumShares();
    divide(weights, 1.0, weights);
    linearSolver::overrides allowed = linearSolver::weighted(weights);
    allowed.harmlessStall = VGREAT;
    linearSolver(
        A,
        walls,
        operatorKind::constantSymmetric,
        solverControls("wallPotential", 1e-4))
        .solve(g, spaces.vertexWeights, allowed);
    return g;
}
