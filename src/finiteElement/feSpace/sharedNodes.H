// SPDX-License-Identifier: GPL-3.0-or-later
//
// Settles which rank owns each node that several ranks may have.
//
// A node is known by the global numbers of its vertices. Ranks send that key
// to the home rank of its lowest vertex, which answers with the lowest rank
// that asked. Ranks that touch only at a point or an edge meet this way too,
// and no rank learns of more than its own surroundings.

#ifndef sharedNodes_H
#define sharedNodes_H

#include "pointNumbering.H"

#include <array>

namespace Foam
{

class sharedNodes
{
public:
    //- Global vertex numbers in ascending order, filled up with labelMax
    using key = std::array<label, 4>;

private:
    //- For each rank, the candidates that were sent to it
    labelListList sent_;

    //- For each rank, the index of the distinct key of each one it sent here
    labelListList received_;

    label nKeys_ = 0;
    label nCandidates_;

public:
    //- All ranks must call, each with its candidates for sharing
    sharedNodes(const pointNumbering& points, const UList<key>& candidates);

    //- For each candidate, the least value that any rank gives for it
    labelList minimum(const labelUList& values) const;
};

} // namespace Foam

#endif
