// SPDX-License-Identifier: GPL-3.0-or-later

#include "elementRanges.H"

#include "rankMessages.H"

namespace Foam
{
namespace
{

//- Smaller weights and distances in the reference cell are those of rounding
constexpr scalar negligible = 1e-9;

pointField samplePoints(const lagrangeElement& element)
{
    const referenceCell& cell = element.cell();
    const label n = 2 * element.order();

    DynamicList<point> points;
    for (label i = 0; i < label(std::pow(n + 1, cell.dim)); ++i)
    {
        const label layer = i / (n + 1) / (n + 1);
        const label row = i / (n + 1) % (n + 1);
        const point xi = point(i % (n + 1), row, layer) / n;
        if (cell.distanceOutside(xi) < negligible)
        {
            points.append(xi);
        }
    }

    constexpr label closer = 3;
    for (const labelList& edge : cell.edges)
    {
        const point& start = cell.vertices[edge[0]];
        const vector step = (cell.vertices[edge[1]] - start) / (closer * n);
        for (label i = 0; i < closer * n; ++i)
        {
            if (i % closer != 0)
            {
                points.append(start + i * step);
            }
        }
    }
    return pointField(points);
}

} // namespace
} // namespace Foam

Foam::valueRange Foam::valueRange::of(const UList<scalar>& values)
{
    return valueRange{min(values), max(values)}.overRanks();
}

Foam::valueRange Foam::valueRange::overRanks() const
{
    scalar ends[2] = {-low, high};
    maxOverRanks(ends, 2);
    return {-ends[0], ends[1]};
}

Foam::elementRanges::samples::samples(const lagrangeElement& element)
{
    if (element.order() == 1)
    {
        return;
    }

    for (const point& xi : samplePoints(element))
    {
        const List<lagrangeElement::sample> shapes = element.at(xi);
        scalar negative = 0;
        forAll(shapes, node)
        {
            if (mag(shapes[node].value) > negligible)
            {
                weights.emplace_back(node, shapes[node].value);
                negative += max(-shapes[node].value, scalar(0));
            }
        }
        ends.push_back(weights.size());
        reach = max(reach, negative);
    }
}

const Foam::elementRanges::samples& Foam::elementRanges::samplesOf(
    const label element) const
{
    std::optional<samples>& known =
        samples_[space_.mesh().reference(element).shape];
    return known ? *known : known.emplace(space_.element(element));
}

Foam::valueRange Foam::elementRanges::atMost(
    const valueRange& nodal, const label element) const
{
    const scalar margin = samplesOf(element).reach * nodal.width();
    return {nodal.low - margin, nodal.high + margin};
}

Foam::valueRange Foam::elementRanges::sampled(
    const feScalarField& s, const label element) const
{
    const SubList<label> nodes = space_.nodes(element);
    const scalar base = s[nodes[0]];
    scalar rises[lagrangeElement::maxNodes];
    forAll(nodes, i)
    {
        rises[i] = s[nodes[i]] - base;
    }

    const samples& all = samplesOf(element);
    valueRange range = valueRange::atNodes(s, element);
    std::size_t i = 0;
    for (const std::size_t end : all.ends)
    {
        scalar value = base;
        for (; i < end; ++i)
        {
            value += all.weights[i].second * rises[all.weights[i].first];
        }
        range.add(value);
    }
    return range;
}
