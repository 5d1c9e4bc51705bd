// SPDX-License-Identifier: GPL-3.0-or-later
//
// What rotating frames do to the boundary.
//
// In an MRF zone a patch with a given velocity turns with the frame, unless it
// is among the nonRotatingPatches or its condition updates itself. The
// conditions of a single rotating frame take its velocity from theirs. Both are
// done here at each point, where OpenFOAM has one value for a face. So is
// rotatingWallVelocity on a body of revolution.

#ifndef frameBoundaries_H
#define frameBoundaries_H

#include "caseFields.H"
#include "patchRoles.H"
#include "patchSampler.H"

namespace Foam
{

//- Amend the sampler of the values of U on a patch. All ranks must call.
void followFrames(
    patchSampler<vector>& sampler, caseFields& fields, label patchi);

//- Say which patches turn, and stop at one that cannot
void checkFrameBoundaries(const patchRoles& roles, caseFields& fields);

} // namespace Foam

#endif
