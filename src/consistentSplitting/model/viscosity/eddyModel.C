// SPDX-License-Identifier: GPL-3.0-or-later

#include "eddyModel.H"

#include "caseDictionaries.H"
#include "caseReader.H"
#include "filterWidth.H"
#include "foamCompatibility.H"

#include "nutLowReWallFunctionFvPatchScalarField.H"
#include "turbulentTransportModel.H"
#include "usableNumbers.H"

// This must follow the header of the models
#include "nonlinearEddyViscosity.H"

namespace Foam
{
namespace
{

void checkGivenValues(const volScalarField& field)
{
    checkNumber(field.primitiveField(), "internalField", field.objectPath());
    for (const fvPatchScalarField& patch : field.boundaryField())
    {
        if (patch.fixesValue())
        {
            checkNumber<scalarField>(
                patch, patch.patch().name(), field.objectPath());
        }
    }
}

//- Those of this step
List<SolverPerformance<scalar>> solvesOf(const volScalarField& field)
{
    List<SolverPerformance<scalar>> solves;
    compatibility::performances(field.mesh())
        .readIfPresent(field.name(), solves);
    return solves;
}

} // namespace
} // namespace Foam

Foam::eddyModel::eddyModel(
    const flowSpaces& spaces,
    const schemeControls& controls,
    caseFields& fields,
    const transportModel& transport)
    : fields_(fields), gradient_(spaces, fields),
      isRelaxed_(controls.relaxed()),
      isFinal_(
          !controls.steady
          && (controls.application.algorithm().empty()
                  ? fields.mesh().solutionDict().found("PIMPLE")
                  : controls.application.algorithm() == "PIMPLE"))
{
    const fvMesh& mesh = fields.mesh();
    const fileName file = mesh.time().globalPath() / mesh.time().constant()
        / turbulenceModel::propertiesName;
    narrowFilterWidths(spaces.velocity.order());

    // It may ask for the fvOptions, which caseOptions will fill in
    const hiddenFile unread("fvOptions");

    const wordList before = mesh.sortedNames();
    blameOn(
        "the model "
            + selectedModel(
                optionalDictionary(mesh, mesh.time().constant(), file.name()))
            + " in " + file,
        "Correct it, or the files of its fields.",
        [&]
        {
            model_.reset(incompressible::turbulenceModel::New(
                             fields.absoluteU(), fields.phi(), transport)
                             .ptr());
        });
    checkIsLinear();

    for (const word& name : mesh.sortedNames<volScalarField>())
    {
        auto& field = mesh.lookupObjectRef<volScalarField>(name);
        if (!before.found(name) && field.writeOpt() == IOobject::AUTO_WRITE)
        {

            own_.push_back(&field);
            checkGivenValues(field);
        }
    }
    findWallFunctions();
}

Foam::eddyModel::~eddyModel() = default;

void Foam::eddyModel::checkIsLinear() const
{
    const bool linear =
        isA<linearViscousStress<incompressible::RASModel>>(*model_)
        || isA<linearViscousStress<incompressible::LESModel>>(*model_)
        || isA<linearViscousStress<incompressible::laminarModel>>(*model_);

    if (!linear
        || isA<nonlinearEddyViscosity<incompressible::RASModel>>(*model_))
    {
        FatalIOErrorInFunction(*model_)
            << "The model " << model_->type() << " is not supported: its stress"
            << " is not a viscosity times the strain." << nl
            << "Select an eddy-viscosity model, or use the stock solver."
            << exit(FatalIOError);
    }
}

void Foam::eddyModel::findWallFunctions()
{
    const tmp<volScalarField> field = nut();
    for (const fvPatchScalarField& patch : field().boundaryField())
    {
        if (isA<nutWallFunctionFvPatchScalarField>(patch)
            && !isA<nutLowReWallFunctionFvPatchScalarField>(patch))
        {
            wallFunctions_.append(patch.patch().index());
        }
    }
}

