// SPDX-License-Identifier: GPL-3.0-or-later
//
// What divergenceControl Leray adds to the paper's step.
//
// Before the momentum equation, the Leray term is the pressure that removes
// the divergence which the old levels carry into a step:
//
//     <grad L, grad q> = -<div(sum a_i u_i)/dt, q>
//
// After it, a pressureCorrection says how far the step is from continuity, and
// leads to the next pressure if that is too far.

#ifndef continuityControl_H
#define continuityControl_H

#include "andersonMixing.H"
#include "continuityEquation.H"
#include "pressureCorrection.H"

namespace Foam
{

class continuityControl
{
    const schemeControls& controls_;
    const localScales& scales_;
    continuityEquation equation_;

    //- The problem for M = 1: in a closed domain, the paper's own
    std::optional<mobilityPoisson> open_;
    pressurePoisson& plain_;

    pressureCorrection correction_;
    andersonMixing mixing_;
    feScalarField imbalance_;

    //- The root of the number of elements at each node, and a field to work in
    feScalarField counts_;
    scalarField weights_;

    //- c0/dt
    scalar rate_ = 0;

public:
    continuityControl(
        const flowSpaces& spaces,
        const flowBoundaries& boundaries,
        const flowViscosity& viscosity,
        const momentumSources& sources,
        const mobility& M,
        const localScales& scales,
        pressurePoisson& papers,
        const schemeControls& controls);

    void setTolerances(const solverControls& controls);

    //- Take the coefficients of a momentum equation: c0/dt, sum a_i u_i/dt, u*,
    //  and gamma nu in each element
    void prepare(
        scalar rate,
        const feVectorField& oldU,
        const elementFlow& convecting,
        const scalarField& gammaNu);

    symmTensorField pressureFlux(const elementFlow& convecting) const
    {
        return equation_.pressureFlux(convecting);
    }

    //- From a guess in lerayTerm
    const linearSolver::performance& findLerayTerm(feScalarField& lerayTerm);

    //- For a solution of the momentum equation, and the pressure that it had.
    //  A guess of the correction may be given.
    const linearSolver::performance& findCorrection(
        const feVectorField& U,
        const feScalarField& p,
        const feScalarField* guess);

    pressureCorrection& correction()
    {
        return correction_;
    }

    const pressureCorrection& correction() const
    {
        return correction_;
    }

    //- What the last solution leaves of the continuity equation
    const feScalarField& imbalance() const
    {
        return imbalance_;
    }

    //- Replace that solution's pressure by the best that all of them since the
    //  last prepare suggest
    void improve(feScalarField& p);
};

} // namespace Foam

#endif
