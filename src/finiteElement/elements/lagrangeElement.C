// SPDX-License-Identifier: GPL-3.0-or-later

#include "lagrangeElement.H"

#include "linePoints.H"

#include <algorithm>
#include <memory>
#include <numeric>

namespace Foam
{
namespace
{

//- A point of the lattice of some order as whole weights of the cell's
//  vertices. Some are negative if it lies outside.
labelList vertexWeights(
    const referenceCell& cell, const label k, const labelVector& index)
{
    const label i = index.x();
    const label j = index.y();
    const label l = index.z();

    if (cell.shape == referenceCell::pyramid)
    {
        const label m = k - l;
        return max(i, j) > m ? labelList(5, -1)
            : m == 0
            ? labelList{0, 0, 0, 0, 1}
            : labelList{
                (m - i) * (m - j), i * (m - j), i * j, (m - i) * j, l * m};
    }

    labelList weights = cell.isBox()
        ? labelList{(k - i) * (k - j), i * (k - j), i * j, (k - i) * j}
        : labelList{k - i - j, i, j};
    if (cell.shape == referenceCell::tetrahedron)
    {
        weights[0] -= l;
        weights.append(l);
    }
    else if (cell.dim == 3)
    {
        const label n = weights.size();
        weights.resize(2 * n);
        for (label v = 0; v < n; ++v)
        {
            weights[n + v] = l * weights[v];
            weights[v] *= k - l;
        }
    }
    return weights;
}

scalar lobatto(const label order, const label index)
{
    return linePoints::lobatto(int(order) + 1).x[index];
}

//- Barycentric coordinates from indices that sum to the order
scalarList insideSimplex(const labelList& indices)
{
    const label order = std::accumulate(indices.begin(), indices.end(), 0);

    scalarField shares(indices.size());
    forAll(shares, v)
    {
        shares[v] = lobatto(order, indices[v]);
    }

    const scalar shift = (1 - sum(shares))
        / scalar(std::count_if(
            indices.begin(),
            indices.end(),
            [](const label i) { return i > 0; }));
    forAll(shares, v)
    {
        shares[v] += indices[v] > 0 ? shift : 0;
    }
    return shares;
}

point place(
    const referenceCell& cell,
    const label k,
    const labelVector& index,
    const labelList& weights,
    const labelList& entity)
{
    if (cell.isSimplex() || entity.size() <= 3)
    {
        const label total = std::accumulate(weights.begin(), weights.end(), 0);
        labelList indices(weights);
        for (label& weight : indices)
        {
            weight = weight * k / total;
        }

        const scalarList shares = insideSimplex(indices);
        point xi(Zero);
        forAll(entity, v)
        {
            xi += shares[v] * cell.vertices[entity[v]];
        }
        return xi;
    }

    const scalar z = lobatto(k, index.z());
    if (cell.shape == referenceCell::prism)
    {
        const scalarList shares =
            insideSimplex({k - index.x() - index.y(), index.x(), index.y()});
        return {shares[1], shares[2], z};
    }

    const bool narrows = cell.shape == referenceCell::pyramid;
    const label m = narrows ? k - index.z() : k;
    const scalar width = narrows ? 1 - z : 1;
    return {width * lobatto(m, index.x()), width * lobatto(m, index.y()), z};
}

} // namespace
} // namespace Foam

Foam::List<Foam::lagrangeElement::sample> Foam::lagrangeElement::monomials(
    const point& xi) const
{
    // A pyramid is a cube in a = x/w and b = y/w, with w = 1 - z. At its apex
    // the gradient depends on the direction: take the centre line's.
    const bool collapsed = cell_.shape == referenceCell::pyramid;
    const scalar w = collapsed ? 1 - xi.z() : 1;
    const scalar a = mag(w) > 1e-12 ? xi.x() / w : 0.5;
    const scalar b = mag(w) > 1e-12 ? xi.y() / w : 0.5;

    // Powers about the middle lose fewer digits. The last row is that of w.
    const scalar bases[4] = {2 * a - 1, 2 * b - 1, 2 * xi.z() - 1, w};
    scalar powers[4][maxOrder + 1];
    scalar slopes[3][maxOrder + 1];
    for (int d = 0; d < 4; ++d)
    {
        for (int n = 0; n <= maxOrder; ++n)
        {
            powers[d][n] = n == 0 ? 1 : powers[d][n - 1] * bases[d];
            if (d < 3)
            {
                slopes[d][n] = n == 0 ? 0 : 2 * n * powers[d][n - 1];
            }
        }
    }

    List<sample> result(nNodes());
    forAll(result, m)
    {
        const labelVector& e = lattice_[m];
        const label n = collapsed ? max(e.x(), e.y()) : 0;
        const scalar plane = powers[0][e.x()] * powers[1][e.y()];
        const scalar inZ = powers[2][e.z()];
        const scalar lower = powers[3][max(n - 1, label(0))] * inZ;

        const scalar byX = slopes[0][e.x()] * powers[1][e.y()] * lower;
        const scalar byY = powers[0][e.x()] * slopes[1][e.y()] * lower;
        const scalar byZ = plane * powers[3][n] * slopes[2][e.z()]
            + (collapsed ? a * byX + b * byY - n * plane * lower : 0);
        result[m] = {plane * powers[3][n] * inZ, vector(byX, byY, byZ)};
    }
    return result;
}

