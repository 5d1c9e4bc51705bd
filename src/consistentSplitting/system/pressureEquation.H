// SPDX-License-Identifier: GPL-3.0-or-later
//
// The pressure Poisson equation, step 4 of the paper:
//
//     <grad(psi p), grad q> = <f - K u - u.grad u - div(u) u/2, grad q>
//         + <2 grad(u) & grad(nu), grad q>
//         + <nu curl u, n x grad q> - <n.dg/dt, q>  on walls and inlets
//
//     psi p = nu n.grad(u).n - t.n  on open boundaries
//
// On a mesh with the velocity w, u - w convects, dg/dt is that at the nodes,
// and the right-hand side gains <grad w : grad u^T, q>.
//
// The paper prints the vorticity term on the open boundary, where it is zero.

#ifndef pressureEquation_H
#define pressureEquation_H

#include "flowViscosity.H"
#include "hydrostatics.H"
#include "momentumSources.H"
#include "pressurePoisson.H"
#include "timeHistory.H"

namespace Foam
{

class pressureEquation
{
    const flowSpaces& spaces_;
    const flowBoundaries& boundaries_;
    const flowViscosity& viscosity_;
    const momentumSources& sources_;
    const std::optional<hydrostatics>& hydrostatics_;
    pressurePoisson poisson_;
    feScalarField rhs_;

    void addCellTerms(const feVectorField& U);
    void setOpenValues(const feVectorField& U, feScalarField& psiP);

public:
    pressureEquation(
        const flowSpaces& spaces,
        const flowBoundaries& boundaries,
        const flowViscosity& viscosity,
        const momentumSources& sources,
        const std::optional<hydrostatics>& gravity,
        const solverControls& controls);

    //- Find the pressure of a level that holds a guess. On Dirichlet
    //  boundaries, dg/dt = rate*g - oldU. A partial field can be taken off the
    //  right-hand side.
    const linearSolver::performance& solve(
        scalar rate,
        const feVectorField& oldU,
        timeLevel& level,
        const linearSolver::overrides& allowed = {},
        const feScalarField* less = nullptr);

    pressurePoisson& poisson()
    {
        return poisson_;
    }

    const pressurePoisson& poisson() const
    {
        return poisson_;
    }
};

} // namespace Foam

#endif
