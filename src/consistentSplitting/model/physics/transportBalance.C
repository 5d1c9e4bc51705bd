// SPDX-License-Identifier: GPL-3.0-or-later

#include "transportEquation.H"

Foam::flowBalance Foam::transportEquation::findBalance(scalar& rise) const
{
    const flowSpaces& spaces = flow_.spaces;
    flowBalance own;

    // What a rise of s by one takes from the balance, the outflow of fluid, and
    // the integral of s
    scalar sums[3] = {
        sum(boundaries_.exchanges().totals),
        boundaries_.addTo(own, values()),
        0};

    fe::integrateItems<3>(
        spaces.cells,
        [](const auto&, const auto& s, const auto& known, const auto& given) {
            return fe::vec<3>{{s.value, known.value, given.value}};
        },
        [&](const label e, const auto& total)
        {
            const scalar volume = spaces.sizes.volumes[e];
            const scalar rate = rate_ + inertia(e);
            own.sources +=
                total[2] + sources_[e] * volume - sinks_[e] * total[0];
            own.stored += rate * (total[0] - total[1] / rate_);
            sums[0] += (rate + sinks_[e]) * volume;
            sums[2] += total[0];
        },
        fe::valueOnly{values()},
        fe::valueOnly{known_},
        fe::valueOnly{nodalSource_});
    if (volumes_)
    {
        fe::integrateItems<2>(
            spaces.cells,
            [this](const auto& q) {
                return fe::vec<2>{
                    {q(volumes_->carried()), q(volumes_->growth())}};
            },
            [&](label, const auto& total)
            {
                own.stored -= total[0];
                sums[1] += total[1];
            });
    }
    sumOverRanks(sums, 3);

    // Of a net outflow of fluid, a uniform s must feel nothing
    const scalar depth = spaces.mesh.plane().depth();
    const flowBalance whole = own.overRanks(depth);
    rise = (whole.left() / depth + sums[1] * sums[2] / spaces.volume) / sums[0];
    return whole;
}

std::optional<Foam::flowBalance> Foam::transportEquation::balance() const
{
    scalar rise = 0;
    return level().nKnown > 1 ? std::optional(findBalance(rise)) : std::nullopt;
}

Foam::scalarField Foam::transportEquation::inflow()
{
    if (!std::exchange(hasTerms_, true))
    {
        valueRange range;
        setDiffusivity();
        boundaries_.setTerms(nodalD_, cellD_, range);
    }
    return boundaries_.inflow(values());
}
