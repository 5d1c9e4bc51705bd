// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseFields.H"

#include "SRFModel.H"
#include "conditionTable.H"
#include "fixedGradientFvPatchFields.H"
#include "fvcSurfaceIntegrate.H"
#include "givenEntries.H"
#include "mixedFvPatchFields.H"

namespace Foam
{
namespace
{

template<class Type>
void checkDimensions(const volFieldOf<Type>& field, const dimensionSet& right)
{
    if (field.dimensions() != right)
    {
        FatalErrorInFunction
            << "The dimensions in " << field.objectPath() << " are "
            << field.dimensions() << "." << nl << "Give " << right
            << ": the solver works with velocity and kinematic pressure."
            << exit(FatalError);
    }
}

template<class Condition, class Type>
wordList typesWithResults(const volFieldOf<Type>& field)
{
    wordList types;
    for (const fvPatchField<Type>& patch : field.boundaryField())
    {
        if (Condition::of(patch).isResult)
        {
            types.append(patch.type());
        }
    }
    return types;
}

template<class Type>
void appendValues(const UList<Type>& values, scalarField& all)
{
    all.append(UList<scalar>(
        reinterpret_cast<scalar*>(const_cast<Type*>(values.cdata())),
        values.size() * pTraits<Type>::nComponents));
}

template<class Type>
void appendFixedValues(const volFieldOf<Type>& field, scalarField& all)
{
    for (const fvPatchField<Type>& patch : field.boundaryField())
    {
        if (patch.type() == "fixedValue")
        {
            appendValues<Type>(patch, all);
        }
    }
}

PtrList<volScalarField> readFirst(const fvMesh& mesh, const bool heat)
{
    PtrList<volScalarField> fields;
    if (heat)
    {
        fields.append(
            new volScalarField(readField<scalar>(fieldFile("T", mesh), mesh)));
    }
    return fields;
}

IOobject writtenField(const word& name, const fvMesh& mesh)
{
    return {
        name,
        mesh.time().timeName(),
        mesh,
        IOobject::NO_READ,
        IOobject::AUTO_WRITE};
}

} // namespace
} // namespace Foam

Foam::caseFields::caseFields(const fvMesh& mesh, const flowSpaces& spaces)
    : physics_(mesh), carried_(readFirst(mesh, physics_.heat)),
      p_(readField<scalar>(fieldFile(physics_.p, mesh), mesh)),
      U_(readField<vector>(fieldFile(physics_.U, mesh), mesh)),
      phi_(
          writtenField("phi", mesh),
          mesh,
          dimensionedScalar(dimVolume / dimTime, Zero)),
      velocityOrder_(spaces.velocity.order()),
      velocityTransfer_(spaces.cells, spaces.velocity),
      pressureTransfer_(spaces.cells, spaces.pressure), flux_(spaces.velocity),
      zones_(U_, spaces, flux_), netFlux_(mesh.nCells()),
      grossFlux_(mesh.nCells()),
      patchFlux_(mesh.boundaryMesh().nNonProcessor(), Zero),
      cumulativeError_(
          IOobject(
              "cumulativeContErr",
              mesh.time().timeName(),
              "uniform",
              mesh,
              IOobject::NO_READ,
              IOobject::AUTO_WRITE),
          dimensionedScalar(dimless, Zero)),
      motion_(spaces.motion)
{
    checkDimensions(U_, dimVelocity);
    checkDimensions(p_, sqr(dimVelocity));
    phi_.setOriented();

    // OpenFOAM makes these on first use, with messages between the ranks. That
    // use may be in a loop over faces which some ranks do not have.
    mesh.C();
    mesh.deltaCoeffs();

    withResults_ = typesWithResults<velocityCondition>(U_);
    withResults_.append(typesWithResults<pressureCondition>(p_));

    if (physics_.heat)
    {
        staticP_.emplace(
            writtenField("p", mesh),
            mesh,
            dimensionedScalar(p_.dimensions(), Zero));
    }

    if (physics_.singleFrame)
    {
        frame_.reset(SRF::SRFModel::New(U_).ptr());
        frame().check(spaces.mesh, bitSet(mesh.nCells(), true), *frame_);
        checkNoneActive(
            zones_.entries(),
            "MRF",
            "A case cannot have both that and SRFProperties.");
        absoluteU_.emplace(writtenField("U", mesh), U_ + frame_->U());
    }
}

