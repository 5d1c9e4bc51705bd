// SPDX-License-Identifier: GPL-3.0-or-later
//
// What a linear solve leaves as it is: all of some nodes, and some directions
// of others. Each rank that has such a node must name it.

#ifndef feConstraints_H
#define feConstraints_H

#include "feField.H"

namespace Foam
{

class feConstraints
{
    labelList nodes_;
    DynamicList<label> slidingNodes_;
    DynamicList<tensor> projectors_;

public:
    //- No constraints
    feConstraints() = default;

    //- Fix some nodes
    explicit feConstraints(const labelUList& nodes) : nodes_(nodes)
    {
    }

    //- Leave a node that is not fixed only the directions of a projector
    void addSliding(const label node, const tensor& projector)
    {
        slidingNodes_.append(node);
        projectors_.append(projector);
    }

    //- The nodes that are fixed whole
    const labelList& nodes() const
    {
        return nodes_;
    }

    const labelList& slidingNodes() const
    {
        return slidingNodes_;
    }

    const List<tensor>& projectors() const
    {
        return projectors_;
    }

    //- What gives a node's vector from its owner's unknowns, where that is not
    //  the identity
    Map<tensor> transforms(const feSpace& space) const;

    //- Set all that is constrained to zero
    void project(feField& field) const;

    //- Set the fixed nodes to those of another field, and all else that is
    //  constrained to zero
    void impose(const feField& values, feField& field) const;
};

} // namespace Foam

#endif
