// SPDX-License-Identifier: GPL-3.0-or-later
//
// The mean around an axis of a value that is given in each cell, as a function
// of the distance from that axis and of the place along it.

#ifndef meridionalMean_H
#define meridionalMean_H

#include "flowSpaces.H"
#include "rotation.H"

namespace Foam
{

class meridionalMean
{
    const polyMesh* mesh_;
    rotation turn_;

    //- A table of square bins, from the axis and from the least place along it
    scalar spacing_;
    scalar start_;
    label nRadii_;
    label nPlaces_;
    scalarField means_;

    //- The radius and the place, in bins
    Pair<scalar> binOf(const point& x) const;

    //- Call visit(index, weight) for the four entries around a point
    template<class Visitor>
    void forCorners(const point& x, const Visitor& visit) const;

public:
    //- The value is one in some cells, and zero in the others. All ranks must
    //  call.
    meridionalMean(
        const flowSpaces& spaces,
        const rotation& turn,
        const bitSet& cells,
        scalar spacing);

    //- Give the rings through some faces the value one, and those through
    //  others zero. Returns false if a ring would have both. All ranks must
    //  call.
    bool hold(const UList<label>& ones, const UList<label>& zeros);

    scalar operator()(const point& x) const;
};

} // namespace Foam

#endif
