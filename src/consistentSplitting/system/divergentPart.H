// SPDX-License-Identifier: GPL-3.0-or-later
//
// The part of a velocity that continuity forbids, as the gradient of
//
//     <grad chi, grad q> = -<div u, q>

#ifndef divergentPart_H
#define divergentPart_H

#include "pressurePoisson.H"

namespace Foam
{

class divergentPart
{
    const flowSpaces& spaces_;
    const flowBoundaries& boundaries_;
    pressurePoisson& poisson_;
    feScalarField chi_;
    feScalarField rhs_;

public:
    divergentPart(
        const flowSpaces& spaces,
        const flowBoundaries& boundaries,
        pressurePoisson& poisson);

    //- Find chi, to a relative tolerance if one is given. Returns the norm of
    //  its gradient over that of u, or of a uniform speed if that is larger.
    scalar find(const feVectorField& U, scalar speed = 0, scalar relTol = 0);

    const feScalarField& chi() const
    {
        return chi_;
    }
};

} // namespace Foam

#endif
