// SPDX-License-Identifier: GPL-3.0-or-later

#include "quadratureRule.H"

#include "mathematicalConstants.H"

#include <algorithm>
#include <array>
#include <vector>

namespace Foam
{
namespace
{

void add(quadratureRule& rule, const point& xi, const scalar weight)
{
    rule.points.append(xi);
    rule.weights.append(weight);
}

//- The Jacobi polynomial of some degree for the weight (1 - x)^a, and its slope
std::pair<scalar, scalar> jacobi(const label n, const label a, const scalar x)
{
    scalar lower = 1;
    scalar value = (a + (a + 2) * x) / 2;
    for (label k = 2; k <= n; ++k)
    {
        const label m = 2 * k + a;
        lower = ((m - 1) * (m * (m - 2) * x + a * a) * value
                 - 2 * (k + a - 1) * (k - 1) * m * lower)
            / (2 * k * (k + a) * (m - 2));
        std::swap(lower, value);
    }

    const label m = 2 * n + a;
    return {
        value,
        n * ((a - m * x) * value + 2 * (n + a) * lower) / (m * (1 - x * x))};
}

//- Gauss's rule on [0, 1] for the weight (1 - x)^a, by Newton's method
quadratureRule gauss(const label degree, const label a = 0)
{
    const label n = degree / 2 + 1;
    quadratureRule rule;
    for (label i = 0; i < n; ++i)
    {
        scalar x =
            -cos(constant::mathematical::pi * (i + 0.75) / (n + 0.5 * (1 + a)));
        for (int iteration = 0; iteration < 8; ++iteration)
        {
            const auto [value, slope] = jacobi(n, a, x);
            x -= value / slope;
        }
        add(rule,
            point((x + 1) / 2, 0, 0),
            1 / ((1 - x * x) * sqr(jacobi(n, a, x).second)));
    }
    return rule;
}

//- Extend a rule to the next direction d, as a cylinder or as a cone
quadratureRule extend(
    const quadratureRule& base,
    const label d,
    const bool cone,
    const label degree)
{
    const quadratureRule line = gauss(degree, cone ? d : 0);

    quadratureRule rule;
    forAll(line.points, j)
    {
        const scalar height = line.points[j].x();
        const scalar shrink = cone ? 1 - height : 1;
        forAll(base.points, i)
        {
            point xi = shrink * base.points[i];
            xi[d] = height;
            add(rule, xi, base.weights[i] * line.weights[j]);
        }
    }
    return rule;
}

//- Add a point for each distinct order of some barycentric coordinates
void addOrbit(quadratureRule& rule, std::vector<scalar> l, const scalar weight)
{
    std::sort(l.begin(), l.end());
    do
    {
        add(rule, point(l[1], l[2], l.size() > 3 ? l[3] : 0), weight);
    } while (std::next_permutation(l.begin(), l.end()));
}

//- Dunavant's (1985) rules of degree 6 and 8
quadratureRule fineTriangle(const label degree)
{
    quadratureRule rule;
    const auto twoAlike = [&rule](const scalar a, const scalar weight) {
        addOrbit(rule, {a, a, 1 - 2 * a}, weight);
    };
    const auto noneAlike =
        [&rule](const scalar a, const scalar b, const scalar weight) {
            addOrbit(rule, {a, b, 1 - a - b}, weight);
        };

    if (degree <= 6)
    {
        twoAlike(0.24928674517091043, 0.058393137863189684);
        twoAlike(0.06308901449150223, 0.02542245318510341);
        noneAlike(
            0.053145049844816945, 0.3103524510337844, 0.041425537809186785);
        return rule;
    }

    addOrbit(rule, {1.0 / 3, 1.0 / 3, 1.0 / 3}, 0.07215780383889357);
    twoAlike(0.4592925882927232, 0.04754581713364232);
    twoAlike(0.17056930775176027, 0.05160868526735911);
    twoAlike(0.05054722831703098, 0.016229248811599036);
    noneAlike(0.008394777409957678, 0.26311282963463795, 0.013615157087217509);
    return rule;
}

//- The rules of Keast (1986) of degree 6, and of Zhang, Cui and Liu (2009) of
//  degree 8
quadratureRule fineTetrahedron(const label degree)
{
    quadratureRule rule;
    const auto threeAlike = [&rule](const scalar a, const scalar weight) {
        addOrbit(rule, {a, a, a, 1 - 3 * a}, weight);
    };
    const auto twoAlike =
        [&rule](const scalar a, const scalar b, const scalar weight) {
            addOrbit(rule, {a, a, b, 1 - 2 * a - b}, weight);
        };

    if (degree <= 6)
    {
        threeAlike(0.21460287125915203, 0.006653791709694582);
        threeAlike(0.04067395853461135, 0.001679535175886774);
        threeAlike(0.3223378901422755, 0.009226196923942453);
        twoAlike(0.06366100187501753, 0.2696723314583158, 9.0 / 1120);
        return rule;
    }

    threeAlike(0.039675423070389904, 0.0010661912966503867);
    threeAlike(0.3144878006980963, 0.006698408003494363);
    threeAlike(0.1019866930627033, 0.004051329250795053);
    threeAlike(0.1842036969491915, 0.00914314873561624);
    twoAlike(0.021690162067728006, 0.719931922039466, 0.00119719844964209);
    twoAlike(0.20448008063679574, 0.5805771901288093, 0.0027286969908865196);

    constexpr scalar a = 0.0634362877545399;
    addOrbit(rule, {a, a, 0.5 - a, 0.5 - a}, 0.005953268705683197);
    return rule;
}

//- Symmetric rules of degree 2 and 5 (Radon's seven points)
quadratureRule symmetricTriangle(const label degree)
{
    quadratureRule rule;
    if (degree <= 2)
    {
        addOrbit(rule, {1.0 / 6, 1.0 / 6, 2.0 / 3}, 1.0 / 6);
        return rule;
    }

    addOrbit(rule, {1.0 / 3, 1.0 / 3, 1.0 / 3}, 9.0 / 80);
    for (const scalar root : {-std::sqrt(15.0), std::sqrt(15.0)})
    {
        const scalar a = (6 + root) / 21;
        addOrbit(rule, {a, a, 1 - 2 * a}, (155 + root) / 2400);
    }
    return rule;
}

//- Symmetric rules of degree 2 and 5 (fourteen points). The points of an orbit
//  follow the vertices or the edges, as tetrahedronKernel expects.
quadratureRule symmetricTetrahedron(const label degree)
{
    const referenceCell& cell = referenceCell::of(referenceCell::tetrahedron);
    quadratureRule rule;

    const auto addTowards =
        [&](const point& target, const scalar a, const scalar weight)
    { add(rule, point::uniform(a) + (1 - 4 * a) * target, weight); };

    const auto addCorners = [&](const scalar a, const scalar weight)
    {
        for (const point& vertex : cell.vertices)
        {
            addTowards(vertex, a, weight);
        }
    };

    if (degree <= 2)
    {
        addCorners((5 - std::sqrt(5.0)) / 20, 1.0 / 24);
        return rule;
    }

    addCorners(0.31088591926330060980, 0.018781320953002641800);
    addCorners(0.092735250310891226402, 0.012248840519393658257);
    for (const labelList& edge : cell.edges)
    {
        addTowards(
            cell.centre(edge),
            0.045503704125649649492,
            0.0070910034628469110730);
    }
    return rule;
}

quadratureRule unitRule(const label dim, const bool simplex, const label degree)
{
    if (!simplex || dim == 1 || degree > 8)
    {
        quadratureRule rule = gauss(degree);
        for (label d = 1; d < dim; ++d)
        {
            rule = extend(rule, d, simplex, degree);
        }
        return rule;
    }
    if (degree > 5)
    {
        return dim == 2 ? fineTriangle(degree) : fineTetrahedron(degree);
    }
    return dim == 2 ? symmetricTriangle(degree) : symmetricTetrahedron(degree);
}

} // namespace
} // namespace Foam

