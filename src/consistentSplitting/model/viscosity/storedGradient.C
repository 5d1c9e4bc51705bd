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

    const label nRows = domain.onFacets() ? mesh.mesh().nFaces() - firstFace
                                          : mesh.mesh().nCells();
    tensorField sums(nRows, Zero);
    scalarField weights(nRows, ROOTVSMALL);

    fe::integrateItems<10>(
        domain,
        [](const auto& q, const auto& u)
        {
            fe::vec<10> parts{};
            for (int i = 0; i < q.dim * q.dim; ++i)
            {
                parts[i] = u.grad[i / q.dim][i % q.dim];
            }
            parts[9] = fe::broadcast(1);
            return parts;
        },
        [&](const label item, const auto& total)
        {
            const label row = domain.onFacets()
                ? domain.facets()[item].meshFace - firstFace
                : mesh.meshCell(item);
            const label dim = mesh.dim();
            weights[row] += total[9];
            for (label i = 0; i < dim * dim; ++i)
            {
                sums[row](
                    mesh.plane().globalDirection(i / dim),
                    mesh.plane().globalDirection(i % dim)) += total[i];
            }
        },
        U);

    sums /= weights;
    return sums;
}

} // namespace
} // namespace Foam

Foam::storedGradient::storedGradient(
    const flowSpaces& spaces, caseFields& fields)
    : spaces_(spaces), U_(fields.absoluteU()), ofFrame_(fields.frameGradient()),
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
    gradU_.primitiveFieldRef() = averageGradient(spaces_.cells, U) + ofFrame_;

    const tensorField onFaces(averageGradient(boundary_, U) + ofFrame_);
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
