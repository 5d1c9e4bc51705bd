// SPDX-License-Identifier: GPL-3.0-or-later
//
// Decides which splitHexahedra stay one element. Their other points then hang:
// they lie exactly between their parents, and a field has there the value that
// the hexahedron gives it. Every face that runs past such a point from one
// parent to the other leaves it out.
//
// A hexahedron is split about its centre instead if it touches the boundary,
// whose conditions and bulges then meet no hanging node; if one of its corners
// would hang; if a point that would hang belongs to a cell of a layer; or if
// some cell around it would have no valid elements.

#ifndef hangingPoints_H
#define hangingPoints_H

#include "meshVertices.H"
#include "splitHexahedron.H"

namespace Foam
{

class hangingPoints
{
    const polyMesh& mesh_;
    meshVertices& vertices_;

    //- By their cells
    Map<splitHexahedron> whole_;

    //- Give up the hexahedra with a marked point: among those that hang, or
    //  among the corners. Returns true if any rank has.
    bool giveUp(boolList& marks, bool ofCorners);

    //- Give up those that clash with each other, and tell the vertices of the
    //  rest
    void settle();

public:
    //- Unless they are wanted there are none. All ranks must call this and the
    //  next.
    hangingPoints(const polyMesh& mesh, meshVertices& vertices, bool wanted);

    //- Let no point of some cells hang. Returns true if one did: the cells must
    //  then be split again.
    bool yieldTo(const labelUList& cells);

    //- The corners of a cell that stays whole, or else null
    const labelList* cornersOf(const label celli) const
    {
        return whole_.found(celli) ? &whole_[celli].corners : nullptr;
    }
};

} // namespace Foam

#endif
