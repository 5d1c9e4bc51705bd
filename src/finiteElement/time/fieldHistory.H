// SPDX-License-Identifier: GPL-3.0-or-later
//
// The latest levels of a solution in time. A Level is any struct of fields with
// a member deltaT, the step that led to it. All that it holds advances
// together, and is taken back together.

#ifndef fieldHistory_H
#define fieldHistory_H

#include "bdfWeights.H"
#include "feField.H"

#include <algorithm>
#include <functional>
#include <memory>
#include <vector>

namespace Foam
{

template<class Level>
class fieldHistory
{
protected:
    //- The newest first
    std::vector<std::unique_ptr<Level>> levels_;

    label nKnown_ = 1;

public:
    //- With room for some levels beside the newest
    template<class... Arguments>
    explicit fieldHistory(const label nOld, const Arguments&... ofLevel)
    {
        for (label i = 0; i <= nOld; ++i)
        {
            levels_.push_back(std::make_unique<Level>(ofLevel...));
        }
    }

    label nKnown() const
    {
        return nKnown_;
    }

    //- The number of levels that the next step can make use of
    label nUseful() const
    {
        return label(levels_.size()) - 1;
    }

    //- Level 0 is the newest
    const Level& operator[](const label i) const
    {
        return *levels_[i];
    }

    Level& newest()
    {
        return *levels_[0];
    }

    //- Declare the levels up to one known, for the caller to fill
    Level& restore(const label i)
    {
        nKnown_ = i + 1;
        return *levels_[i];
    }

    //- Open a new level, in the place of the oldest
    void extend(const scalar deltaT)
    {
        std::rotate(levels_.rbegin(), levels_.rbegin() + 1, levels_.rend());
        nKnown_ = min(nKnown_, nUseful()) + 1;
        newest().deltaT = deltaT;
    }

    void retract()
    {
        std::rotate(levels_.begin(), levels_.begin() + 1, levels_.end());
        --nKnown_;
    }

    //- Of the n latest old levels, for the newest time
    bdfWeights weights(const label n) const
    {
        bdfWeights::list steps(scalar(0));
        for (label i = 0; i < n; ++i)
        {
            steps[i] = levels_[i]->deltaT;
        }
        return {steps, n};
    }

    //- Set a field to the weighted sum over those levels of one of theirs,
    //  which a member pointer or a function of the level selects
    template<class Selector>
    void combine(
        const Selector& select,
        const bdfWeights::list& w,
        const label n,
        feField& sum) const
    {
        // One pass over all levels; those beyond n count with a weight of zero
        const scalar* values[bdfWeights::maxOrder];
        bdfWeights::list shares(scalar(0));
        for (label i = 0; i < bdfWeights::maxOrder; ++i)
        {
            values[i] = std::invoke(select, *levels_[min(i + 1, n)]).cdata();
            shares[i] = i < n ? w[i] : 0;
        }

        scalar* __restrict result = sum.data();
        const label size = sum.size();
        for (label j = 0; j < size; ++j)
        {
            result[j] = shares[0] * values[0][j] + shares[1] * values[1][j]
                + shares[2] * values[2][j] + shares[3] * values[3][j];
        }
    }
};

} // namespace Foam

#endif
