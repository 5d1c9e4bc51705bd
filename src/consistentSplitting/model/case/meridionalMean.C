// SPDX-License-Identifier: GPL-3.0-or-later

#include "meridionalMean.H"

#include "feIntegrals.H"

template<class Visitor>
void Foam::meridionalMean::forCorners(
    const point& x, const Visitor& visit) const
{
    const scalar r = mag(turn_.arm(x)) / spacing_;
    const scalar z = ((x & turn_.axis) - start_) / spacing_;
    if (r >= nRadii_ - 1 || z < 0 || z >= nPlaces_ - 1)
    {
        return;
    }

    for (const label i : {label(r), label(r) + 1})
    {
        for (const label j : {label(z), label(z) + 1})
        {
            visit(i + nRadii_ * j, (1 - mag(r - i)) * (1 - mag(z - j)));
        }
    }
}

Foam::meridionalMean::meridionalMean(
    const flowSpaces& spaces,
    const rotation& turn,
    const bitSet& cells,
    const scalar spacing)
    : turn_(turn), spacing_(spacing)
{
    const pointField positions = spaces.cells.samplePositions();
    const labelList owners = spaces.sampleCells();
    quadratureScalarField weights(spaces.cells);
    fe::evaluate(
        spaces.cells, weights, [](const auto& q) { return q.weight(); });

    // The largest radius and place of those cells, and minus the least place
    scalar reach[3] = {0, -GREAT, -GREAT};
    forAll(positions, i)
    {
        if (cells.test(owners[i]))
        {
            const scalar z = positions[i] & turn.axis;
            reach[0] = max(reach[0], mag(turn.arm(positions[i])));
            reach[1] = max(reach[1], z);
            reach[2] = max(reach[2], -z);
        }
    }
    maxOverRanks(reach, 3);

    // The table ends in zeros
    constexpr label margin = 3;
    start_ = -reach[2] - margin * spacing;
    nRadii_ = label(reach[0] / spacing) + 1 + margin;
    nPlaces_ = label((reach[1] + reach[2]) / spacing) + 1 + 2 * margin;

    means_.resize(nRadii_ * nPlaces_, 0.0);
    scalarField volumes(means_);
    forAll(positions, i)
    {
        forCorners(
            positions[i],
            [&](const label bin, const scalar share)
            {
                const scalar volume = share * mag(weights.get(i));
                volumes[bin] += volume;
                means_[bin] += cells.test(owners[i]) ? volume : 0;
            });
    }
    sumOverRanks(means_.data(), means_.size());
    sumOverRanks(volumes.data(), volumes.size());

    forAll(means_, bin)
    {
        means_[bin] = volumes[bin] > 0 ? means_[bin] / volumes[bin] : -1;
    }
}

Foam::scalar Foam::meridionalMean::operator()(const point& x) const
{
    // A bin that no fluid is near has no value
    scalar sums[2] = {0, ROOTVSMALL};
    forCorners(
        x,
        [&](const label bin, const scalar share)
        {
            sums[0] += share * max(means_[bin], scalar(0));
            sums[1] += means_[bin] >= 0 ? share : 0;
        });
    return sums[0] / sums[1];
}
