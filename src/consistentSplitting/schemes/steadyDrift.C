// SPDX-License-Identifier: GPL-3.0-or-later

#include "steadyDrift.H"

#include "SubField.H"

void Foam::steadyDrift::record(const flowSystem& flow)
{
    const auto owned = [](const feField& field) -> scalarField
    { return scalarField(SubField<scalar>(field, field.nOwned())); };

    std::vector<scalarField> fields{owned(flow.U())};
    for (const auto& equation : flow.equations())
    {
        fields.push_back(owned(equation->values()));
    }
    record(flow.time().timeIndex(), std::move(fields), 1);
}

void Foam::steadyDrift::record(
    const label iteration,
    std::vector<scalarField> fields,
    const std::size_t nVectors)
{
    snapshot now{iteration, std::move(fields)};
    sizes_.resize(now.fields.size());

    constexpr label shortest = 10;
    const label window = max(now.iteration / 5, shortest);
    const auto age = [&](const snapshot& then)
    { return now.iteration - then.iteration; };

    while (snapshots_.size() > 1 && age(snapshots_[1]) >= window)
    {
        snapshots_.pop_front();
    }

    // After a restart the past is short, and the drift is extrapolated
    if (!snapshots_.empty() && age(snapshots_[0]) >= shortest)
    {
        drift_ = 0;
    }
    for (std::size_t i = 0; i < now.fields.size() && drift_; ++i)
    {
        // Beside its size, a smaller variation is one of the solvers
        constexpr scalar resolved = 1e-6;

        const scalarField& values = now.fields[i];
        const scalar level = i < nVectors ? 0 : gAverage(values);
        const scalar size =
            gSum(sqr(values - level) + sqr(resolved * level)) + ROOTVSMALL;
        sizes_[i] = i < nVectors ? size : max(sizes_[i], size);
        drift_ =
            max(*drift_,
                std::sqrt(
                    gSumSqr(scalarField(values - snapshots_[0].fields[i]))
                    / sizes_[i])
                    * window / age(snapshots_[0]));
    }

    if (snapshots_.empty() || 2 * age(snapshots_.back()) >= window)
    {
        snapshots_.push_back(std::move(now));
    }
}
