// SPDX-License-Identifier: GPL-3.0-or-later

#include "andersonMixing.H"
#include "rankMessages.H"
#include "scalarMatrices.H"

Foam::scalarField Foam::andersonMixing::findShares()
{
    // The residuals as Q R, each with its noise in a direction of its own.
    // Their products alone would lose the half of the digits that a long
    // passage needs.
    const label n = label(results_.size());
    std::vector<scalarField> Q;
    scalarField sizes(n);
    forAll(sizes, i)
    {
        sizes[i] = std::sqrt(sumOverRanks(sumSqr(results_[i].residual)));
        Q.emplace_back(results_[i].residual / sizes[i]);
        Q[i].append(scalarField(n, Zero));
        Q[i][Q[i].size() - n + i] =
            noise_ / std::sqrt(scalar(Pstream::nProcs()));
    }

    scalarSquareMatrix R(n, Zero);
    for (label i = 0; i < n; ++i)
    {
        for (label j = i; j < n; ++j)
        {
            R(i, j) = sumProd(Q[i], Q[j]);
        }
        sumOverRanks(&R(i, i), n - i);

        const scalar square = R(i, i);
        for (label j = i; j < n; ++j)
        {
            const scalar part = R(i, j) / square;
            for (label k = 0; j > i && k < Q[j].size(); ++k)
            {
                Q[j][k] -= part * Q[i][k];
            }
            R(i, j) = part * std::sqrt(square);
        }
    }

    // R^T R (shares sizes) is a multiple of 1/sizes
    scalarField shares(sizes.last() / sizes);
    for (label i = 0; i < n; ++i)
    {
        for (label j = 0; j < i; ++j)
        {
            shares[i] -= R(j, i) * shares[j];
        }
        shares[i] /= R(i, i);
    }
    least_ = sizes.last() / std::sqrt(sumSqr(shares));
    for (label i = n - 1; i >= 0; --i)
    {
        for (label j = i + 1; j < n; ++j)
        {
            shares[i] -= R(i, j) * shares[j];
        }
        shares[i] /= R(i, i);
    }

    shares /= sizes;
    shares /= sum(shares);
    return shares;
}

Foam::scalar Foam::andersonMixing::alignment() const
{
    scalar total = 0;
    for (std::size_t i = 1; i < results_.size(); ++i)
    {
        const scalarField& a = results_[i - 1].residual;
        const scalarField& b = results_[i].residual;
        scalar sums[3] = {sumProd(a, b), sumSqr(a), sumSqr(b)};
        sumOverRanks(sums, 3);
        total += sums[0] / (std::sqrt(sums[1]) * std::sqrt(sums[2]));
    }
    return total / max(scalar(results_.size()) - 1, scalar(1));
}

void Foam::andersonMixing::mix(
    const scalarField& residual, const std::vector<feField*>& fields)
{
    if (sumOverRanks(sumSqr(residual)) < ROOTVSMALL)
    {
        clear();
        return;
    }
    if (label(results_.size()) > depth_)
    {
        results_.pop_front();
    }
    results_.push_back({residual, {}});
    for (const feField* field : fields)
    {
        results_.back().fields.emplace_back(*field);
    }

    // A result that gains nothing would come back for ever
    constexpr scalar leastGain = 1e-6;
    const scalar before = least_;
    const scalarField shares = findShares();
    if (shares.size() > 1 && mag(least_ - before) < leastGain * before)
    {
        clear();
        return;
    }

    for (std::size_t k = 0; k < fields.size(); ++k)
    {
        fields[k]->setZero();
        forAll(shares, i)
        {
            const scalarField& values = results_[i].fields[k];
            forAll(values, j)
            {
                (*fields[k])[j] += shares[i] * values[j];
            }
        }
    }
}
