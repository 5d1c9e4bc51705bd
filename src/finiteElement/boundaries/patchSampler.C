// SPDX-License-Identifier: GPL-3.0-or-later

#include "patchSampler.H"

#include "caseDictionaries.H"
#include "fixedGradientFvPatchFields.H"
#include "fixedValueFvPatchFields.H"
#include "mixedFvPatchFields.H"
#include "patchConditions.H"
#include "rankMessages.H"
#include "untrappedArithmetic.H"
#include "volFields.H"

namespace Foam
{
namespace
{

//- While it lives, the clock shows a later time
class laterTime
{
    Time& time_;
    scalar value_;

public:
    laterTime(const Time& time, const scalar shareOfStep)
        : time_(const_cast<Time&>(time)), value_(time.value())
    {
        time_.setTime(
            value_ + max(shareOfStep * time.deltaTValue(), SMALL * mag(value_)),
            time.timeIndex());
    }

    ~laterTime()
    {
        time_.setTime(value_, time_.timeIndex());
    }

    laterTime(const laterTime&) = delete;
    void operator=(const laterTime&) = delete;
};

template<class Type>
void evaluateAgain(fvPatchField<Type>& condition)
{
    // Clears the flag that an earlier update may have left
    if (condition.updated())
    {
        condition.evaluate();
    }
    condition.evaluate();
}

} // namespace
} // namespace Foam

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
        [this]
        {
            const untrappedArithmetic untrapped;
            const laterTime later(condition_.db().time(), 1);
            condition_.clone().ref().evaluate();
        });
    return false;
}

template<class Type>
bool Foam::patchSampler<Type>::findPatchFunction(const word& keyword)
{
    const dictionary written = patchEntries(condition_);
    const dictionary* function = written.findDict(keyword);

    writesOwnValues_ = function != nullptr
        && function->getOrDefault<word>("type", "") == "expression"
        && findExpression(expressionEntries(condition_, keyword), "expression");
    return writesOwnValues_;
}

template<class Type>
void Foam::patchSampler<Type>::findValue()
{
    const word& type = condition_.type();

    if ((type == "exprFixedValue"
         && findExpression(expressionEntries(condition_), "valueExpr"))
        || (type == "uniformFixedValue" && findPatchFunction("uniformValue")))
    {
        return;
    }

    if (isA<mixedFvPatchField<Type>>(condition_) && type != "exprMixed")
    {
        faceData_ = [](const fvPatchField<Type>& c) -> const Field<Type>&
        { return refCast<const mixedFvPatchField<Type>>(c).refValue(); };
        updatedByOpenFOAM_ = type == "uniformInletOutlet"
            || type == "atmBoundaryLayerInletVelocity"
            || type == "SRFFreestreamVelocity" || hasFreestreamBC(condition_);
    }
    else if (isA<fixedValueFvPatchField<Type>>(condition_))
    {
        faceData_ = [](const fvPatchField<Type>& c) -> const Field<Type>&
        { return c; };
        updatedByOpenFOAM_ = type != "fixedValue" && type != "noSlip";
    }
}

