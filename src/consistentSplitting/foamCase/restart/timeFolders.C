// SPDX-License-Identifier: GPL-3.0-or-later

#include "timeFolders.H"

#include "IFstream.H"
#include "OSspecific.H"
#include "caseDictionaries.H"
#include "caseFiles.H"
#include "collatedFileOperation.H"
#include "onMaster.H"
#include "rankMessages.H"

#include <filesystem>
#include <fstream>
#include <set>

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

constexpr const char* aside = ".incomplete";
constexpr const char* innerMarker = "uniform/incomplete";

//- The one in the case, and the one in the folder
std::array<fs::path, 2> markers(const Time& time)
{
    const fileName inner = fileHandler().objectPath(
        {fileName(innerMarker).name(),
         time.timeName(),
         fileName(innerMarker).path(),
         time},
        word::null);
    return {
        fs::path(time.globalPath().c_str())
            / (markerPrefix() + time.timeName()),
        inner.c_str()};
}

//- Time keeps these to itself
struct purgeOfTime : Time
{
    static constexpr auto nKept = &purgeOfTime::purgeWrite_;
    static constexpr auto written = &purgeOfTime::previousWriteTimes_;
};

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

//- OpenFOAM does not notice if the last buffer of a file finds the disk full.
//  The disk is then full for one more file.
bool hasRoom(const Time& time)
{
    bool good = true;
    std::error_code ignored;
    for (const fs::path& folder : foldersOfRank(time.path()))
    {
        const fs::path trial = folder / time.timeName().c_str() / "room";
        if (fs::exists(trial.parent_path(), ignored))
        {
            good = (std::ofstream(trial) << std::endl).good() && good;
            fs::remove(trial, ignored);
        }
    }
    return good;
}

//- Returns false if the folder is still there
bool setAside(const fs::path& folder)
{
    std::error_code ignored;
    if (fs::exists(folder, ignored))
    {
        const fs::path renamed = folder.string() + aside;
        fs::remove_all(renamed, ignored);
        fs::rename(folder, renamed, ignored);
    }
    return !fs::exists(folder, ignored);
}

//- The first file or folder under one that may not be read, or nothing
// NOLINTNEXTLINE(misc-no-recursion): as deep as the folders
std::string findUnreadable(const fs::path& path)
{
    std::error_code failure;
    if (!fs::is_directory(path, failure))
    {
        const bool refused =
            fs::is_regular_file(path, failure) && !std::ifstream(path);
        return refused ? path.string() : "";
    }
    for (const auto& inner : fs::directory_iterator(path, failure))
    {
        if (std::string found = findUnreadable(inner.path()); !found.empty())
        {
            return found;
        }
    }
    return failure ? path.string() : "";
}

} // namespace
} // namespace Foam

void Foam::timeFolders::open()
{
    // Nothing tells when a thread has written its last file, and OpenFOAM waits
    // for the others in sleeps of five seconds
    fileOperations::collatedFileOperation::maxThreadFileBufferSize = 0;

    bool marked = true;
    for (const fs::path& file : markers(time_))
    {
        onMaster(
            [&]
            {
                std::error_code ignored;
                fs::create_directories(file.parent_path(), ignored);
                marked = marked && std::ofstream(file).good();
            });
    }
    if (onAnyRank(!marked))
    {
        failToWrite(time_.globalPath());
    }
    isOpen_ = true;
}

void Foam::timeFolders::close()
{
    fileHandler().flush();
    if (onAnyRank(!hasRoom(time_)))
    {
        failToWrite(time_.timePath());
    }

    const std::array<fs::path, 2> files = markers(time_);
    onMaster(
        [&]
        {
            std::error_code ignored;
            fs::remove(files[1], ignored);
            fs::remove(files[0], ignored);
        });
    isOpen_ = false;

    // No rank may remove an older folder before that
    onAnyRank(false);
    purge();
}

void Foam::timeFolders::purge()
{
    // Time would remove a folder as soon as the fields of the next are written.
    // It is never left with more than the newest.
    FIFOStack<word>& newest = const_cast<Time&>(time_).*purgeOfTime::written;
    while (!newest.empty())
    {
        const word name = newest.pop();
        if (written_.empty() || written_.back() != name)
        {
            written_.push_back(name);
        }
    }

    const label nKept = time_.*purgeOfTime::nKept;
    for (; nKept > 0 && label(written_.size()) > nKept; written_.pop_front())
    {
        fileHandler().rmDir(
            fileHandler().filePath(time_.path() / written_.front()));
    }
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

    const std::vector<fs::path> own = foldersOfRank(args.path());

    std::set<word> marked;
    const auto findMarked = [&]
    {
        for (const auto& file : fs::directory_iterator(root, ignored))
        {
            const std::string name = file.path().filename();
            if (name.rfind(prefix, 0) == 0)
            {
                marked.insert(name.substr(prefix.size()));
            }
        }
        for (const fs::path& folder : own)
        {
            for (const auto& time : fs::directory_iterator(folder, ignored))
            {
                if (time.path().extension() != aside
                    && fs::exists(time.path() / innerMarker, ignored))
                {
                    marked.insert(time.path().filename().string());
                }
            }
        }
    };
    onMaster(findMarked);

    wordList times(label(marked.size()));
    std::copy(marked.begin(), marked.end(), times.begin());
    reduce(
        times,
        [](const wordList& a, const wordList& b) { return a.empty() ? b : a; });

    for (const word& time : times)
    {
        bool moved = true;
        for (const fs::path& folder : own)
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
             << " set aside as " << time << aside << nl;
        onMaster([&] { fs::remove(root / (prefix + time), ignored); });
    }
}

void Foam::checkStoredFiles(const Time& time)
{
    std::error_code ignored;
    for (const fs::path& own : foldersOfRank(time.path()))
    {
        const fs::path folder = own / time.timeName().c_str();
        const fileName found = fs::exists(folder / "uniform", ignored)
            ? findUnreadable(folder)
            : "";
        if (!found.empty())
        {
            FatalErrorInFunction
                << "Cannot read " << found << ", which a run has stored." << nl
                << "Check its permissions, or remove it to go on without it."
                << exit(FatalError);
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
    WarningInFunction
        << "The functionObjectProperties of the time " << time.timeName()
        << " were not written to their end, and are set aside." << nl
        << "    Stock function objects such as fieldAverage start afresh."
        << endl;
}
