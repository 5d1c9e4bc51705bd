// SPDX-License-Identifier: GPL-3.0-or-later
//
// The error that the iterations of a steady run with a turbulence model have
// left: how far the solution has moved in the last fifth of them.
//
// For a decay by a factor of a hundred in all, that is one and a half times the
// error. Single iterations are no guide, since the model's limiters keep some
// cells changing for ever.

#ifndef steadyDrift_H
#define steadyDrift_H

#include "flowSystem.H"

#include <deque>
#include <optional>

namespace Foam
{

class steadyDrift
{
    struct snapshot
    {
        label iteration;
        std::vector<scalarField> fields;
    };

    std::deque<snapshot> snapshots_;
    std::optional<scalar> drift_;

    //- The largest that each field has had, in the square
    std::vector<scalar> sizes_;

public:
    //- Take in the iteration that has just been made
    void record(const flowSystem& flow);

    //- The same for any fields. The first few are measured against their size,
    //  and the others against the largest variation that they have had.
    void record(
        label iteration, std::vector<scalarField> fields, std::size_t nVectors);

    //- The root mean square over the nodes, relative to that of U, or to the
    //  variation of a coupled field. It is one until there is a past.
    scalar operator()() const
    {
        return drift_.value_or(1);
    }

    bool isKnown() const
    {
        return drift_.has_value();
    }
};

} // namespace Foam

#endif
