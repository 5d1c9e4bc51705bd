// SPDX-License-Identifier: GPL-3.0-or-later
//
// The Poisson problem that the pressure, the Leray term and the initial
// projection share: one matrix, with given values on open boundaries. In a
// closed domain the right-hand side is made compatible and the mean is zero.

#ifndef pressurePoisson_H
#define pressurePoisson_H

#include "feOperator.H"
#include "flowBoundaries.H"
#include "linearSolver.H"

namespace Foam
{

class pressurePoisson
{
    const flowSpaces& spaces_;
    bool closed_;
    feConstraints constraints_;
    feOperator<feScalarField> laplacian_;
    linearSolver solver_;

public:
    pressurePoisson(
        const flowSpaces& spaces,
        const flowBoundaries& boundaries,
        const dictionary& fvSolution);

    const linearSolver& solver() const
    {
        return solver_;
    }

    //- Solve from the guess and the boundary values in p. Spoils rhs.
    const linearSolver::performance& solve(
        feScalarField& p, feScalarField& rhs, scalar leastScale = 0);
};

} // namespace Foam

#endif
