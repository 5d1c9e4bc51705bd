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
        const solverControls& controls);

    const linearSolver& solver() const
    {
        return solver_;
    }

    void setTolerances(const solverControls& controls)
    {
        solver_.setTolerances(controls);
    }

    //- Give a field zero on open boundaries, or else a mean of zero
    void admit(feScalarField& p) const;

    //- Solve from the guess and the boundary values in p. Spoils rhs.
    const linearSolver::performance& solve(
        feScalarField& p,
        feScalarField& rhs,
        const linearSolver::leeway& allowed = {});
};

} // namespace Foam

#endif
