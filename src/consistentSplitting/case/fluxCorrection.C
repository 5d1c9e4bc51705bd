// SPDX-License-Identifier: GPL-3.0-or-later

#include "fluxCorrection.H"

#include "fvMatrices.H"
#include "fvcDiv.H"
#include "gaussLaplacianScheme.H"

namespace Foam
{
namespace
{

wordList patchTypes(const fvMesh& mesh, const labelUList& openPatches)
{
    wordList types(mesh.boundary().size(), word("zeroGradient"));
    UIndirectList<word>(types, openPatches) = word("fixedValue");
    return types;
}

} // namespace
} // namespace Foam

Foam::fluxCorrection::fluxCorrection(
    const fvMesh& mesh, const labelUList& openPatches, const scalar tolerance)
    : potential_(
        IOobject("pcorr", mesh.time().timeName(), mesh),
        mesh,
        dimensionedScalar(dimArea / dimTime, Zero),
        patchTypes(mesh, openPatches))
{
    mesh.setFluxRequired(potential_.name());

    solver_.add("solver", "PCG");
    solver_.add("tolerance", tolerance);
    solver_.add("maxIter", 5000);

    // Multigrid needs enough cells to agglomerate on each rank
    if (returnReduce(mesh.nCells(), minOp<label>()) < 5000)
    {
        solver_.add("preconditioner", "DIC");
    }
    else
    {
        dictionary multigrid;
        multigrid.add("preconditioner", "GAMG");
        multigrid.add("smoother", "DIC");
        multigrid.add("nVcycles", 1);
        multigrid.add("tolerance", tolerance);
        solver_.add("preconditioner", multigrid);
    }
}

void Foam::fluxCorrection::operator()(surfaceScalarField& phi)
{
    const fvMesh& mesh = phi.mesh();

    volScalarField::Internal excess("excess", fvc::div(phi)()());
    if (potential_.needReference())
    {
        excess -= excess.weightedAverage(mesh.V());
    }

    fvScalarMatrix equation(
        fv::gaussLaplacianScheme<scalar, scalar>::fvmLaplacianUncorrected(
            mesh.magSf(), mesh.nonOrthDeltaCoeffs(), potential_)
        == excess);

    equation.setReference(Pstream::master() ? 0 : -1, 0);
    equation.solve(solver_);
    phi -= equation.flux();
}
