// SPDX-License-Identifier: GPL-3.0-or-later

#include "bulgeSpreading.H"

namespace Foam
{
namespace
{

bool touches(const feVectorField& bulges, const label element)
{
    const SubList<label> nodes = bulges.space().nodes(element);
    return std::any_of(
        nodes.begin(),
        nodes.end(),
        [&](const label node) { return magSqr(bulges.get(node)) > 0; });
}

//- Call visit(node, bulge) for what each edge asks of the edge across from it
template<class Visitor>
void forAllDemands(
    const feVectorField& bulges, const pointField& x, const Visitor& visit)
{
    const feSpace& space = bulges.space();
    for (label e = 0; e < space.mesh().nElements(); ++e)
    {
        const lagrangeElement& element = space.element(e);
        const SubList<label> nodes = space.nodes(e);
        for (label i = touches(bulges, e) ? 0 : nodes.size(); i < nodes.size();
             ++i)
        {
            const labelList& quad = element.nodeVertices(i);
            for (label k = 0; quad.size() == 4 && k < 4; ++k)
            {
                const auto edge = [&](const label j) {
                    return nodes[element.edgeNode(
                        quad[j % 4], quad[(j + 1) % 4])];
                };
                const vector own = bulges.get(edge(k));

                // In a skewed layer, the edges are also apart along the wall
                const scalar room = 0.25
                    * mag((x[edge(k + 2)] - x[edge(k)]) & own)
                    / (mag(own) + VSMALL);
                if (mag(own) > room)
                {
                    visit(edge(k + 2), (1 - room / mag(own)) * own);
                }
            }
        }
    }
}

} // namespace
} // namespace Foam

void Foam::spreadThroughLayers(
    feVectorField& bulges, const feVectorField& normals)
{
    const feSpace& space = bulges.space();
    const pointField positions = space.positions();

    feScalarField reached(space);
    forAll(reached, node)
    {
        // The walls' own bulges stay, and so does the axis of a wedge
        const bool stays =
            magSqr(bulges.get(node)) > 0 || space.axes().found(node);
        reached[node] = stays ? GREAT : 0;
    }

    for (bool changed = true; changed;)
    {
        feScalarField largest(space);
        forAllDemands(
            bulges,
            positions,
            [&](const label node, const vector& v)
            { largest[node] = max(largest[node], mag(v)); });
        largest.maxShares();

        feScalarField count(space);
        feVectorField total(space);
        forAllDemands(
            bulges,
            positions,
            [&](const label node, const vector& v)
            {
                if (mag(v) > (1 - 1e-9) * largest[node])
                {
                    ++count[node];
                    total.put(node, total.get(node) + v);
                }
            });
        count.sumShares();
        total.sumShares();

        changed = false;
        forAll(reached, node)
        {
            if (largest[node] > 1.01 * reached[node])
            {
                const vector n = normals.get(node);
                const vector v = total.get(node) / count[node];
                bulges.put(node, v - (v & n) / (magSqr(n) + VSMALL) * n);
                reached[node] = largest[node];
                changed = true;
            }
        }
        changed = onAnyRank(changed);
    }
}

void Foam::blendFromEdges(feVectorField& bulges, const bitSet& kept)
{
    const feSpace& space = bulges.space();
    for (label e = 0; e < space.mesh().nElements(); ++e)
    {
        const lagrangeElement& element = space.element(e);
        const SubList<label> nodes = space.nodes(e);
        for (label i = touches(bulges, e) ? 0 : nodes.size(); i < nodes.size();
             ++i)
        {
            const labelList& corners = element.nodeVertices(i);
            if (corners.size() <= 2 || kept.test(nodes[i]))
            {
                continue;
            }

            // A face takes half of each of its edges, and a cube a quarter
            vector total(Zero);
            for (const label corner : corners)
            {
                total -=
                    (corners.size() == 4 ? 0.5 : 1) * bulges.get(nodes[corner]);
            }
            for (label j = 0; j < i; ++j)
            {
                const labelList& ends = element.nodeVertices(j);
                if (ends.size() == 2 && corners.found(ends[0])
                    && corners.found(ends[1]))
                {
                    total += bulges.get(nodes[j]);
                }
            }
            bulges.put(nodes[i], (corners.size() == 4 ? 0.5 : 0.25) * total);
        }
    }
}

void Foam::followVertices(feVectorField& bulges, const bitSet& kept)
{
    const feSpace& space = bulges.space();
    const feVectorField given(bulges);
    for (label e = 0; e < space.mesh().nElements(); ++e)
    {
        const SubList<label> nodes = space.nodes(e);
        for (label i = touches(given, e) ? 0 : nodes.size(); i < nodes.size();
             ++i)
        {
            const labelList& ends = space.element(e).nodeVertices(i);
            if (ends.size() == 2 && !kept.test(nodes[i]))
            {
                bulges.put(
                    nodes[i],
                    given.get(nodes[i])
                        + (given.get(nodes[ends[0]])
                           + given.get(nodes[ends[1]]))
                            / 2);
            }
        }
    }
}
