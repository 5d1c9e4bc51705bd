// SPDX-License-Identifier: GPL-3.0-or-later

#include "bulgeSpreading.H"

#include "quadratureRule.H"

namespace Foam
{
namespace
{

//- A gap of this many bulges changes by 1% if only one of its walls loses half
constexpr scalar narrowGap = 30;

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

//- The displacements of an element's nodes, by transfinite interpolation
vectorList blend(const feVectorField& bulges, const label e)
{
    const lagrangeElement& element = bulges.space().element(e);
    const SubList<label> nodes = bulges.space().nodes(e);

    vectorList result(nodes.size());
    forAll(nodes, i)
    {
        const labelList& corners = element.nodeVertices(i);
        result[i] = corners.size() <= 2 ? bulges.get(nodes[i]) : Zero;

        // A face takes half of each of its edges, and a cube a quarter
        const scalar share = corners.size() == 4 ? 0.5 : 0.25;
        for (label j = 0; corners.size() > 2 && j < i; ++j)
        {
            const labelList& ends = element.nodeVertices(j);
            if (ends.size() == 2 && corners.found(ends[0])
                && corners.found(ends[1]))
            {
                result[i] += share * result[j];
            }
        }
    }
    return result;
}

//- What an element has with the bulges, from what it had before them
vectorList bulgeOf(
    const feVectorField& bulges, const label e, const vectorList& before)
{
    if (bulges.space().order() == 2)
    {
        return blend(bulges, e);
    }

    const SubList<label> nodes = bulges.space().nodes(e);
    vectorList result(nodes.size());
    forAll(nodes, i)
    {
        result[i] =
            bulges.get(nodes[i]) + (before.empty() ? vector::zero : before[i]);
    }
    return result;
}

//- Curve an element, and return whether it stays far from folding
bool tryBulge(
    feMesh& mesh, const label e, const vectorList& bulge, const shapeTables& at)
{
    mesh.setBulge(e, vectorList());
    scalarList straight(at.nPoints());
    forAll(straight, q)
    {
        straight[q] = det(mesh.map(e, at, q).jacobian);
    }

    mesh.setBulge(e, bulge);
    forAll(straight, q)
    {
        if (det(mesh.map(e, at, q).jacobian) < 0.2 * straight[q])
        {
            return false;
        }
    }
    return true;
}

//- Over the largest face, at the element's centre
scalar leastHeight(const feMesh& mesh, const label e)
{
    const referenceCell& cell = mesh.reference(e);
    const tensor jacobian = mesh.map(e, cell.centre()).jacobian;

    scalar least = GREAT;
    forAll(cell.faces, face)
    {
        const vector area = cof(jacobian).T() & cell.normal(face);
        least = min(least, mag(det(jacobian)) / mag(area));
    }
    return least;
}

//- Pass a distance on from node to node, less the height of each element
void spreadReach(feScalarField& reach)
{
    const feSpace& space = reach.space();
    for (bool changed = true; changed; changed = onAnyRank(changed))
    {
        reach.maxShares();
        changed = false;
        for (const label e : space.mesh().sweep())
        {
            scalar left = 0;
            for (const label node : space.nodes(e))
            {
                left = max(left, reach[node]);
            }
            left -= left > 0 ? leastHeight(space.mesh(), e) : 0;

            for (const label node : space.nodes(e))
            {
                changed = changed || left > reach[node];
                reach[node] = max(reach[node], left);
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

Foam::label Foam::bendElements(feMesh& mesh, feVectorField& bulges)
{
    const feSpace& space = bulges.space();
    const std::vector<shapeTables> checks = forEachShape(
        [k = space.order()](const referenceCell& cell)
        {
            pointField points = lagrangeElement::of(cell, k).nodePositions();
            points.append(
                quadratureRule::onCell(cell, k == 2 ? 5 : 2 * k).points);
            return shapeTables(cell, points);
        });

    List<vectorList> before(mesh.nElements());
    forAll(before, e)
    {
        before[e] = mesh.bulge(e);
    }

    feScalarField cutBack(space);
    cutBack.scalarField::operator=(1);

    for (int round = 0;; ++round)
    {
        scalar counts[2] = {0, 0};
        const feScalarField changed(cutBack);
        cutBack.setZero();

        for (label e = 0; e < mesh.nElements(); ++e)
        {
            const SubList<label> nodes = space.nodes(e);
            if (!touches(bulges, e))
            {
                mesh.setBulge(e, before[e]);
                counts[0] += scalar(mesh.isCurved(e));
                continue;
            }

            ++counts[0];
            const auto isChanged = [&](const label node)
            { return changed[node] > 0; };
            if (std::any_of(nodes.begin(), nodes.end(), isChanged)
                && !tryBulge(
                    mesh,
                    e,
                    bulgeOf(bulges, e, before[e]),
                    checks[mesh.reference(e).shape]))
            {
                ++counts[1];
                scalar largest = 0;
                for (const label node : nodes)
                {
                    largest = max(largest, mag(bulges.get(node)));
                }
                for (const label node : nodes)
                {
                    cutBack[node] = max(cutBack[node], narrowGap * largest);
                }
            }
        }

        sumOverRanks(counts, 2);
        if (counts[1] == 0)
        {
            return label(counts[0]);
        }

        spreadReach(cutBack);
        forAll(cutBack, node)
        {
            if (cutBack[node] > 0)
            {
                bulges.put(node, (round < 10 ? 0.5 : 0) * bulges.get(node));
            }
        }
    }
}
