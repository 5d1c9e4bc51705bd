// SPDX-License-Identifier: GPL-3.0-or-later
//
// Boundary values from one value for each face, at orders 3 and 4.
//
// The nodes inside a face all take its value, so a profile becomes a staircase.
// Such elements resolve its steps, and answer them with a pressure that no
// refinement smooths. So they get the profile that quadratic elements have.

#ifndef faceProfiles_H
#define faceProfiles_H

#include "feField.H"
#include "patchSampler.H"

namespace Foam
{

//- True if the data are face values that differ. All ranks must call.
template<class Type>
bool hasSteps(const patchSampler<Type>& sampler);

//- Make consistent values quadratic on some facets. A scalar keeps to the range
//  that it has on each. All ranks must call.
void smoothSteps(feField& values, const UList<feMesh::facet>& facets);

} // namespace Foam

#endif
