// SPDX-License-Identifier: GPL-3.0-or-later

#include "localInertia.H"

#include "feIntegrals.H"

void Foam::localInertia::update(
    const feVectorField& U, const scalar speed, const scalar rate)
{
    // The spacings of nodes that the flow crosses in a pseudo-step. At twice as
    // many, the start of a backward step on flat cells outruns its model.
    constexpr scalar courant = 5;

    // Still fluid counts as if it had this share of the largest speed
    constexpr scalar stillShare = 0.1;

    // A change costs a new matrix for the pressure, so it waits for this factor
    constexpr scalar slack = 2;

    // The last correction acts on the next iteration over the new rate, so no
    // rate falls by more than this at once
    constexpr scalar fall = 0.7;

    const quadratureVectorField* frame = zones_.velocity();
    const label cellDim = spaces_.mesh.cellDim();

    scalarField wanted(rates_.size());
    bool off = false;
    fe::integrateItems<1>(
        spaces_.cells,
        [&](const auto& q, const auto& u)
        {
            return q.squaredCrossingRate(
                frame != nullptr ? u.value - q(*frame) : u.value, cellDim);
        },
        [&](const label e, const auto& total)
        {
            wanted[e] = spaces_.velocity.order()
                * (std::sqrt(mag(total[0]) / spaces_.sizes.volumes[e])
                   + stillShare * speed / spaces_.sizes.lengths[e])
                / courant;
            wanted[e] = max(wanted[e], fall * rates_[e]);

            const scalar ratio = (rate + wanted[e]) / (rate + rates_[e]);
            off = off || ratio > slack || slack * ratio < 1;
        },
        fe::valueOnly{U});

    if (onAnyRank(off))
    {
        rates_.transfer(wanted);
        ++version_;
    }
}