Foam::caseFields::~caseFields() = default;

Foam::rotation Foam::caseFields::frame() const
{
    return {
        frame_->origin().value(),
        frame_->axis(),
        frame_->omega().value() & frame_->axis()};
}

Foam::tensor Foam::caseFields::frameGradient() const
{
    return frame_ ? frame().cross().T() : tensor::zero;
}

Foam::volScalarField& Foam::caseFields::carry(
    const word& name, const dictionary& asking)
{
    const bool isNew = taken_.insert(name);
    if (isNew && physics_.heat && name == "T")
    {
        return carried_.first();
    }

    IOobject file = fieldFile(name, mesh());
    const bool taken = mesh().foundObject<regIOobject>(name);
    if (taken || onAnyRank(!file.typeHeaderOk<volScalarField>(true)))
    {
        FatalIOErrorInFunction(asking)
            << "Cannot solve for " << name << ": "
            << (taken ? "the name is taken"
                      : "there is no volScalarField " + file.objectPath())
                   .c_str()
            << "." << nl
            << "Give it a name of its own, and a file in the folder of the"
            << " start time." << exit(FatalIOError);
    }
    carried_.append(new volScalarField(readField<scalar>(file, mesh())));
    return carried_.last();
}

void Foam::caseFields::makeRelativeToMesh()
{
    if (!meshFlux_)
    {
        meshFlux_.emplace("meshFlux", phi_).checkOut();
    }
    if (std::exchange(meshFluxOf_, motion_->version()) != motion_->version())
    {
        flux_(motion_->nodal(), *meshFlux_);
    }

    phi_ -= *meshFlux_;
    for (const fvPatchVectorField& patch : U_.boundaryField())
    {
        if (movesWithMesh(patch))
        {
            phi_.boundaryFieldRef()[patch.patch().index()] = 0;
        }
    }
}

void Foam::caseFields::setFlux(const feVectorField& U)
{
    flux_(U, phi_);
    zones_.makeRelative(phi_);
    for (const label patchi : wallFunctions_)
    {
        const fvPatchVectorField& wall = U_.boundaryField()[patchi];
        forAll(wall, i)
        {
            phi_.boundaryFieldRef()[patchi][i] =
                zones_.motionOf(wall.patch(), i) != nullptr
                ? 0
                : wall[i] & wall.patch().Sf()[i];
        }
    }

    if (motion_)
    {
        makeRelativeToMesh();
    }

    netFlux_ = 0;
    grossFlux_ = 0;
    const auto leave = [this](const label celli, const scalar flux)
    {
        netFlux_[celli] += flux;
        grossFlux_[celli] += mag(flux);
    };

    const labelUList& owner = phi_.mesh().owner();
    const labelUList& neighbour = phi_.mesh().neighbour();
    forAll(neighbour, facei)
    {
        leave(owner[facei], phi_[facei]);
        leave(neighbour[facei], -phi_[facei]);
    }
    for (const fvsPatchScalarField& patch : phi_.boundaryField())
    {
        const labelUList& cells = patch.patch().faceCells();
        forAll(patch, i)
        {
            leave(cells[i], patch[i]);
        }
    }

    // What a cell loses through its faces by their motion is no error
    if (motion_)
    {
        scalarField swept(netFlux_.size(), Zero);
        fvc::surfaceIntegrate(swept, *meshFlux_);
        netFlux_ += swept * mesh().V().field();
    }

    const auto fluxOf = [this](const label facei) -> scalar&
    {
        const polyBoundaryMesh& patches = mesh().boundaryMesh();
        const label patchi = patches.whichPatch(facei);
        return phi_
            .boundaryFieldRef()[patchi][patches[patchi].whichFace(facei)];
    };
    for (const label facei :
         bookings_ != nullptr ? bookings_->toc() : labelList())
    {
        fluxOf(facei) += U.space().mesh().plane().depth() * (*bookings_)[facei];
    }
    for (const label facei : sealed_)
    {
        fluxOf(facei) = 0;
    }

    forAll(patchFlux_, patchi)
    {
        patchFlux_[patchi] = sum(phi_.boundaryField()[patchi]);
    }
    sumOverRanks(patchFlux_.data(), patchFlux_.size());
}

