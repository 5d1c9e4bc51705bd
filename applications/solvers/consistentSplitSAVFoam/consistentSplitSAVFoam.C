// SPDX-License-Identifier: GPL-3.0-or-later
//
// Solver for incompressible flow, by finite elements and the
// consistent splitting SAV scheme. It runs the cases of icoFoam and pimpleFoam.

#include "flowRun.H"
#include "movingMesh.H"
#include "orgFiles.H"
#include "petscSession.H"
#include "postProcessing.H"
#include "timeFolders.H"

using namespace Foam;

int main(int argc, char* argv[])
{
    argList::addNote(
        "Finite-element solver for incompressible flow. It runs the\n"
        "cases of icoFoam, pimpleFoam and simpleFoam as they are, and those\n"
        "with turbulence, Boussinesq heat, porous zones or rotating frames.\n\n"
        "Optional settings:\n"
        "  fvSchemes        ddt(U) BDF3; feSchemes { elements; stabilisation; "
        "}\n"
        "  fvSolution       consistentSplitting { continuityTolerance; }\n"
        "  flowExpressions  initialU; bodyForce; in constant/\n\n"
        "Our own function objects, beside the stock ones: feForces,\n"
        "feForceCoeffs, feProbes, feVTK, feError, feScalarTransport,\n"
        "feFieldAverage, feWallHeatFlux, feWallShearIndices and psiMonitor.\n"
        "Each has a template for #includeFunc.\n\n"
        "consistentSplitPlot plots the forces and psi of a run. The manual is\n"
        "the docs folder, in the sources or in share/consistentSplitSAVFoam.");
    argList::addBoolOption(
        "dry-run", "Check the case and make one step, without writing it");
    addPostProcessOptions(argc, argv);
    readOrgFiles();

#include "setRootCase.H"
    const petscSession petsc;

    if (functionObject::postProcess)
    {
        return postProcess(args);
    }

    setAsideIncompleteTimes(args);
#include "createTime.H"
    checkStoredFiles(runTime);
    setAsideIncompleteState(runTime);

    const std::unique_ptr<fvMesh> mesh = readMesh(runTime);
    flowRun run(runTime, *mesh);

    Info << nl << "Starting time loop" << nl << endl;

    while (run.goesOn())
    {
        run.setDeltaT();
        ++runTime;

        Info << "Time = " << runTime.timeName() << nl << endl;

        run.advance();
        if (args.found("dry-run"))
        {
            break;
        }
        run.write();

        runTime.printExecutionTime(Info);
    }

    run.end();

    Info << "End" << nl << endl;

    return 0;
}
