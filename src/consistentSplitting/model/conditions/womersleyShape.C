// SPDX-License-Identifier: GPL-3.0-or-later

#include "womersleyShape.H"

#include "mathematicalConstants.H"

namespace Foam
{
namespace
{

//- The modified Bessel function of order 0 or 1, times exp(-z)
std::complex<scalar> scaledBessel(
    const int order, const std::complex<scalar>& z)
{
    // There the series has lost four digits, and the expansion has ten
    constexpr scalar far = 30;
    const bool isFar = std::abs(z) > far;

    std::complex<scalar> term = isFar
        ? 1.0 / std::sqrt(constant::mathematical::twoPi * z)
        : std::exp(-z) * (order == 0 ? 1.0 : z / 2.0);
    std::complex<scalar> sum = term;
    for (int i = 1; i <= (isFar ? 10 : 2 * far); ++i)
    {
        const scalar k = i;
        term *= isFar ? (sqr(2 * k - 1) - 4 * order) / (8 * k * z)
                      : z * z / (4 * k * (k + order));
        sum += term;
    }
    return sum;
}

} // namespace
} // namespace Foam

Foam::womersleyShape::womersleyShape(const scalar alpha, const bool isPlane)
    : isPlane_(isPlane), z_(alpha * std::sqrt(number(0, 1)))
{
    // Below this, rounding would spoil more than the parabola misses
    constexpr scalar leastAlpha = 1e-3;

    if (alpha < leastAlpha)
    {
        z_ = 0;
    }
    else
    {
        mean_ = 1.0
            - (isPlane ? std::tanh(z_)
                       : 2.0 * scaledBessel(1, z_) / scaledBessel(0, z_))
                / z_;
    }
}

std::complex<Foam::scalar> Foam::womersleyShape::operator()(
    const scalar s) const
{
    if (z_ == 0.0)
    {
        return (isPlane_ ? 1.5 : 2) * (1 - s * s);
    }

    // cosh or I0, over the exponential
    const auto scaled = [this](const number& x)
    { return isPlane_ ? 1.0 + std::exp(-2.0 * x) : scaledBessel(0, x); };
    return (1.0 - std::exp(z_ * (s - 1)) * scaled(z_ * s) / scaled(z_)) / mean_;
}
