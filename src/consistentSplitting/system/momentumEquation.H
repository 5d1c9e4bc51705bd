// SPDX-License-Identifier: GPL-3.0-or-later
//
// The momentum and SAV equations, in one solve.
//
// With b = <p*, div v> and s = alpha dt/c0, steps 1 to 3 of the paper are
//
//     (A + s b b^T) u = r + psiHat b,    psi = psiHat - s b.u
//
//     A u = <c0/dt u + u*.grad u + div(u*) u/2, v> + <nu grad u, grad v>
//         + <gamma nu div u, div v> + <tau u*.grad u, u*.grad v> + <K u, v>
//     r   = <sum a_i u_i/dt + f, v> + <t, v> on open boundaries
//
// An MRF zone or a mesh with the velocity w adds -<w.grad u, v> to A u, and the
// mesh <div(u*) w/2, v> to r.
//
// A variable viscosity takes the full stress, less its transposed part on open
// boundaries, which so keep the traction t = nu du/dn - p n, and on slip walls.

#ifndef momentumEquation_H
#define momentumEquation_H

#include "feOperator.H"
#include "flowBoundaries.H"
#include "flowViscosity.H"
#include "hydrostatics.H"
#include "linearSolver.H"
#include "momentumSources.H"
#include "timeHistory.H"

namespace Foam
{

class momentumEquation
{
    const flowSpaces& spaces_;
    const flowBoundaries& boundaries_;
    const flowViscosity& viscosity_;
    momentumSources& sources_;

    const std::optional<hydrostatics>& hydrostatics_;

    const localInertia& inertia_;

    //- Those of the residual
    const scalarField& weights_;

    //- The coefficients that the operator refers to
    scalar rate_ = 0;
    elementScalarField rates_;
    elementScalarField gammaNu_;
    elementScalarField tau_;
    scalar s_ = 0;
    quadratureVectorField convecting_;
    quadratureVectorField convectingOpen_;
    quadratureVectorField convectingPassing_;
    const quadratureVectorField* frame_;
    feVectorField b_;

    //- r + psiHat b
    feVectorField rhs_;
    scalar psiHat_ = 1;

    feOperator<feVectorField> A_;
    linearSolver solver_;

    //- The elements with a constrained node, or a free one on a wall
    boolList atWalls_;

    mutable std::optional<feVectorField> reaction_;
    mutable bool hasReaction_ = false;

    std::unique_ptr<matrixSource> makeLikeness(
        const feVectorField& convecting, const scalarField& gammaNu) const;

    //- True if the slip faces have a tangential traction
    bool slipHasTraction() const
    {
        return boundaries_.slip().hasFriction() || !viscosity_.isConstant();
    }

    //- The velocity that carries momentum at a point of the cells
    template<class Point>
    auto carrier(const Point& q) const
    {
        return frame_ != nullptr ? q(convecting_) - q(*frame_) : q(convecting_);
    }

    void defineOperator();

public:
    momentumEquation(
        const flowSpaces& spaces,
        const flowBoundaries& boundaries,
        const flowViscosity& viscosity,
        momentumSources& sources,
        const std::optional<hydrostatics>& gravity,
        const extrapolation& star,
        const localInertia& inertia,
        const scalarField& gammaNu,
        const scalarField& weights,
        const solverControls& controls);

    const linearSolver& solver() const
    {
        return solver_;
    }

    void setTolerances(const solverControls& controls)
    {
        solver_.setTolerances(controls);
    }

    //- Set the coefficients and the right-hand side of a step, without its
    //  pressure. gammaNu and tau are for each element.
    void prepare(
        const extrapolation& star,
        const scalarField& gammaNu,
        const scalarField& tau);

    //- Add the term of a meanVelocityForce, for the domain's mean mobility
    void holdMeanFlow(scalar mobility);

    //- Take a p* in place of the last. An alpha of zero holds psi at psiHat.
    void setPressure(const feScalarField& pStar, scalar psiHat, scalar alpha);

    //- Find the velocity and solvedPsi of a level that holds a guess, after
    //  some earlier solves in its step
    const linearSolver::performance& solve(timeLevel& level, label nEarlier);

    //- <p*, div u>
    scalar pressureWork(const feVectorField& U) const
    {
        return sumOverRanks(b_.localProduct(U));
    }

    //- Add the traction of the slip faces and wall functions to a partial field
    void addSlipTraction(const feVectorField& U, feVectorField& force) const;

    //- The power of the viscous term, and that of grad-div and stabilisation
    Pair<scalar> dissipation(const feVectorField& U) const;

    //- The residual of the last solution, as a partial field and only at the
    //  nodes of walls: the force of the boundary on the fluid, without the
    //  pressure on slip walls.
    const feVectorField& reaction(
        const extrapolation& star, const feVectorField& U) const;
};

} // namespace Foam

#endif