void Foam::eddyModel::setGradient(const feVectorField& U)
{
    gradient_.set(U);

    const fvMesh& mesh = fields_.mesh();
    for (const label patchi : wallFunctions_)
    {
        const fvPatchVectorField& wall = fields_.U().boundaryField()[patchi];
        forAll(wall, i)
        {
            const label celli = wall.patch().faceCells()[i];
            const vector slip = fields_.velocityTransfer().faceAverage(
                U, wall.patch().start() + i);
            gradient_.field()[celli] +=
                wall.patch().Sf()[i] * (wall[i] - slip) / mesh.V()[celli];
        }
    }
    gradient_.field().correctBoundaryConditions();
}

void Foam::eddyModel::validate(const feVectorField& U)
{
    setGradient(U);
    gradient_.withGradient([this] { model_->validate(); });
    ++version_;
}

void Foam::eddyModel::sweep()
{
    // A sweep of the model costs a tenth of an iteration of the flow. With one
    // alone, a backward step sheds vortices before there is an eddy viscosity.
    constexpr label nSweeps = 3;

    // The viscosity of a wall rises by no more than this in an iteration.
    // nutUBlendedWallFunction has a pole at y+ 0.1, which each point of
    // separation meets, and a backward step's residual would leap a
    // thousandfold.
    constexpr scalar mostRise = 1.2;

    const fvMesh& mesh = fields_.mesh();
    List<scalarField> most(wallFunctions_.size());
    forAll(most, i)
    {
        most[i] = mostRise * model_->nuEff(wallFunctions_[i])
            - model_->nu(wallFunctions_[i]);
    }
    for (label n = 0; n < nSweeps; ++n)
    {
        model_->correct();
    }
    forAll(most, i)
    {
        scalarField& wall = mesh.lookupObjectRef<volScalarField>("nut")
                                .boundaryFieldRef()[wallFunctions_[i]];
        wall = min(wall, most[i]);
    }
}

void Foam::eddyModel::advance()
{
    // The share of its first residual at which an equation has settled. The
    // correctors that are left would change nothing.
    constexpr scalar settled = 1e-4;

    const auto hasSettled = [](const volScalarField* field)
    {
        const auto solves = solvesOf(*field);
        return solves.empty() || solves.last().nIterations() == 0
            || solves.last().initialResidual()
            < settled * solves.first().initialResidual();
    };

    const fvMesh& mesh = fields_.mesh();
    const dictionary pimple = mesh.solutionDict().subOrEmptyDict("PIMPLE");
    const bool repeats =
        isFinal_ && !pimple.getOrDefault("turbOnFinalIterOnly", true);

    for (label n = repeats ? pimple.getOrDefault<label>("nOuterCorrectors", 1)
                           : 1;
         n > 1;
         --n)
    {
        model_->correct();
        n = std::all_of(own_.begin(), own_.end(), hasSettled) ? 0 : n;
    }

    compatibility::setFinalIteration(mesh, isFinal_);
    model_->correct();
    compatibility::setFinalIteration(mesh, false);
}

void Foam::eddyModel::correct(const feVectorField& U)
{
    setGradient(U);

    gradient_.withGradient([this] { isRelaxed_ ? sweep() : advance(); });
    ++version_;

    for (const volScalarField* field : own_)
    {
        if (const auto solves = solvesOf(*field); !solves.empty())
        {
            residuals_.set(field->name(), solves.first().initialResidual());
        }
    }
}

void Foam::eddyModel::readFields()
{
    for (volScalarField* field : own_)
    {
        readAgain(*field);
    }
    ++version_;
}

Foam::wordList Foam::eddyModel::fieldNames() const
{
    wordList names;
    for (const volScalarField* field : own_)
    {
        names.append(field->name());
    }
    return names;
}

const Foam::word& Foam::eddyModel::type() const
{
    return model_->type();
}

Foam::tmp<Foam::volScalarField> Foam::eddyModel::nuEff() const
{
    return model_->nuEff();
}

Foam::tmp<Foam::volScalarField> Foam::eddyModel::nut() const
{
    return model_->nut();
}
