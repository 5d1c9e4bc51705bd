// SPDX-License-Identifier: GPL-3.0-or-later

#include "heightFit.H"

#include <vector>

namespace Foam
{
namespace
{

constexpr label nMonomials =
    (heightFit::degree + 1) * (heightFit::degree + 2) / 2;

//- 1, x, y, xx, xy, yy and so on
scalarField monomialsAt(const point& x)
{
    scalarField result(nMonomials, 1.0);
    for (label n = 1, m = 1; n <= heightFit::degree; ++n, ++m)
    {
        for (label j = 0; j < n; ++j, ++m)
        {
            result[m] = x.x() * result[m - n];
        }
        result[m] = x.y() * result[m - n - 1];
    }
    return result;
}

//- A polynomial, and its values at the points
struct polynomial
{
    //- The last of its monomials
    label leading;
    scalarField coefficients;
    scalarField values;
};

//- Orthonormal over some points, by Gram and Schmidt. It is empty if they leave
//  a curvature open.
std::vector<polynomial> orthonormalBasis(const pointField& points)
{
    // The points say nothing of a monomial that they tell so little from the
    // lower ones
    constexpr scalar distinct = 0.02;

    List<scalarField> rows(points.size());
    forAll(points, i)
    {
        rows[i] = monomialsAt(points[i]);
    }

    std::vector<polynomial> basis;
    for (label m = 0; m < nMonomials; ++m)
    {
        polynomial p{
            m, scalarField(nMonomials, Zero), scalarField(points.size())};
        p.coefficients[m] = 1;
        forAll(points, i)
        {
            p.values[i] = rows[i][m];
        }

        const scalar whole = std::sqrt(sumSqr(p.values));
        for (const polynomial& lower : basis)
        {
            const scalar share = sumProd(lower.values, p.values);
            p.values -= share * lower.values;
            p.coefficients -= share * lower.coefficients;
        }

        const scalar rest = std::sqrt(sumSqr(p.values));
        if (rest > distinct * whole)
        {
            basis.push_back(
                {m,
                 scalarField(p.coefficients / rest),
                 scalarField(p.values / rest)});
        }
        else if (m < 6 && whole > 0)
        {
            return {};
        }
    }
    return basis;
}

//- Along an axis with too few rows of points, a fit passes through them
//  whatever it does between them. It may be off there by as much as its terms
//  above the quadratic ones vary along that axis. On a cylinder they do not.
scalar doubtBetweenRows(
    const std::vector<polynomial>& basis,
    const label nPoints,
    const scalarField& coefficients)
{
    const auto lacks = [&](const label monomial)
    {
        return label(basis.size()) == nPoints
            || std::none_of(
                   basis.begin(),
                   basis.end(),
                   [=](const polynomial& p) { return p.leading == monomial; });
    };
    const bool alongX = lacks(nMonomials - 1 - heightFit::degree);
    const bool alongY = lacks(nMonomials - 1);

    scalar doubt = 0;
    for (label n = 3, m = 6; n <= heightFit::degree; ++n)
    {
        for (label j = 0; j <= n; ++j, ++m)
        {
            doubt += (alongX && j < n) || (alongY && j > 0)
                ? mag(coefficients[m])
                : 0;
        }
    }
    return doubt;
}

} // namespace
} // namespace Foam

void Foam::heightFit::findAxes(const vector& normal, const pointField& points)
{
    const point mean = average(points);
    origin_ = mean + ((points[0] - mean) & normal) * normal;

    // The principal axes, along which a strip of one cell's width lies
    const vectorField offsets(points - origin_);
    const vector chord = points[1] - points[0];
    const vector first = normalised(chord - (chord & normal) * normal);
    const vector second = normal ^ first;
    const scalarField x(offsets & first);
    const scalarField y(offsets & second);
    const scalar angle =
        std::atan2(2 * sumProd(x, y), sumSqr(x) - sumSqr(y)) / 2;

    const vector along = std::cos(angle) * first + std::sin(angle) * second;
    const vector across = normal ^ along;
    const scalar length = max(mag(offsets & along));
    const scalar width = max(mag(offsets & across));
    axes_ = tensor(
        along / length,
        width > 1e-9 * length ? across / width : vector::zero,
        normal);
}

Foam::scalar Foam::heightFit::largestCurvature() const
{
    const scalar xx = coefficients_[3] * magSqr(axes_.x());
    const scalar xy = coefficients_[4] * mag(axes_.x()) * mag(axes_.y());
    const scalar yy = coefficients_[5] * magSqr(axes_.y());
    return xx + yy + sign(xx + yy) * std::hypot(xx - yy, xy);
}

Foam::heightFit::heightFit(const vector& normal, const pointField& points)
{
    // Each fit takes the curvature of the last
    constexpr int nFits = 12;

    findAxes(normal, points);
    const vectorField offsets(points - origin_);
    const pointField local(axes_ & offsets);
    const scalarField z(local.component(vector::Z));

    const std::vector<polynomial> basis = orthonormalBasis(local);

    // No arc through the points is more than a half circle
    const scalar tightest = 1 / (max(mag(z)) + VSMALL);
    for (int fit = 0; fit < nFits; ++fit)
    {
        curvature_ =
            fit > 0 ? std::clamp(largestCurvature(), -tightest, tightest) : 0;
        scalarField wanted(z);
        forAll(z, i)
        {
            wanted[i] -= curvature_ / 2 * sqr(z[i]);
        }

        coefficients_ = scalarField(nMonomials, Zero);
        for (const polynomial& p : basis)
        {
            coefficients_ += sumProd(p.values, wanted) * p.coefficients;
        }
    }

    residual_ = basis.empty()
        ? GREAT
        : doubtBetweenRows(basis, points.size(), coefficients_);
    for (const point& x : points)
    {
        residual_ = max(residual_, mag(distance(x)));
    }
}

Foam::scalar Foam::heightFit::distance(const point& x) const
{
    // One step of Newton's method, with a slope that is kept from zero
    const point local = axes_ & (x - origin_);
    const scalar z = local.z();
    return (sumProd(coefficients_, monomialsAt(local)) + curvature_ / 2 * sqr(z)
            - z)
        / max(1 - curvature_ * z, scalar(0.1));
}
