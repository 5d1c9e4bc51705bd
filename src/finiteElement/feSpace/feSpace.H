// SPDX-License-Identifier: GPL-3.0-or-later
//
// The nodes of continuous Lagrange elements of one order on an feMesh.
//
// A rank has the nodes of its own elements. Those that it owns come first and
// have consecutive global numbers; the rest are ghosts, owned by another rank.

#ifndef feSpace_H
#define feSpace_H

#include "feMesh.H"
#include "haloExchange.H"
#include "sharedNodes.H"

#include <memory>

namespace Foam
{

class feSpace
{
    const feMesh& mesh_;
    label order_;

    //- The nodes of all elements, and where each element's nodes start
    labelList nodes_;
    labelList starts_;

    label nOwned_ = 0;
    label nGlobal_ = 0;
    labelList globalNodes_;
    std::unique_ptr<haloExchange> halo_;

    //- Number the nodes on this rank and return how many there are. Lists
    //  those that another rank may have too, with their keys.
    label numberLocally(
        DynamicList<label>& candidates, DynamicList<sharedNodes::key>& keys);

public:
    //- All ranks must call
    feSpace(const feMesh& mesh, label order);

    const feMesh& mesh() const
    {
        return mesh_;
    }

    label order() const
    {
        return order_;
    }

    const lagrangeElement& element(const label elementi) const
    {
        return lagrangeElement::of(mesh_.reference(elementi), order_);
    }

    SubList<label> nodes(const label elementi) const
    {
        const label start = starts_[elementi];
        return {nodes_, starts_[elementi + 1] - start, start};
    }

    label nNodes() const
    {
        return globalNodes_.size();
    }

    label nOwned() const
    {
        return nOwned_;
    }

    label nGlobal() const
    {
        return nGlobal_;
    }

    const labelList& globalNodes() const
    {
        return globalNodes_;
    }

    const haloExchange& halo() const
    {
        return *halo_;
    }

    //- Global positions of the nodes
    pointField positions() const;

    //- This rank's nodes that lie on the facets that any rank names
    labelList nodesOn(const UList<feMesh::facet>& facets) const;
};

} // namespace Foam

#endif
