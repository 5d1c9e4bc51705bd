// SPDX-License-Identifier: GPL-3.0-or-later
//
// A group of nodes with the masters in place of those that hang. A master
// has the number of the space's nodes, plus its index among the masters.

#ifndef condensedGroup_H
#define condensedGroup_H

#include "DynamicList.H"
#include "feSpace.H"

#include <vector>

namespace Foam
{

class condensedGroup
{
    const feSpace& space_;
    DynamicList<label> nodes_;

    //- An entry of C: from a node of the given group to one of this
    struct share
    {
        label from;
        label to;
        scalar weight;
    };
    std::vector<share> shares_;

    //- The size of the given group; zero if none of its nodes hangs
    label nGiven_ = 0;

    std::vector<scalar> entries_;

public:
    explicit condensedGroup(const feSpace& space) : space_(space)
    {
    }

    //- Take a group. The result lasts until the next call.
    const labelUList& operator()(const labelUList& nodes);

    //- C^T A C for the matrix of that group
    const scalar* matrix(const scalar* entries, label nComponents);
};

} // namespace Foam

#endif
