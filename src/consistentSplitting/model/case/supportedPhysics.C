// SPDX-License-Identifier: GPL-3.0-or-later

#include "supportedPhysics.H"

#include "Time.H"
#include "caseApplication.H"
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

//- A case with no simulationType runs as laminar, where a stock solver stops
void checkLaminarIsMeant(const fvMesh& mesh)
{
    const word& folder = mesh.time().constant();
    const dictionary properties =
        optionalDictionary(mesh, folder, "turbulenceProperties");
    if (properties.found("simulationType")
        || !caseApplication(mesh.time()).knowsTurbulence())
    {
        return;
    }

    for (const word kind : {"RAS", "LES"})
    {
        // Up to OpenFOAM 2.4, the model had a file of its own
        for (const dictionary& dict :
             {properties.optionalSubDict(kind),
              optionalDictionary(mesh, folder, kind + "Properties")})
        {
            const word model = namedModel(dict, kind, "laminar");
            if (model != "laminar")
            {
                FatalIOErrorInFunction(dict)
                    << "The model " << model << " is named, but"
                    << " constant/turbulenceProperties has no simulationType."
                    << nl << "Give it simulationType " << kind << " and the"
                    << " dictionary " << kind << ", or simulationType laminar."
                    << exit(FatalIOError);
            }
        }
    }

    if (hasFieldFile(mesh, "nut"))
    {
        WarningInFunction
            << "The case has a field nut but no simulationType, and runs as"
            << " laminar." << nl << "    Select a model, or simulationType"
            << " laminar, in constant/turbulenceProperties." << endl;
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
    checkLaminarIsMeant(mesh);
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
