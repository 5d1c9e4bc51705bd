// SPDX-License-Identifier: GPL-3.0-or-later

#include "casePhysics.H"

#include "caseApplication.H"
#include "caseDictionaries.H"
#include "caseFiles.H"
#include "volFields.H"

Foam::word Foam::namedModel(
    const dictionary& coeffs, const word& type, const word& otherwise)
{
    return coeffs.getOrDefault<word>(
        type + "Model", coeffs.getOrDefault<word>("model", otherwise));
}

Foam::word Foam::selectedModel(const dictionary& properties)
{
    const word type =
        properties.getOrDefault<word>("simulationType", "laminar");
    const word model = namedModel(
        properties.subOrEmptyDict(type),
        type,
        type == "laminar" ? "Stokes" : type);
    return model == "Stokes" ? word::null : model;
}

bool Foam::hasFieldFile(const fvMesh& mesh, const word& name)
{
    return hasFile(fieldFile(name, mesh));
}

bool Foam::isFirstFolder(const Time& time)
{
    bool first = time.timeIndex() == 0;
    for (const instant& folder : time.times())
    {
        first = first
            && (folder.name() == time.constant()
                || folder.name() == time.timeName()
                || folder.value() > time.value());
    }
    return returnReduce(first, andOp<bool>());
}

Foam::casePhysics::casePhysics(const fvMesh& mesh)
{
    const auto inConstant = [&mesh](const word& name)
    { return optionalDictionary(mesh, mesh.time().constant(), name); };

    const caseApplication application(mesh.time());
    heat = application.solvesHeat()
        || (application.algorithm().empty() && hasFieldFile(mesh, "p_rgh")
            && (inConstant("transportProperties").found("beta")
                || !hasFieldFile(mesh, "p")));
    p = heat ? "p_rgh" : "p";

    const dictionary model = inConstant("turbulenceProperties");
    const word type = model.getOrDefault<word>("simulationType", "laminar");
    modelled = !selectedModel(model).empty();
    turbulent = type != "laminar";
    reynoldsAveraged = type == "RAS";

    const dictionary frame = inConstant("SRFProperties");
    singleFrame = !frame.empty();
    U = singleFrame ? "Urel" : "U";

    if (singleFrame && !hasFieldFile(mesh, U))
    {
        FatalIOErrorInFunction(frame)
            << "A rotating frame (SRFModel) needs the relative velocity Urel in"
            << " the folder " << mesh.time().timeName() << "." << nl
            << "Give that, as for SRFPimpleFoam, or remove this file."
            << exit(FatalIOError);
    }
}
