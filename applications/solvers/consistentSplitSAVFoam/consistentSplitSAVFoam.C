// SPDX-License-Identifier: GPL-3.0-or-later
//
// Transient solver for laminar incompressible flow, by finite elements and the
// consistent splitting SAV scheme. It runs the cases of icoFoam and pimpleFoam.

#include "argList.H"
#include "consistentSplitting.H"
#include "petscSession.H"

using namespace Foam;

int main(int argc, char* argv[])
{
    argList::addNote(
        "Transient finite-element solver for laminar incompressible flow.\n"
        "It runs the cases of icoFoam and pimpleFoam.");

    // clang-format off
    #include "setRootCase.H"
    const petscSession petsc;
    #include "createTime.H"
    // clang-format on

    const fvMesh mesh(IOobject(
        fvMesh::defaultRegion, runTime.timeName(), runTime, IOobject::MUST_READ));

    consistentSplitting flow(runTime, mesh);

    Info << nl << "Starting time loop" << nl << endl;

    while (runTime.run())
    {
        flow.setDeltaT();
        ++runTime;

        Info << "Time = " << runTime.timeName() << nl << nl;

        flow.advance();
        flow.writeTime();

        runTime.printExecutionTime(Info);
    }

    flow.printTiming();

    Info << "End" << nl << endl;

    return 0;
}
