// SPDX-License-Identifier: GPL-3.0-or-later

#include "optionSources.H"

#include "caseDictionaries.H"
#include "caseFiles.H"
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
            << "The fvOption " << option.name() << " is not supported: its "
            << whatItDoes.c_str() << "." << nl
            << "Add only to eqn.source() and eqn.diag() in codeAddSup, as"
            << " fvm::Sp does. A large drag or sink holds a value."
            << exit(FatalIOError);
    }
}

bool isCoded(const fv::option& option)
{
    return option.type().find("CodedSource") != std::string::npos;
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

Foam::word Foam::optionsFolder(const fvMesh& mesh)
{
    const Time& time = mesh.time();
    const bool inConstant =
        optionalFile(mesh, time.constant(), "fvOptions", false).isPresent();
    if (inConstant
        && !optionalDictionary(mesh, time.system(), "fvOptions").empty())
    {
        Info << "system/fvOptions is left aside, as constant/fvOptions exists"
             << nl;
    }
    return inConstant ? time.constant() : time.system();
}

std::unique_ptr<Foam::fv::option> Foam::makeOption(
    const word& name, const dictionary& dict, const fvMesh& mesh)
{
    loadLinkedLibraries(mesh.time());
    return std::unique_ptr<fv::option>(fv::option::New(name, dict, mesh).ptr());
}

template<class Type>
void Foam::addOptionSource(
    fv::option& option, const volFieldOf<Type>& field, fvMatrix<Type>& equation)
{
    if (!isCoded(option))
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
        "codeAddSup couples cells or time levels, as fvm::laplacian, fvm::div"
        " and fvm::ddt do");
}

template<class Type>
void Foam::checkOnlyAddsSource(
    fv::option& option,
    const volFieldOf<Type>& field,
    const bool beforeFirstStep)
{
    if (!isCoded(option) || (!beforeFirstStep && !option.isActive()))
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
        "codeConstrain changes the equation");

    option.correct(copy);
    refuseIf(
        sum(mag(copy.primitiveField() - values)) > 0,
        option,
        "codeCorrect changes " + field.name());
}

namespace Foam
{
template void addOptionSource(
    fv::option&, const volScalarField&, fvScalarMatrix&);
template void addOptionSource(
    fv::option&, const volVectorField&, fvVectorMatrix&);
template void checkOnlyAddsSource(fv::option&, const volScalarField&, bool);
template void checkOnlyAddsSource(fv::option&, const volVectorField&, bool);
} // namespace Foam
