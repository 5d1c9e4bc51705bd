// SPDX-License-Identifier: GPL-3.0-or-later

#include "flowTransport.H"

#include "caseDictionaries.H"
#include "caseFiles.H"
#include "rankMessages.H"
#include "singlePhaseTransportModel.H"
#include "turbulentTransportModel.H"
#include "untrappedArithmetic.H"
#include "usableNumbers.H"
#include "wallNeighbours.H"

// This must follow the header of the laminar models
#include "Stokes.H"

namespace Foam
{
namespace
{

//- The type of the viscosity model, from a file that has passed the checks
word checkedModel(const fvMesh& mesh)
{
    const IOobject file(
        "transportProperties",
        mesh.time().constant(),
        mesh,
        IOobject::MUST_READ,
        IOobject::NO_WRITE,
        false);
    hasFile(file);

    const untrappedArithmetic reading;
    const IOdictionary properties(file);
    checkIncludedText(properties);
    checkNumbers(properties);

    word type = properties.get<word>("transportModel");
    if (type == "ArrheniusNewtonian")
    {
        FatalIOErrorInFunction(properties)
            << "The transportModel " << type << " is not supported: OpenFOAM"
            << " applies its factor again at each evaluation." << nl
            << "Give ArrheniusBirdCarreau with n 1, which has the same"
            << " viscosity." << exit(FatalIOError);
    }
    return type;
}

} // namespace
} // namespace Foam

Foam::flowTransport::flowTransport(
    const flowSpaces& spaces,
    const schemeControls& controls,
    caseFields& fields)
{
    const fvMesh& mesh = fields.mesh();
    const auto select = [&]
    {
        blameOn(
            mesh.time().globalPath() / mesh.time().constant()
                / "transportProperties",
            "Correct the viscosity model and its coefficients.",
            [&]
            {
                model_ = std::make_unique<singlePhaseTransportModel>(
                    fields.absoluteU(), fields.phi());
            });
    };
    checkedModel(mesh) == "Newtonian"
        ? select()
        : gradient_.emplace(spaces, fields).withGradient(select);

    if (wallNeighboursOverflow(mesh))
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
    else if (controls.physics.modelled)
    {
        eddies_ =
            std::make_unique<eddyModel>(spaces, controls, fields, *model_);
    }
    else
    {
        makeLaminar(fields);
        hidesLaminar_ =
            !controls.application.knowsTurbulence() && laminar_->checkOut();
    }

    if (controls.application.isIcoFoam() && isNewtonian() && !eddies_)
    {
        model_->checkOut();
        mesh.lookupObjectRef<volScalarField>("nu").checkOut();
        plain_ = std::make_unique<IOdictionary>(
            static_cast<const IOobject&>(*model_));
    }
}

Foam::flowTransport::~flowTransport() = default;

void Foam::flowTransport::makeLaminar(caseFields& fields)
{
    // The model must read some file, and a laminar case needs none for it
    static const geometricOneField one;
    laminar_ = std::make_unique<
        laminarModels::Stokes<incompressible::turbulenceModel>>(
        one,
        one,
        fields.absoluteU(),
        fields.phi(),
        fields.phi(),
        *model_,
        "transportProperties");
    laminar_->rename(turbulenceModel::propertiesName);
}

const Foam::dictionary& Foam::flowTransport::properties() const
{
    return plain_ ? *plain_ : *model_;
}

void Foam::flowTransport::withModel(const std::function<void()>& call)
{
    if (hidesLaminar_)
    {
        laminar_->checkIn();
    }
    call();
    if (hidesLaminar_)
    {
        laminar_->checkOut();
    }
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

void Foam::flowTransport::read()
{
    checkNumbers(properties());
    if (plain_)
    {
        model_->read();
    }
}
