// SPDX-License-Identifier: GPL-3.0-or-later

#include "postProcessing.H"

#include "caseFiles.H"
#include "flowRun.H"
#include "timeSelector.H"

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

    dictionary entries;
    HashSet<wordRe> fields;
    autoPtr<functionObjectList> functions =
        functionObjectList::New(args, time, entries, fields);

    forAll(times, i)
    {
        time.setTime(times[i], i);
        Info << nl << "Time = " << time.timeName() << nl;

        run.readTime();
        functions->execute();
    }
    functions->end();

    Info << nl << "End" << nl << endl;
    return 0;
}
