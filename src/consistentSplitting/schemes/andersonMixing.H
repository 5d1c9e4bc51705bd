// SPDX-License-Identifier: GPL-3.0-or-later
//
// Anderson's acceleration of an iteration x <- g(x), which has a residual r(x).
//
// It takes that combination of the latest g whose r cancel best. For a linear
// problem that is GMRES, but each iterate is a real one, so no further solve is
// needed to finish.

#ifndef andersonMixing_H
#define andersonMixing_H

#include "feField.H"

#include <deque>

namespace Foam
{

class andersonMixing
{
    struct result
    {
        scalarField residual;
        std::vector<scalarField> fields;
    };

    //- The earlier results that count
    label depth_;

    //- The share of a residual that is only the error of finding it
    scalar noise_;

    std::deque<result> results_;

    //- The residual of the last combination
    scalar least_ = 0;

    //- They add up to one. It sets their residual.
    scalarField findShares();

public:
    andersonMixing(const label depth, const scalar noise)
        : depth_(depth), noise_(noise)
    {
    }

    //- For velocities. Twice as many save a tenth of the iterations on the
    //  cavity, or none. Each is only right to some part, and so never cancels
    //  whole.
    static andersonMixing forFlows()
    {
        return {10, 0.01};
    }

    label size() const
    {
        return label(results_.size());
    }

    void clear()
    {
        results_.clear();
    }

    //- The mean cosine between one residual and the next
    scalar alignment() const;

    //- Take in the results of an iteration, with its residual at the owned
    //  nodes, and replace them by the start of the next
    void mix(const scalarField& residual, const std::vector<feField*>& fields);
};

} // namespace Foam

#endif
