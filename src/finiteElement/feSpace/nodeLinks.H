// SPDX-License-Identifier: GPL-3.0-or-later
//
// The links between nodes that are one unknown: the same node on several
// ranks, and the images of a node on periodic faces.

#ifndef nodeLinks_H
#define nodeLinks_H

#include "feMesh.H"
#include "sharedNodes.H"

#include <optional>

namespace Foam
{

class nodeLinks
{
    //- For each link, its node, its key, and the rotation into the key's frame
    DynamicList<label> nodes_;
    DynamicList<sharedNodes::key> keys_;
    DynamicList<tensor> rotations_;

    std::optional<sharedNodes> shared_;

    //- The origins that the links offer, in the frames of their keys
    List<sharedNodes::origin> bestOffers(
        const labelList& numbers, const Map<tensor>& rotations) const;

public:
    void add(label node, const sharedNodes::key& key, const tensor& rotation);

    //- Link the nodes of a facet to their images, if it has any
    void addPeriodic(
        const feMesh& mesh,
        const feMesh::facet& facet,
        const lagrangeElement& element,
        const labelUList& nodes);

    //- After the last link. All ranks must call this and the functions below.
    void connect(const meshVertices& vertices);

    void renumber(const labelUList& oldToNew);

    //- Give each node the least number that any chain of links leads to.
    //  Returns, where it is not the identity, what turns a vector at the node
    //  with that number into the vector at the node.
    Map<tensor> takeLeast(labelList& numbers) const;

    //- The nodes that a chain of links turns into themselves, with the axis
    Map<vector> findAxes(
        const labelList& numbers, const Map<tensor>& rotations) const;
};

} // namespace Foam

#endif
