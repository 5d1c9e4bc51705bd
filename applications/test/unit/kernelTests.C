// SPDX-License-Identifier: GPL-3.0-or-later
//
// Each kernel gives what the tables of the shape functions say.

#include "testCase.H"

#include "Random.H"
#include "batchBasis.H"
#include "jacobianKernel.H"
#include "localOrder.H"
#include "positiveInverse.H"

#include <cstring>

using namespace Foam;

namespace
{

//- The shape, the order of the element, and the degree of the rule
class eachKernel : public testing::TestWithParam<std::tuple<int, int, int>>
{
protected:
    const referenceCell& cell =
        referenceCell::of(referenceCell::shapeType(std::get<0>(GetParam())));
    const lagrangeElement& element =
        lagrangeElement::of(cell, std::get<1>(GetParam()));
    const quadratureRule rule =
        quadratureRule::onCell(cell, std::get<2>(GetParam()));
    const shapeTable shapes{element, rule.points};
    const int nPoints = int(rule.points.size());

    Random random{1};

    //- The factor of node i in value k of atPoints
    scalar entry(const int k, const int i) const
    {
        const shapeTable::entry& shape = shapes[k % nPoints][i];
        return k < nPoints ? shape.value : shape.gradient[k / nPoints - 1];
    }

    template<class Array>
    void randomise(Array& array)
    {
        for (auto& component : array)
        {
            for (fe::lanes& x : component)
            {
                x = fe::eachLane([this] { return random.sample01<scalar>(); });
            }
        }
    }

    static void expectNear(const fe::lanes& a, const fe::lanes& b)
    {
        for (int lane = 0; lane < fe::nLanes; ++lane)
        {
            EXPECT_NEAR(a.v[lane], b.v[lane], 1e-11);
        }
    }
};

TEST_P(eachKernel, EvaluatesAndIntegratesAsTheTables)
{
    const fe::batchBasis basis(element, rule, true);
    fe::batchBasis::atNodes nodal[3];
    fe::batchBasis::atPoints points[3];

    for (const bool gradient : {false, true})
    {
        const int n = nPoints * (gradient ? 1 + int(cell.dim) : 1);

        randomise(nodal);
        basis.evaluate(3, nodal, points, gradient);
        for (int k = 0; k < 3 * n; ++k)
        {
            fe::lanes total{};
            for (int i = 0; i < basis.nNodes(); ++i)
            {
                total = total + entry(k % n, i) * nodal[k / n][basis.slot(i)];
            }
            expectNear(points[k / n][k % n], total);
        }

        randomise(points);
        fe::batchBasis::atPoints spoiled[3];
        std::memcpy(spoiled, points, sizeof(points));
        basis.integrate(3, spoiled, nodal, gradient);
        for (int j = 0; j < 3 * basis.nNodes(); ++j)
        {
            fe::lanes total{};
            for (int k = 0; k < n; ++k)
            {
                total = total + entry(k, j / 3) * points[j % 3][k];
            }
            expectNear(nodal[j % 3][basis.slot(j / 3)], total);
        }
    }
}

TEST_P(eachKernel, JacobiansFollowFromTheVertices)
{
    const shapeTable linear(lagrangeElement::of(cell, 1), rule.points);
    const fe::jacobianKernel kernel(int(cell.dim), linear);

    fe::lanes vertices[3][fe::jacobianKernel::maxVertices];
    fe::jacobianKernel::derivatives found[3];
    randomise(vertices);
    kernel.evaluate(vertices[0], found);

    for (int k = 0; k < nPoints * cell.dim * cell.dim; ++k)
    {
        const int q = k % nPoints;
        const int d = k / nPoints % int(cell.dim);
        const int c = k / nPoints / int(cell.dim);

        fe::lanes total{};
        forAll(cell.vertices, v)
        {
            total = total + linear[q][v].gradient[d] * vertices[c][v];
        }
        expectNear(found[c][kernel.distinctAt(q)[d]], total);
    }
}

TEST_P(eachKernel, InversesUndoTheJacobians)
{
    const int dim = int(cell.dim);
    const shapeTable linear(lagrangeElement::of(cell, 1), rule.points);
    const fe::jacobianKernel kernel(dim, linear);

    // The reference cell, a little distorted
    fe::lanes vertices[3][fe::jacobianKernel::maxVertices];
    fe::lanes mask[1][1];
    randomise(vertices);
    randomise(mask);
    for (int k = 0; k < dim * cell.vertices.size(); ++k)
    {
        fe::lanes& x = vertices[k % dim][k / dim];
        x = 0.05 * x + fe::broadcast(cell.vertices[k / dim][k % dim]);
    }
    fe::jacobianKernel::derivatives found[3];
    kernel.evaluate(vertices[0], found);

    const int first = nPoints / 3;
    const std::size_t size = 1 + dim * dim;
    std::vector<fe::lanes> result(size * (nPoints - first));
    kernel.invert(found, **mask, first, nPoints - first, result.data());

    for (int k = fe::nLanes * first; k < fe::nLanes * nPoints; ++k)
    {
        const int q = k / fe::nLanes;
        const int lane = k % fe::nLanes;
        const fe::lanes* at = &result[size * (q - first)];

        tensor jacobian = tensor::I;
        tensor inverse = tensor::I;
        for (int j = 0; j < dim * dim; ++j)
        {
            jacobian(j / dim, j % dim) =
                found[j % dim][kernel.distinctAt(q)[j / dim]].v[lane];
            inverse(j / dim, j % dim) = at[1 + j].v[lane];
        }
        EXPECT_LT(mag((inverse & jacobian) - tensor::I), 1e-12);
        EXPECT_NEAR(at->v[lane], (*mask)->v[lane] * det(jacobian), 1e-12);
    }
}

INSTANTIATE_TEST_SUITE_P(
    kernels,
    eachKernel,
    testing::Combine(
        testing::Range(0, referenceCell::nShapes),
        testing::Values(1, 2, 3, 4),
        testing::Values(2, 5, 6, 8)));

TEST(positiveInverse, KeepsTheSmallEigenvaluesOffTheAxes)
{
    Random random(1);
    for (const scalar stiff : {1.0, 1e4, 1e8, 1e12})
    {
        const vector n = normalised(random.sample01<vector>());
        const symmTensor right = symmTensor::I - stiff / (1 + stiff) * sqr(n);
        EXPECT_LT(
            mag(positiveInverse(symmTensor::I + stiff * sqr(n)) - right),
            1e-14 * stiff);
    }
}

TEST(localOrder, KeepsEachPointAndBringsNeighboursTogether)
{
    Random random(1);
    pointField points(5000);
    for (point& x : points)
    {
        x = random.sample01<vector>();
    }

    labelList order = localOrder(points);

    // In the unit cube, two points at random lie 0.66 apart
    scalar path = 0;
    for (label i = 1; i < order.size(); ++i)
    {
        path += mag(points[order[i]] - points[order[i - 1]]);
    }
    EXPECT_LT(path / order.size(), 0.2);

    sort(order);
    EXPECT_TRUE(order == identity(points.size()));
}

} // namespace
