// SPDX-License-Identifier: GPL-3.0-or-later

#include "fieldCoupling.H"

Foam::fieldCoupling::fieldCoupling(
    const flowSpaces& spaces, std::vector<momentumTerm*> terms)
    : spaces_(spaces), terms_(std::move(terms)), taken_(spaces, true),
      trial_(spaces, true), answers_(spaces.mesh.nElements(), Zero),
      answer_(spaces.cells), dragChange_(spaces.cells), errors_(answers_.size())
{
}

void Foam::fieldCoupling::evaluate(
    acceleration& sum, const scalar time, const feVectorField& U)
{
    sum.clear();
    for (momentumTerm* term : terms_)
    {
        term->add(sum, time, U);
    }
    sum.finish();

    quadratureVectorField& force = *sum.force();
    fe::evaluate(
        spaces_.cells,
        force,
        [&](const auto& q, const auto& u)
        { return q(force) + fe::dot(q(answer_), u.value); },
        fe::valueOnly{U});
}

void Foam::fieldCoupling::take(const scalar time, const feVectorField& U)
{
    answers_ = Zero;
    for (const momentumTerm* term : terms_)
    {
        term->addAnswer(answers_);
    }
    answer_.set([this](const label e) { return tensor(answers_[e]); });
    evaluate(taken_, time, U);
    meanAnswer_ = meanOf(
        spaces_,
        [this](const auto& q, const auto& u)
        { return fe::dot(q(answer_), u.value); },
        fe::valueOnly{U});
}

const Foam::scalarField& Foam::fieldCoupling::errors(
    const scalar time, const feVectorField& U)
{
    evaluate(trial_, time, U);
    dragChange_.set(
        [this](const label e) -> tensor
        { return trial_.dragIn(e) - taken_.dragIn(e); });

    fe::integrateItems<1>(
        spaces_.cells,
        [this](const auto& q, const auto& u)
        {
            const auto change = q(*trial_.force()) - q(*taken_.force())
                - fe::dot(q(dragChange_), u.value);
            return fe::dot(change, change);
        },
        [this](const label e, const auto& total)
        { errors_[e] = std::sqrt(mag(total[0]) / spaces_.sizes.volumes[e]); },
        fe::valueOnly{U});
    return errors_;
}
