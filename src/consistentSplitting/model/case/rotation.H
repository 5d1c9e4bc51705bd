// SPDX-License-Identifier: GPL-3.0-or-later
//
// The motion of a frame that turns about a fixed axis.

#ifndef rotation_H
#define rotation_H

#include "bitSet.H"
#include "feMesh.H"

namespace Foam
{

struct rotation
{
    //- The faces of a body of revolution are within this angle of its motion
    static constexpr scalar facetting = 0.05;

    point origin;

    //- A unit vector, and the angular speed about it
    vector axis;
    scalar omega = 0;

    //- From the axis to a position
    vector arm(const point& x) const
    {
        return x - origin - ((x - origin) & axis) * axis;
    }

    vector velocity(const point& x) const
    {
        return omega * axis ^ (x - origin);
    }

    //- The flux of a unit motion through a face, and what it would be head on
    Pair<scalar> crossing(const point& centre, const vector& area) const
    {
        const vector w = axis ^ arm(centre);
        return {mag(w & area), mag(w) * mag(area)};
    }

    //- The tensor that gives Omega x u. It is skew, and so does no work.
    tensor cross() const
    {
        const vector w = omega * axis;
        return {0, -w.z(), w.y(), w.z(), 0, -w.x(), -w.y(), w.x(), 0};
    }

    //- Stop unless turning some cells keeps the symmetries that the mesh
    //  assumes
    void check(
        const feMesh& mesh,
        const bitSet& cells,
        const dictionary& source) const;
};

} // namespace Foam

#endif
