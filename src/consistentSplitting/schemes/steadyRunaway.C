// SPDX-License-Identifier: GPL-3.0-or-later

#include "steadyRunaway.H"

#include "SubField.H"

void Foam::steadyRunaway::course::record(
    const feField& now,
    const feField& before,
    const scalar inverseStep,
    const scalar scale)
{
    // Twice what the solver of an iteration may leave
    constexpr scalar steadyShare = 0.1;

    const auto distanceFrom = [&now](const scalarField& then)
    {
        scalar square = 0;
        for (label i = 0; i < now.nOwned(); ++i)
        {
            square += sqr(now[i] - then[i]);
        }
        return std::sqrt(sumOverRanks(square) / scalar(now.space().nGlobal()));
    };

    const scalar change = distanceFrom(before);
    if (mag(change * inverseStep - rate) < steadyShare * rate)
    {
        distance = distanceFrom(start);
        share = distance / scale;
    }
    else
    {
        start = SubField<scalar>(before, now.nOwned());
        rate = change * inverseStep;
        distance = firstChange = change;
        share = 0;
    }
}

bool Foam::steadyRunaway::course::hasRunAway() const
{
    // Less is a drift, such as rounding gives
    constexpr scalar mostOfIt = 0.25;

    return distance > far * firstChange && share > mostOfIt;
}

void Foam::steadyRunaway::record(
    const flowSystem& flow, const scalar drivingSpeed)
{
    // The flow's first step is an eighth of a crossing. A laminar flow that is
    // braked only after this has a Reynolds number of a million or more.
    constexpr scalar farWithFlow = 1000;

    // Each step of a passive scalar is ten times as long as diffusion needs
    constexpr scalar farIfPassive = 30;

    const bool first = courses_.empty();
    if (first)
    {
        courses_.push_back({flow.controls().physics.U, farWithFlow});
        for (const auto& equation : flow.equations())
        {
            courses_.push_back(
                {equation->name(),
                 equation->actsOnFlow() ? farWithFlow : farIfPassive});
        }
    }

    auto next = courses_.begin();
    (next++)->record(
        flow.U(),
        flow.history()[1].U,
        1 / flow.history()[0].deltaT,
        flow.scales().top());
    for (const auto& equation : flow.equations())
    {
        (next++)->record(
            equation->values(),
            equation->level(1).values,
            equation->solvedRate(),
            equation->scale());
    }

    isFree_ = first || (isFree_ && courses_[0].share > 0);

    drivingSpeed_ = max(drivingSpeed_, drivingSpeed);
    topSpeed_ = max(topSpeed_, flow.solved().topSpeed);
    if (gain_ == 0 && drivingSpeed_ > 0)
    {
        gain_ = max(topSpeed_ / drivingSpeed_, scalar(1));
    }
}

bool Foam::steadyRunaway::flowWasTooFast() const
{
    // A laminar channel that is twice as long as high reaches this multiple of
    // the square root of its pressure drop at a Reynolds number of 10,000
    constexpr scalar farBeyond = 30;

    return gain_ > 0 && topSpeed_ > farBeyond * gain_ * drivingSpeed_;
}

Foam::scalar Foam::steadyRunaway::leastError() const
{
    scalar largest = 0;
    for (const course& own : courses_)
    {
        largest = max(largest, own.share);
    }
    return largest;
}

Foam::word Foam::steadyRunaway::field() const
{
    // Later on, a steady rise of U is that of a condition that is ramped up
    // A viscous start has far shorter steps than the flow's, so its speed must
    // show it too.
    const bool isLoose = isFree_ && topSpeed_ > 10 * drivingSpeed_;
    for (std::size_t i = isLoose ? 0 : 1; i < courses_.size(); ++i)
    {
        if (courses_[i].hasRunAway())
        {
            return courses_[i].field;
        }
    }
    return word::null;
}
