// SPDX-License-Identifier: GPL-3.0-or-later
//
// How a polygon is cut into triangles and quadrilaterals: not at all, about its
// centre, or along some of the diagonals from one of its points, the hub.

#ifndef polygonCut_H
#define polygonCut_H

#include "labelList.H"
#include "pointField.H"

namespace Foam
{

class polygonCut
{
    //- Negative about the centre; else two bits for each point
    label code_;

    enum role
    {
        plain,
        spoke,
        hub
    };

    role roleOf(const label i) const
    {
        return role((code_ >> 2 * i) & 3);
    }

public:
    //- The code has room for this many
    static constexpr label mostPoints = 15;

    //- By default the polygon stays whole
    explicit polygonCut(const label code = 0) : code_(code)
    {
    }

    static polygonCut aboutCentre()
    {
        return polygonCut(-1);
    }

    //- The cut with the fewest pieces, where a piece with a blunt corner counts
    //  for more. Of two that are as good, the order of the points decides.
    static polygonCut best(const pointField& corners);

    label code() const
    {
        return code_;
    }

    bool isWhole() const
    {
        return code_ == 0;
    }

    bool isAboutCentre() const
    {
        return code_ < 0;
    }

    //- The same for a polygon in which point i has the index places[i]
    polygonCut moved(const labelUList& places) const;

    //- The pieces of a polygon with these vertices, in its sense
    labelListList pieces(const labelUList& polygon, label centre) const;
};

} // namespace Foam

#endif
