// SPDX-License-Identifier: GPL-3.0-or-later
//
// The data of a boundary condition at given points of its patch.
//
// An expression is evaluated at the points themselves. Any other condition is
// updated by OpenFOAM, and a point takes the value of its face.

#ifndef patchSampler_H
#define patchSampler_H

#include "fvPatchField.H"
#include "nodalExpression.H"

#include <optional>

namespace Foam
{

//- The entries that a condition would write
template<class Type>
dictionary patchEntries(const fvPatchField<Type>& condition);

template<class Type>
class patchSampler
{
    fvPatchField<Type>& condition_;
    std::optional<nodalExpression> expression_;

    //- The condition's values or gradients; null for zero
    const Field<Type>* faceData_ = nullptr;

    bool updatedByOpenFOAM_ = false;
    bool evaluated_ = false;

    pointField positions_;
    labelList faces_;
    Field<Type> values_;

public:
    //- Sample the value of a condition derived from fixedValue, and the
    //  gradient of any other. Each point has its face of the polyMesh.
    patchSampler(
        fvPatchField<Type>& condition,
        const UList<point>& positions,
        const labelUList& meshFaces);

    bool updatedByOpenFOAM() const
    {
        return updatedByOpenFOAM_;
    }

    //- Returns false if the values are known to be those of the last call
    bool update(scalar time);

    const Field<Type>& values() const
    {
        return values_;
    }
};

} // namespace Foam

#endif
