// SPDX-License-Identifier: GPL-3.0-or-later

#include "lagrangeElement.H"

#include "DynamicList.H"

#include <algorithm>
#include <vector>

Foam::scalar Foam::lagrangeElement::monomial(
    const label m, const point& xi, vector& gradient) const
{
    const labelVector& e = exponents_[m];
    const auto power = [](const scalar x, const label n)
    { return n <= 0 ? 1 : (n == 1 ? x : x * x); };

    // A pyramid is a cube in a = x/w and b = y/w, with w = 1 - z. At its apex
    // the gradient depends on the direction: take the centre line's.
    const bool collapsed = cell_.shape == referenceCell::pyramid;
    const scalar w = collapsed ? 1 - xi.z() : 1;
    const scalar a = mag(w) > 1e-12 ? xi.x() / w : 0.5;
    const scalar b = mag(w) > 1e-12 ? xi.y() / w : 0.5;
    const label n = collapsed ? max(e.x(), e.y()) : 0;

    const scalar inA = power(a, e.x());
    const scalar inB = power(b, e.y());
    const scalar inZ = power(xi.z(), e.z());
    const scalar lower = power(w, n - 1) * inZ;

    gradient = vector(
        e.x() * power(a, e.x() - 1) * inB * lower,
        e.y() * inA * power(b, e.y() - 1) * lower,
        inA * inB
            * (e.z() * power(w, n) * power(xi.z(), e.z() - 1)
               + (collapsed ? min(e.x(), e.y()) * lower : 0)));

    return inA * inB * power(w, n) * inZ;
}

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
        if (cell_.isBox())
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
    vector unused;
    forAll(exponents_, node)
    {
        forAll(exponents_, m)
        {
            vandermonde(node, m) = monomial(m, nodePosition(node), unused);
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

Foam::pointField Foam::lagrangeElement::nodePositions() const
{
    pointField positions(nNodes());
    forAll(positions, node)
    {
        positions[node] = nodePosition(node);
    }
    return positions;
}

Foam::label Foam::lagrangeElement::edgeNode(const label a, const label b) const
{
    const auto* edge = std::find_if(
        cell_.edges.begin(),
        cell_.edges.end(),
        [=](const labelList& ends) { return ends.found(a) && ends.found(b); });

    return cell_.vertices.size() + label(edge - cell_.edges.begin());
}

Foam::scalar Foam::lagrangeElement::value(
    const label node, const point& xi) const
{
    scalar total = 0;
    vector unused;
    forAll(exponents_, m)
    {
        total += coeffs_(m, node) * monomial(m, xi, unused);
    }
    return total;
}

Foam::vector Foam::lagrangeElement::gradient(
    const label node, const point& xi) const
{
    vector total(Zero);
    forAll(exponents_, m)
    {
        vector slope;
        monomial(m, xi, slope);
        total += coeffs_(m, node) * slope;
    }
    return total;
}
