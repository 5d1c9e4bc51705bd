// SPDX-License-Identifier: GPL-3.0-or-later

#include "batchBasis.H"
#include "boxKernel.H"
#include "boxProducts.H"
#include "shapeTable.H"

namespace Foam::fe
{
namespace
{

constexpr int nodeDistance = std::extent_v<batchBasis::atNodes>;
constexpr int pointDistance = std::extent_v<batchBasis::atPoints>;

static_assert(nodeDistance % denseKernel::padding == 0);
static_assert(pointDistance % denseKernel::padding == 0);

//- For n nodes and m points in each direction. Linear functions meet every
//  rule, and the others those of their own order and the next.
constexpr bool hasBoxKernel(const int n, const int m)
{
    return n <= m && (n == 2 || m <= n + 1);
}

template<int Dim, int N, int M>
struct boxOf
{
    template<int Width>
    static boxKernel<Dim, N, M, Width> kernel(registerWidth<Width>)
    {
        return {};
    }

    template<int Width>
    static boxProducts<Dim, N, M, Width> products(registerWidth<Width>)
    {
        return {};
    }
};

} // namespace
} // namespace Foam::fe

Foam::fe::batchBasis::batchBasis(
    const lagrangeElement& element,
    const quadratureRule& rule,
    const bool onCell,
    const std::optional<tensor>& spin)
    : dim_(int(element.cell().dim)), nNodes_(int(element.nNodes())),
      nPoints_(int(rule.points.size())), spin_(spin)
{
    const int n = int(element.order()) + 1;
    const int m = int(std::lround(std::pow(nPoints_, 1.0 / dim_)));

    if (onCell && element.cell().isBox() && hasBoxKernel(n, m))
    {
        kernel_ = kernel::box;
        nAlong_ = n;
        mAlong_ = m;
        for (int i = 0; i < nNodes_; ++i)
        {
            const labelVector& index = element.latticeIndex(i);
            slots_[i] = int(index.x() + n * (index.y() + n * index.z()));
        }
        return;
    }

    if (onCell && element.cell().shape == referenceCell::tetrahedron && n == 3
        && nPoints_ == tetrahedronKernel::nPoints)
    {
        kernel_ = kernel::tetrahedron;
        tetrahedron_ = tetrahedronKernel(rule);
    }

    toPoints_ = denseKernel(nKinds() * nPoints_, nNodes_);
    toNodes_ = denseKernel(nNodes_, nKinds() * nPoints_);
    const shapeTable shapes(element, rule.points);
    for (int i = 0; i < nNodes_; ++i)
    {
        slots_[i] = i;
        for (int k = 0; k < nKinds() * nPoints_; ++k)
        {
            const shapeTable::entry& shape = shapes[k % nPoints_][i];
            toPoints_(k, i) = toNodes_(i, k) =
                k < nPoints_ ? shape.value : shape.gradient[k / nPoints_ - 1];
        }
    }
}

template<class Visitor>
void Foam::fe::batchBasis::withBox(const Visitor& visit) const
{
    // The three numbers are the digits of one
    withNumber<0, 31>(
        16 * (dim_ - 2) + 4 * (mAlong_ - 2) + nAlong_ - 2,
        [&](const auto digits)
        {
            constexpr int code = decltype(digits)::value;
            constexpr int M = 2 + code / 4 % 4;
            constexpr int N = 2 + code % 4;
            if constexpr (hasBoxKernel(N, M))
            {
                visit(boxOf<2 + code / 16, N, M>());
            }
        });
}

void Foam::fe::batchBasis::evaluateByFactors(
    const atNodes& values, atPoints& jets, const bool gradient) const
{
    if (kernel_ == kernel::tetrahedron)
    {
        return forAllSlices(
            values,
            jets,
            [&](auto, const auto from, const auto to)
            { tetrahedron_.evaluate(from, to, gradient); });
    }
    withBox(
        [&](const auto box)
        {
            vectorised([&](const auto width)
                       { box.kernel(width).evaluate(values, jets, gradient); });
        });
}

void Foam::fe::batchBasis::integrateByFactors(
    atPoints& terms, atNodes& sums, const bool gradient) const
{
    if (kernel_ == kernel::tetrahedron)
    {
        return forAllSlices(
            terms,
            sums,
            [&](auto, const auto from, const auto to)
            { tetrahedron_.integrate(from, to, gradient); });
    }
    withBox(
        [&](const auto box)
        {
            vectorised([&](const auto width)
                       { box.kernel(width).integrate(terms, sums, gradient); });
        });
}

