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

} // namespace
} // namespace Foam

void Foam::checkSupportedPhysics(const fvMesh& mesh)
{
    checkLaminarIsMeant(mesh);

    const dictionary radiation =
        optionalDictionary(mesh, mesh.time().constant(), "radiationProperties");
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
