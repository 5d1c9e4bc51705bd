// SPDX-License-Identifier: GPL-3.0-or-later

#include "postProcessing.H"

#include "caseFiles.H"
#include "flowRun.H"
#include "onMaster.H"
#include "timeFolders.H"
#include "timeSelector.H"

#include <filesystem>
#include <set>

namespace Foam
{
namespace
{

//- The stock probes would write over the files of a run that began at some time
void keepProbeHistories(const Time& time, const word& start)
{
    namespace fs = std::filesystem;
    for (const entry& e : time.controlDict().subOrEmptyDict("functions"))
    {
        const word type =
            e.isDict() ? e.dict().getOrDefault<word>("type", "") : word::null;
        const std::string folder = time.globalPath()
            / functionObject::outputPrefix / e.keyword() / start;

        if ((type == "probes" || type == "patchProbes") && fs::exists(folder))
        {
            std::string kept = folder + ".run";
            for (int i = 2; fs::exists(kept); ++i)
            {
                kept = folder + ".run" + std::to_string(i);
            }
            std::error_code failure;
            fs::copy(folder, kept, failure);
            if (failure)
            {
                FatalErrorInFunction
                    << "Cannot keep a copy of " << folder.c_str() << "." << nl
                    << "Check the free space and the permissions."
                    << exit(FatalError);
            }
            Info << "The history of " << e.keyword() << " is kept in "
                 << kept.c_str() << nl;
        }
    }
}

} // namespace
} // namespace Foam

void Foam::addPostProcessOptions(int argc, char* argv[])
{
    argList::addBoolOption(
        argList::postProcessOptionName, "Execute function objects only");

    if (argList::postProcess(argc, argv))
    {
        functionObject::postProcess = true;
        timeSelector::addOptions();
#include "addFunctionObjectOptions.H"
    }
}

int Foam::postProcess(const argList& args)
{
    if (args.found("list"))
    {
        functionObjectList::list();
        return 0;
    }

    Time time(Time::controlDictName, args);
    const instantList times = timeSelector::select0(time, args);
    const fvMesh mesh(meshFile(time));
    flowRun run(time, mesh);

    // v1912 writes to the folder of the first time, later ones to the start's
    const word start = Time::timeName(time.startTime().value());
    for (const word& folder : std::set<word>{start, time.timeName()})
    {
        onMaster([&] { keepProbeHistories(time, folder); });
    }

    dictionary entries;
    HashSet<wordRe> fields;
    autoPtr<functionObjectList> functions =
        functionObjectList::New(args, time, entries, fields);

    forAll(times, i)
    {
        time.setTime(times[i], i);
        Info << nl << "Time = " << time.timeName() << nl;

        checkStoredFiles(time);
        run.readTime();
        if (mesh.moving())
        {
            functions->movePoints(mesh);
        }
        functions->execute();
    }
    functions->end();

    Info << nl << "End" << nl << endl;
    return 0;
}