template<class Type>
void Foam::patchSampler<Type>::findGradient()
{
    if (condition_.type() == "exprMixed")
    {
        const dictionary entries = expressionEntries(condition_);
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
        faceData_ = [](const fvPatchField<Type>& c) -> const Field<Type>& {
            return refCast<const fixedGradientFvPatchField<Type>>(c).gradient();
        };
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
    followsFlow_ = updatedByOpenFOAM_ && mayFollowFlow(condition);
}

template<class Type>
void Foam::patchSampler<Type>::evaluateExpression(const scalar time)
{
    if (inner_.empty())
    {
        expression_->evaluate(positions_, time, values_);
        return;
    }

    expression_->evaluateUnchecked(
        positions_, time, reinterpret_cast<scalar*>(values_.data()));
    expression_->evaluateUnchecked(
        inner_, time, reinterpret_cast<scalar*>(limits_.data()));

    largest_ = 0;
    forAll(limits_, i)
    {
        largest_[faces_[i]] = max(
            largest_[faces_[i]], isUsable(limits_[i]) ? mag(limits_[i]) : 0);
    }

    // Far more than a smooth profile changes by between the two points
    constexpr scalar leastJump = 0.01;
    forAll(limits_, i)
    {
        if (!isUsable(values_[i])
            || (isUsable(limits_[i])
                && mag(limits_[i] - values_[i])
                    > leastJump * largest_[faces_[i]]))
        {
            values_[i] = limits_[i];
        }
    }
}

template<class Type>
void Foam::patchSampler<Type>::take(
    const fvPatchField<Type>& condition, const scalar time)
{
    if (expression_)
    {
        evaluateExpression(time);
    }
    else if (function_)
    {
        values_ = function_->value(condition.db().time().value());
    }
    else if (faceData_)
    {
        faceValues_ = faceData_(condition);
        if (amendFaces_)
        {
            amendFaces_(faceValues_);
        }
        forAll(values_, i)
        {
            values_[i] = faceValues_[faces_[i]];
            if (!isUsable(values_[i]))
            {
                FatalErrorInFunction
                    << "The condition on " << condition_.patch().name()
                    << " in " << condition_.internalField().objectPath()
                    << " is not finite, or is absurdly large, at time " << time
                    << ": correct its data." << exit(FatalError);
            }
        }
    }
}

template<class Type>
void Foam::patchSampler<Type>::takeAtStart(const scalar time)
{
    const auto takeLater = [&](const scalar shareOfStep, const scalar at)
    {
        const untrappedArithmetic untrapped;
        const laterTime later(condition_.db().time(), shareOfStep);
        if (!updatedByOpenFOAM_)
        {
            take(condition_, at);
            return;
        }
        tmp<fvPatchField<Type>> copy = condition_.clone();
        evaluateAgain(copy.ref());
        take(copy(), at);
    };

    // A user's code may fail on one rank while the others wait for it in a
    // reduction, so its errors must end a parallel run
    const auto takeNow = [&] { takeLater(1e-9, time); };
    bool failed = false;
    if (Pstream::parRun() && condition_.type().rfind("coded", 0) == 0)
    {
        takeNow();
    }
    else
    {
        failed = !failureOf(takeNow).empty();
    }

    // Data that begin only with the first step give their first values
    if (onAnyRank(failed || !isUsable<Type>(values_)))
    {
        takeLater(1, time + condition_.db().time().deltaTValue());
    }
}

template<class Type>
bool Foam::patchSampler<Type>::update(
    const scalar time, const patchMoment moment)
{
    const bool varies = updatedByOpenFOAM_ || function_ || amend_
        || (expression_ && expression_->dependsOnTime());
    const bool first =
        moment == patchMoment::step && !std::exchange(hasStepped_, true);
    if (std::exchange(evaluated_, true) && !varies
        && moment != patchMoment::stored && !(first && writesOwnValues_))
    {
        return false;
    }

    if (moment == patchMoment::start && varies)
    {
        takeAtStart(time);
    }
    else
    {
        if (moment == patchMoment::step
            && (updatedByOpenFOAM_ || writesOwnValues_))
        {
            evaluateAgain(condition_);
        }
        take(condition_, time);
    }

    if (slopes_ && faceData_ && !function_)
    {
        spread(faceValues_, values_);
    }
    if (amend_)
    {
        amend_(values_, positions_);
    }
    return true;
}

template<class Type>
void Foam::patchSampler<Type>::spread(
    const Field<Type>& faceValues, Field<Type>& values) const
{
    values.map(faceValues, faces_);
    if (slopes_)
    {
        slopes_->addTo(values, positions_, faces_, faceValues);
    }
}

template<class Type>
Foam::Field<Type> Foam::patchSampler<Type>::preview()
{
    evaluateAgain(condition_);
    return Field<Type>(faceData_(condition_), faces_);
}

template class Foam::patchSampler<Foam::scalar>;
template class Foam::patchSampler<Foam::vector>;
