// SPDX-License-Identifier: GPL-3.0-or-later
//
// What ties the solutions of a flowSystem to the continuity equation.
//
// Before the momentum equation, the Leray term is the pressure that removes
// the divergence which the old levels carry into a step:
//
//     <grad L, grad q> = -<div(sum a_i u_i)/dt, q>
//
// After it, a pressureCorrection says how far the step is from continuity, and
// which pressure would be nearer.

#ifndef continuityControl_H
#define continuityControl_H

#include "continuityEquation.H"
#include "forcePressure.H"
#include "pressureCorrection.H"

namespace Foam
{

class continuityControl
{
    flowSystem& flow_;
    continuityEquation equation_;

    //- For equal order, once there is a force that varies
    std::optional<forcePressure> held_;

    //- The problem for M = 1: in a closed domain, the paper's own
    std::optional<mobilityPoisson> open_;
    pressurePoisson& plain_;

    pressureCorrection correction_;
    feScalarField imbalance_;

    //- The root of the number of elements at each node
    feScalarField counts_;

public:
    explicit continuityControl(flowSystem& flow);

    //- Take the old levels of a step that has no Leray term
    void setOld()
    {
        equation_.setOld(flow_.history()[1]);
    }

    //- Take the coefficients of the momentum equation. The stabilising flux of
    //  equal-order elements may have no lag.
    void prepare(bool lags = true);

    symmTensorField pressureFlux() const
    {
        return equation_.pressureFlux(flow_.convecting());
    }

    //- Take the old levels, find their Leray term, and add it to p*
    void addLerayTerm();

    //- For the latest solution of the momentum equation
    void findCorrection(pressureCorrection::terms wanted);

    const pressureCorrection& correction() const
    {
        return correction_;
    }

    //- The error of a solution over what its correction shows of it. The
    //  stabilising flux of equal-order elements answers the roughest pressure
    //  half as much as the correction assumes, and lags behind it: at 2, the
    //  drop in a channel that had just started was 1% off.
    scalar doubt() const
    {
        return flow_.controls().equalOrder() ? 4 : 1;
    }

    //- What that solution leaves of the continuity equation
    const feScalarField& imbalance() const
    {
        return imbalance_;
    }

    //- At the owned nodes, the weights that make it relative. Each element
    //  counts alike, so that half of a symmetric flow stays half.
    scalarField weights() const;

    //- Add the correction to the pressure that acts, and report that. The Leray
    //  term only makes up for the errors of the old levels, so it is taken out.
    void reportCorrectedPressure();

    //- The same, and let the next step start from it
    void keepCorrectedPressure();
};

} // namespace Foam

#endif
