// SPDX-License-Identifier: GPL-3.0-or-later
//
// A library that the tests preload into a rank, to stage what a machine does.
//
//   KILL_AT=n  the process is killed at its nth change to the files of its case
//   FULL_AT=n  from the nth change on, the disk has no room for a new file's
//   data
//
// It also lets the ranks of MPICH share a core.

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <dlfcn.h>
#include <sched.h>

namespace
{

template<class Function>
Function* original(const char* name)
{
    return reinterpret_cast<Function*>(dlsym(RTLD_NEXT, name));
}

bool hasCome(const char* variable, const long nChanges)
{
    const char* moment = std::getenv(variable);
    return moment != nullptr && nChanges >= std::strtol(moment, nullptr, 10);
}

//- Returns true if the disk is full
bool noteChange(const char* path)
{
    static long nChanges = 0;
    const char* folder = std::getenv("PWD");
    if (folder == nullptr
        || std::strncmp(path, folder, std::strlen(folder)) != 0
        || std::strstr(path, "/ompi.") != nullptr)
    {
        return false;
    }
    if (hasCome("KILL_AT", ++nChanges))
    {
        std::raise(SIGKILL);
    }
    return hasCome("FULL_AT", nChanges);
}

FILE* openBy(const char* function, const char* path, const char* mode)
{
    const auto open = original<FILE*(const char*, const char*)>(function);
    FILE* file = open(path, mode);
    if (file != nullptr && mode[0] == 'w' && noteChange(path))
    {
        std::fclose(file);
        return open("/dev/full", mode);
    }
    return file;
}

} // namespace

extern "C" FILE* fopen(const char* path, const char* mode)
{
    return openBy("fopen", path, mode);
}

extern "C" FILE* fopen64(const char* path, const char* mode)
{
    return openBy("fopen64", path, mode);
}

extern "C" int rename(const char* from, const char* to) noexcept
{
    noteChange(from);
    return original<int(const char*, const char*)>("rename")(from, to);
}

extern "C" int remove(const char* path) noexcept
{
    noteChange(path);
    return original<int(const char*)>("remove")(path);
}

//- MPICH waits for a message by calling this for its whole slice of time
extern "C" unsigned ucp_worker_progress(void* worker)
{
    static const auto poll = original<unsigned(void*)>("ucp_worker_progress");
    const unsigned nEvents = poll(worker);
    if (nEvents == 0)
    {
        sched_yield();
    }
    return nEvents;
}
