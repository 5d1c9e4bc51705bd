// SPDX-License-Identifier: GPL-3.0-or-later
//
// Anderson's acceleration of an iteration x <- g(x), which has a residual r(x).
//
// It returns the combination of all g so far whose r is least. For a linear
// problem that is GMRES, but each iterate is a real one: no separate solve is
// needed to finish. PETSc's version owns its loop and measures g(x) - x, where
// the imbalance of mass is the better measure.

#ifndef andersonMixing_H
#define andersonMixing_H

#include "feField.H"

#include <deque>

namespace Foam
{

class andersonMixing
{
    struct pair
    {
        scalarField r;
        scalarField g;
    };

    //- The differences between iterates, with orthonormal r
    std::deque<pair> directions_;

    //- The combination so far
    pair best_;

    scalarField weights_;
    bool started_ = false;

public:
    //- As many as the hardest steps need; a direction is two pressure fields
    static constexpr label depth = 50;

    //- Forget all iterates
    void clear();

    //- Replace a consistent g by the next iterate. The owners hold all of r,
    //  which is measured with the weights of the first call.
    void mix(const feField& r, const scalarField& weights, feField& g);
};

} // namespace Foam

#endif
