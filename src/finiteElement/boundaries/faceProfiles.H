// SPDX-License-Identifier: GPL-3.0-or-later
//
// Nodal boundary values from one value for each face, at orders 3 and 4.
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
bool hasSteps(const patchSampler<Type>& sampler)
{
    return !sampler.isExpression() && !sampler.isAmended()
        && areUneven(sampler.values());
}

//- Make consistent values quadratic on some facets. A scalar keeps to the range
//  that it has on each. All ranks must call.
void smoothSteps(feField& values, const UList<feMesh::facet>& facets);

//- Do so, above order 2, on those facets whose patch has a `sampler` with
//  steps. Returns true if there is such a patch. All ranks must call.
template<class Patches>
bool smoothFaceValues(
    feField& values, const Patches& patches, const List<feMesh::facet>& facets)
{
    DynamicList<label> stepped;
    for (const auto& patch : patches)
    {
        if (values.space().order() > 2 && hasSteps(patch.sampler))
        {
            stepped.append(patch.sampler.patchIndex());
        }
    }
    if (stepped.empty())
    {
        return false;
    }

    const polyMesh& mesh = values.space().mesh().mesh();
    const auto isStepped = [&](const feMesh::facet& f)
    { return stepped.found(mesh.boundaryMesh().whichPatch(f.meshFace)); };
    smoothSteps(values, subsetList(facets, isStepped));
    return true;
}

} // namespace Foam

#endif
