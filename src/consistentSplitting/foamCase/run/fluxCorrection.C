// SPDX-License-Identifier: GPL-3.0-or-later

#include "fluxCorrection.H"

#include "fvMatrices.H"
#include "fvcDiv.H"

#include "gaussLaplacianScheme.H"
#include "rankMessages.H"

namespace Foam
{
namespace
{

//- A face with less than this share of the largest speed is still
constexpr scalar stillFace = 1e-6;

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
      areas_("correctedAreas", mesh.magSf()), given_(roles.dirichlet),
      open_(roles.open)
{
    // No stock solver has these in its registry
    potential_.checkOut();
    areas_.checkOut();

    const auto& U = mesh.lookupObject<volVectorField>("U");
    std::copy_if(
        roles.slip.begin(),
        roles.slip.end(),
        std::back_inserter(sealed_),
        [&](const patchPart& part)
        { return !movesWithMesh(U.boundaryField()[part.patch]); });

    setZero(areas_, given_);
    mesh.setFluxRequired(potential_.name());

    solver_.add("solver", "PCG");
    solver_.add("tolerance", tolerance);
    solver_.add("maxIter", 5000);

    // With fewer cells on a rank multigrid saves iterations, but time in only
    // one of four stock tutorials that were tried
    constexpr label fewCells = 5000;
    if (returnReduce(mesh.nCells(), minOp<label>()) < fewCells)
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

void Foam::fluxCorrection::throttleOpenFaces(
    const surfaceScalarField& phi, const scalar speed)
{
    // Far less than a long passage behind the face conducts
    constexpr scalar conductance = 1e-4;

    for (const patchPart& part : open_)
    {
        const fvsPatchScalarField& fluxes = phi.boundaryField()[part.patch];
        for (const feMesh::facet& f : part.facets)
        {
            const label i = f.meshFace - fluxes.patch().start();
            areas_.boundaryFieldRef()[part.patch][i] = conductance
                * (mag(fluxes[i]) / speed + 1e-3 * fluxes.patch().magSf()[i]);
        }
    }
}

void Foam::fluxCorrection::warnIfLarge(
    const surfaceScalarField& before,
    const surfaceScalarField& after,
    const scalar speed)
{
    const fvMesh& mesh = before.mesh();
    const auto share = [speed](scalar change, scalar flux, scalar area)
    {
        scalar sums[2] = {change, flux + stillFace * speed * area};
        sumOverRanks(sums, 2);
        return mag(sums[0]) / (sums[1] + VSMALL);
    };

    // Slender cells at a sharp step leave up to a fifth inside, though the flow
    // rate and the pressure drop are right
    constexpr scalar mostInside = 0.25;
    constexpr scalar mostOnPatch = 0.01;

    string where = "the inner faces";
    const scalarField weights(
        1
        / (mesh.magSf().primitiveField()
           * mesh.nonOrthDeltaCoeffs().primitiveField()));
    scalar energies[2] = {
        sum(weights * sqr(after.primitiveField() - before.primitiveField())),
        sum(weights
            * (sqr(before.primitiveField())
               + sqr(stillFace * speed * mesh.magSf().primitiveField())))};

    // Swirl crosses no inner face, but is part of the flow
    const auto& U = mesh.lookupObject<volVectorField>("U");
    for (const fvPatch& patch : mesh.boundary())
    {
        if (patch.type() == "wedge")
        {
            energies[1] +=
                sum(sqr(U.boundaryField()[patch.index()] & patch.Sf())
                    / (patch.magSf() * patch.deltaCoeffs()));
        }
    }
    sumOverRanks(energies, 2);

    scalar size = std::sqrt(energies[0] / (energies[1] + VSMALL));
    bool large = size > mostInside;

    for (const patchPart& part : open_)
    {
        const scalarField& fluxes = before.boundaryField()[part.patch];
        const scalar onPatch = share(
            sum(after.boundaryField()[part.patch]) - sum(fluxes),
            sumMag(fluxes),
            sum(mesh.magSf().boundaryField()[part.patch]));

        if (onPatch > mostOnPatch)
        {
            where = "the patch " + mesh.boundary()[part.patch].name();
            size = onPatch;
            large = true;
        }
    }

    nLarge_ += label(large);
    if (large && (nLarge_ & (nLarge_ - 1)) == 0)
    {
        WarningInFunction
            << "At time " << mesh.time().value()
            << ", balancing phi has changed"
            << " the flux through " << where.c_str() << " by a share of "
            << size << ": U loses that much mass, and may be wrong." << nl
            << "    Refine the mesh, and leave divergenceControl and"
            << " continuityTolerance at their defaults." << endl;
    }
}

void Foam::fluxCorrection::operator()(
    surfaceScalarField& phi,
    const tmp<surfaceScalarField>& swept,
    const scalar speed,
    const bool isResult,
    const scalar relTol)
{
    const fvMesh& mesh = phi.mesh();
    const surfaceScalarField before("unbalanced", phi);
    if (swept.valid())
    {
        phi += swept();
        areas_ == mesh.magSf();
        setZero(areas_, given_);
    }

    setZero(phi, sealed_);
    throttleOpenFaces(phi, speed);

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
    solver_.set("relTol", relTol);
    equation.solve(solver_);
    phi -= equation.flux();

    if (swept.valid())
    {
        phi -= swept();
    }
    else if (isResult)
    {
        warnIfLarge(before, phi, speed);
    }
}
