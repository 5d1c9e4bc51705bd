// SPDX-License-Identifier: GPL-3.0-or-later

#include "timeFolders.H"

#include "OSspecific.H"

#include <filesystem>
#include <fstream>

namespace Foam
{
namespace
{

// These use the standard library: OpenFOAM's own file functions are collective
// under some file handlers
namespace fs = std::filesystem;

std::string markerPrefix()
{
    return Pstream::parRun() ? "writing.processors." : "writing.time.";
}

fs::path marker(const Time& time)
{
    return fs::path(time.globalPath().c_str())
        / (markerPrefix() + time.timeName());
}

void setAside(const fs::path& folder)
{
    std::error_code ignored;
    if (fs::exists(folder, ignored))
    {
        const fs::path aside = folder.string() + ".incomplete";
        fs::remove_all(aside, ignored);
        fs::rename(folder, aside, ignored);
    }
}

} // namespace
} // namespace Foam

void Foam::markIncomplete(const Time& time)
{
    const bool marked =
        !Pstream::master() || std::ofstream(marker(time)).good();

    if (!returnReduce(marked, andOp<bool>()))
    {
        FatalErrorInFunction
            << "Cannot write in " << time.globalPath() << "." << nl
            << "Check the free space and the permissions." << exit(FatalError);
    }
}

void Foam::markComplete(const Time& time)
{
    std::error_code ignored;
    if (Pstream::master())
    {
        fs::remove(marker(time), ignored);
    }

    // No rank may purge an older folder before that
    returnReduce(true, andOp<bool>());
}

void Foam::setAsideIncompleteTimes(const argList& args)
{
    const fs::path root(args.globalPath().c_str());
    const std::string prefix = markerPrefix();
    std::error_code ignored;

    wordList times;
    for (const auto& file : Pstream::master()
             ? fs::directory_iterator(root, ignored)
             : fs::directory_iterator())
    {
        const std::string name = file.path().filename();
        if (name.rfind(prefix, 0) == 0)
        {
            times.append(word(name.substr(prefix.size())));
        }
    }
    reduce(
        times,
        [](const wordList& a, const wordList& b) { return a.empty() ? b : a; });

    for (const word& time : times)
    {
        Info << "The folder " << time << " was not written to its end, and is"
             << " set aside as " << time << ".incomplete" << nl;

        setAside(fs::path(args.path().c_str()) / time.c_str());
        if (Pstream::master() && Pstream::parRun())
        {
            const word collated = "processors" + name(Pstream::nProcs());
            setAside(root / collated.c_str() / time.c_str());
        }

        returnReduce(true, andOp<bool>());
        if (Pstream::master())
        {
            fs::remove(root / (prefix + time), ignored);
        }
    }
}
