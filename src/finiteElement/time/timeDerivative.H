// SPDX-License-Identifier: GPL-3.0-or-later
//
// The BDF derivative of a nodal field, as du/dt = rate u - known. It keeps the
// old levels. The first steps have the lower orders that their levels allow.

#ifndef timeDerivative_H
#define timeDerivative_H

#include "fieldHistory.H"

#include <utility>

namespace Foam
{

template<class Field>
class timeDerivative
{
    struct level
    {
        Field values;
        scalar deltaT = 0;

        explicit level(const feSpace& space) : values(space)
        {
        }
    };

    const Field& field_;
    fieldHistory<level> history_;

    scalar rate_ = 0;
    Field known_;

public:
    //- Keeps a reference to the field. An order of zero gives no derivative.
    timeDerivative(const Field& field, const label order)
        : field_(field), history_(order, field.space()), known_(field.space())
    {
    }

    //- Begin a step from the field as it is. Returns true if that changes the
    //  rate.
    bool advance(const scalar deltaT)
    {
        history_.newest().values.set(1, field_);
        history_.extend(deltaT);

        const label order = history_.nKnown() - 1;
        const bdfWeights weights = history_.weights(order);
        history_.combine(&level::values, weights.slope, order, known_);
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
