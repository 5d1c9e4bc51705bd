// SPDX-License-Identifier: GPL-3.0-or-later
//
// Anderson's acceleration of the iterations of a steady run. The next one
// starts from that combination of the latest results whose changes cancel best.
//
// The problem is not linear, so old results must be forgotten whole. That is
// why andersonMixing, which folds each into all later ones, does not serve.

#ifndef steadyMixing_H
#define steadyMixing_H

#include "feField.H"

#include <deque>

namespace Foam
{

class steadyMixing
{
    struct result
    {
        scalarField change;
        std::vector<scalarField> fields;

        //- Of its change with those of the results before it, and with itself
        std::deque<scalar> products;
    };

    std::deque<result> results_;

    //- They add up to one
    scalarField findShares() const;

public:
    //- Twice as many save a tenth of the iterations on the cavity, or none
    static constexpr label depth = 10;

    void clear()
    {
        results_.clear();
    }

    //- The mean cosine between one change and the next
    scalar alignment() const;

    //- Take in the results of an iteration, with its change at the owned nodes,
    //  and replace them by the start of the next
    void mix(const scalarField& change, const std::vector<feField*>& fields);
};

} // namespace Foam

#endif
