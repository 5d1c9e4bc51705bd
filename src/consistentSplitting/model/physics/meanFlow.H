// SPDX-License-Identifier: GPL-3.0-or-later
//
// A meanVelocityForce. It adds G e in its cells, where e is the direction of
// Ubar. With c = <e, v> over those cells and V their volume, the step solves
//
//     G = G_n + sigma (|Ubar| V - c.u)
//
// with the velocity, as a second rank-one term. sigma is large enough that the
// mean is met within a step, and G_n takes away the rest in the next.

#ifndef meanFlow_H
#define meanFlow_H

#include "cellSources.H"
#include "flowSpaces.H"
#include "linearOperator.H"
#include "quadratureField.H"

namespace Foam
{

class meanFlow
{
    const flowSpaces& spaces_;
    scalar speed_;
    quadratureVectorField direction_;
    feVectorField c_;

    //- sensed.u is V times the mean speed. It is c, unless that is a patch's.
    feVectorField sensed_;

    scalar volume_ = 0;
    scalar sigma_ = 0;

    //- Those of that patch
    std::optional<feDomain> faces_;
    vector target_;

    //- The volume, c and sensed
    void measure();
    std::optional<meshFollower> follower_;

public:
    //- The options must have a meanVelocityForce
    meanFlow(const flowSpaces& spaces, const cellSources& options);

    scalar speed() const
    {
        return speed_;
    }

    void addGradient(scalar gradient, quadratureVectorField& force) const;

    //- The term sigma c sensed^T, for the momentum operator
    std::unique_ptr<linearOperator> makeOperator() const;

    //- Choose sigma from the force that a unit of speed needs, and add its term
    //  to the right-hand side
    void addTarget(scalar resistance, feVectorField& rhs);

    //- Bring G and the force up to date with the solution
    void settle(
        const feVectorField& U,
        scalar& gradient,
        quadratureVectorField& force) const;
};

} // namespace Foam

#endif
