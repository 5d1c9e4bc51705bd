// SPDX-License-Identifier: GPL-3.0-or-later

#include "elementSizes.H"

#include "feIntegrals.H"

namespace Foam
{
namespace
{

scalarList massShares(const referenceCell& cell, const label order)
{
    const quadratureRule rule = quadratureRule::onCell(cell, 2 * order);
    const shapeTable shapes(lagrangeElement::of(cell, order), rule.points);

    scalarField shares(shapes.nNodes(), Zero);
    forAll(rule.weights, q)
    {
        forAll(shares, i)
        {
            shares[i] += rule.weights[q] * sqr(shapes[q][i].value);
        }
    }
    return shares / sum(shares);
}

} // namespace
} // namespace Foam

Foam::scalar Foam::faceArea(
    const feMesh& mesh, const label element, const label face)
{
    const labelList& corners = mesh.reference(element).faces[face];
    const auto span = [&](const label from, const label to)
    {
        return mesh.offset(element, corners[to % corners.size()])
            - mesh.offset(element, corners[from]);
    };
    return mesh.cellDim() == 2 ? mag(span(0, 1)) * mesh.thickness(element)
                               : mag(span(0, 2) ^ span(1, 3)) / 2;
}

Foam::elementSizes::elementSizes(const feDomain& cells)
    : follower_(cells.mesh(), [this, &cells] { measure(cells); }),
      volumes(cells.nItems()), heights(cells.nItems()), lengths(cells.nItems()),
      extents(cells.nItems())
{
    forAll(volumes, e)
    {
        shapes_.push_back(cells.mesh().reference(e).shape);
    }
    measure(cells);
}

void Foam::elementSizes::measure(const feDomain& cells)
{
    const feMesh& mesh = cells.mesh();
    fe::integrateItems<1>(
        cells,
        [](const auto&) { return fe::broadcast(1); },
        [this](const label e, const auto& total) { volumes[e] = total[0]; });

    forAll(volumes, e)
    {
        const referenceCell& cell = mesh.reference(e);
        lengths[e] = 0;
        extents[e] = Zero;
        for (const labelList& ends : cell.edges)
        {
            const vector edge =
                mesh.offset(e, ends[1]) - mesh.offset(e, ends[0]);
            lengths[e] = max(lengths[e], mag(edge));
            extents[e] += scalar(cell.dim) / cell.edges.size() * sqr(edge);
        }

        scalar largest = 0;
        forAll(cell.faces, face)
        {
            largest = max(largest, faceArea(mesh, e, face));
        }
        heights[e] = (cell.isSimplex() ? cell.dim : 1) * volumes[e] / largest;
    }
}

const Foam::scalarList& Foam::elementSizes::findShares(
    const feSpace& space, const label element) const
{
    scalarList& shares = shares_[shapes_[element]][space.order() - 1];
    shares = massShares(space.mesh().reference(element), space.order());
    return shares;
}
