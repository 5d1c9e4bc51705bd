// SPDX-License-Identifier: GPL-3.0-or-later

#include "timeHistory.H"

#include <algorithm>

Foam::timeHistory::timeHistory(
    const flowSpaces& spaces, const schemeControls& controls)
    : fieldHistory(
        max(controls.bdfOrder + 1, controls.pressureExtrapolation), spaces),
      controls_(controls)
{
}

Foam::label Foam::timeHistory::carry(const feSpace& space)
{
    for (const std::unique_ptr<timeLevel>& level : levels_)
    {
        level->carried.push_back({feScalarField(space)});
    }
    return label(newest().carried.size()) - 1;
}

void Foam::timeHistory::clear()
{
    timeLevel& level = restore(0);
    level.U.setZero();
    level.p.setZero();
    level.lerayTerm.setZero();
    level.offset.setZero();
    level.pStar.setZero();
    level.reported.setZero();
    level.deltaT = 0;
    level.order = 0;
    level.extrapolatesOffset = false;
    level.psi = level.solvedPsi = 1;
    level.meanGradient = 0;
}

void Foam::timeHistory::extend(const scalar deltaT, const label bdfOrder)
{
    fieldHistory::extend(deltaT);
    newest().order = fullOrder_ = min(bdfOrder, nKnown_ - 1);
}

void Foam::timeHistory::chooseOrders(const label most)
{
    // At the start, second order is taken on trust
    const label n = min(most, nKnown_ - 2);
    if (n < 2)
    {
        pressureOrder_ = min(most, label(2));
        return;
    }

    bdfWeights::list steps(scalar(0));
    for (label i = 0; i < n; ++i)
    {
        steps[i] = levels_[i + 1]->deltaT;
    }

    scalar errors[3] = {0, 0, 0};
    for (label k = 0; k < n; ++k)
    {
        const bdfWeights::list w = bdfWeights(steps, k + 1).value;
        forAll(levels_[1]->p, node)
        {
            const auto total = [&](const label i) {
                return levels_[i]->psi * levels_[i]->p[node]
                    + levels_[i]->offset[node];
            };

            scalar error = total(1);
            for (label i = 0; i <= k; ++i)
            {
                error -= w[i] * total(i + 2);
            }
            errors[k] = max(errors[k], mag(error));
        }
    }
    maxOverRanks(errors, 3);

    // What extrapolation makes unstable turns by over half a radian in a step
    label order = 1;
    while (order < n && errors[order] < 0.5 * errors[order - 1])
    {
        ++order;
    }
    pressureOrder_ = order;

    // An offset that lags by a step would leave U of second order. Its slope
    // misleads while a start dies away, which changes p less smoothly than
    // this.
    constexpr scalar resolved = 0.25;
    if (n == 3 && errors[1] < resolved * errors[0] && !controls_.equalOrder())
    {
        offsetLevels_ = 3;
    }
}

void Foam::timeHistory::extrapolate(extrapolation& star)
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

    pressureOrder_ =
        min(controls_.pressureExtrapolation,
            k < controls_.bdfOrder ? k : nKnown_ - 1);
    offsetLevels_ = 1;
    if (controls_.choosesExtrapolation)
    {
        chooseOrders(pressureOrder_);
    }
    const label kp = pressureOrder_;

    combine(&timeLevel::U, w.slope, k, star.oldU);
    combine(&timeLevel::U, w.value, k, star.U);
    combine(&timeLevel::p, weights(kp).value, kp, star.p);

    const bool follows = levels_[1]->extrapolatesOffset;
    const label n = follows ? kp : offsetLevels_;
    const bdfWeights::list shares =
        follows ? weights(n).value : gentleWeights(n);
    for (label i = 0; i < n; ++i)
    {
        star.p.add(shares[i] / levels_[i + 1]->psi, levels_[i + 1]->offset);
    }
}

Foam::bdfWeights::list Foam::timeHistory::gentleWeights(const label far) const
{
    const bdfWeights::list age = weights(far).age;
    const scalar reach = far > 1 ? age[0] / (age[far - 1] - age[0]) : 0;

    bdfWeights::list shares(scalar(0));
    shares[far - 1] = -reach;
    shares[0] = 1 + reach;
    return shares;
}

void Foam::timeHistory::extrapolateOffset()
{
    const label n = offsetLevels_;
    combine(&timeLevel::offset, gentleWeights(n), n, newest().offset);
}

Foam::scalar Foam::timeHistory::alignment(const label i) const
{
    if (nKnown_ < i + 3)
    {
        return 0;
    }

    scalar sums[3] = {0, 0, 0};
    for (label j = 0; j < levels_[i]->U.nOwned(); ++j)
    {
        const scalar last = levels_[i]->U[j] - levels_[i + 1]->U[j];
        const scalar before = levels_[i + 1]->U[j] - levels_[i + 2]->U[j];
        sums[0] += last * before;
        sums[1] += sqr(last);
        sums[2] += sqr(before);
    }
    sumOverRanks(sums, 3);
    return sums[0] / (std::sqrt(sums[1] * sums[2]) + VSMALL);
}

bool Foam::timeHistory::dampExtrapolation(extrapolation& star) const
{
    // All of it within 26 degrees, and none past 46
    const scalar kept = std::clamp(5 * (alignment(1) - 0.7), 0.0, 1.0);
    if (kept == 1)
    {
        return false;
    }

    star.U *= kept;
    star.U.add(1 - kept, levels_[1]->U);
    star.p *= kept;
    star.p.add(1 - kept, levels_[1]->p);
    star.p.add((1 - kept) / levels_[1]->psi, levels_[1]->offset);
    return true;
}

void Foam::timeHistory::guess()
{
    // A steady run measures its convergence by the residual of the last level
    const label n = controls_.steady ? 1 : min(newest().order + 1, nKnown_ - 1);

    combine(&timeLevel::U, weights(n).value, n, newest().U);
    const label kp = pressureOrder_;
    combine(&timeLevel::p, weights(kp).value, kp, newest().p);
    newest().lerayTerm.set(
        controls_.leray && !controls_.steady ? 1 : 0, levels_[1]->lerayTerm);
    newest().meanGradient = levels_[1]->meanGradient;
}

void Foam::timeHistory::extrapolateGently(feVectorField& U) const
{
    const label far = controls_.bdfOrder == 1 ? 1 : min(nKnown_ - 1, label(3));
    combine(&timeLevel::U, gentleWeights(far), far, U);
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
