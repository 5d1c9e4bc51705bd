// SPDX-License-Identifier: GPL-3.0-or-later
//
// The element that holds a point, and the point's place in it. Exactly one
// rank holds a point that lies in the mesh or on its boundary.

#ifndef meshLocation_H
#define meshLocation_H

#include "feMesh.H"

namespace Foam
{

//- Find the reference coordinates of a local position by Newton's method.
//  Returns false if that fails.
bool invertMap(const feMesh& mesh, label element, const point& x, point& xi);

class meshLocation
{
    label element_ = -1;
    point xi_ = point::zero;
    bool found_ = false;

public:
    //- Search for a global position, first around an element if this rank
    //  gives one. All ranks must call.
    meshLocation(const feMesh& mesh, const point& position, label near = -1);

    //- True if any rank holds the point
    bool found() const
    {
        return found_;
    }

    //- The element, or -1 on the ranks that do not hold the point
    label element() const
    {
        return element_;
    }

    //- Reference coordinates in the element
    const point& xi() const
    {
        return xi_;
    }
};

} // namespace Foam

#endif
