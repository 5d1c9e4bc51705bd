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

//- The square of its area, or in 2D of its length
scalar squaredSize(const labelUList& corners, const feMesh::cornerList& x)
{
    return corners.size() == 2
        ? magSqr(x[corners[1]] - x[corners[0]])
        : magSqr(
              (x[corners[2]] - x[corners[0]])
              ^ (x[corners[3 % corners.size()]] - x[corners[1]]))
            / 4;
}

} // namespace
} // namespace Foam

Foam::scalar Foam::faceArea(
    const feMesh& mesh, const label element, const label face)
{
    return std::sqrt(squaredSize(
               mesh.reference(element).faces[face], mesh.offsets(element)))
        * mesh.thickness(element);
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
    folded = -1;
    fe::integrateItems<2>(
        cells,
        [](const auto& q)
        {
            return fe::vec<2>{
                {fe::broadcast(1),
                 fe::eachLane(
                     [](const scalar weight) { return scalar(weight < 0); },
                     q.weight())}};
        },
        [this](const label e, const auto& total)
        {
            volumes[e] = total[0];
            if (folded < 0 && !(total[0] > 0 && total[1] == 0))
            {
                folded = e;
            }
        });

    forAll(volumes, e)
    {
        const referenceCell& cell = mesh.reference(e);
        const feMesh::cornerList x = mesh.offsets(e);

        scalar longest = 0;
        symmTensor squares(Zero);
        for (const labelList& ends : cell.edges)
        {
            const vector edge = x[ends[1]] - x[ends[0]];
            longest = max(longest, magSqr(edge));
            squares += sqr(edge);
        }
        lengths[e] = std::sqrt(longest);
        extents[e] = scalar(cell.dim) / cell.edges.size() * squares;

        scalar square = 0;
        for (const labelList& corners : cell.faces)
        {
            square = max(square, squaredSize(corners, x));
        }

        const scalar largest = std::sqrt(square) * mesh.thickness(e);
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
