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

void Foam::localInertia::keepCorrection(
    const feScalarField& dp, const std::function<tensor(label)>& M)
{
    elementTensorField answer(spaces_.cells);
    answer.set([&](const label e) -> tensor { return -M(e); });
    fe::evaluate(
        spaces_.cells,
        change_ ? *change_ : change_.emplace(spaces_.cells),
        [&](const auto& q, const auto& p)
        { return fe::dot(q(answer), p.grad); },
        dp);
}
