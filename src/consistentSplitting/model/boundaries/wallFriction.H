// SPDX-License-Identifier: GPL-3.0-or-later
//
// The walls with a wall function. The elements slip along them, against the
// traction -beta (u - g), where g is the wall's own velocity and beta the
// conductance of a cellDiffusivity. That is implicit and dissipative, and tends
// to no slip as the wall is resolved.
//
// A node that slipped along both walls of a convex edge would be at rest, and
// an obstacle to a flow that should leave the edge at full speed. So between
// resting walls it is left free, and continuity keeps the fluid inside.

#ifndef wallFriction_H
#define wallFriction_H

#include "cellDiffusivity.H"
#include "patchPoints.H"
#include "patchRoles.H"

namespace Foam
{

class wallFriction
{
    const volVectorField& U_;
    labelList patches_;
    labelHashSet atRest_;
    feDomain faces_;
    List<patchPoints> points_;
    quadratureScalarField beta_;
    quadratureVectorField wall_;

    //- The outward slope of the viscosity
    quadratureScalarField slope_;

    //- Those free nodes
    bitSet edges_;

    //- The integral of beta over each facet
    scalarField totals_;

    template<class Point, class Vector>
    Vector along(const Point& q, const Vector& v) const
    {
        return q(beta_) * (v - fe::dot(v, q.normal()) * q.normal());
    }

public:
    wallFriction(
        const flowSpaces& spaces,
        const volVectorField& U,
        const patchRoles& roles,
        scalar featureAngle);

    //- On any rank
    bool any() const
    {
        return !patches_.empty();
    }

    const feDomain& faces() const
    {
        return faces_;
    }

    //- Follow the model, and the velocity of the walls. A node that a resting
    //  wall shares with an inlet moves as the inlet does, with no friction.
    void update(
        const cellDiffusivity& nuEff,
        const feScalarField& nodal,
        const feVectorField& given);

    const bitSet& edges() const
    {
        return edges_;
    }

    const quadratureScalarField& beta() const
    {
        return beta_;
    }

    const scalarField& totals() const
    {
        return totals_;
    }

    //- Add each node's share of beta, times a value for each element
    void addLumped(const scalarField& factors, feScalarField& result) const;

    //- beta u and beta g, along the wall
    template<class Point, class Jet>
    auto braking(const Point& q, const Jet& u) const
    {
        return along(q, u.value);
    }

    template<class Point>
    auto driving(const Point& q) const
    {
        return along(q, q(wall_));
    }

    //- The shear stress on the fluid
    template<class Point, class Jet>
    auto traction(const Point& q, const Jet& u) const
    {
        return along(q, q(wall_) - u.value);
    }
};

} // namespace Foam

#endif
