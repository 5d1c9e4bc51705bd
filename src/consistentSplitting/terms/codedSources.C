// SPDX-License-Identifier: GPL-3.0-or-later

#include "codedSources.H"

#include "fvMatrices.H"
#include "fvOption.H"
#include "rankMessages.H"

namespace Foam
{
namespace
{

void refuseIf(
    const bool holds, const fv::option& option, const char* whatItDoes)
{
    if (onAnyRank(holds))
    {
        FatalIOErrorInFunction(option.coeffs())
            << "The fvOption " << option.name() << " is not supported: its "
            << whatItDoes << "." << nl
            << "Add only to eqn.source() and eqn.diag() in codeAddSup, as"
            << " fvm::Sp does. A large drag holds a velocity."
            << exit(FatalIOError);
    }
}

} // namespace
} // namespace Foam

void Foam::addCodedSource(
    fv::option& option, const volVectorField& U, fvVectorMatrix& equation)
{
    const label nOldTimes = U.nOldTimes();
    option.addSup(equation, option.applyToField(U.name()));

    bool couples =
        equation.hasUpper() || equation.hasLower() || U.nOldTimes() > nOldTimes;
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

void Foam::checkOnlyAddsSource(
    fv::option& option, const volVectorField& U, const bool beforeFirstStep)
{
    if (!beforeFirstStep && !option.isActive())
    {
        return;
    }

    constexpr scalar vast = 1e6;
    const vectorField values(
        U.primitiveField() + (beforeFirstStep ? vast : 0) * vector::one);
    volVectorField copy(
        IOobject(
            U.name(),
            U.instance(),
            U.db(),
            IOobject::NO_READ,
            IOobject::NO_WRITE,
            false),
        U.mesh(),
        dimensionedVector(U.dimensions(), Zero));
    copy.primitiveFieldRef() = values;
    copy.boundaryFieldRef() == U.boundaryField();

    fvVectorMatrix equation(copy, dimVolume * dimVelocity / dimTime);
    const vectorField source(values + vector::one);
    equation.diag() = 1;
    equation.source() = source;
    option.constrain(equation, option.applyToField(U.name()));
    refuseIf(
        sum(mag(equation.source() - source) + mag(equation.diag() - 1.0)) > 0,
        option,
        "codeConstrain changes the equation");

    option.correct(copy);
    refuseIf(
        sum(mag(copy.primitiveField() - values)) > 0,
        option,
        "codeCorrect changes U");
}
