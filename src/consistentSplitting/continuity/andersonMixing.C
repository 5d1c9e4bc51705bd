// SPDX-License-Identifier: GPL-3.0-or-later

#include "andersonMixing.H"

#include "SubField.H"
#include "rankMessages.H"

#include <utility>

void Foam::andersonMixing::clear()
{
    directions_.clear();
    started_ = false;
}

void Foam::andersonMixing::mix(
    const feField& r, const scalarField& weights, feField& g)
{
    if (!started_)
    {
        weights_ = SubList<scalar>(weights, r.nOwned());
    }
    pair next{scalarField(weights_ * SubField<scalar>(r, r.nOwned())), g};
    if (!std::exchange(started_, true))
    {
        best_ = next;
        return;
    }

    const auto product = [](const pair& a, const pair& b)
    { return sumOverRanks(sumProd(a.r, b.r)); };
    const auto subtract = [](pair& a, const scalar factor, const pair& b)
    {
        a.r -= factor * b.r;
        a.g -= factor * b.g;
    };

    subtract(next, 1, best_);
    const scalar before = std::sqrt(product(next, next));
    for (const pair& direction : directions_)
    {
        subtract(next, product(next, direction), direction);
    }
    const scalar size = std::sqrt(product(next, next));

    // An iterate that adds only rounding starts the method again. So does one
    // that gains nothing, as it would come back for ever.
    const scalar gain = product(best_, next) / (size + VSMALL);
    if (size <= 1e-8 * before
        || mag(gain) <= 1e-6 * std::sqrt(product(best_, best_)))
    {
        clear();
        return;
    }

    next.r /= size;
    next.g /= size;
    subtract(best_, gain, next);
    g.scalarField::operator=(best_.g);

    directions_.push_back(std::move(next));
    if (label(directions_.size()) > depth)
    {
        directions_.pop_front();
    }
}
