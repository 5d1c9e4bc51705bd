// SPDX-License-Identifier: GPL-3.0-or-later

#include "supportedPhysics.H"

#include "Time.H"
#include "caseDictionaries.H"
#include "casePhysics.H"

namespace Foam
{
namespace
{

void checkNoModel(const dictionary& dict)
{
    if (!selectedModel(dict).empty())
    {
        FatalIOErrorInFunction(dict)
            << "The model " << selectedModel(dict) << " is not read from this"
            << " file, which is for the releases of openfoam.org." << nl
            << "Select it in constant/turbulenceProperties, and remove this "
               "one."
            << exit(FatalIOError);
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

    checkNoModel(inConstant("momentumTransport"));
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
