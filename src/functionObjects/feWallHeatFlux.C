// SPDX-License-Identifier: GPL-3.0-or-later

#include "feWallHeatFlux.H"

#include "addToRunTimeSelectionTable.H"
#include "patchSelection.H"
#include "wallFvPatch.H"

namespace Foam::functionObjects
{
defineTypeNameAndDebug(feWallHeatFlux, 0);
addToRunTimeSelectionTable(functionObject, feWallHeatFlux, dictionary);
} // namespace Foam::functionObjects

Foam::functionObjects::feWallHeatFlux::feWallHeatFlux(
    const word& name, const Time& time, const dictionary& dict)
    : nodalFunctionObject(name, time, dict)
{
    feWallHeatFlux::read(dict);
}

bool Foam::functionObjects::feWallHeatFlux::read(const dictionary& dict)
{
    nodalFunctionObject::read(dict);
    checkKeywords(dict, {"patches", "rhoCp", "field"});

    field_ = dict.getOrDefault<word>("field", "T");
    rhoCp_ = dict.getOrDefault<scalar>("rhoCp", 1);
    patches_ = dict.found("patches")
        ? selectPatches(mesh_, dict)
        : subsetList(
            identity(mesh_.boundary().size()),
            [this](const label i)
            { return isA<wallFvPatch>(mesh_.boundary()[i]); });

    if (!flow_.transports(field_) || patches_.empty() || rhoCp_ <= 0)
    {
        FatalIOErrorInFunction(dict)
            << name() << " cannot give the flux of " << field_ << "." << nl
            << "It needs a case with heat or the field of a feScalarTransport,"
            << " walls or the entry patches, and a positive rhoCp."
            << exit(FatalIOError);
    }
    return true;
}

bool Foam::functionObjects::feWallHeatFlux::write()
{
    const scalarField inflow(rhoCp_ * flow_.inflowOf(field_));

    row values;
    for (const label patchi : patches_)
    {
        const fvPatch& patch = mesh_.boundary()[patchi];
        const scalarField own(SubList<scalar>(
            inflow, patch.size(), patch.start() - mesh_.nInternalFaces()));
        const scalar area = gSum(patch.magSf());
        if (area > 0)
        {
            const scalarField fluxes(own / (patch.magSf() + ROOTVSMALL));
            const scalar total = gSum(own);
            values.emplace_back("integral(" + patch.name() + ")", total);
            values.emplace_back("mean(" + patch.name() + ")", total / area);
            values.emplace_back("min(" + patch.name() + ")", gMin(fluxes));
            values.emplace_back("max(" + patch.name() + ")", gMax(fluxes));
        }
    }

    writeRow(
        "wallHeatFlux", "The flux of " + field_ + " into the fluid", values);
    publish(values);
    logRow("fluxes", values);
    return true;
}
