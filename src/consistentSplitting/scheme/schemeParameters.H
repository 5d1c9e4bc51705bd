// SPDX-License-Identifier: GPL-3.0-or-later
//
// The SAV's alpha and the grad-div coefficient gamma nu: the user's numbers,
// or chosen from the scales of the flow. docs/method.md has the formulas.
//
// alpha follows the largest speed that the data of the case have implied. The
// solution has no say in it, or an unstable flow could loosen its own bound.
//
// gamma nu follows the solution's speed and the step. What would lock the
// elements goes to a second grad-div term, on a projected divergence.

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
        scalar projectedGammaNu = 0;
    };

    struct scales
    {
        scalar nu;

        //- The largest speed, and the largest coefficient of a porous drag
        scalar speed;
        scalar drag;

        scalar deltaT;
    };

private:
    const schemeControls& controls_;
    const flowSpaces& spaces_;

    //- The mean distance between neighbouring elements
    scalar spacing_;

    state state_;

    void chooseAlpha(const scales& flow);
    void chooseGamma(const scales& flow);

public:
    schemeParameters(const schemeControls& controls, const flowSpaces& spaces);

    //- Take in a speed that the data of the case imply
    void noteSpeed(const scalar speed)
    {
        state_.dataSpeed = max(state_.dataSpeed, speed);
    }

    void update(const scales& flow);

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
