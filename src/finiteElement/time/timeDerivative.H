// SPDX-License-Identifier: GPL-3.0-or-later
//
// The BDF derivative of a nodal field, as du/dt = rate u - known. It keeps the
// old levels. The first steps have the lower orders that their levels allow.

#ifndef timeDerivative_H
#define timeDerivative_H

#include "bdfWeights.H"
#include "feField.H"

#include <algorithm>
#include <deque>

namespace Foam
{

template<class Field>
class timeDerivative
{
    const Field& field_;
    label order_;

    //- The latest first
    std::deque<Field> levels_;
    bdfWeights::list steps_ = bdfWeights::list(scalar(0));

    scalar rate_ = 0;
    Field known_;

public:
    //- Keeps a reference to the field. An order of zero gives no derivative.
    timeDerivative(const Field& field, const label order)
        : field_(field), order_(order), known_(field.space())
    {
    }

    //- Begin a step from the field as it is. Returns true if that changes the
    //  rate.
    bool advance(const scalar deltaT)
    {
        std::rotate(steps_.begin(), steps_.end() - 1, steps_.end());
        steps_[0] = deltaT;

        levels_.push_front(field_);
        if (label(levels_.size()) > order_)
        {
            levels_.pop_back();
        }

        const bdfWeights weights(steps_, label(levels_.size()));
        known_.setZero();
        for (std::size_t i = 0; i < levels_.size(); ++i)
        {
            known_.add(weights.slope[i], levels_[i]);
        }
        return std::exchange(rate_, weights.rate) != weights.rate;
    }

    scalar rate() const
    {
        return rate_;
    }

    const Field& known() const
    {
        return known_;
    }
};

} // namespace Foam

#endif
