// SPDX-License-Identifier: GPL-3.0-or-later

#include "fluxCorrection.H"

#include "fvMatrices.H"
#include "fvcDiv.H"
#include "gaussLaplacianScheme.H"

namespace Foam
{
namespace
{

wordList patchTypes(const fvMesh& mesh, const patchParts& open)
{
    wordList types(mesh.boundary().size(), word("zeroGradient"));
    for (const patchPart& part : open)
    {
        types[part.patch] = "fixedValue";
    }
    return types;
}

void setZero(surfaceScalarField& field, const patchParts& parts)
{
    for (const patchPart& part : parts)
    {
        fvsPatchScalarField& values = field.boundaryFieldRef()[part.patch];
        for (const feMesh::facet& f : part.facets)
        {
            values[f.meshFace - values.patch().start()] = 0;
        }
    }
}

} // namespace
} // namespace Foam

Foam::fluxCorrection::fluxCorrection(
    const fvMesh& mesh, const patchRoles& roles, const scalar tolerance)
    : potential_(
        IOobject("pcorr", mesh.time().timeName(), mesh),
        mesh,
        dimensionedScalar(dimArea / dimTime, Zero),
        patchTypes(mesh, roles.open)),
      areas_("correctedAreas", mesh.magSf()), sealed_(roles.slip)
{
    setZero(areas_, roles.dirichlet);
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
    setZero(phi, sealed_);

    volScalarField::Internal excess("excess", fvc::div(phi)()());
    if (potential_.needReference())
    {
        excess -= excess.weightedAverage(mesh.V());
    }

    fvScalarMatrix equation(
        fv::gaussLaplacianScheme<scalar, scalar>::fvmLaplacianUncorrected(
            areas_, mesh.nonOrthDeltaCoeffs(), potential_)
        == excess);

    equation.setReference(Pstream::master() ? 0 : -1, 0);
    equation.solve(solver_);
    phi -= equation.flux();
}
