// SPDX-License-Identifier: GPL-3.0-or-later
//
// The SAV's alpha and the grad-div coefficient gamma nu: the user's numbers,
// or chosen from the scales of the flow.
//
//     alpha = 0.1/((V^2 + nu V/L) |Omega|)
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
    const schemeControls& controls_;
    scalar volume_;
    scalar length_;

    //- The side of a cell of average volume
    scalar cellSize_;

    scalar dataSpeed_ = 0;
    scalar alpha_ = 0;
    scalar gammaNu_ = 0;

    scalar gammaNuFor(scalar nu, scalar speed, scalar deltaT) const;

public:
    schemeParameters(const schemeControls& controls, const flowSpaces& spaces);

    void update(scalar nu, scalar dataSpeed, scalar speed, scalar deltaT);

    //- Zero as long as nothing drives the flow
    scalar alpha() const
    {
        return alpha_;
    }

    scalar gammaNu() const
    {
        return gammaNu_;
    }
};

} // namespace Foam

#endif
