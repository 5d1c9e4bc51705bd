// SPDX-License-Identifier: GPL-3.0-or-later

#include "supportedPhysics.H"

#include "Time.H"
#include "caseDictionaries.H"
#include "casePhysics.H"

namespace Foam
{
namespace
{

//- The model of a dictionary, under its old or its new keyword
word modelName(const dictionary& dict, const word& type)
{
    const dictionary coeffs = dict.subOrEmptyDict(type);
    return coeffs.getOrDefault<word>(
        type + "Model", coeffs.getOrDefault<word>("model", word::null));
}

void checkLaminar(const dictionary& dict)
{
    const word type = dict.getOrDefault<word>("simulationType", "laminar");
    const word model = modelName(dict, type);

    if (type != "laminar" || (!model.empty() && model != "Stokes"))
    {
        FatalIOErrorInFunction(dict)
            << "The " << type << " model " << model << " is not supported."
            << nl << "Set simulationType laminar with no model, or use"
            << " pimpleFoam." << exit(FatalIOError);
    }
}

void checkStatic(const dictionary& dict)
{
    const word type = dict.getOrDefault<word>("dynamicFvMesh", "staticFvMesh");

    if (type != "staticFvMesh" || dict.found("mover")
        || dict.found("topoChanger"))
    {
        FatalIOErrorInFunction(dict)
            << "A moving mesh (dynamicFvMesh " << type << ") is not supported."
            << nl << "Remove the file, or use pimpleFoam."
            << exit(FatalIOError);
    }
}

} // namespace
} // namespace Foam

void Foam::checkSupportedPhysics(const fvMesh& mesh)
{
    const auto inConstant = [&mesh](const word& name)
    { return optionalDictionary(mesh, mesh.time().constant(), name); };

    checkLaminar(inConstant("turbulenceProperties"));
    checkLaminar(inConstant("momentumTransport"));
    checkStatic(inConstant("dynamicMeshDict"));

    const char* const remedy =
        "Forces and porosity can go into constant/fvOptions.";
    for (const char* name : {"fvModels", "fvConstraints"})
    {
        checkNoneActive(inConstant(name), name, remedy);
        checkNoneActive(
            optionalDictionary(mesh, mesh.time().system(), name), name, remedy);
    }

    const dictionary radiation = inConstant("radiationProperties");
    if (radiation.getOrDefault("radiation", true)
        && radiation.getOrDefault<word>("radiationModel", "none") != "none"
        && casePhysics(mesh).heat)
    {
        FatalIOErrorInFunction(radiation)
            << "The radiationModel " << radiation.get<word>("radiationModel")
            << " is not supported." << nl
            << "Set radiation off, or use the stock solver."
            << exit(FatalIOError);
    }
}
