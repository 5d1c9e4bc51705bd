// SPDX-License-Identifier: GPL-3.0-or-later

#include "optionSources.H"

#include "cellSetOption.H"
#include "fvMatrices.H"
#include "fvOption.H"
#include "rankMessages.H"

namespace Foam
{
namespace
{

void refuseIf(
    const bool holds, const fv::option& option, const std::string& whatItDoes)
{
    if (onAnyRank(holds))
    {
        FatalIOErrorInFunction(option.coeffs())
            << "The fvOption " << option.name() << " of type " << option.type()
            << " is not supported: its "
            << (isOfType(option, ".*CodedSource") ? "code" : "member function ")
            << whatItDoes.c_str() << "." << nl
            << "Take one that adds only to eqn.source() and eqn.diag(), as"
            << " fvm::Sp does. A large drag or sink holds a value."
            << exit(FatalIOError);
    }
}

template<class Type>
volFieldOf<Type> uniformLike(const volFieldOf<Type>& field, const Type& value)
{
    return {
        IOobject(
            field.name(),
            field.instance(),
            field.db(),
            IOobject::NO_READ,
            IOobject::NO_WRITE,
            false),
        field.mesh(),
        dimensioned<Type>(field.name(), field.dimensions(), value)};
}

//- Add a source Su + Sp u with all of Sp implicit. OpenFOAM would leave a
//  negative one explicit, so it is found from the source at two values.
template<class Type>
void addLinear(
    fv::option& option, const volFieldOf<Type>& field, fvMatrix<Type>& equation)
{
    const auto sourceAt = [&](const Type& value) -> Field<Type>
    {
        const volFieldOf<Type> uniform(uniformLike(field, value));
        fvMatrix<Type> part(uniform, equation.dimensions());
        option.addSup(part, option.applyToField(field.name()));

        Field<Type> source(part.source().size());
        forAll(source, i)
        {
            source[i] = part.diag()[i] * value - part.source()[i];
        }
        return source;
    };

    const Field<Type> atZero(sourceAt(Zero));
    equation.source() -= atZero;
    equation.diag() += (sourceAt(pTraits<Type>::one) - atZero)().component(0);
}

} // namespace
} // namespace Foam

bool Foam::isOfType(const fv::option& option, const char* pattern)
{
    return wordRe(pattern, wordRe::REGEX)(option.type());
}

template<class Type>
void Foam::addFixedValue(
    const fv::option& option,
    const scalarField& rates,
    const scalar factor,
    fvMatrix<Type>& equation)
{
    const auto value =
        option.coeffs().subDict("fieldValues").get<Type>(equation.psi().name());
    for (const label celli :
         static_cast<const fv::cellSetOption&>(option).cells())
    {
        const scalar sink = factor * rates[celli] * option.mesh().V()[celli];
        equation.source()[celli] -= sink * value;
        equation.diag()[celli] -= sink;
    }
}

template<class Type>
void Foam::addOptionSource(
    fv::option& option, const volFieldOf<Type>& field, fvMatrix<Type>& equation)
{
    if (isOfType(option, ".*SemiImplicitSource"))
    {
        addLinear(option, field, equation);
        return;
    }

    const label nOldTimes = field.nOldTimes();
    option.addSup(equation, option.applyToField(field.name()));

    bool couples = equation.hasUpper() || equation.hasLower()
        || field.nOldTimes() > nOldTimes;
    forAll(equation.internalCoeffs(), patchi)
    {
        couples = couples
            || sum(mag(equation.internalCoeffs()[patchi])
                   + mag(equation.boundaryCoeffs()[patchi]))
                > 0;
    }
    refuseIf(
        couples,
        option,
        "AddSup couples cells or time levels, as fvm::laplacian, fvm::div"
        " and fvm::ddt do");
}

template<class Type>
void Foam::checkOnlyAddsSource(
    fv::option& option,
    const volFieldOf<Type>& field,
    const bool beforeFirstStep)
{
    if (!beforeFirstStep
        && (!isOfType(option, ".*CodedSource") || !option.isActive()))
    {
        return;
    }

    constexpr scalar vast = 1e6;
    const Type one = pTraits<Type>::one;
    const Field<Type> values(
        field.primitiveField() + (beforeFirstStep ? vast : 0) * one);
    volFieldOf<Type> copy(uniformLike(field, one));
    copy.primitiveFieldRef() = values;
    copy.boundaryFieldRef() == field.boundaryField();

    fvMatrix<Type> equation(copy, dimVolume * field.dimensions() / dimTime);
    const Field<Type> source(values + one);
    equation.diag() = 1;
    equation.source() = source;
    option.constrain(equation, option.applyToField(field.name()));
    refuseIf(
        sum(mag(equation.source() - source) + mag(equation.diag() - 1.0)) > 0,
        option,
        "Constrain changes the equation");

    option.correct(copy);
    refuseIf(
        sum(mag(copy.primitiveField() - values)) > 0,
        option,
        "Correct changes " + field.name());
}

namespace Foam
{
template void addOptionSource(
    fv::option&, const volScalarField&, fvScalarMatrix&);
template void addOptionSource(
    fv::option&, const volVectorField&, fvVectorMatrix&);
template void checkOnlyAddsSource(fv::option&, const volScalarField&, bool);
template void checkOnlyAddsSource(fv::option&, const volVectorField&, bool);
template void addFixedValue(
    const fv::option&, const scalarField&, scalar, fvScalarMatrix&);
template void addFixedValue(
    const fv::option&, const scalarField&, scalar, fvVectorMatrix&);
} // namespace Foam
