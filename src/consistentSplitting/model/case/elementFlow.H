// SPDX-License-Identifier: GPL-3.0-or-later
//
// A velocity field in brief: its mean and its largest speed in each element.
// On a mesh that moves it is relative to the mesh, so that a body in still
// fluid is treated as in its own frame.

#ifndef elementFlow_H
#define elementFlow_H

#include "frameZones.H"

namespace Foam
{

class elementFlow
{
    const flowSpaces& spaces_;
    const frameZones& zones_;
    std::optional<feVectorField> relative_;

    template<int Dim>
    void gather(const feVectorField& U);

public:
    //- The mean over the element's nodes, less the velocity of its frame, and
    //  the largest speed at one of them
    vectorField velocity;
    scalarField speed;

    //- The element's length along the flow, and the rate at which the mean
    //  crosses two spacings of the nodes, or a linear element
    scalarField length;
    scalarField crossingRate;

    //- On a wedge, the angular speed of the swirl; else empty
    scalarField turningRate;

    //- The largest speed, on any rank
    scalar topSpeed = 0;

    elementFlow(const flowSpaces& spaces, const frameZones& zones);

    void update(const feVectorField& U);
};

} // namespace Foam

#endif
