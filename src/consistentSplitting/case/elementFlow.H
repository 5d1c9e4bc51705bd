// SPDX-License-Identifier: GPL-3.0-or-later
//
// A velocity field in brief: its mean and its largest speed in each element.

#ifndef elementFlow_H
#define elementFlow_H

#include "flowSpaces.H"

namespace Foam
{

class elementFlow
{
    const flowSpaces& spaces_;

    template<int Dim>
    void gather(const feVectorField& U);

public:
    //- The mean over the element's nodes, and the largest speed at one of them
    vectorField velocity;
    scalarField speed;

    //- The element's length along the mean, and the mean speed over that
    scalarField length;
    scalarField crossingRate;

    //- The largest speed, on any rank
    scalar topSpeed = 0;

    explicit elementFlow(const flowSpaces& spaces);

    void update(const feVectorField& U);
};

} // namespace Foam

#endif
