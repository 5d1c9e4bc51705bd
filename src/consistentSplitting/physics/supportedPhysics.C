// SPDX-License-Identifier: GPL-3.0-or-later

#include "supportedPhysics.H"

#include "Time.H"
#include "caseDictionaries.H"

namespace Foam
{
namespace
{

//- The model of a dictionary, under its old or its new keyword
word modelName(const dictionary& dict, const word& type)
{
    const dictionary coeffs = dict.subOrEmptyDict(type);
    return coeffs.lookupOrDefault<word>(
        type + "Model", coeffs.lookupOrDefault<word>("model", word::null));
}

void checkLaminar(const dictionary& dict)
{
    const word type = dict.lookupOrDefault<word>("simulationType", "laminar");
    const word model = modelName(dict, type);

    if (type != "laminar" || (!model.empty() && model != "Stokes"))
    {
        FatalIOErrorInFunction(dict)
            << "The " << type << " model " << model << " is not supported."
            << nl << "Set simulationType laminar with no model, or use"
            << " pimpleFoam." << exit(FatalIOError);
    }
}

//- Refuse each active entry of a list of models
void checkNoneActive(const dictionary& file, const word& kind)
{
    for (const entry& e : file.optionalSubDict("options"))
    {
        if (e.isDict() && e.dict().lookupOrDefault("active", true))
        {
            FatalIOErrorInFunction(file)
                << "The " << kind << " " << e.keyword() << " of type "
                << e.dict().lookupOrDefault<word>("type", kind)
                << " is not supported." << nl
                << "Remove it or set active no. Forces and porosity can go"
                << " into constant/fvOptions." << exit(FatalIOError);
        }
    }
}

void checkStatic(const dictionary& dict)
{
    const word type =
        dict.lookupOrDefault<word>("dynamicFvMesh", "staticFvMesh");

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

    for (const char* name : {"fvModels", "fvConstraints"})
    {
        checkNoneActive(inConstant(name), name);
        checkNoneActive(
            optionalDictionary(mesh, mesh.time().system(), name), name);
    }
    checkNoneActive(inConstant("MRFProperties"), "MRF");
    checkNoneActive(inConstant("porosityProperties"), "porosity");

    const dictionary frame = inConstant("SRFProperties");
    if (!frame.empty())
    {
        FatalIOErrorInFunction(frame)
            << "A rotating frame (SRFModel) is not supported." << nl
            << "Remove the file, or use SRFPimpleFoam." << exit(FatalIOError);
    }
}
