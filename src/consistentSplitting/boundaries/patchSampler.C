// SPDX-License-Identifier: GPL-3.0-or-later

#include "patchSampler.H"

#include "StringStream.H"
#include "fixedGradientFvPatchFields.H"
#include "fixedValueFvPatchFields.H"
#include "volFields.H"

template<class Type>
Foam::dictionary Foam::patchEntries(const fvPatchField<Type>& condition)
{
    OStringStream text;
    text.precision(17);
    condition.write(text);

    dictionary entries(
        condition.internalField().objectPath() + ".boundaryField."
        + condition.patch().name());
    IStringStream stream(text.str());
    entries.merge(dictionary(stream));
    return entries;
}

template<class Type>
Foam::patchSampler<Type>::patchSampler(
    fvPatchField<Type>& condition,
    const UList<point>& positions,
    const labelUList& meshFaces)
    : condition_(condition), positions_(positions),
      faces_(meshFaces - condition.patch().start()),
      values_(positions.size(), Zero)
{
    const word& type = condition.type();
    const label nComponents = pTraits<Type>::nComponents;

    if (type == "exprMixed")
    {
        const dictionary entries = patchEntries(condition);
        if (entries.found("gradientExpr"))
        {
            expression_.emplace(entries, "gradientExpr", nComponents);
        }
        return;
    }

    if (type == "exprFixedValue")
    {
        expression_ = nodalExpression::attempt(
            patchEntries(condition), "valueExpr", nComponents);
        if (expression_->problem().empty())
        {
            return;
        }

        Info << "The valueExpr of " << condition.internalField().name()
             << " on " << condition.patch().name()
             << " is left to OpenFOAM, at the face centres: "
             << expression_->problem().c_str() << nl;
        expression_.reset();
    }

    if (isA<fixedValueFvPatchField<Type>>(condition))
    {
        faceData_ = &condition;
    }
    else if (isA<fixedGradientFvPatchField<Type>>(condition))
    {
        faceData_ =
            &refCast<fixedGradientFvPatchField<Type>>(condition).gradient();
    }

    updatedByOpenFOAM_ =
        !wordList{"fixedValue", "noSlip", "fixedGradient", "zeroGradient"}.found(
            type);
}

template<class Type>
bool Foam::patchSampler<Type>::update(const scalar time)
{
    const bool varies =
        expression_ ? expression_->dependsOnTime() : updatedByOpenFOAM_;
    if (evaluated_ && !varies)
    {
        return false;
    }
    evaluated_ = true;

    if (expression_)
    {
        expression_->evaluate(positions_, time, values_);
    }
    else if (faceData_ != nullptr)
    {
        if (updatedByOpenFOAM_)
        {
            // Clears the flag that a constructor's update may have left
            if (condition_.updated())
            {
                condition_.evaluate();
            }
            condition_.evaluate();
        }
        forAll(values_, i)
        {
            values_[i] = (*faceData_)[faces_[i]];
        }
    }
    return true;
}

template Foam::dictionary Foam::patchEntries(const fvPatchField<vector>&);
template class Foam::patchSampler<Foam::scalar>;
template class Foam::patchSampler<Foam::vector>;
