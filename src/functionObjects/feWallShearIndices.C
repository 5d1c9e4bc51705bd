// SPDX-License-Identifier: GPL-3.0-or-later

#include "feWallShearIndices.H"

#include "addToRunTimeSelectionTable.H"
#include "caseFiles.H"
#include "localIOdictionary.H"
#include "patchSelection.H"
#include "wallPolyPatch.H"

namespace Foam::functionObjects
{
defineTypeNameAndDebug(feWallShearIndices, 0);
addToRunTimeSelectionTable(functionObject, feWallShearIndices, dictionary);

namespace
{

template<class Type>
volFieldOf<Type> zeroField(const word& name, const fvMesh& mesh)
{
    return {
        IOobject(name, mesh.time().timeName(), mesh),
        mesh,
        dimensioned<Type>(dimless, Zero)};
}

} // namespace
} // namespace Foam::functionObjects

Foam::functionObjects::feWallShearIndices::feWallShearIndices(
    const word& name, const Time& time, const dictionary& dict)
    : nodalFunctionObject(name, time, dict),
      patches_(
          dict.found("patches")
              ? selectPatches(mesh_, dict)
              : mesh_.boundaryMesh().findPatchIDs<wallPolyPatch>().sortedToc()),
      walls_(flow_.forcesOn(patches_)),
      rho_(dict.getOrDefault<scalar>("rho", 1)),
      restartOnOutput_(dict.getOrDefault("restartOnOutput", false)),
      clock_{0, time.value()}, mean_(zeroField<vector>("meanWallShear", mesh_)),
      size_(zeroField<scalar>("TAWSS", mesh_)),
      oscillation_(zeroField<scalar>("OSI", mesh_)),
      residence_(zeroField<scalar>("RRT", mesh_))
{
    nodalFunctionObject::read(dict);
    checkKeywords(
        dict, {"patches", "rho", "restartOnRestart", "restartOnOutput"});

    if (patches_.empty() || rho_ <= 0
        || mesh_.findObject<volScalarField>("TAWSS") != &size_)
    {
        FatalIOErrorInFunction(dict)
            << name << " needs walls or the entry patches, and a positive rho."
            << nl << "A case can have only one of its type."
            << exit(FatalIOError);
    }

    const dimensionSet stress =
        dict.found("rho") ? dimPressure : sqr(dimVelocity);
    mean_.dimensions().reset(stress);
    size_.dimensions().reset(stress);
    residence_.dimensions().reset(dimless / stress);

    if (!dict.getOrDefault("restartOnRestart", false) && !postProcess)
    {
        readState();
    }
}

Foam::IOobject Foam::functionObjects::feWallShearIndices::stateFile(
    const IOobject::readOption reading) const
{
    return {
        name() + "State",
        time_.timeName(),
        "uniform",
        time_,
        reading,
        IOobject::NO_WRITE,
        false};
}

void Foam::functionObjects::feWallShearIndices::readState()
{
    const localIOdictionary state(stateFile(IOobject::READ_IF_PRESENT));
    if (state.getOrDefault<scalar>("span", 0) <= 0)
    {
        Info << name() << " has no averages to go on from, and starts them"
             << nl;
        return;
    }
    if (state.get<labelList>("patches") != patches_
        || state.get<scalar>("rho") != rho_
        || !hasFieldFile(mesh_, mean_.name())
        || !hasFieldFile(mesh_, size_.name()))
    {
        WarningInFunction
            << "The averages of " << name() << " in " << time_.timeName()
            << " are for other patches or another rho, or their fields are"
            << " gone: they start again." << endl;
        return;
    }

    readAgain(mean_);
    readAgain(size_);
    clock_.span = state.get<scalar>("span");
    clock_.end -= state.get<scalar>("sinceSample");
    Info << name() << " goes on from averages over a time of " << clock_.span
         << nl;
}

void Foam::functionObjects::feWallShearIndices::writeFields() const
{
    for (const regIOobject* field : std::initializer_list<const regIOobject*>{
             &mean_, &size_, &oscillation_, &residence_})
    {
        if (!field->write())
        {
            failToWrite(field->objectPath());
        }
    }
}

void Foam::functionObjects::feWallShearIndices::writeRestart()
{
    if (clock_.span == 0)
    {
        return;
    }
    writeFields();

    localIOdictionary state(stateFile(IOobject::NO_READ));
    state.add("formatVersion", 1);
    state.add("patches", patches_);
    state.add("rho", rho_);
    state.add("span", clock_.span);
    state.add("sinceSample", time_.value() - clock_.end);
    if (!state.regIOobject::write())
    {
        failToWrite(state.objectPath());
    }
}

bool Foam::functionObjects::feWallShearIndices::execute()
{
    const scalar share = clock_.advance(time_);
    const Map<vector> stresses = walls_->viscousStresses();

    for (const label patchi : patches_)
    {
        const fvPatch& patch = mesh_.boundary()[patchi];
        vectorField& mean = mean_.boundaryFieldRef()[patchi];
        scalarField& size = size_.boundaryFieldRef()[patchi];
        forAll(patch, i)
        {
            const vector n = normalised(patch.Sf()[i]);
            const vector stress =
                rho_ * stresses.lookup(patch.start() + i, Zero);
            const vector shear = stress - (stress & n) * n;
            mean[i] += share * (shear - mean[i]);
            size[i] += share * (mag(shear) - size[i]);
        }

        // Where the mean is rounding, the residence time is merely very long
        constexpr scalar leastShare = 1e-12;
        const scalarField net(
            mag(mean) + leastShare * size + ROOTVSMALL / leastShare);
        oscillation_.boundaryFieldRef()[patchi]
            == max(size - net, scalar(0)) / (2 * size + ROOTVSMALL);
        residence_.boundaryFieldRef()[patchi]
            == min(1 / net, scalar(1 / sqr(leastShare)));
    }
    return true;
}

bool Foam::functionObjects::feWallShearIndices::write()
{
    if (clock_.span == 0)
    {
        return true;
    }

    row values;
    for (const label patchi : patches_)
    {
        const fvPatch& patch = mesh_.boundary()[patchi];
        const scalar area = gSum(patch.magSf()) + ROOTVSMALL;
        for (const volScalarField* field : {&size_, &oscillation_, &residence_})
        {
            values.emplace_back(
                field->name() + "(" + patch.name() + ")",
                gSum(patch.magSf() * field->boundaryField()[patchi]) / area);
        }
    }
    writeRow("indices", "The means over each patch", values);
    publish(values);
    logRow("means", values);

    // A time folder gets the fields in any case, as restart data
    if (restartOnOutput_)
    {
        writeFields();
        clock_.span = 0;
    }
    return true;
}
