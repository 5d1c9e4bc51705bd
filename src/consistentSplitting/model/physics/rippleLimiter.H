// SPDX-License-Identifier: GPL-3.0-or-later
//
// Gives the field that is reported for a solution: one without the ripples that
// pass the range of the data, between the nodes too. Around each vertex it is
// flattened towards its local mean as far as that needs, which moves nothing
// further than one element. A field within its bounds is left as it is.
//
// The next step starts from the solution itself. A front that was flattened in
// each step would widen like one of second order.

#ifndef rippleLimiter_H
#define rippleLimiter_H

#include "localMeans.H"

namespace Foam
{

class rippleLimiter
{
    const flowSpaces& spaces_;
    elementRanges ranges_;
    feScalarField limited_;

public:
    explicit rippleLimiter(const flowSpaces& spaces)
        : spaces_(spaces), ranges_(spaces.velocity), limited_(spaces.velocity)
    {
    }

    //- For a solution with its means, and the size of its range
    void update(
        const feScalarField& s,
        const localMeans& means,
        const valueRange& bounds,
        scalar scale);

    const feScalarField& limited() const
    {
        return limited_;
    }
};

} // namespace Foam

#endif
