// SPDX-License-Identifier: GPL-3.0-or-later
//
// BDF3 is not A-stable: in each step it makes a wave of frequency w grow by
// (w dt)^4/4, where BDF2 damps it by as much. A wave that the flow carries
// round and round thus grows out of nothing, unless diffusion takes more from
// it: D k^2 dt for a wave number k.
//
// The changes of a field hold its waves without its mean, however small they
// still are. With d for the difference over a step, and L2 norms:
//
//     growth = |ddd f|^2/(4 |d f|^2),    decay = D dt |grad d f|^2/|d f|^2

#ifndef waveGrowth_H
#define waveGrowth_H

#include "Time.H"
#include "feIntegrals.H"
#include "timeHistory.H"

namespace Foam
{

//- The old levels that it takes
constexpr label levelsForGrowth = 4;

//- True if BDF3 would make the waves of a field grow in the newest step. The
//  last two arguments are work space.
template<class Selector, class Field>
bool wavesWouldGrow(
    const timeHistory& history,
    const Selector& select,
    const Time& time,
    const feDomain& cells,
    const scalar diffusivity,
    Field& first,
    Field& third)
{
    // Both differences are centred on the same time, so that a standing wave
    // gives the same ratio in each step
    const bdfWeights::list age = history.weights(levelsForGrowth).age;
    const scalar dt = age[0];
    const scalar middle = dt / (age[2] - age[1]);

    bdfWeights::list shares(scalar(6));
    for (label i = 0; i < levelsForGrowth; ++i)
    {
        for (label j = 0; j < levelsForGrowth; ++j)
        {
            shares[i] *= i == j ? 1 : dt / (age[j] - age[i]);
        }
    }
    history.combine(select, shares, levelsForGrowth, third);
    history.combine(select, {0, middle, -middle, 0}, levelsForGrowth, first);

    // What all steps so far may add up to. Without it a fine step would lose
    // the third order where nothing diffuses, as in a pulsing plug flow.
    constexpr scalar harmless = 0.01;
    const scalar allowed = harmless / max(mag(time.timeIndex()), label(1));

    // An element offsets no more growth elsewhere than it has itself. Else a
    // thin viscous layer would hide a wave in the stream beside it.
    scalar balance = 0;
    fe::integrateItems<3>(
        cells,
        [](const auto&, const auto& a, const auto& b)
        {
            return fe::vec<3>{
                {fe::inner(a.value, a.value),
                 fe::inner(b.grad, b.grad),
                 fe::inner(b.value, b.value)}};
        },
        [&](label, const auto& squares)
        {
            const scalar growth = squares[0] / 4;
            const scalar decay =
                diffusivity * dt * squares[1] + allowed * squares[2];
            balance += max(growth - decay, -growth);
        },
        fe::valueOnly{third},
        first);
    return sumOverRanks(balance) > 0;
}

} // namespace Foam

#endif
