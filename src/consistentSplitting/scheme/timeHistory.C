// SPDX-License-Identifier: GPL-3.0-or-later

#include "timeHistory.H"

#include <algorithm>

Foam::timeHistory::timeHistory(
    const flowSpaces& spaces, const schemeControls& controls)
{
    // The guess is one order better than the scheme
    const label nOld =
        max(controls.bdfOrder + 1, controls.pressureExtrapolation);

    for (label i = 0; i <= nOld; ++i)
    {
        levels_.push_back(std::make_unique<timeLevel>(spaces));
    }
}

Foam::scalar Foam::timeHistory::age(const label i) const
{
    scalar total = 0;
    for (label j = 0; j <= i; ++j)
    {
        total += levels_[j]->deltaT;
    }
    return total;
}

Foam::timeHistory::weights Foam::timeHistory::valueWeights(const label n) const
{
    weights result(scalar(0));
    for (label i = 0; i < n; ++i)
    {
        result[i] = 1;
        for (label j = 0; j < n; ++j)
        {
            if (j != i)
            {
                result[i] *= age(j) / (age(j) - age(i));
            }
        }
    }
    return result;
}

void Foam::timeHistory::extend(
    const scalar deltaT,
    const label bdfOrder,
    const label pressureOrder,
    extrapolation& star)
{
    std::rotate(levels_.rbegin(), levels_.rbegin() + 1, levels_.rend());
    newest().deltaT = deltaT;
    nKnown_ = min(nKnown_ + 1, label(levels_.size()));
    const label nOld = nKnown_ - 1;

    const auto combine =
        [this](auto member, const weights& w, const label n, feField& result)
    {
        result.set(w[0], (*levels_[1]).*member);
        for (label i = 1; i < n; ++i)
        {
            result.add(w[i], (*levels_[i + 1]).*member);
        }
    };

    const label k = min(bdfOrder, nOld);
    const weights value = valueWeights(k);

    // a_i/dt is the weight in the value, over the age
    weights slope(scalar(0));
    star.deltaT = deltaT;
    star.rate = 0;
    scalar psiOffset = 0;
    for (label i = 0; i < k; ++i)
    {
        slope[i] = value[i] / age(i);
        star.rate += 1 / age(i);
        psiOffset += slope[i] * (levels_[i + 1]->psi - levels_[1]->psi);
    }
    star.psiHat = levels_[1]->psi + psiOffset / star.rate;

    const label kp = min(pressureOrder, nOld);
    const label kGuess = min(bdfOrder + 1, nOld);
    combine(&timeLevel::U, slope, k, star.oldU);
    combine(&timeLevel::U, value, k, star.U);
    combine(&timeLevel::p, valueWeights(kp), kp, star.p);
    combine(&timeLevel::U, valueWeights(kGuess), kGuess, newest().U);
}

void Foam::timeHistory::extrapolateGently(feVectorField& U) const
{
    // Short of old levels, or at first order, take those that there are
    const label far = min(nKnown_ - 1, label(levels_.size() > 3 ? 3 : 1));
    const scalar reach = far > 1 ? age(0) / (age(far - 1) - age(0)) : 0;

    U.set(1 + reach, levels_[1]->U);
    U.add(-reach, levels_[far]->U);
}
