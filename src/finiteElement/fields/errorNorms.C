// SPDX-License-Identifier: GPL-3.0-or-later

#include "errorNorms.H"

#include "quadratureRule.H"

#include <vector>

namespace Foam
{
namespace
{

//- The expression's value and, by central differences, gradient at a point
class exactJet
{
    const solutionPlane& plane_;
    const nodalExpression& exact_;
    scalar time_;
    label width_;

    scalar step_ = 0;
    pointField stencil_;
    scalarField values_;

    scalar at(const label pointi, const label cmpt) const
    {
        return values_
            [width_ * pointi
             + (width_ == 1 ? 0 : plane_.globalDirection(cmpt))];
    }

public:
    exactJet(const feField& field, const nodalExpression& exact, const scalar t)
        : plane_(field.space().mesh().plane()), exact_(exact), time_(t),
          width_(field.nComponents() == 1 ? 1 : 3),
          stencil_(1 + 2 * plane_.dim()), values_(width_ * stencil_.size())
    {
    }

    void moveTo(const point& x, const scalar elementSize)
    {
        step_ = 1e-4 * elementSize;
        forAll(stencil_, i)
        {
            point shifted(x);
            if (i > 0)
            {
                shifted[(i - 1) / 2] += i % 2 == 1 ? step_ : -step_;
            }
            stencil_[i] = plane_.globalPosition(shifted);
        }
        exact_.evaluate(stencil_, time_, values_.data());
    }

    scalar value(const label cmpt) const
    {
        return at(0, cmpt);
    }

    vector gradient(const label cmpt) const
    {
        vector result(Zero);
        for (label d = 0; d < plane_.dim(); ++d)
        {
            result[d] =
                (at(2 * d + 1, cmpt) - at(2 * d + 2, cmpt)) / (2 * step_);
        }
        return result;
    }
};

struct tables
{
    quadratureRule rule;
    shapeTables shapes;

    tables(const referenceCell& cell, const label order)
        : rule(quadratureRule::onCell(cell, 2 * order + 2)),
          shapes(cell, rule.points)
    {
    }
};

} // namespace
} // namespace Foam

Foam::errorNorms::errorNorms(
    const feField& field, const nodalExpression& exact, const scalar time)
{
    const feSpace& space = field.space();
    const feMesh& mesh = space.mesh();

    const std::vector<tables> byShape = forEachShape(
        [&](const referenceCell& cell) { return tables(cell, space.order()); });

    // The volume, the squares of error and gradient, and the error itself
    scalar sums[6] = {};

    // By Welford's method, in which a large mean does not hide a small spread
    vector mean(Zero);
    scalar spread = 0;

    exactJet jet(field, exact, time);
    const std::optional<wedgeAxis>& axis = mesh.plane().axis();

    for (label e = 0; e < mesh.nElements(); ++e)
    {
        const tables& t = byShape[mesh.reference(e).shape];
        const shapeTable& shapes = t.shapes.ofOrder(space.order());
        const SubList<label> nodes = space.nodes(e);

        forAll(t.rule.weights, q)
        {
            const feMesh::mapping at = mesh.map(e, t.shapes, q);
            const scalar volume = det(at.jacobian);
            const tensor inverse = cof(at.jacobian).T() / volume;
            const scalar weight = t.rule.weights[q] * volume
                * mesh.plane().thickness(at.position);

            jet.moveTo(
                at.position, std::pow(mag(volume), 1.0 / mesh.cellDim()));
            sums[0] += weight;

            // On a wedge, the derivative of a vector around the axis
            vector around(Zero);
            if (axis && field.nComponents() == 3)
            {
                forAll(nodes, i)
                {
                    const scalar* u = field.at(nodes[i]);
                    around += shapes[q][i].value * vector(u[0], u[1], u[2]);
                }
                around = (axis->spin() & around) / axis->radius(at.position);
            }

            for (label c = 0; c < field.nComponents(); ++c)
            {
                scalar error = -jet.value(c);
                vector gradient(Zero);
                forAll(nodes, i)
                {
                    error += shapes[q][i].value * field.at(nodes[i])[c];
                    gradient += shapes[q][i].gradient * field.at(nodes[i])[c];
                }
                gradient = (inverse & gradient) - jet.gradient(c);
                gradient.z() += around[c];
                sums[1] += weight * sqr(error);
                sums[2] += weight * magSqr(gradient);
                sums[3 + c] += weight * error;

                const scalar offset = error - mean[c];
                mean[c] += offset * weight / sums[0];
                spread += weight * offset * (error - mean[c]);
            }
        }
    }
    const scalar ownVolume = sums[0];
    sumOverRanks(sums, 6);
    spread +=
        ownVolume * magSqr(mean - vector(sums[3], sums[4], sums[5]) / sums[0]);
    sumOverRanks(&spread, 1);

    L2 = std::sqrt(sums[1]);
    L2WithoutMean = std::sqrt(max(spread, scalar(0)));
    H1 = std::sqrt(sums[2]);
}
