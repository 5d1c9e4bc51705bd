// SPDX-License-Identifier: GPL-3.0-or-later
//
// Moves nodal values between their owners and the ghosts on other ranks.
// No call allocates after the first.

#ifndef haloExchange_H
#define haloExchange_H

#include "labelList.H"
#include "rankMessages.H"
#include "scalarList.H"

#include <memory>

namespace Foam
{

class haloExchange
{
    struct graph;

    label nOwned_;

    //- Null in a serial run without periodic nodes
    std::unique_ptr<graph> graph_;

public:
    enum operation
    {
        sum,
        maximum
    };

    //- An exchange is made at once, or in two halves
    enum phase
    {
        start,
        finish,
        both
    };

    //- Owned nodes are numbered rank by rank; the ghosts follow them in a list
    haloExchange(label nOwned, const labelUList& globalGhosts);

    ~haloExchange();

    //- Copy each owner's values to its ghosts
    void update(
        UList<scalar>& values, label nComponents, phase when = both) const;

    //- Combine the ghosts' values into their owner's
    void combine(
        UList<scalar>& values,
        label nComponents,
        operation op,
        phase when = both) const;

    //- The same two, for ghosts in a list of their own
    void update(
        const scalar* owned,
        scalar* ghosts,
        label nComponents,
        phase when = both) const;

    void combine(
        scalar* owned,
        const scalar* ghosts,
        label nComponents,
        operation op,
        phase when = both) const;
};

} // namespace Foam

#endif
