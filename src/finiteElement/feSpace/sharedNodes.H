// SPDX-License-Identifier: GPL-3.0-or-later
//
// Lets the ranks that have a node in common agree on a value for it.
//
// A node is known by a key that starts with the global number of a vertex.
// Ranks send the key to that vertex's home rank, which answers with the least
// of the values that it got. Ranks that touch only at a point or an edge meet
// this way too, and no rank learns of more than its own surroundings.

#ifndef sharedNodes_H
#define sharedNodes_H

#include "lagrangeElement.H"
#include "meshVertices.H"

#include <algorithm>
#include <array>

namespace Foam
{

class sharedNodes
{
public:
    using key = std::array<label, 5>;

    //- No weight of a vertex in a node of a face reaches this
    static constexpr label weightLimit = 16;

    //- That of a node of at most four vertices, given the global number of each
    //  corner: the vertices in rising order, and then their weights as digits
    template<class Numbers>
    static key keyOf(
        const lagrangeElement& element,
        const label node,
        const Numbers& numberOf)
    {
        std::array<std::pair<label, label>, 4> terms;
        terms.fill({labelMax, 0});
        forAll(element.nodeVertices(node), v)
        {
            terms[v] = {
                numberOf(element.nodeVertices(node)[v]),
                element.nodeWeights(node)[v]};
        }
        std::sort(terms.begin(), terms.end());

        key result{};
        for (std::size_t v = 0; v < terms.size(); ++v)
        {
            result[v] = terms[v].first;
            result.back() = weightLimit * result.back() + terms[v].second;
        }
        return result;
    }

    //- A node's number, and what turns a vector at the node with that number
    //  into the vector here
    struct origin
    {
        label number;
        tensor rotation;
    };

private:
    //- For each rank, the candidates that were sent to it
    labelListList sent_;

    //- For each rank, the index of the distinct key of each one it sent here
    labelListList received_;

    label nKeys_ = 0;

public:
    //- All ranks must call, each with its candidates for sharing
    sharedNodes(const meshVertices& vertices, const UList<key>& candidates);

    //- Give each candidate the origin with the least number for its key
    void takeLeast(UList<origin>& origins) const;
};

} // namespace Foam

#endif
