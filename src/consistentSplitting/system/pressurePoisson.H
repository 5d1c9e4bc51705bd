// SPDX-License-Identifier: GPL-3.0-or-later
//
// The Poisson problem of the paper's pressure equation, with given values on
// open boundaries. In a closed domain the right-hand side is made compatible
// and the mean is zero.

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

protected:
    feOperator<feScalarField> laplacian_;
    linearSolver solver_;

    //- With no terms yet, and some nodes of the open boundary fixed
    pressurePoisson(
        const flowSpaces& spaces,
        bool closed,
        const labelList& openNodes,
        const solverControls& controls);

public:
    pressurePoisson(
        const flowSpaces& spaces,
        const flowBoundaries& boundaries,
        const solverControls& controls);

    virtual ~pressurePoisson() = default;

    const linearSolver& solver() const
    {
        return solver_;
    }

    void setTolerances(const solverControls& controls)
    {
        solver_.setTolerances(controls);
    }

    //- Raise the speed of each element to the mean flux that a solution drives
    //  through its open facets. Given values leave that unknown.
    virtual void raiseToOpenFlux(const feScalarField&, scalarField&) const
    {
    }

    //- Add to a correction what an imbalance adds to the pressures of outlets
    virtual void addOutletRise(const feScalarField&, scalar, feScalarField&)
    {
    }

    //- Solve from the guess and the boundary values in p. Spoils rhs.
    const linearSolver::performance& solve(
        feScalarField& p,
        feScalarField& rhs,
        const linearSolver::overrides& allowed = {});
};

} // namespace Foam

#endif