Foam::lagrangeElement::lagrangeElement(
    const referenceCell& cell, const label order)
    : cell_(cell), order_(order)
{
    placeNodes();
    findBasis();
}

void Foam::lagrangeElement::addNodesOf(const labelList& entity)
{
    const label n = order_ + 1;
    for (label code = 0; code < n * n * (cell_.dim == 3 ? n : 1); ++code)
    {
        const labelVector index(code % n, code / n % n, code / (n * n));
        const labelList all = vertexWeights(cell_, order_, index);

        bool inside = true;
        label divisor = 0;
        forAll(all, v)
        {
            inside = inside && (entity.found(v) ? all[v] > 0 : all[v] == 0);
            divisor = std::gcd(divisor, all[v]);
        }
        if (!inside)
        {
            continue;
        }

        labelList weights(labelUIndList(all, entity));
        for (label& weight : weights)
        {
            weight /= divisor;
        }
        nodeVertices_.append(entity);
        nodeWeights_.append(weights);
        lattice_.append(index);
        positions_.append(place(cell_, order_, index, weights, entity));
    }
}

void Foam::lagrangeElement::placeNodes()
{
    forAll(cell_.vertices, v)
    {
        addNodesOf(labelList(1, v));
    }
    for (const labelList& edge : cell_.edges)
    {
        addNodesOf(edge);
    }
    for (label facei = 0; cell_.dim == 3 && facei < cell_.faces.size(); ++facei)
    {
        addNodesOf(cell_.faces[facei]);
    }
    addNodesOf(identity(cell_.vertices.size()));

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
    scalarSquareMatrix vandermonde(nNodes());
    forAll(positions_, node)
    {
        const List<sample> row = monomials(positions_[node]);
        forAll(row, m)
        {
            vandermonde(node, m) = row[m].value;
        }
    }
    labelList pivots(nNodes());
    LUDecompose(vandermonde, pivots);

    coeffs_ = scalarSquareMatrix(nNodes());
    forAll(positions_, node)
    {
        scalarField column(nNodes(), Zero);
        column[node] = 1;
        LUBacksubstitute(vandermonde, pivots, column);
        std::copy(column.begin(), column.end(), coeffs_[node]);
    }
}

const Foam::lagrangeElement& Foam::lagrangeElement::of(
    const referenceCell& cell, const label order)
{
    if (order < 1 || order > maxOrder)
    {
        FatalErrorInFunction << "No Lagrange element of order " << order
                             << ": use 1 to " << maxOrder << exit(FatalError);
    }

    static std::unique_ptr<lagrangeElement> made[referenceCell::nShapes]
                                                [maxOrder];
    std::unique_ptr<lagrangeElement>& element = made[cell.shape][order - 1];
    if (!element)
    {
        element.reset(new lagrangeElement(cell, order));
    }
    return *element;
}

Foam::label Foam::lagrangeElement::nodeAt(const point& xi) const
{
    forAll(lattice_, node)
    {
        const labelVector& index = lattice_[node];
        if (mag(point(index.x(), index.y(), index.z()) - order_ * xi) < 1e-6)
        {
            return node;
        }
    }
    return -1;
}

Foam::label Foam::lagrangeElement::edgeNode(const label a, const label b) const
{
    const auto* edge = std::find_if(
        cell_.edges.begin(),
        cell_.edges.end(),
        [=](const labelList& ends) { return ends.found(a) && ends.found(b); });

    return cell_.vertices.size() + label(edge - cell_.edges.begin());
}

Foam::List<Foam::lagrangeElement::sample> Foam::lagrangeElement::at(
    const point& xi) const
{
    const List<sample> terms = monomials(xi);
    List<sample> shapes(nNodes(), sample{0, Zero});
    forAll(shapes, node)
    {
        forAll(terms, m)
        {
            shapes[node].value += coeffs_(node, m) * terms[m].value;
            shapes[node].gradient += coeffs_(node, m) * terms[m].gradient;
        }
    }
    return shapes;
}
