// SPDX-License-Identifier: GPL-3.0-or-later

#include "heatEquation.H"

#include "caseDictionaries.H"

#include "usableNumbers.H"

namespace Foam
{
namespace
{

scalar readPrandtl(const dictionary& properties, const word& name = "Pr")
{
    const scalar Pr = dimensionedScalar(name, dimless, properties).value();
    if (Pr <= 1 / absurd)
    {
        FatalIOErrorInFunction(properties)
            << name << " is " << Pr << ": give a positive number, of more than "
            << 1 / absurd << "." << exit(FatalIOError);
    }
    return Pr;
}

transportEquation::settings heatSettings(const flowParts& flow)
{
    const fvMesh& mesh = flow.mesh();
    transportEquation::settings given;
    given.solverName = "T";
    given.ofViscosity = 1 / readPrandtl(flow.viscosity.properties());

    given.ofCase = flow.options.take("T");

    const dictionary expressions =
        optionalDictionary(mesh, mesh.time().constant(), "flowExpressions");
    if (expressions.found("initialT"))
    {
        given.initial.emplace(expressions, "initialT", 1);
    }
    if (expressions.found("sourceT"))
    {
        given.source.emplace(expressions, "sourceT", 1);
    }
    return given;
}

} // namespace
} // namespace Foam

Foam::heatEquation::heatEquation(const flowParts& flow)
    : transportEquation(
        "T",
        dictionary(flow.viscosity.properties().name()),
        flow,
        heatSettings(flow))
{
    if (flow.controls.physics.modelled)
    {
        readPrandtl(flow.viscosity.properties(), "Prt");
    }
}

Foam::tmp<Foam::volScalarField> Foam::heatEquation::eddyDiffusivity()
{
    volScalarField& alphat = flow_.stock.heat().alphat;
    const eddyModel& model = *flow_.viscosity.eddies();
    if (std::exchange(version_, model.version()) != model.version())
    {
        alphat = model.nut() / readPrandtl(flow_.viscosity.properties(), "Prt");
        alphat.correctBoundaryConditions();
    }
    return alphat;
}

Foam::tmp<Foam::volScalarField> Foam::heatEquation::forConditions()
{
    const bool modelled = flow_.controls.physics.modelled;
    return tmp<volScalarField>::New(
        IOobject("alphaEff", cells().time().timeName(), cells().db()),
        settings_.ofViscosity * flow_.viscosity.molecular()
            + (modelled ? eddyDiffusivity() : 0 * flow_.stock.heat().alphat));
}

void Foam::heatEquation::read()
{
    transportEquation::read();
    settings_.ofViscosity = 1 / readPrandtl(flow_.viscosity.properties());
}