Foam::caseFields::courantRate Foam::caseFields::courant() const
{
    const scalarField& volumes = phi_.mesh().V();
    scalar largest = 0;
    forAll(volumes, celli)
    {
        largest = max(largest, grossFlux_[celli] / volumes[celli]);
    }

    scalar sums[2] = {sum(grossFlux_), sum(volumes)};
    sumOverRanks(sums, 2);
    return {0.5 * sums[0] / sums[1], 0.5 * maxOverRanks(largest)};
}

void Foam::caseFields::reportContinuity(const scalar deltaT)
{
    const scalarField& volumes = phi_.mesh().V();
    scalar sums[3] = {sumMag(netFlux_), sum(netFlux_), sum(volumes)};
    sumOverRanks(sums, 3);

    const scalar factor = deltaT / sums[2];
    cumulativeError_.value() += factor * sums[1];

    Info << "time step continuity errors : sum local = " << factor * sums[0]
         << ", global = " << factor * sums[1]
         << ", cumulative = " << cumulativeError_.value() << nl;
}

void Foam::caseFields::setCells(
    const feVectorField& nodal, volVectorField& cells) const
{
    velocityTransfer_.toField(
        nodal, cells, &cells == &U_ ? withResults_ : wordList::null());

    for (const label patchi : wallFunctions_)
    {
        if (absoluteU_ && &cells == &*absoluteU_)
        {
            const fvPatchVectorField& wall = U_.boundaryField()[patchi];
            cells.boundaryFieldRef()[patchi]
                == wall + frame_->velocity(wall.patch().Cf());
        }
    }
}

void Foam::caseFields::setVelocity(const feVectorField& U)
{
    setCells(U, U_);
    if (absoluteU_)
    {
        *absoluteU_ = U_ + frame_->U();
    }
}

void Foam::caseFields::keepOldTimes() const
{
    U_.oldTime();
    phi_.oldTime();
    for (const volScalarField& field : carried_)
    {
        field.oldTime();
    }
}

void Foam::caseFields::setCells(
    const feScalarField& nodal, volScalarField& cells) const
{
    transferOf(nodal).toField(
        nodal, cells, &cells == &p_ ? withResults_ : wordList::null());

    for (const label patchi : wallFunctions_)
    {
        fvPatchScalarField& wall = cells.boundaryFieldRef()[patchi];
        if (isA<fixedGradientFvPatchScalarField>(wall) && &cells != &p_)
        {
            wall.fvPatchScalarField::operator=(
                wall.patchInternalField()
                + wall.snGrad() / wall.patch().deltaCoeffs());
        }
        else if (
            const auto* mixed = dynamic_cast<mixedFvPatchScalarField*>(&wall))
        {
            const scalarField& f = mixed->valueFraction();
            wall.fvPatchScalarField::operator=(
                f * mixed->refValue()
                + (1 - f)
                    * (wall.patchInternalField()
                       + mixed->refGrad() / wall.patch().deltaCoeffs()));
        }
    }
}

Foam::scalarField Foam::caseFields::state() const
{
    scalarField all;
    appendFixedValues(U_, all);
    appendFixedValues(p_, all);
    appendValues<vector>(U_, all);
    return all;
}
