// SPDX-License-Identifier: GPL-3.0-or-later

#include "heightProfile.H"

#include "rankMessages.H"

#include <numeric>

void Foam::heightProfile::findKnots(const feSpace& space)
{
    // The most pieces. Their matrix is dense, and each rank has it.
    constexpr label nBins = 256;

    const scalar low = gMin(z_);
    const scalar width = (gMax(z_) - low) / nBins;

    // In bins, the height that holds two layers of nodes of each element
    scalarList needed(nBins, 1.0);
    for (const label e : space.mesh().sweep())
    {
        const scalarField own((scalarField(z_, space.nodes(e)) - low) / width);
        const scalar height = (max(own) - min(own)) * 2 / space.order();
        for (auto bin = label(std::lround(min(own)));
             bin < label(std::lround(max(own)));
             ++bin)
        {
            needed[bin] = max(needed[bin], height);
        }
    }
    maxOverRanks(needed.data(), nBins);

    DynamicList<label> ends(1, label(0));
    scalar most = 0;
    forAll(needed, bin)
    {
        most = max(most, needed[bin]);
        if (bin + 1.5 - ends.last() >= most)
        {
            ends.append(bin + 1);
            most = 0;
        }
    }
    ends.resize(max(ends.size(), label(2)));
    ends.last() = nBins;

    knots_.resize(ends.size() + 6);
    forAll(knots_, k)
    {
        knots_[k] =
            low + width * ends[std::clamp(k - 3, label(0), ends.size() - 1)];
    }

    pieces_.resize(z_.size());
    forAll(z_, node)
    {
        const auto inner = knots_.begin() + 4;
        pieces_[node] =
            label(std::upper_bound(inner, knots_.end() - 4, z_[node]) - inner);
    }
}

Foam::heightProfile::heightProfile(
    const flowSpaces& spaces, const scalarField& z)
    : z_(z), volumes_(spaces.velocity)
{
    // It keeps the matrix regular where a few layers of nodes do not
    constexpr scalar damping = 1e-8;

    spaces.sizes.lump(volumes_, [](label) { return 1; });
    std::fill(volumes_.begin() + volumes_.nOwned(), volumes_.end(), 0.0);
    volume_ = gSum(volumes_);
    middle_ = gSumProd(volumes_, z_) / volume_;
    variance_ = gSum(volumes_ * sqr(z_ - middle_)) / volume_;

    findKnots(spaces.velocity);
    const label n = knots_.size() - 4;
    factors_ = scalarSquareMatrix(n, Zero);
    forAll(z_, node)
    {
        const label first = pieces_[node];
        const FixedList<scalar, 4> b = basis(first, z_[node]);
        for (label i = 0; i < 16; ++i)
        {
            factors_(first + i / 4, first + i % 4) +=
                volumes_[node] / volume_ * b[i / 4] * b[i % 4];
        }
    }
    sumOverRanks(&factors_(0, 0), n * n);
    for (label i = 0; i < n; ++i)
    {
        factors_(i, i) += damping * (factors_(i, i) + damping);
    }

    pivots_.resize(n);
    LUDecompose(factors_, pivots_);
    coefficients_.resize(n);
    integrals_.resize(n - 3, 0.0);
}

Foam::FixedList<Foam::scalar, 4> Foam::heightProfile::basis(
    const label piece, const scalar z) const
{
    // The recursion of Cox and de Boor
    const scalar* t = &knots_[piece + 3];
    FixedList<scalar, 4> b{1, 0, 0, 0};
    for (label degree = 1; degree <= 3; ++degree)
    {
        scalar carried = 0;
        for (label i = 0; i < degree; ++i)
        {
            const scalar share = b[i] / (t[i + 1] - t[i + 1 - degree]);
            b[i] = carried + (t[i + 1] - z) * share;
            carried = (z - t[i + 1 - degree]) * share;
        }
        b[degree] = carried;
    }
    return b;
}

Foam::scalar Foam::heightProfile::spline(
    const label piece, const scalar z) const
{
    const FixedList<scalar, 4> b = basis(piece, z);
    return std::inner_product(b.begin(), b.end(), &coefficients_[piece], 0.0);
}

Foam::scalar Foam::heightProfile::splineIntegral(
    const label piece, const scalar z) const
{
    // Two Gauss points are exact for a cubic
    const scalar half = (z - knots_[piece + 3]) / 2;
    const scalar offset = half / std::sqrt(3.0);
    return half
        * (spline(piece, z - half - offset) + spline(piece, z - half + offset));
}

void Foam::heightProfile::fit(const feScalarField& field, const scalar less)
{
    scalar sums[2] = {0, 0};
    forAll(field, node)
    {
        sums[0] += volumes_[node] * (field[node] - less);
    }
    mean_ = sumOverRanks(sums[0]) / volume_;
    forAll(field, node)
    {
        sums[1] += volumes_[node] * (field[node] - less - mean_)
            * (z_[node] - middle_);
    }
    slope_ = sumOverRanks(sums[1]) / (volume_ * variance_);

    coefficients_ = Zero;
    forAll(field, node)
    {
        const scalar rest =
            field[node] - less - mean_ - slope_ * (z_[node] - middle_);
        const FixedList<scalar, 4> b = basis(pieces_[node], z_[node]);
        forAll(b, i)
        {
            coefficients_[pieces_[node] + i] +=
                volumes_[node] / volume_ * b[i] * rest;
        }
    }
    sumOverRanks(coefficients_.data(), coefficients_.size());
    LUBacksubstitute(factors_, pivots_, coefficients_);

    for (label piece = 1; piece < integrals_.size(); ++piece)
    {
        integrals_[piece] = integrals_[piece - 1]
            + splineIntegral(piece - 1, knots_[piece + 3]);
    }
}

Foam::scalar Foam::heightProfile::value(const label node) const
{
    return mean_ + slope_ * (z_[node] - middle_)
        + spline(pieces_[node], z_[node]);
}

Foam::scalar Foam::heightProfile::integral(const label node) const
{
    const scalar z = z_[node] - middle_;
    return z * (mean_ + slope_ * z / 2) + integrals_[pieces_[node]]
        + splineIntegral(pieces_[node], z_[node]);
}
