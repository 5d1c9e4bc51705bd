// SPDX-License-Identifier: GPL-3.0-or-later
//
// Reference cells: quadrature against closed forms, and the shape functions.

#include <gtest/gtest.h>

#include "lagrangeElement.H"
#include "quadratureRule.H"

using namespace Foam;

namespace
{

class eachShape : public testing::TestWithParam<int>
{
protected:
    const referenceCell& cell =
        referenceCell::of(referenceCell::shapeType(GetParam()));
};

scalar monomial(const point& x, const labelVector& e)
{
    return std::pow(x.x(), e.x()) * std::pow(x.y(), e.y())
        * std::pow(x.z(), e.z());
}

scalar exactIntegral(const referenceCell& cell, const labelVector& e)
{
    if (cell.isBox())
    {
        return 1.0 / ((e.x() + 1) * (e.y() + 1) * (e.z() + 1));
    }
    if (cell.shape == referenceCell::prism)
    {
        return std::beta(e.x() + 1, e.y() + 1) / (e.x() + e.y() + 2)
            / (e.z() + 1);
    }
    if (cell.shape == referenceCell::pyramid)
    {
        return std::beta(e.z() + 1, e.x() + e.y() + 3)
            / ((e.x() + 1) * (e.y() + 1));
    }
    return std::tgamma(e.x() + 1) * std::tgamma(e.y() + 1)
        * std::tgamma(e.z() + 1) / std::tgamma(cmptSum(e) + cell.dim + 1);
}

scalar integrate(const quadratureRule& rule, const labelVector& e)
{
    scalar total = 0;
    forAll(rule.points, q)
    {
        total += rule.weights[q] * monomial(rule.points[q], e);
    }
    return total;
}

//- The exponents of all monomials up to a degree
std::vector<labelVector> exponents(const referenceCell& cell, const label n)
{
    std::vector<labelVector> result;
    for (label i = 0; i < std::pow(n + 1, cell.dim); ++i)
    {
        const labelVector e(
            i % (n + 1), i / (n + 1) % (n + 1), i / ((n + 1) * (n + 1)));
        if (cmptSum(e) <= n || cell.isBox())
        {
            result.push_back(e);
        }
    }
    return result;
}

TEST_P(eachShape, QuadratureIsExactToItsDegree)
{
    for (label degree = 0; degree <= 10; ++degree)
    {
        const quadratureRule rule = quadratureRule::onCell(cell, degree);
        EXPECT_GT(min(rule.weights), 0);
        for (const labelVector& e : exponents(cell, degree))
        {
            EXPECT_NEAR(integrate(rule, e), exactIntegral(cell, e), 1e-14);
        }
    }
}

TEST_P(eachShape, FaceRulesSatisfyTheDivergenceTheorem)
{
    for (const labelVector& e : exponents(cell, 3))
    {
        scalar outflow = 0;
        forAll(cell.faces, facei)
        {
            outflow += cell.normal(facei).x()
                * integrate(quadratureRule::onFace(cell, facei, 9), e);
        }
        const scalar inside = e.x() == 0
            ? 0
            : e.x() * exactIntegral(cell, e - labelVector(1, 0, 0));
        EXPECT_NEAR(outflow, inside, 1e-14);
    }
}

TEST_P(eachShape, ShapeFunctionsAreOneAtTheirOwnNodeOnly)
{
    for (const label order : {1, 2, 3, 4})
    {
        const lagrangeElement& element = lagrangeElement::of(cell, order);
        for (label i = 0; i < element.nNodes(); ++i)
        {
            for (label j = 0; j < element.nNodes(); ++j)
            {
                EXPECT_NEAR(
                    element.value(i, element.nodePosition(j)), i == j, 1e-12);
            }
        }
    }
}

TEST_P(eachShape, ShapeFunctionsReproducePolynomials)
{
    const point x(0.23, 0.31, cell.dim == 3 ? 0.17 : 0);
    for (const label order : {1, 2, 3, 4})
    {
        const lagrangeElement& element = lagrangeElement::of(cell, order);
        for (const labelVector& e : exponents(cell, order))
        {
            scalar value = 0;
            vector gradient(Zero);
            for (label i = 0; i < element.nNodes(); ++i)
            {
                const scalar nodal = monomial(element.nodePosition(i), e);
                value += nodal * element.value(i, x);
                gradient += nodal * element.gradient(i, x);
            }

            EXPECT_NEAR(value, monomial(x, e), 1e-12);
            for (direction d = 0; d < cell.dim; ++d)
            {
                EXPECT_NEAR(gradient[d], e[d] * value / x[d], 1e-11);
            }
        }
    }
}

TEST_P(eachShape, NodesInterpolateWithLittleOvershoot)
{
    // Lebesgue's constant. At order 4, even spacing has 10.8 on a cube.
    const lagrangeElement& element = lagrangeElement::of(cell, 4);
    for (const point& x : quadratureRule::onCell(cell, 14).points)
    {
        scalar total = 0;
        for (const lagrangeElement::sample& shape : element.at(x))
        {
            total += mag(shape.value);
        }
        EXPECT_LT(total, cell.shape == referenceCell::pyramid ? 7 : 4.5);
    }
}

INSTANTIATE_TEST_SUITE_P(
    elements, eachShape, testing::Range(0, referenceCell::nShapes));

} // namespace
