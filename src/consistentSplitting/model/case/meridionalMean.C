// SPDX-License-Identifier: GPL-3.0-or-later

#include "meridionalMean.H"

#include "feIntegrals.H"

Foam::Pair<Foam::scalar> Foam::meridionalMean::binOf(const point& x) const
{
    return {
        mag(turn_.arm(x)) / spacing_, ((x & turn_.axis) - start_) / spacing_};
}

template<class Visitor>
void Foam::meridionalMean::forCorners(
    const point& x, const Visitor& visit) const
{
    const scalar r = binOf(x).first();
    const scalar z = binOf(x).second();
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
    : mesh_(&spaces.mesh.mesh()), turn_(turn), spacing_(spacing)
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

bool Foam::meridionalMean::hold(
    const UList<label>& ones, const UList<label>& zeros)
{
    const auto ringsThrough = [this](const UList<label>& faces)
    {
        scalarField marks(means_.size(), Zero);
        for (const label facei : faces)
        {
            boundBox box;
            for (const point& x : mesh_->faces()[facei].points(mesh_->points()))
            {
                box.add(point(binOf(x).first(), binOf(x).second(), 0));
            }

            const auto last = [](const scalar bin, const label n)
            { return label(std::clamp<scalar>(std::ceil(bin), -1, n - 1)); };
            const auto first = [](const scalar bin, const label n)
            { return label(std::clamp<scalar>(bin, 0, n)); };
            for (label j = first(box.min().y(), nPlaces_);
                 j <= last(box.max().y(), nPlaces_);
                 ++j)
            {
                for (label i = first(box.min().x(), nRadii_);
                     i <= last(box.max().x(), nRadii_);
                     ++i)
                {
                    marks[i + nRadii_ * j] = 1;
                }
            }
        }
        maxOverRanks(marks.data(), marks.size());
        return marks;
    };

    const scalarField one(ringsThrough(ones));
    const scalarField zero(ringsThrough(zeros));
    means_ += one * (1 - means_) - zero * means_;
    return sumProd(one, zero) == 0;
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
