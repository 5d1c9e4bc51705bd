// SPDX-License-Identifier: GPL-3.0-or-later

#include "feForces.H"

#include "addToRunTimeSelectionTable.H"
#include "patchSelection.H"

namespace Foam::functionObjects
{
defineTypeNameAndDebug(feForces, 0);
addToRunTimeSelectionTable(functionObject, feForces, dictionary);
} // namespace Foam::functionObjects

Foam::functionObjects::feForces::feForces(
    const word& name, const Time& time, const dictionary& dict, unread)
    : nodalFunctionObject(name, time, dict)
{
}

Foam::functionObjects::feForces::feForces(
    const word& name, const Time& time, const dictionary& dict)
    : nodalFunctionObject(name, time, dict)
{
    feForces::read(dict);
}

void Foam::functionObjects::feForces::readLoads(const dictionary& dict)
{
    nodalFunctionObject::read(dict);
    checkKeywords(
        dict,
        {"patches",
         "rho",
         "rhoInf",
         "pRef",
         "CofR",
         "coordinateSystem",
         "dragDir",
         "liftDir",
         "magUInf",
         "lRef",
         "Aref",
         "pitchAxis",
         "coefficients",
         "porosity",
         "writeFields",
         "directForceDensity",
         "binData"});

    for (const char* keyword :
         {"directForceDensity", "porosity", "writeFields"})
    {
        if (dict.getOrDefault(keyword, false))
        {
            FatalIOErrorInFunction(dict)
                << keyword << " is not supported by " << name()
                << ": remove it, or use the stock function object."
                << exit(FatalIOError);
        }
    }
    for (const word field : {"U", "p"})
    {
        if (dict.getOrDefault(field, field) != field
            && dict.get<word>(field) != field + "rel")
        {
            FatalIOErrorInFunction(dict)
                << name() << " cannot take " << dict.get<word>(field) << " for "
                << field << ": remove that entry, or use the stock function"
                << " object." << exit(FatalIOError);
        }
    }
    if (dict.found("CofR") && dict.found("coordinateSystem"))
    {
        WarningInFunction << name() << " takes CofR, and leaves"
                          << " coordinateSystem aside: give one of them."
                          << endl;
    }
    if (dict.found("binData")
        || dict.getOrDefault<word>("rho", "rhoInf") != "rhoInf")
    {
        FatalIOErrorInFunction(dict)
            << "binData and a density field are not supported by " << name()
            << ": give rho rhoInf, and no bins." << exit(FatalIOError);
    }

    rho_ = dict.get<scalar>("rhoInf");
    if (rho_ <= 0)
    {
        FatalIOErrorInFunction(dict)
            << "rhoInf must be positive." << exit(FatalIOError);
    }
    pRef_ = dict.getOrDefault<scalar>("pRef", 0) / rho_;

    if (dict.found("CofR"))
    {
        axes_ = coordSystem::cartesian(
            dict.get<point>("CofR"), vector(0, 0, 1), vector(1, 0, 0));
    }
    else if (dict.found("coordinateSystem"))
    {
        axes_ = *coordinateSystem::New(mesh_, dict, "coordinateSystem");
    }
    else
    {
        axes_ = coordSystem::cartesian(dict);
    }

    forces_ = flow_.forcesOn(selectPatches(mesh_, dict));
}

bool Foam::functionObjects::feForces::read(const dictionary& dict)
{
    readLoads(dict);
    return true;
}

bool Foam::functionObjects::feForces::execute()
{
    result_ = forces_->compute(axes_.origin(), pRef_);

    // Under the names of the later releases, which are in the local axes, and
    // under those of v1912, which are not
    const auto publishLoad = [this](
                                 const word& later,
                                 const word& earlier,
                                 const patchForces::load& load)
    {
        setResult(later + "Force", rho_ * axes_.localVector(load.force));
        setResult(later + "Moment", rho_ * axes_.localVector(load.moment));
        setResult(earlier + "Force", rho_ * load.force);
        setResult(earlier + "Moment", rho_ * load.moment);
    };
    publishLoad("pressure", "normal", result_.pressure);
    publishLoad("viscous", "tangential", result_.viscous);
    publishLoad("internal", "porous", {});
    return true;
}

bool Foam::functionObjects::feForces::write()
{
    const auto table = [this](const word& what, vector patchForces::load::*part)
    {
        const std::pair<word, patchForces::load> loads[] = {
            {"total", result_.total()},
            {"pressure", result_.pressure},
            {"viscous", result_.viscous}};

        row values;
        for (const auto& [kind, load] : loads)
        {
            const vector local = rho_ * axes_.localVector(load.*part);
            for (direction d = 0; d < 3; ++d)
            {
                values.emplace_back(
                    kind + "_" + vector::componentNames[d], local[d]);
            }
        }
        writeRow(what, "The " + what + " on the patches", values);
        logRow(what, values);
    };

    table("force", &patchForces::load::force);
    table("moment", &patchForces::load::moment);
    return true;
}
