// SPDX-License-Identifier: GPL-3.0-or-later
//
// The nodes of fine elements that lie on an edge or a face of a coarser one. A
// continuous field has no freedom there: each is a weighted sum of the coarser
// element's nodes, its masters. No master hangs, and any rank may own one.
//
// With C for the map from the other nodes to all, a linear solver works with
// C^T A C. To all else they are nodes like any other.

#ifndef hangingNodes_H
#define hangingNodes_H

#include "haloExchange.H"
#include "labelList.H"
#include "scalarField.H"

#include <optional>

namespace Foam
{

class feSpace;

class hangingNodes
{
public:
    struct link
    {
        //- An index into masters()
        label master;
        scalar weight;
    };

private:
    label nOwned_ = 0;
    labelList nodes_;
    List<List<link>> links_;

    //- For each node of the space, its index among those or else -1
    labelList places_;

    labelList masters_;

    //- To their owners; none if no rank has any
    std::optional<haloExchange> halo_;

public:
    //- From a space whose nodes have their global numbers. All ranks must call
    //  this, and each function that takes values.
    explicit hangingNodes(const feSpace& space);

    //- On any rank
    bool any() const
    {
        return halo_.has_value();
    }

    const labelList& nodes() const
    {
        return nodes_;
    }

    bool hangs(const label node) const
    {
        return !places_.empty() && places_[node] >= 0;
    }

    const List<link>& links(const label node) const
    {
        return links_[places_[node]];
    }

    //- The global numbers of the masters of this rank's nodes
    const labelList& masters() const
    {
        return masters_;
    }

    //- The values that the owners of those have
    scalarField atMasters(const UList<scalar>& values, label nComponents) const;

    void addToMasters(
        const UList<scalar>& shares,
        UList<scalar>& values,
        label nComponents) const;

    //- Apply C to the owners' values
    void expand(UList<scalar>& values, label nComponents) const;

    //- Apply C^T to the owners' values. A diagonal takes the squared weights.
    void condense(
        UList<scalar>& values, label nComponents, bool squared = false) const;

    void setZero(UList<scalar>& values, label nComponents) const;
};

} // namespace Foam

#endif
