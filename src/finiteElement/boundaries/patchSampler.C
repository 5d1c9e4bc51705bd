// SPDX-License-Identifier: GPL-3.0-or-later

#include "patchSampler.H"

#include "caseDictionaries.H"
#include "fixedGradientFvPatchFields.H"
#include "fixedValueFvPatchFields.H"
#include "mixedFvPatchFields.H"
#include "patchConditions.H"
#include "volFields.H"

template<class Type>
bool Foam::patchSampler<Type>::findExpression(
    const dictionary& entries, const word& keyword)
{
    expression_ =
        nodalExpression::attempt(entries, keyword, pTraits<Type>::nComponents);
    if (expression_->problem().empty())
    {
        return true;
    }

    Info << "The " << keyword << " of "
         << condition_.internalField().objectPath() << " on "
         << condition_.patch().name()
         << " is left to OpenFOAM, at the face centres: "
         << expression_->problem().c_str() << nl;
    expression_.reset();

    blameOn(
        entries.name() + "." + keyword,
        "Correct the expression.",
        [this] { condition_.evaluate(); });
    return false;
}

template<class Type>
bool Foam::patchSampler<Type>::findPatchFunction(const word& keyword)
{
    const dictionary entries = patchEntries(condition_);
    const dictionary* function = entries.findDict(keyword);

    writesOwnValues_ = function != nullptr
        && function->getOrDefault<word>("type", "") == "expression"
        && findExpression(*function, "expression");
    return writesOwnValues_;
}

template<class Type>
void Foam::patchSampler<Type>::findValue()
{
    const word& type = condition_.type();

    if ((type == "exprFixedValue"
         && findExpression(patchEntries(condition_), "valueExpr"))
        || (type == "uniformFixedValue" && findPatchFunction("uniformValue")))
    {
        return;
    }

    if (isA<mixedFvPatchField<Type>>(condition_) && type != "exprMixed")
    {
        faceData_ = &refCast<mixedFvPatchField<Type>>(condition_).refValue();
    }
    else if (isA<fixedValueFvPatchField<Type>>(condition_))
    {
        faceData_ = &condition_;
        updatedByOpenFOAM_ = type != "fixedValue" && type != "noSlip";
    }
}

template<class Type>
void Foam::patchSampler<Type>::findGradient()
{
    if (condition_.type() == "exprMixed")
    {
        const dictionary entries = patchEntries(condition_);
        if (entries.found("gradientExpr"))
        {
            expression_.emplace(
                entries, "gradientExpr", label(pTraits<Type>::nComponents));
        }
    }
    else if (
        isA<fixedGradientFvPatchField<Type>>(condition_)
        && !(
            condition_.type() == "uniformFixedGradient"
            && findPatchFunction("uniformGradient")))
    {
        faceData_ =
            &refCast<fixedGradientFvPatchField<Type>>(condition_).gradient();
        updatedByOpenFOAM_ = condition_.type() != "fixedGradient";
    }
}

template<class Type>
Foam::patchSampler<Type>::patchSampler(
    fvPatchField<Type>& condition,
    const patchDatum datum,
    const UList<point>& positions,
    const labelUList& meshFaces)
    : condition_(condition), positions_(positions),
      faces_(meshFaces - condition.patch().start()),
      values_(positions.size(), Zero)
{
    if (datum == patchDatum::value)
    {
        findValue();
    }
    else if (datum == patchDatum::gradient)
    {
        findGradient();
    }
}

template<class Type>
bool Foam::patchSampler<Type>::update(const scalar time)
{
    const bool varies = updatedByOpenFOAM_ || function_
        || (expression_ && expression_->dependsOnTime());
    if (std::exchange(evaluated_, true) && !varies)
    {
        return false;
    }

    if (updatedByOpenFOAM_ || writesOwnValues_)
    {
        // Clears the flag that an earlier update may have left
        if (condition_.updated())
        {
            condition_.evaluate();
        }
        condition_.evaluate();
    }

    if (expression_)
    {
        expression_->evaluate(positions_, time, values_);
    }
    else if (function_)
    {
        values_ = function_->value(time);
    }
    else if (faceData_ != nullptr)
    {
        forAll(values_, i)
        {
            values_[i] = (*faceData_)[faces_[i]];
            if (!std::isfinite(magSqr(values_[i])))
            {
                FatalErrorInFunction
                    << "The condition on " << condition_.patch().name()
                    << " in " << condition_.internalField().objectPath()
                    << " is not finite at time " << time
                    << ": correct its data." << exit(FatalError);
            }
        }
    }
    return true;
}

template class Foam::patchSampler<Foam::scalar>;
template class Foam::patchSampler<Foam::vector>;
