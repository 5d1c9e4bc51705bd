// SPDX-License-Identifier: GPL-3.0-or-later

#include "orgFiles.H"

#include "Time.H"
#include "caseDictionaries.H"
#include "casePhysics.H"
#include "caseReader.H"
#include "orgEntries.H"

namespace Foam
{
namespace
{

const fileNameList& optionFiles()
{
    static const fileNameList files{
        "constant/fvModels",
        "system/fvConstraints",
        "system/fvModels",
        "constant/fvConstraints"};
    return files;
}

bool hasOrgOptions()
{
    return std::any_of(optionFiles().begin(), optionFiles().end(), org::hasFile)
        && !org::hasFile("constant/fvOptions")
        && !org::hasFile("system/fvOptions");
}

fileNameList sourcesOf(const IOobject& absent)
{
    const fileName file = absent.instance() / absent.name();
    if (file == "constant/fvOptions")
    {
        return hasOrgOptions() ? optionFiles() : fileNameList();
    }
    if (!org::isCase())
    {
        return {};
    }
    return fileNameList(
        1,
        file == "constant/transportProperties"
            ? fileName("constant/physicalProperties")
            : file == "constant/turbulenceProperties"
            ? fileName("constant/momentumTransport")
            : fileName(file + ".orig"));
}

void translateControls(dictionary& controls)
{
    // Only foamRun reads it, and the names of the old solvers run that
    const word solver = org::wordOf(controls, "solver");
    if (wordList{"", "foamRun"}.found(org::wordOf(controls, "application"))
        && !solver.empty()
        && !wordRe(
            "incompressibleFluid|(ico|piso|pimple|simple)Foam",
            wordRe::REGEX)(solver))
    {
        org::refuse(
            controls, "The solver " + solver, "Only incompressibleFluid is.");
    }
    controls.getOrAdd("maxCo", GREAT);
    org::refuseKeywords(controls, {"regionSolvers", "userTime"});

    dictionary& functions = controls.subDictOrAdd("functions");
    functions.merge(org::entriesOf("system/functions"));
    org::translateFunctions(functions);
}

void translateSolution(dictionary& solution)
{
    for (const word algorithm : {"PIMPLE", "SIMPLE", "PISO"})
    {
        const dictionary own = solution.subOrEmptyDict(algorithm);
        if (!own.getOrDefault("flow", true) || !own.getOrDefault("models", true)
            || own.getOrDefault("frozenFlow", false))
        {
            org::refuse(
                own,
                "A run with flow no, models no or frozenFlow",
                "Remove that entry.");
        }
    }

    if (dictionary* pimple = solution.findDict("PIMPLE"))
    {
        org::rename(*pimple, "transportCorrectionFinal", "turbOnFinalIterOnly");

        // There it ends the run, and not a step's correctors
        if (const dictionary* bounds = pimple->findDict("residualControl"))
        {
            solution.subDictOrAdd("SIMPLE").add("residualControl", *bounds);
            pimple->remove("residualControl");
        }
    }
}

void translateZones(dictionary& zones)
{
    for (dictionary* zone : org::subDicts(zones))
    {
        org::translateSelection(*zone);
        org::translateRpm(*zone);
        if (org::isModular())
        {
            zone->set("rotatingType", word("MRFnoSlip"));
        }
    }
}

void translateMotion(dictionary& entries)
{
    if (entries.isDict("topoChanger"))
    {
        entries.set("dynamicFvMesh", word("topoChanger"));
    }
    else if (entries.isDict("mover"))
    {
        dictionary mover(entries.subDict("mover"));
        if (org::wordOf(mover, "type") != "motionSolver")
        {
            org::refuse(
                mover,
                "The mover " + org::wordOf(mover, "type"),
                "Use the type motionSolver.");
        }

        // That branch has other libraries for the same solvers
        mover.remove("type");
        mover.remove("libs");
        mover.merge(
            org::parsed("dynamicFvMesh dynamicMotionSolverFvMesh; "
                        "motionSolverLibs (\"libfvMotionSolvers.so\");"));
        org::translateRpm(mover);
        org::translateFunctionsOfTime(mover);

        entries.remove("mover");
        entries.merge(mover);
    }
}

void translate(const IOobject& object, dictionary& entries)
{
    const word& name = object.name();
    const bool isOrg = org::isCase();
    if (isOrg)
    {
        org::translateUnits(entries);
    }

    // Some of these may be met in a case of either branch
    if (name == "transportProperties")
    {
        org::translateViscosity(entries);
    }
    else if (name == "fvOptions" && hasOrgOptions())
    {
        entries.clear();
        for (const fileName& file : optionFiles())
        {
            dictionary own = org::entriesOf(file);
            org::translateOptions(own, true);
            entries.merge(own);
        }
    }
    else if (name == "dynamicMeshDict")
    {
        translateMotion(entries);
    }
    else if (!isOrg)
    {
        return;
    }
    else if (name == "fvOptions")
    {
        org::translateOptions(entries, false);
    }
    else if (name == "turbulenceProperties")
    {
        org::translateTurbulence(entries);
    }
    else if (name == "controlDict")
    {
        translateControls(entries);
    }
    else if (name == "fvSolution")
    {
        translateSolution(entries);
    }
    else if (name == "MRFProperties")
    {
        translateZones(entries);
    }
    else if (entries.isDict("boundaryField"))
    {
        org::translateField(name, entries);
    }
}

} // namespace
} // namespace Foam

void Foam::readOrgFiles()
{
    readThrough({sourcesOf, translate, org::isCase});
    org::takeOverDirectives();
}

const Foam::fvMesh& Foam::preparedForOrgFiles(const fvMesh& mesh)
{
    const auto refuseBoth = [](const fileName& ours, const fileName& theirs)
    {
        FatalErrorInFunction
            << "The case has " << ours << ", and " << theirs
            << " of openfoam.org, which asks for other physics." << nl
            << "Remove one of the two." << exit(FatalError);
    };

    if (org::hasFile("constant/turbulenceProperties"))
    {
        const word theirs =
            selectedModel(org::entriesOf("constant/momentumTransport"));
        if (!theirs.empty()
            && theirs
                != selectedModel(
                    org::entriesOf("constant/turbulenceProperties")))
        {
            refuseBoth(
                "constant/turbulenceProperties", "constant/momentumTransport");
        }
    }
    for (const fileName ours : {"constant/fvOptions", "system/fvOptions"})
    {
        for (const fileName& theirs : optionFiles())
        {
            if (org::hasFile(ours)
                && !activeEntries(org::entriesOf(theirs)).empty())
            {
                refuseBoth(ours, theirs);
            }
        }
    }

    auto& zones = const_cast<cellZoneMesh&>(mesh.cellZones());
    if (hasOrgOptions()
        || (org::isCase() && org::hasFile("constant/MRFProperties")))
    {
        if (zones.findZoneID("all") < 0)
        {
            zones.clearAddressing();
            zones.append(new cellZone(
                "all", identity(mesh.nCells()), zones.size(), zones));
        }
    }
    if (org::isCase())
    {
        Info << "Reading the files of openfoam.org" << nl;
    }
    return mesh;
}
