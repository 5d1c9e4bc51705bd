// SPDX-License-Identifier: GPL-3.0-or-later
//
// The SAV's alpha and the grad-div coefficient gamma nu: the user's numbers,
// or chosen from the scales of the flow.
//
//     alpha = 0.1/((V^2 + nu V/L) (1 + dt V/L) |Omega|)
//
// V is the largest speed that the data of the case have implied so far, and L
// the size of the domain. The solution itself has no say in alpha, or an
// unstable flow could loosen its own energy bound.
//
// gamma nu follows the largest speed U of the solution, and the step. It moves
// only when it is off by a factor of two, so that preconditioners last.

#ifndef schemeParameters_H
#define schemeParameters_H

#include "flowSpaces.H"

namespace Foam
{

class schemeParameters
{
public:
    struct state
    {
        scalar dataSpeed = 0;
        scalar alpha = 0;
        scalar gammaNu = 0;
    };

private:
    const schemeControls& controls_;
    const flowSpaces& spaces_;
    state state_;

    scalar gammaNuFor(scalar nu, scalar speed, scalar deltaT) const;

public:
    schemeParameters(const schemeControls& controls, const flowSpaces& spaces);

    //- Take in a speed that the data of the case imply
    void noteSpeed(const scalar speed)
    {
        state_.dataSpeed = max(state_.dataSpeed, speed);
    }

    void update(scalar nu, scalar speed, scalar deltaT);

    const state& current() const
    {
        return state_;
    }

    void restore(const state& stored)
    {
        state_ = stored;
    }

    scalar dataSpeed() const
    {
        return state_.dataSpeed;
    }

    //- Zero as long as nothing drives the flow
    scalar alpha() const
    {
        return state_.alpha;
    }

    scalar gammaNu() const
    {
        return state_.gammaNu;
    }
};

} // namespace Foam

#endif
