// SPDX-License-Identifier: GPL-3.0-or-later

#include "cellDiffusivity.H"

#include "wallPolyPatch.H"

Foam::cellDiffusivity::cellDiffusivity(
    const flowSpaces& spaces, const labelUList& wallFunctions)
    : spaces_(spaces), wallFunctions_(wallFunctions),
      modelledWalls_(spaces.mesh.facets(wallFunctions)),
      weights_(spaces.mesh.nElements()), totals_(spaces.vertices),
      counts_(totals_), onWalls_(totals_),
      floors_(spaces.mesh.mesh().nCells(), Zero),
      onFaces_(spaces.mesh.mesh().nBoundaryFaces(), Zero)
{
    const polyMesh& mesh = spaces.mesh.mesh();
    findWeights();

    resolvedWalls_ = spaces.mesh.facets(subsetList(
        identity(mesh.boundaryMesh().size()),
        [&](const label i)
        {
            return isA<wallPolyPatch>(mesh.boundaryMesh()[i])
                && !wallFunctions.found(i);
        }));
    for (const feMesh::facet& f : resolvedWalls_)
    {
        for (const label node : spaces.vertices.nodes(f))
        {
            ++counts_[node];
        }
    }
    counts_.sumShares();
}

void Foam::cellDiffusivity::findWeights()
{
    const scalarField& cellVolumes = spaces_.mesh.mesh().cellVolumes();
    totals_.setZero();
    forAll(weights_, e)
    {
        weights_[e] = spaces_.sizes.volumes[e]
            / sqr(cellVolumes[spaces_.mesh.meshCell(e)]);
        for (const label node : spaces_.vertices.nodes(e))
        {
            totals_[node] += weights_[e];
        }
    }
    totals_.sumShares();
}

void Foam::cellDiffusivity::raiseModelledWalls(feScalarField& nodal)
{
    onWalls_.setZero();
    for (const feMesh::facet& f : modelledWalls_)
    {
        const labelList onFace(spaces_.vertices.nodes(f));
        scalar total = 0;
        const SubList<label> nodes = spaces_.vertices.nodes(f.element);
        for (const label node : nodes)
        {
            total += onFace.found(node) ? 0 : nodal[node];
        }

        const scalar across = total / (nodes.size() - onFace.size());
        for (const label node : onFace)
        {
            onWalls_[node] = max(onWalls_[node], across / 2);
        }
    }
    onWalls_.maxShares();

    forAll(nodal, node)
    {
        nodal[node] =
            counts_[node] > 0 ? nodal[node] : max(nodal[node], onWalls_[node]);
    }
}

void Foam::cellDiffusivity::set(
    const volScalarField& D,
    const volScalarField& molecular,
    feScalarField& nodal)
{
    const label first = D.mesh().nInternalFaces();
    for (const fvPatchScalarField& patch : D.boundaryField())
    {
        std::copy(
            patch.begin(),
            patch.end(),
            onFaces_.begin() + (patch.patch().start() - first));
    }

    // In a log layer nut at y is kappa u+ times the wall's, and more from y+ 30
    constexpr scalar logLayer = 5;

    floors_ = 0;
    for (const label patchi : wallFunctions_)
    {
        const fvPatchScalarField& wall = D.boundaryField()[patchi];
        forAll(wall, i)
        {
            scalar& floor = floors_[wall.patch().faceCells()[i]];
            const scalar eddies =
                wall[i] - molecular.boundaryField()[patchi][i];
            floor =
                max(floor, wall[i] + (logLayer - 1) * max(eddies, scalar(0)));
        }
    }

    nodal.setZero();
    forAll(weights_, e)
    {
        for (const label node : spaces_.vertices.nodes(e))
        {
            nodal[node] += weights_[e] * D[spaces_.mesh.meshCell(e)];
        }
    }
    nodal.sumShares();

    onWalls_.setZero();
    for (const feMesh::facet& f : resolvedWalls_)
    {
        for (const label node : spaces_.vertices.nodes(f))
        {
            onWalls_[node] += onFace(f.meshFace);
        }
    }
    onWalls_.sumShares();

    forAll(nodal, node)
    {
        nodal[node] = counts_[node] > 0 ? onWalls_[node] / counts_[node]
                                        : nodal[node] / totals_[node];
    }
    raiseModelledWalls(nodal);
}

Foam::scalar Foam::cellDiffusivity::conductance(
    const fvPatch& wall,
    const label i,
    const scalar value,
    const scalar slope,
    const scalar fraction) const
{
    // On a resolved wall this share of the first half cell's resistance stays,
    // as a slip of that share of the first cell's speed. It bounds how stiff
    // the friction is, and how much that can change in an iteration.
    constexpr scalar leastRest = 0.02;

    const scalar perY = wall.deltaCoeffs()[i];
    const scalar least = floors_[wall.faceCells()[i]] + ROOTVSMALL;
    const scalar onWall = max(value, least);
    const scalar mean = std::max({value - slope / perY, onWall / 2, least});

    // From Galerkin's solution for a uniform flux through a linear D. The
    // ratios of its slope's Legendre coefficients are a continued fraction.
    const scalar s = 1 - onWall / mean;
    scalar ratio = 0;
    for (label n = spaces_.velocity.order() - 1; n > 0; --n)
    {
        ratio = -s * n / (2 * n - 1) / (1 + s * (n + 1) / (2 * n + 3) * ratio);
    }
    const scalar own = mean * (1 + s * ratio / 3) / (1 - ratio / 3);

    const scalar Dw = onFace(wall.start() + i);
    return Dw * perY / max(1 - fraction * Dw / own, leastRest);
}

void Foam::cellDiffusivity::interpolate(
    const feDomain& domain,
    const feScalarField& nodal,
    quadratureScalarField& result) const
{
    elementScalarField least(domain);
    least.set([this](const label e) { return floor(e); });
    fe::evaluate(
        domain,
        result,
        [&](const auto& q, const auto& D)
        {
            return fe::eachLane(
                [](const scalar a, const scalar b) { return max(a, b); },
                D.value,
                q(least));
        },
        fe::valueOnly{nodal});
}
