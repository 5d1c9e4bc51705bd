// SPDX-License-Identifier: GPL-3.0-or-later
//
// The speed against which errors are judged in each element, and the weights
// that make residuals relative to it.
//
// It is the element's own speed, plus a floor for fluid that is nearly still.
// The floor is what a small force would drive there, so it follows the
// mobility: a narrow passage is judged by its own flow, however small that is.

#ifndef localScales_H
#define localScales_H

#include "elementFlow.H"
#include "mobility.H"

namespace Foam
{

class localScales
{
    const flowSpaces& spaces_;
    const flowBoundaries& boundaries_;
    const momentumSources& sources_;
    const mobility& mobility_;

    scalarField speeds_;
    scalar top_ = 1;
    scalar rounding_ = 0;
    feScalarField momentumWeights_;
    feScalarField continuityWeights_;

public:
    localScales(
        const flowSpaces& spaces,
        const flowBoundaries& boundaries,
        const momentumSources& sources,
        const mobility& M);

    //- Follow a flow. pastSpeed is the largest that the run has had.
    void setSpeeds(const elementFlow& flow, scalar pastSpeed);

    //- Bring the weights up to date with the speeds
    void setWeights();

    //- For each element; all are positive
    const scalarField& speeds() const
    {
        return speeds_;
    }

    //- The largest speed of the flow, or of what drives it if it is at rest
    scalar top() const
    {
        return top_;
    }

    //- The speed that a force could give the fluid
    scalar drivenBy(scalar force) const;

    //- The largest force, if a potential holds a part of it; else zero
    scalar heldForce() const;

    //- Where a potential holds a force, the pressure of a fluid at rest has no
    //  size of its own. This gradient would drive the floor of its speeds.
    scalar restGradient() const;

    //- True for a flow that is a mere remnant of forces in balance
    bool isAtRest(const elementFlow& flow) const;

    //- A relative change of U that rounding may explain
    scalar rounding() const
    {
        return rounding_;
    }

    //- They turn a force on a node into the relative speed that it would drive
    const scalarField& momentumWeights() const
    {
        return momentumWeights_;
    }

    //- They turn the flux that a pressure node loses into a share of the flux
    //  that passes it
    const scalarField& continuityWeights() const
    {
        return continuityWeights_;
    }

    //- For a Poisson problem whose right-hand side is an imbalance of mass
    //  times a factor. It only guides the corrections, so a matrix that is
    //  beyond double precision need not end the run.
    linearSolver::overrides forPressure(const scalar factor) const
    {
        linearSolver::overrides result =
            linearSolver::weighted(continuityWeights_, factor);
        result.harmlessStall = VGREAT;
        return result;
    }

    //- The mean of |a - b| over an element
    scalar distanceIn(
        label element, const feVectorField& a, const feVectorField& b) const;

    //- The largest of those, each relative to the speed there
    scalar distance(const feVectorField& a, const feVectorField& b) const;
};

} // namespace Foam

#endif
