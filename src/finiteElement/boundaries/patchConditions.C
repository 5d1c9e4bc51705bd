// SPDX-License-Identifier: GPL-3.0-or-later

#include "patchConditions.H"

#include "StringStream.H"
#include "fixedGradientFvPatchFields.H"
#include "nodalExpression.H"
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

    const dictionary entries = patchEntries(condition);
    if (entries.found("fractionExpr"))
    {
        return isZero<scalar>(entries, "fractionExpr");
    }

    // Without a fraction, a value wins. But v1912 drops a fraction of zero from
    // what it writes, so a value of zero beside a gradient is a placeholder.
    return !entries.found("valueExpr")
        || (entries.found("gradientExpr")
            && isZero<Type>(entries, "valueExpr"));
}

#define makePatchConditions(Type)                                              \
    template dictionary patchEntries(const fvPatchField<Type>&);               \
    template bool givesGradient(const fvPatchField<Type>&);                    \
    template bool givesGradientExpression(const fvPatchField<Type>&)

namespace Foam
{
makePatchConditions(scalar);
makePatchConditions(vector);
} // namespace Foam
