// SPDX-License-Identifier: GPL-3.0-or-later
//
// Stands in for OpenFOAM's interpolation schemes cellPoint, cellPointFace and
// pointMVC, which probes, sets, surfaces and streamLine select by name. While
// stockResults lends U and p, those two are evaluated in the elements.

#ifndef elementInterpolation_H
#define elementInterpolation_H

namespace Foam
{

//- Take over those entries of the selection tables
void interpolateFromElements();

} // namespace Foam

#endif
