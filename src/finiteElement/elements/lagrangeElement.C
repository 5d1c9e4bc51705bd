// SPDX-License-Identifier: GPL-3.0-or-later

#include "lagrangeElement.H"

#include "DynamicList.H"

#include <algorithm>
#include <vector>

namespace Foam
{
namespace
{

scalar monomial(const labelVector& exponents, const point& xi)
{
    scalar product = 1;
    for (direction d = 0; d < 3; ++d)
    {
        for (label k = 0; k < exponents[d]; ++k)
        {
            product *= xi[d];
        }
    }
    return product;
}

} // namespace
} // namespace Foam

Foam::lagrangeElement::lagrangeElement(
    const referenceCell& cell, const label order)
    : cell_(cell), order_(order)
{
    placeNodes();
    findBasis();
}

void Foam::lagrangeElement::placeNodes()
{
    forAll(cell_.vertices, v)
    {
        nodeVertices_.append(labelList(1, v));
    }

    if (order_ == 2)
    {
        nodeVertices_.append(cell_.edges);
        for (const labelList& f : cell_.faces)
        {
            if (f.size() == 4)
            {
                nodeVertices_.append(f);
            }
        }
        if (!cell_.isSimplex())
        {
            nodeVertices_.append(identity(cell_.vertices.size()));
        }
    }

    faceNodes_.resize(cell_.faces.size());
    forAll(faceNodes_, facei)
    {
        const auto onFace = [&](const label v)
        { return cell_.faces[facei].found(v); };

        forAll(nodeVertices_, node)
        {
            const labelList& vertices = nodeVertices_[node];
            if (std::all_of(vertices.begin(), vertices.end(), onFace))
            {
                faceNodes_[facei].append(node);
            }
        }
    }
}

void Foam::lagrangeElement::findBasis()
{
    // The nodes form a lattice whose integer coordinates are the exponents
    exponents_.resize(nNodes());
    forAll(exponents_, node)
    {
        const point lattice = scalar(order_) * nodePosition(node);
        for (direction d = 0; d < 3; ++d)
        {
            exponents_[node][d] = label(std::lround(lattice[d]));
        }
    }

    scalarSquareMatrix vandermonde(nNodes());
    forAll(exponents_, node)
    {
        forAll(exponents_, m)
        {
            vandermonde(node, m) = monomial(exponents_[m], nodePosition(node));
        }
    }
    labelList pivots(nNodes());
    LUDecompose(vandermonde, pivots);

    coeffs_ = scalarSquareMatrix(nNodes());
    forAll(exponents_, node)
    {
        scalarField column(nNodes(), Zero);
        column[node] = 1;
        LUBacksubstitute(vandermonde, pivots, column);
        forAll(column, m)
        {
            coeffs_(m, node) = column[m];
        }
    }
}

const Foam::lagrangeElement& Foam::lagrangeElement::of(
    const referenceCell& cell, const label order)
{
    static const std::vector<lagrangeElement> elements = []
    {
        std::vector<lagrangeElement> all;
        for (int shape = 0; shape < referenceCell::nShapes; ++shape)
        {
            for (label k = 1; k <= maxOrder; ++k)
            {
                all.push_back(lagrangeElement(
                    referenceCell::of(referenceCell::shapeType(shape)), k));
            }
        }
        return all;
    }();

    if (order < 1 || order > maxOrder)
    {
        FatalErrorInFunction << "No Lagrange element of order " << order
                             << ": use 1 or 2" << exit(FatalError);
    }

    return elements[cell.shape * maxOrder + order - 1];
}

Foam::scalar Foam::lagrangeElement::value(
    const label node, const point& xi) const
{
    scalar total = 0;
    forAll(exponents_, m)
    {
        total += coeffs_(m, node) * monomial(exponents_[m], xi);
    }
    return total;
}

Foam::vector Foam::lagrangeElement::gradient(
    const label node, const point& xi) const
{
    vector total(Zero);
    forAll(exponents_, m)
    {
        for (direction d = 0; d < 3; ++d)
        {
            labelVector lowered(exponents_[m]);
            const scalar factor = lowered[d]--;
            total[d] += factor * coeffs_(m, node) * monomial(lowered, xi);
        }
    }
    return total;
}