void Foam::fe::batchBasis::revolve(atPoints* jets, const int nComponents) const
{
    if (!spin_)
    {
        return;
    }
    vectorised(
        [&](auto)
        {
            for (int c = 0; c < nComponents; ++c)
            {
                for (int q = 0; q < nPoints_; ++q)
                {
                    lanes sum{};
                    for (int d = 0; nComponents == 3 && d < 3; ++d)
                    {
                        sum = sum + (*spin_)(c, d) * jets[d][q];
                    }
                    jets[c][3 * nPoints_ + q] = sum;
                }
            }
        });
}

void Foam::fe::batchBasis::unrevolve(
    atPoints* terms, const int nComponents) const
{
    if (!spin_)
    {
        return;
    }
    vectorised(
        [&](auto)
        {
            for (int k = 0; nComponents == 3 && k < 9; ++k)
            {
                const scalar factor = (*spin_)[k];
                for (int q = 0; factor != 0 && q < nPoints_; ++q)
                {
                    terms[k % 3][q] = terms[k % 3][q]
                        + factor * terms[k / 3][3 * nPoints_ + q];
                }
            }
        });
}

template<int N>
void Foam::fe::batchBasis::evaluateDensely(
    const atNodes* values, atPoints* jets, const bool gradient) const
{
    const int nRows = gradient ? nKinds() * nPoints_ : nPoints_;
    forAllSlices(
        *values,
        *jets,
        [&](auto, const auto from, const auto to)
        {
            toPoints_.multiply<N, nodeDistance, pointDistance>(
                from, to, nRows, nNodes_);
        });
}

template<int N>
void Foam::fe::batchBasis::integrateDensely(
    const atPoints* terms, atNodes* sums, const bool gradient) const
{
    const int nColumns = gradient ? nKinds() * nPoints_ : nPoints_;
    forAllSlices(
        *terms,
        *sums,
        [&](auto, const auto from, const auto to)
        {
            toNodes_.multiply<N, pointDistance, nodeDistance>(
                from, to, nNodes_, nColumns);
        });
}

void Foam::fe::batchBasis::evaluate(
    const int nComponents,
    const atNodes* values,
    atPoints* jets,
    const bool gradient) const
{
    if (kernel_ == kernel::dense)
    {
        withNumber<1, 3>(
            nComponents,
            [&](const auto n)
            { evaluateDensely<decltype(n)::value>(values, jets, gradient); });
    }
    for (int c = 0; c < nComponents && kernel_ != kernel::dense; ++c)
    {
        evaluateByFactors(values[c], jets[c], gradient);
    }

    if (gradient)
    {
        revolve(jets, nComponents);
    }
}

void Foam::fe::batchBasis::integrate(
    const int nComponents,
    atPoints* terms,
    atNodes* sums,
    const bool gradient) const
{
    if (gradient)
    {
        unrevolve(terms, nComponents);
    }

    if (kernel_ == kernel::dense)
    {
        withNumber<1, 3>(
            nComponents,
            [&](const auto n)
            { integrateDensely<decltype(n)::value>(terms, sums, gradient); });
    }
    for (int c = 0; c < nComponents && kernel_ != kernel::dense; ++c)
    {
        integrateByFactors(terms[c], sums[c], gradient);
    }
}

void Foam::fe::batchBasis::sumProducts(
    const ofPairs& factors, atNodes& sums) const
{
    if (kernel_ == kernel::box)
    {
        return withBox(
            [&](const auto box)
            {
                vectorised([&](const auto width)
                           { box.products(width).sum(factors, sums); });
            });
    }

    const auto sumDensely = [&](auto, const auto from, const auto to)
    {
        for (int i = 0; i < nNodes_; ++i)
        {
            typename decltype(to)::packed sum{};
            for (int a = 0; a < nKinds(); ++a)
            {
                for (int b = 0; b <= a; ++b)
                {
                    for (int q = 0; q < nPoints_; ++q)
                    {
                        sum += toPoints_(a * nPoints_ + q, i)
                            * toPoints_(b * nPoints_ + q, i)
                            * from[pair(a, b) * nPoints_ + q];
                    }
                }
            }
            to[i] = sum;
        }
    };
    forAllSlices(factors, sums, sumDensely);
}
