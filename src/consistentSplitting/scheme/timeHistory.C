// SPDX-License-Identifier: GPL-3.0-or-later

#include "timeHistory.H"

#include <algorithm>

Foam::timeHistory::timeHistory(
    const flowSpaces& spaces, const schemeControls& controls)
    : controls_(controls)
{
    const label nOld =
        max(controls.bdfOrder + 1, controls.pressureExtrapolation);

    for (label i = 0; i <= nOld; ++i)
    {
        levels_.push_back(std::make_unique<timeLevel>(spaces));
    }
}

Foam::bdfWeights Foam::timeHistory::weights(const label n) const
{
    bdfWeights::list steps(scalar(0));
    for (label i = 0; i < n; ++i)
    {
        steps[i] = levels_[i]->deltaT;
    }
    return {steps, n};
}

template<class Member>
void Foam::timeHistory::combine(
    const Member member,
    const bdfWeights::list& w,
    const label n,
    feField& sum) const
{
    sum.set(w[0], (*levels_[1]).*member);
    for (label i = 1; i < n; ++i)
    {
        sum.add(w[i], (*levels_[i + 1]).*member);
    }
}

Foam::timeLevel& Foam::timeHistory::restore(const label i)
{
    nKnown_ = i + 1;
    return *levels_[i];
}

void Foam::timeHistory::clear()
{
    timeLevel& level = restore(0);
    level.U.setZero();
    level.p.setZero();
    level.phi.setZero();
    level.psi = level.solvedPsi = 1;
    level.meanGradient = 0;
}

void Foam::timeHistory::extend(const scalar deltaT, const label bdfOrder)
{
    std::rotate(levels_.rbegin(), levels_.rbegin() + 1, levels_.rend());
    nKnown_ = min(nKnown_, nUseful()) + 1;
    newest().deltaT = deltaT;
    newest().order = min(bdfOrder, nKnown_ - 1);
}

void Foam::timeHistory::retract()
{
    std::rotate(levels_.begin(), levels_.begin() + 1, levels_.end());
    --nKnown_;
}

void Foam::timeHistory::extrapolate(extrapolation& star) const
{
    const label k = min(levels_[0]->order, nKnown_ - 1);
    const bdfWeights w = weights(k);
    star.deltaT = w.age[0];
    star.rate = w.rate;

    scalar psiOffset = 0;
    for (label i = 0; i < k; ++i)
    {
        psiOffset += w.slope[i] * (levels_[i + 1]->psi - levels_[1]->psi);
    }
    star.psiHat = levels_[1]->psi + psiOffset / star.rate;

    const label kp =
        min(controls_.pressureExtrapolation,
            k < controls_.bdfOrder ? k : nKnown_ - 1);

    combine(&timeLevel::U, w.slope, k, star.oldU);
    combine(&timeLevel::U, w.value, k, star.U);
    combine(&timeLevel::p, weights(kp).value, kp, star.p);
}

void Foam::timeHistory::dampExtrapolation(extrapolation& star) const
{
    if (nKnown_ < 4)
    {
        return;
    }

    scalar sums[3] = {0, 0, 0};
    for (label j = 0; j < star.U.nOwned(); ++j)
    {
        const scalar last = levels_[1]->U[j] - levels_[2]->U[j];
        const scalar before = levels_[2]->U[j] - levels_[3]->U[j];
        sums[0] += last * before;
        sums[1] += sqr(last);
        sums[2] += sqr(before);
    }
    sumOverRanks(sums, 3);

    // All of it within 26 degrees, and none past 46
    const scalar cosine = sums[0] / (std::sqrt(sums[1] * sums[2]) + VSMALL);
    const scalar kept = std::clamp(5 * (cosine - 0.7), 0.0, 1.0);

    star.U *= kept;
    star.U.add(1 - kept, levels_[1]->U);
    star.p *= kept;
    star.p.add(1 - kept, levels_[1]->p);
}

void Foam::timeHistory::guess(const extrapolation& star)
{
    // A steady run measures its convergence by the residual of the last level
    const label n = controls_.steady ? 1 : min(newest().order + 1, nKnown_ - 1);

    combine(&timeLevel::U, weights(n).value, n, newest().U);
    newest().p.set(1, star.p);
    newest().phi.set(controls_.leray ? 1 : 0, levels_[1]->phi);
    newest().meanGradient = levels_[1]->meanGradient;
}

void Foam::timeHistory::extrapolateGently(feVectorField& U) const
{
    const label far = controls_.bdfOrder == 1 ? 1 : min(nKnown_ - 1, label(3));
    const bdfWeights::list age = weights(far).age;
    const scalar reach = far > 1 ? age[0] / (age[far - 1] - age[0]) : 0;

    U.set(1 + reach, levels_[1]->U);
    U.add(-reach, levels_[far]->U);
}

Foam::scalar Foam::timeHistory::localError() const
{
    const label k = levels_[0]->order;
    if (nKnown_ < k + 2)
    {
        return -1;
    }

    const feVectorField& U = levels_[0]->U;
    const bdfWeights w = weights(k + 1);
    scalar total = 0;
    for (label j = 0; j < U.nOwned(); ++j)
    {
        scalar distance = U[j];
        for (label i = 0; i <= k; ++i)
        {
            distance -= w.value[i] * levels_[i + 1]->U[j];
        }
        total += sqr(distance);
    }

    return std::sqrt(sumOverRanks(total) / U.space().nGlobal())
        / (weights(k).rate * w.age[k]);
}
