// SPDX-License-Identifier: GPL-3.0-or-later

#include "petscCalls.H"

#include "Pstream.H"
#include "petscSession.H"
#include "untrappedArithmetic.H"

#include <cstdio>
#include <cstdlib>
#include <unistd.h>

namespace Foam
{
namespace
{

std::string lastMessage;

PetscErrorCode keepMessage(
    MPI_Comm,
    int,
    const char* function,
    const char*,
    const PetscErrorCode code,
    const PetscErrorType type,
    const char* message,
    void*)
{
    if (type == PETSC_ERROR_INITIAL && message != nullptr)
    {
        lastMessage = std::string(message) + " (in " + function + ")";
    }
    return code;
}

//- MPICH takes the buffer away, and each word of the log is then a system call
void bufferLog()
{
    static char buffer[BUFSIZ];
    const bool byLine = Pstream::parRun() || isatty(STDOUT_FILENO) != 0;
    std::fflush(stdout);
    std::setvbuf(stdout, buffer, byLine ? _IOLBF : _IOFBF, sizeof(buffer));
}

//- Each solver has options of its own, and sees no others
void warnOfGlobalOptions()
{
    char* text = nullptr;
    petsc::check(PetscOptionsGetAll(nullptr, &text));
    const std::string options = std::string(" ") + text;
    petsc::check(PetscFree(text));

    for (const char* prefix : {" -ksp_", " -pc_", " -mat_", " -sub_", " -mg_"})
    {
        if (options.find(prefix) != std::string::npos)
        {
            WarningInFunction
                << "The options" << prefix << "* in PETSC_OPTIONS or a petscrc"
                << " file are not used: give them in system/fvSolution, under"
                << " solver petsc." << endl;
        }
    }
}

} // namespace
} // namespace Foam

MPI_Comm Foam::petsc::communicator()
{
    PetscBool started = PETSC_FALSE;
    if (PetscInitialized(&started) != success || started == PETSC_FALSE)
    {
        FatalErrorInFunction << "PETSc is not running: make a petscSession"
                             << " after argList" << exit(FatalError);
    }
    return Pstream::parRun() ? PETSC_COMM_WORLD : PETSC_COMM_SELF;
}

void Foam::petsc::fail()
{
    FatalErrorInFunction
        << "PETSc reports: " << lastMessage.c_str() << nl
        << "Check any petsc options in system/fvSolution, and the free memory."
        << exit(FatalError);
    std::abort();
}

Foam::petscSession::petscSession()
{
    PetscBool running = PETSC_FALSE;
    petsc::check(PetscInitialized(&running));
    if (running == PETSC_TRUE)
    {
        return;
    }

    if (!Pstream::parRun() && std::getenv("OMPI_COMM_WORLD_SIZE") == nullptr)
    {
        // Spare a serial run Open MPI's daemon, its search for networks, and
        // a scratch folder that runs starting together would race for
        setenv("OMPI_MCA_ess_singleton_isolated", "1", 0);
        setenv("OMPI_MCA_orte_create_session_dirs", "0", 0);
        setenv("OMPI_MCA_pml", "ob1", 0);
        setenv("OMPI_MCA_btl", "self", 0);

        // And MPICH's search for devices
        setenv("UCX_TLS", "self", 0);
        setenv("HWLOC_COMPONENTS", "no_os,stop", 0);
    }

    const untrappedArithmetic untrapped;
    petsc::check(PetscOptionsSetValue(nullptr, "-no_signal_handler", nullptr));
    petsc::check(PetscInitializeNoArguments());
    petsc::check(PetscPushErrorHandler(keepMessage, nullptr));
    started_ = true;
    bufferLog();
    warnOfGlobalOptions();
}

Foam::petscSession::~petscSession()
{
    if (started_)
    {
        static_cast<void>(PetscFinalize());
    }
}
