// SPDX-License-Identifier: GPL-3.0-or-later
//
// The SAV's alpha and the grad-div coefficient gamma nu: the user's numbers,
// or chosen from the flow. docs/method.md has the formulas and their reasons.

#ifndef schemeParameters_H
#define schemeParameters_H

#include "elementFlow.H"
#include "mobility.H"

namespace Foam
{

class schemeParameters
{
public:
    struct state
    {
        //- The largest speed so far; in a steady run, that of the start
        scalar topSpeed = 0;

        scalar alpha = 0;

        //- The largest of any element
        scalar gammaNu = 0;
    };

private:
    const schemeControls& controls_;
    const flowSpaces& spaces_;
    const flowViscosity& viscosity_;

    state state_;
    scalarField gammaNu_;

    //- The one coefficient of the paper's scheme
    void followPapersGamma(scalar speed, scalar deltaT);

public:
    schemeParameters(
        const schemeControls& controls,
        const flowSpaces& spaces,
        const flowViscosity& viscosity);

    void noteSpeed(const scalar speed)
    {
        state_.topSpeed = max(state_.topSpeed, speed);
    }

    //- speed is the largest of the last level and of the boundaries
    void chooseGamma(
        const elementFlow& convecting,
        const std::function<scalar()>& speed,
        scalar deltaT);

    //- The theorem needs a fixed alpha, so a flow that is not driven keeps its
    //  first. A force that a potential holds counts as a gradient of p*.
    void chooseAlpha(
        const elementFlow& convecting,
        const feScalarField& pStar,
        const mobility& M,
        scalar heldForce,
        bool driven);

    const state& current() const
    {
        return state_;
    }

    void restore(const state& stored)
    {
        state_ = stored;
    }

    scalar topSpeed() const
    {
        return state_.topSpeed;
    }

    //- Zero as long as nothing moves
    scalar alpha() const
    {
        return state_.alpha;
    }

    //- For each element
    const scalarField& gammaNu() const
    {
        return gammaNu_;
    }
};

} // namespace Foam

#endif
