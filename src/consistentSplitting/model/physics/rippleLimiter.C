// SPDX-License-Identifier: GPL-3.0-or-later

#include "rippleLimiter.H"

namespace Foam
{
namespace
{

bool anyIn(const scalarField& field, const labelUList& nodes)
{
    return std::any_of(
        nodes.begin(),
        nodes.end(),
        [&](const label node) { return field[node] > 0; });
}

} // namespace
} // namespace Foam

void Foam::rippleLimiter::update(
    const feScalarField& s,
    const localMeans& means,
    const valueRange& bounds,
    const scalar scale)
{
    // The nodes of a resolved peak miss its top by less than this share
    const scalar margin = 0.0015 * scale;

    // Between the nodes a round falls a little short, so each takes this much
    // more than the last. A stirred vessel needs five.
    constexpr scalar haste = 2;
    constexpr label mostRounds = 20;

    limited_.set(1, s);
    feScalarField shares(spaces_.vertices);
    feScalarField more(shares);
    feScalarField last(shares);
    more += 1;
    for (label round = 0; round < mostRounds; ++round)
    {
        last.set(1, more);
        more.setZero();
        for (const label e : spaces_.mesh.sweep())
        {
            if (!anyIn(last, spaces_.vertices.nodes(e)))
            {
                continue;
            }

            const valueRange own = valueRange::atNodes(means(), e);
            const valueRange allowed{
                min(bounds.low - margin, own.low - margin / 4),
                max(bounds.high + margin, own.high + margin / 4)};
            if (ranges_.atMost(valueRange::atNodes(limited_, e), e)
                    .beyond(allowed)
                <= 0)
            {
                continue;
            }

            const valueRange found = ranges_.sampled(limited_, e);
            const scalar over = found.high - allowed.high;
            const scalar under = allowed.low - found.low;
            for (const label vertex : spaces_.vertices.nodes(e))
            {
                const scalar mean = means()[vertex];
                more[vertex] = std::max(
                    {more[vertex],
                     over > 0 ? (over + margin / 4) / (found.high - mean) : 0,
                     under > 0 ? (under + margin / 4) / (mean - found.low)
                               : 0});
            }
        }

        more.maxShares();
        if (gMax(more) == 0)
        {
            return;
        }
        shares += (1 - shares) * min(std::pow(haste, round) * more, scalar(1));
        means.flatten(s, shares, limited_);
    }
}