Foam::quadratureRule Foam::quadratureRule::onCell(
    const referenceCell& cell, const label degree)
{
    if (cell.isSimplex() || cell.isBox())
    {
        return unitRule(cell.dim, cell.isSimplex(), degree);
    }
    const bool pyramid = cell.shape == referenceCell::pyramid;
    return extend(unitRule(2, !pyramid, degree), 2, pyramid, degree);
}

Foam::quadratureRule Foam::quadratureRule::onFace(
    const referenceCell& cell, const label facei, const label degree)
{
    const labelList& f = cell.faces[facei];
    const point& origin = cell.vertices[f[0]];
    const vector first = cell.vertices[f[1]] - origin;
    const vector last = cell.vertices[f.last()] - origin;

    quadratureRule rule = unitRule(cell.dim - 1, f.size() == 3, degree);
    for (point& xi : rule.points)
    {
        xi = origin + xi.x() * first + xi.y() * last;
    }
    rule.weights *= cell.dim == 2 ? mag(first) : mag(first ^ last);
    return rule;
}

Foam::quadratureRule Foam::quadratureRule::nearVertices(
    const referenceCell& cell)
{
    // A pyramid has no gradient at its apex, nor a wedge on its axis
    constexpr scalar inwards = 1e-6;

    const label n = cell.vertices.size();
    return {
        pointField(
            (1 - inwards) * pointField(cell.vertices)
            + inwards * cell.centre(identity(n))),
        scalarField(n, sum(onCell(cell, 0).weights) / n)};
}

Foam::quadratureRule Foam::quadratureRule::onFaceNodes(
    const lagrangeElement& element, const label facei)
{
    const labelList& f = element.faceNodes(facei);
    const scalar area = sum(onFace(element.cell(), facei, 0).weights);

    return {
        pointField(element.nodePositions(), f),
        scalarField(f.size(), area / f.size())};
}
