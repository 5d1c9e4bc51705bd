// SPDX-License-Identifier: GPL-3.0-or-later
//
// The momentum and SAV equations, in one solve.
//
// With b = <p*, div v> and s = alpha dt/c0, steps 1 to 3 of the paper are
//
//     (A + s b b^T) u = r + psiHat b,    psi = psiHat - s b.u
//
//     A u = <c0/dt u + u*.grad u + div(u*) u/2, v> + <nu grad u, grad v>
//         + <gamma nu div u, div v> + <K u, v>
//     r   = <sum a_i u_i/dt + f, v> + <t, v> on open boundaries
//
// A variable viscosity takes the full stress, less its transposed part on open
// boundaries, which so keep the traction t = nu du/dn - p n.

#ifndef momentumEquation_H
#define momentumEquation_H

#include "feOperator.H"
#include "flowBoundaries.H"
#include "flowViscosity.H"
#include "linearSolver.H"
#include "momentumSources.H"
#include "projectedGradDiv.H"
#include "schemeParameters.H"
#include "timeHistory.H"

namespace Foam
{

class momentumEquation
{
    const flowSpaces& spaces_;
    const flowBoundaries& boundaries_;
    const flowViscosity& viscosity_;
    momentumSources& sources_;

    //- The coefficients that the operator refers to
    scalar rate_ = 0;
    scalar gammaNu_ = 0;
    scalar projectedGammaNu_ = 0;
    scalar s_ = 0;
    quadratureVectorField convecting_;
    quadratureVectorField convectingOpen_;
    feVectorField b_;

    feVectorField rhs_;
    feOperator<feVectorField> A_;
    const projectedGradDiv* projected_ = nullptr;
    linearSolver solver_;

    mutable std::optional<feVectorField> reaction_;
    mutable bool hasReaction_ = false;

    void defineOperator();

public:
    momentumEquation(
        const flowSpaces& spaces,
        const flowBoundaries& boundaries,
        const flowViscosity& viscosity,
        momentumSources& sources,
        const solverControls& controls);

    const linearSolver& solver() const
    {
        return solver_;
    }

    void setTolerances(solverControls controls);

    //- Set the coefficients and the right-hand side of a step
    void prepare(
        const extrapolation& star,
        scalar alpha,
        const schemeParameters::state& parameters);

    //- Find the velocity and solvedPsi of a level that holds a guess
    const linearSolver::performance& solve(
        const extrapolation& star, timeLevel& level);

    //- The power of the viscous and the grad-div terms
    scalar dissipation(const feVectorField& U) const;

    //- The residual of the last solution, as a partial field. At a Dirichlet
    //  node it is the force of the boundary on the fluid.
    const feVectorField& reaction(
        const extrapolation& star, const feVectorField& U) const;
};

} // namespace Foam

#endif
