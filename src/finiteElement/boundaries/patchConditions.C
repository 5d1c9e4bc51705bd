// SPDX-License-Identifier: GPL-3.0-or-later

#include "patchConditions.H"

#include "StringStream.H"
#include "fixedGradientFvPatchFields.H"
#include "foamCompatibility.H"
#include "givenEntries.H"
#include "nodalExpression.H"
#include "rankMessages.H"
#include "volFields.H"
#include "zeroGradientFvPatchFields.H"

namespace Foam
{
namespace
{

template<class Type>
bool isZero(const dictionary& entries, const word& keyword)
{
    const nodalExpression expression =
        nodalExpression::attempt(entries, keyword, pTraits<Type>::nComponents);
    if (!expression.problem().empty() || expression.dependsOnPosition()
        || expression.dependsOnTime())
    {
        return entries.get<string>(keyword) == "0";
    }

    List<Type> value(1);
    expression.evaluate(List<point>(1, point::zero), 0, value);
    return mag(value[0]) == 0;
}

} // namespace
} // namespace Foam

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
Foam::dictionary Foam::expressionEntries(
    const fvPatchField<Type>& condition, const word& keyword)
{
    const dictionary* given =
        givenEntries(condition.internalField(), condition.patch());
    if (given != nullptr && !keyword.empty())
    {
        const dictionary* inner = given->findDict(keyword);
        given = inner != nullptr ? inner
                                 : &given->optionalSubDict(keyword + "Coeffs");
    }
    if (given != nullptr)
    {
        return *given;
    }

    dictionary written = patchEntries(condition);
    return keyword.empty()
        ? written
        : dictionary(dictionary::null, written.subDict(keyword));
}

template<class Type>
bool Foam::mayFollowFlow(const fvPatchField<Type>& condition)
{
    const wordRe ofTime(
        "uniform(FixedValue|FixedGradient|NormalFixedValue|InletOutlet)"
        "|(rotating|translating|moving)WallVelocity|surfaceNormalFixedValue"
        "|(flowRate|swirl|cylindrical|atmBoundaryLayer)InletVelocity"
        "|timeVaryingMappedFixedValue|fixedProfile|turbulent.*Inlet|SRF.*"
        "Velocity",
        wordRe::REGEX);
    const wordRe ofFlow(
        "coded|expression|sample|functionObjectValue", wordRe::REGEX);

    const dictionary entries = patchEntries(condition);
    bool follows = !ofTime(condition.type())
        || entries.getOrDefault("extrapolateProfile", false);
    for (const entry& e : entries)
    {
        const tokenList type(
            e.isStream()
                ? static_cast<const tokenList&>(e.stream())
                : tokenList(
                    1, token(e.dict().getOrDefault<word>("type", "none"))));
        follows = follows
            || (!type.empty() && type[0].isWord()
                && ofFlow(type[0].wordToken()));
    }
    return returnReduce(follows, orOp<bool>());
}

template<class Type>
bool Foam::hasFreestreamBC(const fvPatchField<Type>& condition)
{
    return condition.type() == "freestream"
        && onAnyRank(patchEntries(condition).found("freestreamBC"));
}

template<class Type>
bool Foam::givesGradient(const fvPatchField<Type>& condition)
{
    return isA<zeroGradientFvPatchField<Type>>(condition)
        || isA<fixedGradientFvPatchField<Type>>(condition);
}

template<class Type>
bool Foam::givesGradientExpression(const fvPatchField<Type>& condition)
{
    if (condition.type() != "exprMixed")
    {
        return false;
    }

    const dictionary entries = expressionEntries(condition);
    if (entries.found("fractionExpr"))
    {
        return isZero<scalar>(entries, "fractionExpr");
    }

    // Without a fraction, a value wins. But v1912 drops a fraction of zero from
    // what it writes, so there a value of zero beside a gradient is a
    // placeholder.
    return !entries.found("valueExpr")
        || (compatibility::dropsZeroFraction && entries.found("valueFraction")
            && entries.found("gradientExpr")
            && isZero<Type>(entries, "valueExpr"));
}

#define makePatchConditions(Type)                                              \
    template dictionary patchEntries(const fvPatchField<Type>&);               \
    template dictionary expressionEntries(                                     \
        const fvPatchField<Type>&, const word&);                               \
    template bool mayFollowFlow(const fvPatchField<Type>&);                    \
    template bool hasFreestreamBC(const fvPatchField<Type>&);                  \
    template bool givesGradient(const fvPatchField<Type>&);                    \
    template bool givesGradientExpression(const fvPatchField<Type>&)

namespace Foam
{
makePatchConditions(scalar);
makePatchConditions(vector);
} // namespace Foam
