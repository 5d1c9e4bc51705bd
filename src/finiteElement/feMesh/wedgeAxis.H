// SPDX-License-Identifier: GPL-3.0-or-later
//
// The axis of a mesh that is a wedge as OpenFOAM wants it: one cell thick, and
// symmetric about a coordinate plane. Such a mesh stands for a body of
// revolution, whose section lies in that plane. Its points keep their distance
// from the axis, so the wedge's angle leaves no error.
//
// Vectors and positions are in the local coordinates of the solutionPlane,
// with z = 0 in the middle plane.

#ifndef wedgeAxis_H
#define wedgeAxis_H

#include "polyMesh.H"

#include <optional>

namespace Foam
{

class wedgeAxis
{
    //- The direction away from the axis, and the axis's coordinate along it
    vector radial_;
    scalar offset_ = 0;

    scalar halfAngle_ = 0;

    //- The turn by an angle towards +z
    tensor turn(scalar angle) const;

public:
    //- A point lies on the axis if it is this share of the wedge's thickness
    //  from the middle plane
    static constexpr scalar onAxis = 1e-9;

    //- The coordinate direction normal to the middle plane of the wedge
    //  patches, if they have one. All ranks must call.
    static std::optional<direction> normalOf(const polyMesh& mesh);

    //- Empty unless the points lie on two half planes that meet in the middle
    //  plane. All ranks must call.
    static std::optional<wedgeAxis> through(const pointField& points);

    //- The unit vector along the axis
    vector along() const
    {
        return radial_ ^ vector(0, 0, 1);
    }

    //- Of a position in the middle plane
    scalar radius(const point& x) const
    {
        return (radial_ & x) - offset_;
    }

    //- The angle over which integrals are taken. It is the sine of the wedge's,
    //  so that volumes and flow rates are those of the straight cells.
    scalar angle() const
    {
        return std::sin(2 * halfAngle_);
    }

    scalar trueAngle() const
    {
        return 2 * halfAngle_;
    }

    //- The derivative of an axisymmetric vector u by the angle is this & u
    tensor spin() const
    {
        const vector around(0, 0, 1);
        return around * radial_ - radial_ * around;
    }

    //- Turn a position into the middle plane
    point toSection(const point& x) const;

    //- Where the straight cells have a position of the section
    point toCells(const point& x) const;

    //- The area of a surface of revolution, from that of its straight face
    vector revolvedArea(const vector& straight) const;

    //- What turns a vector of the section to a position
    tensor turnTo(const point& x) const;

    //- The same to the side of the wedge at -z
    tensor turnToFront() const
    {
        return turn(-halfAngle_);
    }
};

} // namespace Foam

#endif
