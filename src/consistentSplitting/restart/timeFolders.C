// SPDX-License-Identifier: GPL-3.0-or-later

#include "timeFolders.H"

#include "IFstream.H"
#include "caseDictionaries.H"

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

//- The folders of a case that a rank is the first to write to: its own, and
//  those of collated files, processors<N> and processors<N>_<first>-<last>
std::vector<fs::path> foldersOfRank(const fileName& own)
{
    std::vector<fs::path> folders{own.c_str()};
    const std::string collated = "processors" + name(Pstream::nProcs());
    const std::string group = collated + "_" + name(Pstream::myProcNo()) + "-";

    std::error_code ignored;
    for (const auto& folder : Pstream::parRun()
             ? fs::directory_iterator(own.path().c_str(), ignored)
             : fs::directory_iterator())
    {
        const std::string found = folder.path().filename();
        if (found.rfind(group, 0) == 0
            || (found == collated && Pstream::master()))
        {
            folders.push_back(folder.path());
        }
    }
    return folders;
}

//- Returns false if the folder is still there
bool setAside(const fs::path& folder)
{
    std::error_code ignored;
    if (fs::exists(folder, ignored))
    {
        const fs::path aside = folder.string() + ".incomplete";
        fs::remove_all(aside, ignored);
        fs::rename(folder, aside, ignored);
    }
    return !fs::exists(folder, ignored);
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

Foam::fileName Foam::findInFirstRank(const Time& time, const fileName& written)
{
    std::error_code ignored;
    for (const fs::path& folder : foldersOfRank(time.path()))
    {
        const fs::path file = folder / time.timeName().c_str() / "uniform"
            / written.name().c_str();
        if (!fs::exists(written.c_str(), ignored) && fs::exists(file, ignored))
        {
            return file.string();
        }
    }
    return written;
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
        bool moved = true;
        for (const fs::path& folder : foldersOfRank(args.path()))
        {
            moved = setAside(folder / time.c_str()) && moved;
        }
        if (!returnReduce(moved, andOp<bool>()))
        {
            FatalErrorInFunction
                << "The folder " << time << " was not written to its end, and"
                << " cannot be set aside." << nl
                << "Check the permissions, or remove it." << exit(FatalError);
        }

        Info << "The folder " << time << " was not written to its end, and is"
             << " set aside as " << time << ".incomplete" << nl;
        if (Pstream::master())
        {
            fs::remove(root / (prefix + time), ignored);
        }
    }
}

void Foam::setAsideIncompleteState(const Time& time)
{
    std::vector<fs::path> files;
    bool broken = false;
    for (const fs::path& folder : foldersOfRank(time.path()))
    {
        files.push_back(
            folder / time.timeName().c_str()
            / "uniform/functionObjects/functionObjectProperties");
        IFstream stream(files.back().string());
        broken = broken
            || (stream.good()
                && !failureOf([&] { dictionary().read(stream); }).empty());
    }
    if (!returnReduce(broken, orOp<bool>()))
    {
        return;
    }

    for (const fs::path& file : files)
    {
        setAside(file);
        setAside(file.string() + ".gz");
    }

    // No rank may read one before that
    returnReduce(true, andOp<bool>());
    if (Pstream::master())
    {
        WarningInFunction
            << "The functionObjectProperties of the time " << time.timeName()
            << " were not written to their end, and are set aside." << nl
            << "    Stock function objects such as fieldAverage start afresh."
            << endl;
    }
}
