// SPDX-License-Identifier: GPL-3.0-or-later
//
// The field from which Spalding finds a wall distance:
//
//     -div(grad g) = 1,    g = 0 on some facets
//
// It depends on the geometry alone. g/nu is the mobility of a steady creeping
// flow, and in a gap of height H, g + |grad g|^2/2 is H^2/8 throughout.

#ifndef wallPotential_H
#define wallPotential_H

#include "flowSpaces.H"

namespace Foam
{

//- On the pressure's space. All ranks must call.
feScalarField wallPotential(
    const flowSpaces& spaces, const UList<feMesh::facet>& facets);

} // namespace Foam

#endif
