// SPDX-License-Identifier: GPL-3.0-or-later

#include "steadyMixing.H"

#include "rankMessages.H"
#include "scalarMatrices.H"

Foam::scalarField Foam::steadyMixing::findShares() const
{
    // Each change is only right to some part, and so never cancels whole
    constexpr scalar noise = 0.01;

    const label n = label(results_.size());
    scalarSquareMatrix cosines(n);
    scalarField sizes(n);
    forAll(sizes, i)
    {
        sizes[i] = std::sqrt(results_[i].products[i]);
        for (label j = 0; j <= i; ++j)
        {
            cosines(i, j) = cosines(j, i) =
                results_[i].products[j] / (sizes[i] * sizes[j]);
        }
        cosines(i, i) += sqr(noise);
    }

    scalarField shares(sizes.last() / sizes);
    LUsolve(cosines, shares);
    shares /= sizes;
    shares /= sum(shares);
    return shares;
}

Foam::scalar Foam::steadyMixing::alignment() const
{
    scalar total = 0;
    for (std::size_t i = 1; i < results_.size(); ++i)
    {
        const std::deque<scalar>& products = results_[i].products;
        total += products[i - 1]
            / std::sqrt(products[i] * results_[i - 1].products[i - 1]);
    }
    return total / max(scalar(results_.size()) - 1, scalar(1));
}

void Foam::steadyMixing::mix(
    const scalarField& change, const std::vector<feField*>& fields)
{
    if (label(results_.size()) > depth)
    {
        results_.pop_front();
        for (result& r : results_)
        {
            r.products.pop_front();
        }
    }

    results_.push_back({change, {}, {}});
    result& last = results_.back();
    for (const feField* field : fields)
    {
        last.fields.emplace_back(*field);
    }
    for (const result& r : results_)
    {
        last.products.push_back(sumOverRanks(sumProd(r.change, last.change)));
    }
    if (last.products.back() < ROOTVSMALL)
    {
        clear();
        return;
    }

    const scalarField shares = findShares();
    for (std::size_t k = 0; k < fields.size(); ++k)
    {
        fields[k]->setZero();
        forAll(shares, i)
        {
            *fields[k] += shares[i] * results_[i].fields[k];
        }
    }
}
