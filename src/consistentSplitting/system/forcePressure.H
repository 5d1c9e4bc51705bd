// SPDX-License-Identifier: GPL-3.0-or-later
//
// The pressure that balances the part of the forces which is a gradient:
//
//     <grad h, grad q> = <f - K u, grad q>
//
// for the forces that vary smoothly: buoyancy, a frame's, and a user's own. It
// may be far larger than the flow's own pressure, and moves nothing. So the
// stabilisingFlux answers only the rest.

#ifndef forcePressure_H
#define forcePressure_H

#include "flowSystem.H"

namespace Foam
{

class forcePressure
{
    flowSystem& flow_;
    feScalarField h_;
    feScalarField rhs_;

    //- What fvOptions have added, which that flux takes out by itself
    elementVectorField zoneForce_;

    //- The skew part of K
    elementTensorField turning_;

    bool isKnown_ = false;

public:
    explicit forcePressure(flowSystem& flow);

    //- Follow the forces and u*
    const feScalarField& update();

    //- Let the next update owe nothing to the earlier ones
    void forget()
    {
        isKnown_ = false;
    }
};

} // namespace Foam

#endif
