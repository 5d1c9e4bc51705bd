// SPDX-License-Identifier: GPL-3.0-or-later

#include "eddyModel.H"

#include "caseDictionaries.H"
#include "caseFiles.H"
#include "filterWidth.H"
#include "foamCompatibility.H"
#include "fvOptions.H"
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

} // namespace
} // namespace Foam

Foam::eddyModel::eddyModel(
    const flowSpaces& spaces,
    const schemeControls& controls,
    caseFields& fields,
    const transportModel& transport)
    : fields_(fields), gradient_(spaces, fields.U()),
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

    const wordList before = mesh.sortedNames();
    blameOn(
        "the model in " + file,
        "Correct it, or the files of its fields.",
        [&]
        {
            model_.reset(incompressible::turbulenceModel::New(
                             fields.U(), fields.phi(), transport)
                             .ptr());
        });
    checkIsLinear();

    for (const word& name : mesh.sortedNames<volScalarField>())
    {
        auto& field = mesh.lookupObjectRef<volScalarField>(name);
        if (!before.found(name) && field.writeOpt() == IOobject::AUTO_WRITE)
        {
            field.writeOpt() = byHand;
            own_.push_back(&field);
            checkGivenValues(field);
        }
    }
    findWallFunctions();
    selectOptions();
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

void Foam::eddyModel::selectOptions()
{
    // OpenFOAM reads the file for itself, and must not pass over it
    const Time& time = fields_.mesh().time();
    for (const word& folder : {time.constant(), time.system()})
    {
        if (!optionalDictionary(fields_.mesh(), folder, "fvOptions").empty())
        {
            hasFile({"fvOptions", folder, fields_.mesh()});
        }
    }

    // The momentum terms and T take the rest, each into a list of its own
    fv::optionList& list = fv::options::New(fields_.mesh());
    label nKept = 0;
    forAll(list, i)
    {
        const fv::option& option = list[i];
        const auto actsOn = [&](const volScalarField* field)
        { return option.applyToField(field->name()) >= 0; };

        if (std::any_of(own_.begin(), own_.end(), actsOn))
        {
            if (option.applyToField(fields_.U().name()) < 0
                && option.applyToField("T") < 0)
            {
                options_.append(option.name());
            }
            if (nKept++ != i)
            {
                list.set(nKept - 1, list.set(i, nullptr).ptr());
            }
        }
    }
    list.resize(nKept);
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

void Foam::eddyModel::correct(const feVectorField& U)
{
    const fvMesh& mesh = fields_.mesh();
    setGradient(U);

    compatibility::setFinalIteration(mesh, isFinal_);
    gradient_.withGradient([this]
                           { isRelaxed_ ? sweep() : model_->correct(); });
    compatibility::setFinalIteration(mesh, false);
    ++version_;

    for (const volScalarField* field : own_)
    {
        List<SolverPerformance<scalar>> solves;
        if (compatibility::performances(mesh).readIfPresent(
                field->name(), solves))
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

bool Foam::eddyModel::write() const
{
    bool good = true;
    for (const volScalarField* field : own_)
    {
        // As OpenFOAM does for a scheme of second order
        for (const volScalarField* level = field;; level = &level->oldTime())
        {
            good = level->write() && good;
            if (level->nOldTimes() < 2)
            {
                break;
            }
        }
    }
    return good;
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
