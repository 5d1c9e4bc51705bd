// SPDX-License-Identifier: GPL-3.0-or-later

#include "ListOps.H"
#include "boundBox.H"
#include "localOrder.H"

#include <algorithm>

namespace Foam
{
namespace
{

void halve(const pointField& points, label* first, label* last)
{
    // A piece this small stays in the cache, and keeps the mesh's own order
    constexpr int piece = 64;
    if (last - first <= piece)
    {
        std::sort(first, last);
        return;
    }

    boundBox bounds(boundBox::invertedBox);
    std::for_each(first, last, [&](const label i) { bounds.add(points[i]); });
    const vector span = bounds.span();
    const direction d = std::max_element(span.v_, span.v_ + 3) - span.v_;

    label* middle = first + (last - first + piece) / (2 * piece) * piece;
    std::nth_element(
        first,
        middle,
        last,
        [&](const label a, const label b)
        { return std::pair(points[a][d], a) < std::pair(points[b][d], b); });

    halve(points, first, middle);
    halve(points, middle, last);
}

} // namespace
} // namespace Foam

Foam::labelList Foam::localOrder(const pointField& points)
{
    labelList order = identity(points.size());
    halve(points, order.begin(), order.end());
    return order;
}
