// SPDX-License-Identifier: GPL-3.0-or-later
//
// The nodes of continuous Lagrange elements of one order on an feMesh.
//
// A rank has the nodes of its own elements. Those that it owns come first and
// have consecutive global numbers; the rest are ghosts, owned by another rank.
// Of a periodic node and its images one is the owner and the others are ghosts,
// even on the same rank.

#ifndef feSpace_H
#define feSpace_H

#include "feMesh.H"
#include "haloExchange.H"
#include "hangingNodes.H"
#include "nodeLinks.H"

#include <memory>

namespace Foam
{

class feSpace
{
    const feMesh& mesh_;
    label order_;

    //- The nodes of all elements in the mesh's sweep, and each one's range
    labelList nodes_;
    List<labelRange> ranges_;

    label nOwned_ = 0;
    label nGlobal_ = 0;
    labelList globalNodes_;
    std::unique_ptr<haloExchange> halo_;
    std::optional<hangingNodes> hanging_;

    //- The ghosts whose vectors are turned against their owner's
    Map<tensor> rotations_;
    Map<vector> axes_;

    //- On a mesh that moves, many ask for these after each move
    mutable pointField positions_;
    mutable label positionsAt_ = -1;

    //- Number the nodes on this rank and return how many there are. Links
    //  those that another rank may have too.
    label numberLocally(nodeLinks& links, bool partsCyclics);

    //- Move the ghosts behind the owned nodes
    void sortOutGhosts(label nNodes, nodeLinks& links);

    void addWedgeAxis();

public:
    enum class periodicity
    {
        kept,

        //- A node is not joined to its images, nor the two sides of a cyclic
        //  baffle to each other
        parted,

        //- The same, but points that the mesh shares stay one
        ignored
    };

    //- All ranks must call
    feSpace(
        const feMesh& mesh,
        label order,
        periodicity images = periodicity::kept);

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
        return {nodes_, ranges_[elementi].size(), ranges_[elementi].start()};
    }

    labelList nodes(const feMesh::facet& f) const;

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

    const hangingNodes& hanging() const
    {
        return *hanging_;
    }

    const Map<tensor>& rotations() const
    {
        return rotations_;
    }

    //- What turns a vector at a node's owner into the vector at the node
    tensor rotation(const label node) const
    {
        return rotations_.lookup(node, tensor::I);
    }

    //- Nodes on the axis of a wedge or of a periodic rotation, with that axis.
    //  Of the ranks that have such a node, at least one lists it.
    const Map<vector>& axes() const
    {
        return axes_;
    }

    //- Global positions of the nodes
    pointField positions() const;

    //- This rank's copies of the first node that does not hang
    labelList firstUnknown() const;

    //- This rank's nodes that lie on the facets that any rank names
    labelList nodesOn(const UList<feMesh::facet>& facets) const;
};

} // namespace Foam

#endif
