// SPDX-License-Identifier: GPL-3.0-or-later

#include "storedGradient.H"

#include "feIntegrals.H"
#include "gradientLoan.H"

namespace Foam
{
namespace
{

//- The mean gradient in each cell or face of the polyMesh that a domain covers
tensorField averageGradient(const feDomain& domain, const feVectorField& U)
{
    const feMesh& mesh = domain.mesh();
    const label firstFace = mesh.mesh().nInternalFaces();

    labelList rows = domain.sampleItems();
    for (label& row : rows)
    {
        row = domain.onFacets() ? domain.facets()[row].meshFace - firstFace
                                : mesh.meshCell(row);
    }

    const label nRows = domain.onFacets() ? mesh.mesh().nFaces() - firstFace
                                          : mesh.mesh().nCells();
    tensorField sums(nRows, Zero);
    scalarField weights(nRows, ROOTVSMALL);

    fe::visitPoints(
        domain,
        [&](const auto& q, const auto& u)
        {
            for (int lane = 0; lane < fe::nLanes; ++lane)
            {
                const label row = rows[fe::nLanes * q.index() + lane];
                const scalar weight = q.weight().v[lane];
                weights[row] += weight;
                for (int i = 0; i < q.dim * q.dim; ++i)
                {
                    sums[row](
                        mesh.plane().globalDirection(i / q.dim),
                        mesh.plane().globalDirection(i % q.dim)) +=
                        weight * u.grad[i / q.dim][i % q.dim].v[lane];
                }
            }
        },
        U);

    sums /= weights;
    return sums;
}

} // namespace
} // namespace Foam

Foam::storedGradient::storedGradient(
    const flowSpaces& spaces, volVectorField& U)
    : spaces_(spaces), U_(U),
      boundary_(
          spaces.mesh,
          spaces.mesh.facets(identity(U_.mesh().boundary().size())),
          spaces.velocity.order()),
      gradU_(
          IOobject(
              "finiteElementGrad(U)",
              U_.time().timeName(),
              U_.mesh(),
              IOobject::NO_READ,
              IOobject::NO_WRITE,
              false),
          U_.mesh(),
          dimensionedTensor(dimless / dimTime, Zero))
{
}

void Foam::storedGradient::set(const feVectorField& U)
{
    gradU_.primitiveFieldRef() = averageGradient(spaces_.cells, U);

    const tensorField onFaces(averageGradient(boundary_, U));
    for (fvPatchTensorField& patch : gradU_.boundaryFieldRef())
    {
        const label start = patch.patch().start() - U_.mesh().nInternalFaces();
        forAll(patch, i)
        {
            patch[i] = onFaces[start + i];
        }
    }
    gradU_.correctBoundaryConditions();
}

void Foam::storedGradient::withShear(
    const UList<scalar>& rates, const std::function<void()>& call)
{
    const tensorField saved(SubList<tensor>(gradU_, rates.size()));
    forAll(rates, celli)
    {
        gradU_[celli] = Zero;
        gradU_[celli].xy() = rates[celli];
    }
    withGradient(call);
    std::copy(saved.begin(), saved.end(), gradU_.begin());
}

Foam::tmp<Foam::scalarField> Foam::storedGradient::strainRates() const
{
    return std::sqrt(2.0) * mag(symm(gradU_.primitiveField()));
}

void Foam::storedGradient::withGradient(const std::function<void()>& call)
{
    const gradientLoan loan(
        U_, [this]() -> const volTensorField& { return gradU_; });
    call();
}
