// SPDX-License-Identifier: GPL-3.0-or-later

#include "mobilityPoisson.H"

template<class Point, class Jet>
Foam::fe::lanes Foam::mobilityPoisson::outflow(
    const Point& q, const Jet& p) const
{
    const auto Mn = fe::dot(q(onOpenFaces_), q.normal());
    return q(penalty_) * fe::dot(Mn, q.normal()) * p.value
        - fe::dot(Mn, p.grad);
}

Foam::mobilityPoisson::mobilityPoisson(
    const flowSpaces& spaces,
    const flowBoundaries& boundaries,
    const solverControls& controls)
    : pressurePoisson(spaces, boundaries.closed(), labelList(), controls),
      faces_(boundaries.open().faces()), inCells_(spaces.linearCells),
      onOpenFaces_(boundaries.open().faces()),
      penalty_(boundaries.open().faces())
{
    const feDomain& faces = boundaries.open().faces();
    const scalar k = spaces.velocity.order();
    const scalar dim = spaces.mesh.cellDim();

    // The constants of Warburton and Hesthaven (2003)
    const labelList items = faces.sampleItems();
    forAll(items, sample)
    {
        const feMesh::facet& f = faces.facets()[items[sample]];
        const bool simplex = spaces.mesh.reference(f.element).isSimplex();
        penalty_.put(
            sample,
            (k + 1) * (simplex ? (k + dim) / dim : k + 1)
                * faceArea(spaces.mesh, f.element, f.face)
                / spaces.sizes.volumes[f.element]);
    }

    inCells_.set([](label) -> tensor { return tensor::I; });
    onOpenFaces_.set([](label) -> tensor { return tensor::I; });

    laplacian_.add(
        spaces.linearCells,
        [this](const auto& q, const auto& p)
        { return fe::flux(fe::dot(q(inCells_), p.grad)); });
    laplacian_.add(
        faces,
        [this](const auto& q, const auto& p)
        {
            const auto Mn = fe::dot(q(onOpenFaces_), q.normal());
            return fe::source(outflow(q, p)) + fe::flux(-1.0 * p.value * Mn);
        });
}

void Foam::mobilityPoisson::setMobility(const mobility& M)
{
    const auto valueOf = [&M](const label e) { return M.tensorIn(e); };
    inCells_.set(valueOf);
    onOpenFaces_.set(valueOf);
    solver_.rebuild();
}

Foam::scalar Foam::mobilityPoisson::openFlux(
    const feScalarField& phi, const scalarField& speeds) const
{
    scalar worst = 0;
    fe::integrateItems<2>(
        faces_,
        [this](const auto& q, const auto& p) {
            return fe::vec<2>{{fe::broadcast(1), outflow(q, p)}};
        },
        [&](const label item, const auto& total)
        {
            const scalar speed = speeds[faces_.facets()[item].element];
            worst = max(worst, mag(total[1]) / (total[0] * speed));
        },
        phi);
    return worst;
}
