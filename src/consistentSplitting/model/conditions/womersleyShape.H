// SPDX-License-Identifier: GPL-3.0-or-later
//
// The velocity of a developed, oscillating flow across a round pipe or a plane
// channel, over its mean, as Womersley found it.

#ifndef womersleyShape_H
#define womersleyShape_H

#include "scalar.H"
#include <complex>

namespace Foam
{

class womersleyShape
{
    using number = std::complex<scalar>;

    bool isPlane_;

    //- The root of i times Womersley's number
    number z_;

    //- The mean over the section of what the shape is before it is scaled
    number mean_ = 1;

public:
    //- For Womersley's number on the radius or half the height. At zero it is
    //  Poiseuille's parabola.
    womersleyShape(scalar alpha, bool isPlane);

    //- From zero in the middle to one at the wall
    number operator()(scalar s) const;
};

} // namespace Foam

#endif
