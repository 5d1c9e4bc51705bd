// SPDX-License-Identifier: GPL-3.0-or-later
//
// The diffusion that holds the localMeans of a scalar within the range of its
// data. It is a term of the equation, so it conserves the scalar at any step.
// It is zero until those means leave that range, so a smooth field keeps its
// order, and a layer that only has ripples keeps its width.
//
// In each element its tensor is 3 r C/k^2, with C and k as in
// streamlineWeights. For a rate r of 1/tau that is as much as upwinding has.
// From step to step, r rises where the overshoot is above an aim and falls
// where it is below. If a solution passes the slack all the same, r is raised
// and the equation solved again.

#ifndef frontDiffusion_H
#define frontDiffusion_H

#include "localMeans.H"
#include "streamlineWeights.H"

namespace Foam
{

class frontDiffusion
{
public:
    //- The share of its range by which a mean may pass a bound
    static constexpr scalar slack = 0.004;

private:
    const flowSpaces& spaces_;
    const streamlineWeights& upwind_;
    const bool steady_;

    //- r for each element, and the same at the start of the step
    scalarField rates_;
    scalarField oldRates_;

    elementTensorField tensors_;

    //- Of the last solution, as shares of its range
    scalarField overshoots_;

    //- How readily r falls, and true if it has last fallen
    scalarField eases_;
    boolList falls_;

    //- How far a steady flow has moved since r was last zero, and how far it
    //  may
    scalar drift_ = 0;
    scalar mostDrift_ = slack;

    //- How far pushes count after that, however little the field changes
    scalar thaw_ = 0;

    //- From one while a front passes, to zero once the field has come to rest.
    //  Pushes count only so far, or r would rise and fall for ever.
    scalar unrest_ = 0;

    void findUnrest(
        const scalarField& change, scalar rate, const scalarField& crossings);

    //- After a step of some length, which is one for a long step
    void noteTurn(label element, scalar length);

    //- How far an overshoot is above the aim, or below it
    scalar pushIn(label element) const;

    void setTensors();

public:
    //- By then r has grown a millionfold
    static constexpr label mostRaises = 30;

    frontDiffusion(
        const flowSpaces& spaces, const streamlineWeights& upwind, bool steady);

    const elementTensorField& tensors() const
    {
        return tensors_;
    }

    symmTensor tensorIn(label element) const;

    //- The largest share of a scale by which a field passes some bounds
    scalar findOvershoot(
        const feScalarField& s,
        const localMeans& means,
        const valueRange& bounds,
        scalar scale);

    //- Answer that, in a step with some c0/dt and a 1/tau in each element
    void raise(scalar rate, const scalarField& crossings);

    //- Start a step. The arguments are those of the last, with the change of
    //  the field over its scale.
    void beginStep(
        const scalarField& change, scalar rate, const scalarField& crossings);

    //- In a steady run: take the relative change of the flow in an iteration. A
    //  flow that has moved and settles again starts without what it once
    //  needed.
    void followFlow(scalar change);

    //- Go back to that start
    void undoRaises();

    void clear();
};

} // namespace Foam

#endif
