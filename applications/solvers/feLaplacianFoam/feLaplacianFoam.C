// SPDX-License-Identifier: GPL-3.0-or-later
//
// Diffusion of a scalar on finite elements, with libfiniteElement alone:
//
//     <dT/dt, v> + <DT grad T, grad v> = <DT dT/dn, v> on the boundary

#include "argList.H"
#include "caseFiles.H"
#include "curvedWalls.H"
#include "elementOrder.H"
#include "feOperator.H"
#include "fieldTransfer.H"
#include "givenEntries.H"
#include "linearSolver.H"
#include "petscSession.H"
#include "readDiffusivity.H"
#include "scalarBoundaries.H"
#include "timeDerivative.H"
#include "volFields.H"
#include "vtkSeries.H"

using namespace Foam;

int main(int argc, char* argv[])
{
    argList::addNote("Finite-element solver for the cases of laplacianFoam");

#include "setRootCase.H"

    const petscSession petsc;

#include "createTime.H"

    const fvMesh mesh(meshFile(runTime));
    feMesh elements(mesh);
    const label order =
        readElementOrder(mesh.schemesDict().subOrEmptyDict("feSchemes"))
            .value_or(2);
    curvedWalls(mesh, {"order"}).apply(elements, order);
    const feSpace space(elements, order);
    const feDomain cells(elements, space.order());

    const scalar DT = readDiffusivity(mesh);
    volScalarField cellT(readField<scalar>(fieldFile("T", mesh), mesh));
    scalarBoundaries boundaries(cellT, space);
    const fieldTransfer transfer(cells, space);

    feScalarField T(space);
    fieldTransfer::fromCells(cellT, T);
    timeDerivative ddt(T, readBdfOrder(mesh, "T"));

    feOperator<feScalarField> A(space);
    A.add(
        cells,
        [&](const auto&, const auto& u)
        { return fe::mass(ddt.rate(), u) + fe::laplacian(DT, u); });

    linearSolver solver(
        A,
        boundaries.constraints(),
        operatorKind::constantSymmetric,
        solverControls("T", mesh.solutionDict()));

    while (runTime.loop())
    {
        Info << "Time = " << runTime.timeName() << nl << nl;

        if (ddt.advance(runTime.deltaTValue()))
        {
            solver.rebuild();
        }
        boundaries.update(runTime.value(), T);

        feScalarField rhs(space);
        fe::addSource(cells, rhs, ddt.known());
        boundaries.addFlux(DT, rhs);
        solver.solve(T, rhs).print("T");

        Info << "Integral of T = " << fe::integralOf(cells, T) << nl;
        transfer.toField(T, cellT);
        if (runTime.writeTime())
        {
            runTime.write();
            vtkSeries(runTime, "elements", space).write({{"T", &T}});
        }
        runTime.printExecutionTime(Info);
    }

    Info << "End" << nl << endl;
    return 0;
}
