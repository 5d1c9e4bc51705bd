// SPDX-License-Identifier: GPL-3.0-or-later
//
// Makes an initial velocity fit its boundary values and continuity, as the
// scheme assumes. After setting the boundary values it repeats
//
//     <grad chi, grad q> = -<div u, q>,    <du, v> = <chi, div v>,    u += du
//
// until grad chi is small beside u. A field that fits is left as it is.

#ifndef initialProjection_H
#define initialProjection_H

#include "divergentPart.H"

namespace Foam
{

void projectInitialVelocity(
    const flowSpaces& spaces,
    const flowBoundaries& boundaries,
    pressurePoisson& poisson,
    feVectorField& U);

} // namespace Foam

#endif
