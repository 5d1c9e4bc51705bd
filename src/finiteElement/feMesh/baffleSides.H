// SPDX-License-Identifier: GPL-3.0-or-later
//
// createBaffles leaves the two sides of a baffle with the same points, but the
// pressure must be able to jump there. So such a point is one vertex for each
// group of cells around it that faces join.

#ifndef baffleSides_H
#define baffleSides_H

#include "meshVertices.H"

namespace Foam
{

class baffleSides
{
    const polyMesh& mesh_;

    //- For each point of a baffle, where its pointCells start in the lists
    Map<label> starts_;

    //- The global number of the vertex, and the least original number of the
    //  cells of its group
    labelList numbers_;
    labelList sides_;

    //- -1 unless the vertex is a point of a baffle
    label indexOf(label celli, label vertex) const;

    void takeLeastInGroups(labelList& values) const;

public:
    //- For the baffles whose sides are cyclic, or for the others. All ranks
    //  must call.
    baffleSides(const polyMesh& mesh, meshVertices& vertices, bool cyclic);

    //- The global number of a vertex of a cell, given that of the whole point
    label global(const label celli, const label vertex, const label whole) const
    {
        const label i = indexOf(celli, vertex);
        return i < 0 ? whole : numbers_[i];
    }

    //- A number from one that parts the sides in any decomposition; zero away
    //  from baffles
    label side(const label celli, const label vertex) const
    {
        const label i = indexOf(celli, vertex);
        return i < 0 ? 0 : sides_[i] + 1;
    }
};

} // namespace Foam

#endif
