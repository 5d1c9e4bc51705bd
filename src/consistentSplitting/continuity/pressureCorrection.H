// SPDX-License-Identifier: GPL-3.0-or-later
//
// The change dp of the pressure that would remove an imbalance r of mass, and
// from it the errors of a velocity and a pressure that leave r.
//
// The velocity's error w has the divergence d = -r. The pressure that holds it
// works against the mobility, against convection by a, and against the
// viscosity mu that resists a divergence:
//
//     dp = x + chi,    <x/mu, q> = r,    <M grad chi, grad q>
//                                            = r - <M a x/mu, grad q>
//     w = M (grad chi + a x/mu)
//
// Without walls this is exact. With M = dt/c0 and a = 0 it is the
// preconditioner of Cahouet and Chabard (1988), and the term in a is that of
// Kay, Loghin and Wathen (2002).

#ifndef pressureCorrection_H
#define pressureCorrection_H

#include "localScales.H"
#include "mobilityPoisson.H"

namespace Foam
{

class pressureCorrection
{
    const flowSpaces& spaces_;
    const flowBoundaries& boundaries_;
    const flowViscosity& viscosity_;
    const mobility& mobility_;
    const localScales& scales_;
    const schemeControls& controls_;

    //- The problem for M = 1, which serves where all the fluid is open, and
    //  the one for any M, with the version of M that it has
    pressurePoisson& plain_;
    std::optional<mobilityPoisson> confined_;
    label version_ = 0;

    //- The one in use
    pressurePoisson* poisson_ = nullptr;

    //- c0/dt, and the M of the problem over that of the step
    scalar rate_ = 0;
    scalar factor_ = 1;

    //- M as the problem has it, mu, 1/mu and a/mu
    elementTensorField M_;
    scalarField mu_;
    elementScalarField perMu_;
    elementVectorField drift_;

    //- The lumped matrix for x, or beside a massSolver_ its inverse
    feScalarField lumped_;

    feScalarField x_;
    feScalarField chi_;
    feScalarField dp_;
    feScalarField work_;

    feScalarField pressureScales_;

    //- The largest gradient of p within two elements of each, with a little of
    //  the dynamic pressure. Unlike the element's own, it has no zeros.
    scalarField steepness_;

    //- For x, unless the pressure is linear
    feOperator<feScalarField> mass_;
    feConstraints none_;
    std::optional<linearSolver> massSolver_;

    void takeMobility();
    void findViscousPart(const feScalarField& imbalance);
    void findPressureScales(const feScalarField& p);
    void findSteepness(const feScalarField& p);

    //- The largest drop of dp over an element, relative to those of p there
    scalar relativeDrop(const feScalarField& p) const;

public:
    pressureCorrection(
        const flowSpaces& spaces,
        const flowBoundaries& boundaries,
        const flowViscosity& viscosity,
        const mobility& M,
        const localScales& scales,
        pressurePoisson& plain,
        const schemeControls& controls);

    void setTolerances(const solverControls& controls);

    //- Take the coefficients of a momentum equation: c0/dt, a, and gamma nu in
    //  each element
    void prepare(
        scalar rate, const elementFlow& convecting, const scalarField& gammaNu);

    //- For the imbalance that a pressure p has left. A guess of chi may be
    //  given.
    const linearSolver::performance& solve(
        const feScalarField& imbalance,
        const feScalarField* guess,
        const feScalarField& p);

    const feScalarField& dp() const
    {
        return dp_;
    }

    const feScalarField& chi() const
    {
        return chi_;
    }

    //- The right-hand side that <grad chi, grad q> would have if all the fluid
    //  were open; partial
    void findOpenFluidSource(
        const feScalarField& imbalance, feScalarField& rhs) const;

    //- The largest mean of w over an element, or of its flux through an
    //  open facet, relative to the speed there
    scalar velocityError() const;

    //- The largest relative error that p + dp still has, at a node or in its
    //  drop over an element
    scalar pressureError(const feScalarField& p) const;

    //- The largest value of a change of p at a node, relative to p there and in
    //  the mean, and to the stresses of the flow there
    scalar relativeSize(const feScalarField& change) const;
};

} // namespace Foam

#endif
