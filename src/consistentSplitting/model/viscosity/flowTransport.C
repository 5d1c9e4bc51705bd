// SPDX-License-Identifier: GPL-3.0-or-later

#include "flowTransport.H"

#include "caseDictionaries.H"
#include "caseFiles.H"
#include "rankMessages.H"
#include "turbulentTransportModel.H"
#include "untrappedArithmetic.H"
#include "usableNumbers.H"
#include "viscosityModel.H"
#include "wallNeighbours.H"

// This must follow the header of the laminar models
#include "Stokes.H"

namespace Foam
{
namespace
{

IOobject propertiesFile(const fvMesh& mesh)
{
    const auto named = [&mesh](const word& name) -> IOobject
    {
        return {
            name,
            mesh.time().constant(),
            mesh,
            IOobject::MUST_READ_IF_MODIFIED};
    };

    const bool usual = hasFile(named("transportProperties"))
        || !hasFile(named("physicalProperties"));

    return named(usual ? "transportProperties" : "physicalProperties");
}

} // namespace
} // namespace Foam

Foam::flowTransport::flowTransport(
    const flowSpaces& spaces,
    const schemeControls& controls,
    caseFields& fields)
{
    const IOobject file = propertiesFile(fields.U().mesh());
    std::optional<untrappedArithmetic> reading(std::in_place);

    if (wallNeighboursOverflow(fields.mesh()))
    {
        const char* const problem =
            "This release of OpenFOAM can have no turbulence model, not even"
            " the laminar one that wallShearStress needs, where a small wall"
            " patch holds both sides of a baffle.\nGive each side a patch of"
            " its own in constant/polyMesh/boundary, as createBaffles can.";
        if (controls.physics.modelled)
        {
            FatalErrorInFunction << problem << exit(FatalError);
        }
        Info << problem << nl;
    }
    else if (!controls.physics.modelled)
    {
        // The model must read some file, and icoFoam's cases have none for it
        static const geometricOneField one;
        laminar_ = std::make_unique<
            laminarModels::Stokes<incompressible::turbulenceModel>>(
            one,
            one,
            fields.U(),
            fields.phi(),
            fields.phi(),
            *this,
            file.name());
        laminar_->rename(turbulenceModel::propertiesName);
    }

    properties_ = std::make_unique<IOdictionary>(file);
    reading.reset();

    checkIncludedText(*properties_);
    checkNumbers(*properties_);

    const dictionary entries = modelEntries();
    const word type = entries.get<word>("transportModel");
    if (type.rfind("Arrhenius", 0) == 0)
    {
        FatalIOErrorInFunction(*properties_)
            << "The transportModel " << type << " is not supported: OpenFOAM"
            << " may apply its factor again at each evaluation." << nl
            << "Give the model without Arrhenius, with the viscosity at the"
            << " fluid's temperature." << exit(FatalIOError);
    }

    const auto select = [&]
    {
        blameOn(
            properties_->name(),
            "Correct the viscosity model and its coefficients.",
            [&]
            {
                model_.reset(
                    viscosityModel::New("nu", entries, fields.U(), fields.phi())
                        .ptr());
            });
    };

    if (type == "Newtonian")
    {
        select();
    }
    else
    {
        gradient_.emplace(spaces, fields.U()).withGradient(select);
    }

    if (controls.physics.modelled)
    {
        eddies_ = std::make_unique<eddyModel>(spaces, controls, fields, *this);
    }
}

Foam::flowTransport::~flowTransport() = default;

Foam::dictionary Foam::flowTransport::modelEntries() const
{
    dictionary entries(static_cast<const dictionary&>(*properties_));
    const word model = entries.getOrDefault<word>(
        "transportModel",
        entries.getOrDefault<word>("viscosityModel", "constant"));

    entries.set("transportModel", model == "constant" ? "Newtonian" : model);
    return entries;
}

Foam::tmp<Foam::scalarField> Foam::flowTransport::correct(
    const feVectorField& U)
{
    gradient_->set(U);
    gradient_->withGradient([this] { model_->correct(); });
    return gradient_->strainRates();
}

Foam::tmp<Foam::scalarField> Foam::flowTransport::nuAt(
    const scalarField& strainRates)
{
    // The model knows only whole fields, so each cell takes one of the rates
    auto result = tmp<scalarField>::New(strainRates.size(), 1.0);
    const label nCells = model_->nu()().size();
    const auto evaluate = [this] { model_->correct(); };

    for (label done = 0;;)
    {
        const label n = min(nCells, strainRates.size() - done);
        if (maxOverRanks(n) == 0)
        {
            gradient_->withGradient(evaluate);
            return result;
        }

        gradient_->withShear(SubList<scalar>(strainRates, n, done), evaluate);
        std::copy_n(model_->nu()().begin(), n, result.ref().begin() + done);
        done += n;
    }
}

Foam::tmp<Foam::volScalarField> Foam::flowTransport::nu() const
{
    return model_->nu();
}

Foam::tmp<Foam::scalarField> Foam::flowTransport::nu(const label patchi) const
{
    return model_->nu(patchi);
}

bool Foam::flowTransport::read()
{
    checkNumbers(*properties_);
    return model_->read(modelEntries());
}
