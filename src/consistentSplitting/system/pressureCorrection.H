// SPDX-License-Identifier: GPL-3.0-or-later
//
// The change dp of the pressure that would remove an imbalance r of mass.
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
public:
    enum class terms
    {
        //- Without x, a correction cannot overshoot
        mobility,

        //- Without the one in a, chi is the potential of the Leray term
        viscosity,
        all
    };

private:
    const flowSpaces& spaces_;
    const flowBoundaries& boundaries_;
    const flowViscosity& viscosity_;
    const mobility& mobility_;
    const localScales& scales_;
    const solverControls& controls_;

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

    //- The terms of the last solve
    terms terms_ = terms::all;

    feScalarField x_;
    feScalarField chi_;
    feScalarField dp_;
    feScalarField work_;

    //- For x, unless the pressure is linear
    feOperator<feScalarField> mass_;
    feConstraints none_;
    std::optional<linearSolver> massSolver_;

    void takeMobility();

    //- Add the term in a to a partial field, with M or without it
    void addDrift(bool withMobility, feScalarField& rhs) const;

    void findViscousPart(const feScalarField& imbalance);

public:
    pressureCorrection(
        const flowSpaces& spaces,
        const flowBoundaries& boundaries,
        const flowViscosity& viscosity,
        const mobility& M,
        const localScales& scales,
        pressurePoisson& plain,
        const solverControls& controls);

    //- Take the coefficients of a momentum equation: c0/dt, a, and gamma nu in
    //  each element
    void prepare(
        scalar rate, const elementFlow& convecting, const scalarField& gammaNu);

    const linearSolver::performance& solve(
        const feScalarField& imbalance, terms wanted);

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

    //- For each element, the size of the mean of w, or of its flux through an
    //  open facet if that is more
    void findSpeeds(scalarField& speeds) const;
};

} // namespace Foam

#endif
