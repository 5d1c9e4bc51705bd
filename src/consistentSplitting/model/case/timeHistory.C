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
    level.flux.setZero();
    level.reported.setZero();
    level.deltaT = 0;
    level.order = 0;
    level.hasCorrection = false;
    level.psi = level.solvedPsi = 1;
    level.meanGradient = 0;
}

void Foam::timeHistory::extend(
    const scalar deltaT, const label bdfOrder, const scalar third)
{
    third_ = third;
    fieldHistory::extend(deltaT);
    newest().order = fullOrder_ = min(bdfOrder, nKnown_ - 1);
    newest().hasCorrection = false;
    newest().flux.setZero();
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

Foam::bdfWeights Foam::timeHistory::stepWeights(
    const label order, const label nOld) const
{
    bdfWeights w = weights(order);
    if (order == 2 && fullOrder_ == 3 && nOld >= 3)
    {
        // At a half, nothing would damp a wave at all
        const scalar share = 0.4 * third_;

        const bdfWeights third = weights(3);
        w.rate += share * (third.rate - w.rate);
        forAll(w.slope, i)
        {
            w.slope[i] += share * (third.slope[i] - w.slope[i]);
        }
    }
    return w;
}

void Foam::timeHistory::extrapolate(extrapolation& star)
{
    const label k = min(levels_[0]->order, nKnown_ - 1);
    const label nOld = min(nKnown_ - 1, label(3));
    bdfWeights w = stepWeights(k, nOld);
    if (k == 2 && nOld == 3)
    {
        // The second order feeds the inertial waves of a vortex, and the third
        // damps them by as much. BDF2 does the rest of that, but a step that
        // has fallen back from BDF3 hardly does.
        const scalar part = min(third_, fullOrder_ == 3 ? 1 : 0.5);
        const bdfWeights third = weights(3);
        forAll(w.value, i)
        {
            w.value[i] += part * (third.value[i] - w.value[i]);
        }
    }
    star.deltaT = w.age[0];
    star.rate = w.rate;

    scalar psiOffset = 0;
    for (label i = 0; i < nOld; ++i)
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

    combine(&timeLevel::U, w.slope, nOld, star.oldU);
    combine(&timeLevel::U, w.value, nOld, star.U);
    combine(&timeLevel::p, weights(kp).value, kp, star.p);

    const bdfWeights::list shares = gentleWeights(offsetLevels_);
    for (label i = 0; i < offsetLevels_; ++i)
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

void Foam::timeHistory::forgetCorrections()
{
    for (const std::unique_ptr<timeLevel>& level : levels_)
    {
        level->hasCorrection = false;
    }
}

bool Foam::timeHistory::knowsCorrections() const
{
    return std::all_of(
        levels_.begin() + 1,
        levels_.begin() + 1 + fullOrder_,
        [](const auto& level) { return level->hasCorrection; });
}

void Foam::timeHistory::average(
    feScalarField timeLevel::*field, feScalarField& sum) const
{
    const bdfWeights w = stepWeights(levels_[0]->order, fullOrder_);
    combine(field, w.slope, fullOrder_, sum);
    sum /= w.rate;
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

void Foam::timeHistory::dampPressure(
    extrapolation& star, const scalar kept) const
{
    star.p *= kept;
    star.p.add(1 - kept, levels_[1]->p);
    star.p.add((1 - kept) / levels_[1]->psi, levels_[1]->offset);
}

void Foam::timeHistory::guess(const label nLevels)
{
    const label n = min(nLevels, nKnown_ - 1);

    combine(&timeLevel::U, weights(n).value, n, newest().U);
    const label kp = pressureOrder_;
    combine(&timeLevel::p, weights(kp).value, kp, newest().p);
    newest().lerayTerm.setZero();
    newest().meanGradient = levels_[1]->meanGradient;
}

void Foam::timeHistory::extrapolateGently(feVectorField& U) const
{
    const label far = controls_.bdfOrder == 1 ? 1 : min(nKnown_ - 1, label(3));
    combine(&timeLevel::U, gentleWeights(far), far, U);
}

Foam::scalar Foam::timeHistory::localError(
    const std::function<const feField&(const timeLevel&)>& field,
    const label order,
    const label nLevels) const
{
    const label k = order;
    if (nLevels < k + 2)
    {
        return -1;
    }

    const feField& now = field(*levels_[0]);
    const bdfWeights w = weights(k + 1);
    const scalar* old[bdfWeights::maxOrder];
    for (label i = 0; i <= k; ++i)
    {
        old[i] = field(*levels_[i + 1]).cdata();
    }

    scalar total = 0;
    for (label j = 0; j < now.nOwned(); ++j)
    {
        scalar distance = now[j];
        for (label i = 0; i <= k; ++i)
        {
            distance -= w.value[i] * old[i][j];
        }
        total += sqr(distance);
    }
    return std::sqrt(sumOverRanks(total) / now.space().nGlobal())
        / (weights(k).rate * w.age[k]);
}
