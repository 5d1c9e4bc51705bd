// SPDX-License-Identifier: GPL-3.0-or-later
//
// The data of a boundary condition at given points of its patch.
//
// An expression is evaluated at the points themselves: that of exprFixedValue
// or exprMixed, or a function of the type expression in uniformFixedValue or
// uniformFixedGradient. Any other condition is updated by OpenFOAM, and a point
// takes the value of its face.

#ifndef patchSampler_H
#define patchSampler_H

#include "Function1.H"
#include "fvPatchField.H"
#include "nodalExpression.H"

#include <optional>

namespace Foam
{

enum class patchDatum
{
    //- The fixed value, or that which a mixed condition draws towards
    value,

    gradient,

    //- Zero, unless the sampler is told what to follow
    none
};

template<class Type>
class patchSampler
{
    fvPatchField<Type>& condition_;

    //- Where the data come from; with none of these they are zero
    std::optional<nodalExpression> expression_;
    std::shared_ptr<Function1<Type>> function_;
    const Field<Type>* faceData_ = nullptr;

    bool updatedByOpenFOAM_ = false;
    bool evaluated_ = false;

    //- An expression whose condition must keep its face values up to date
    bool writesOwnValues_ = false;

    pointField positions_;
    labelList faces_;
    Field<Type> values_;

    //- Each returns false if there is none that can be evaluated here
    bool findExpression(const dictionary& entries, const word& keyword);
    bool findPatchFunction(const word& keyword);

    void findValue();
    void findGradient();

public:
    //- Each point has its face of the polyMesh
    patchSampler(
        fvPatchField<Type>& condition,
        patchDatum datum,
        const UList<point>& positions,
        const labelUList& meshFaces);

    //- Take the data from face values, which must outlive this
    void follow(const Field<Type>& faceData)
    {
        faceData_ = &faceData;
    }

    //- Take the data from a function of time
    void follow(autoPtr<Function1<Type>> function)
    {
        function_.reset(function.ptr());
    }

    bool updatedByOpenFOAM() const
    {
        return updatedByOpenFOAM_;
    }

    bool isExpression() const
    {
        return expression_.has_value();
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
