// SPDX-License-Identifier: GPL-3.0-or-later
//
// The faces along which the fluid slips, but for symmetry planes.
//
// OpenFOAM's slip means that the tangential velocity has no normal gradient. On
// a curved wall that leaves a stress, so the full stress of a variable
// viscosity gets its transposed part back.
//
// partialSlip with a fraction f sets the wall's velocity between that of the
// first cell and its own. That is Navier's condition, with the slip length
// d (1 - f)/f, where d is the distance to the centre of that cell.

#ifndef slipBoundary_H
#define slipBoundary_H

#include "flowSpaces.H"
#include "patchRoles.H"
#include "pointValues.H"

namespace Foam
{

class slipBoundary
{
    feDomain faces_;

    //- One over the slip length, and the velocity of the wall
    quadratureScalarField friction_;
    quadratureVectorField wall_;
    bool hasFriction_ = false;

    //- Zero on a wall function, which has all of its traction elsewhere
    quadratureScalarField free_;

    //- The wall functions that move with the mesh, and their nodes. They let
    //  nothing cross them as they move.
    labelList movingPatches_;
    labelList movingNodes_;

    //- One on those, and their velocity; zero on the others
    quadratureScalarField moves_;
    quadratureVectorField velocity_;

    void findFriction(const volVectorField& U, const patchRoles& roles);
    meshFollower follower_;

    template<class Point, class Vector>
    static Vector along(const Point& q, const Vector& v)
    {
        return v - fe::dot(v, q.normal()) * q.normal();
    }

public:
    slipBoundary(
        const flowSpaces& spaces,
        const volVectorField& U,
        const patchRoles& roles);

    const feDomain& faces() const
    {
        return faces_;
    }

    //- Take the velocity of the walls that move, and give it to their
    // conditions
    void followWalls(const feVectorField& ofWalls, caseFields& fields);

    const labelList& movingPatches() const
    {
        return movingPatches_;
    }

    const labelList& movingNodes() const
    {
        return movingNodes_;
    }

    const quadratureScalarField& moves() const
    {
        return moves_;
    }

    const quadratureVectorField& velocity() const
    {
        return velocity_;
    }

    bool hasFriction() const
    {
        return hasFriction_;
    }

    const quadratureScalarField& friction() const
    {
        return friction_;
    }

    //- The traction over nu: its part that is linear in u, and the rest
    template<class Point, class Jet>
    auto linearStrain(
        const Point& q, const Jet& u, const scalar transposed) const
    {
        return along(
            q,
            transposed * q(free_) * fe::dot(u.grad, q.normal())
                - q(friction_) * u.value);
    }

    template<class Point>
    auto knownStrain(const Point& q) const
    {
        return along(q, q(friction_) * q(wall_));
    }
};

} // namespace Foam

#endif
