// SPDX-License-Identifier: GPL-3.0-or-later

#include "batchBasis.H"
#include "boxKernel.H"
#include "shapeTable.H"

namespace Foam::fe
{
namespace
{

constexpr int nodeDistance = std::extent_v<batchBasis::atNodes>;
constexpr int pointDistance = std::extent_v<batchBasis::atPoints>;

static_assert(nodeDistance % denseKernel::padding == 0);
static_assert(pointDistance % denseKernel::padding == 0);

} // namespace
} // namespace Foam::fe

Foam::fe::batchBasis::batchBasis(
    const lagrangeElement& element,
    const quadratureRule& rule,
    const bool onCell,
    const std::optional<tensor>& spin)
    : dim_(int(element.cell().dim)), nNodes_(int(element.nNodes())),
      nPoints_(int(rule.points.size())), spin_(spin),
      toPoints_((1 + dim_) * nPoints_, nNodes_),
      toNodes_(nNodes_, (1 + dim_) * nPoints_)
{
    if (onCell && element.cell().isBox() && nNodes_ <= nPoints_)
    {
        kernel_ = kernel::box;
    }
    else if (onCell && nPoints_ == tetrahedronKernel::nPoints && nNodes_ == 10)
    {
        kernel_ = kernel::tetrahedron;
        tetrahedron_ = tetrahedronKernel(rule);
    }

    const shapeTable shapes(element, rule.points);
    const scalar order = nNodes_ == element.cell().vertices.size() ? 1 : 2;

    for (int i = 0; i < nNodes_; ++i)
    {
        const vector strides(1, order + 1, sqr(order + 1));
        slots_[i] = kernel_ == kernel::box
            ? int(std::lround(order * (element.nodePosition(i) & strides)))
            : i;

        for (int k = 0; k < (1 + dim_) * nPoints_; ++k)
        {
            const shapeTable::entry& shape = shapes[k % nPoints_][i];
            toPoints_(k, i) = toNodes_(i, k) =
                k < nPoints_ ? shape.value : shape.gradient[k / nPoints_ - 1];
        }
    }
}

template<int Width, class Visitor>
void Foam::fe::batchBasis::withBox(const Visitor& visit) const
{
    switch (100 * nNodes_ + nPoints_)
    {
    case 404:
        return visit(boxKernel<2, 2, 2, Width>());
    case 409:
        return visit(boxKernel<2, 2, 3, Width>());
    case 909:
        return visit(boxKernel<2, 3, 3, Width>());
    case 808:
        return visit(boxKernel<3, 2, 2, Width>());
    case 827:
        return visit(boxKernel<3, 2, 3, Width>());
    default:
        return visit(boxKernel<3, 3, 3, Width>());
    }
}

void Foam::fe::batchBasis::evaluateByFactors(
    const atNodes& values, atPoints& jets, const bool gradient) const
{
    forAllSlices(
        values,
        jets,
        [&](const auto width, const auto from, const auto to)
        {
            if (kernel_ == kernel::tetrahedron)
            {
                return tetrahedron_.evaluate(from, to, gradient);
            }
            withBox<width>([&](const auto box)
                           { box.evaluate(from, to, gradient); });
        });
}

void Foam::fe::batchBasis::integrateByFactors(
    const atPoints& terms, atNodes& sums, const bool gradient) const
{
    forAllSlices(
        terms,
        sums,
        [&](const auto width, const auto from, const auto to)
        {
            if (kernel_ == kernel::tetrahedron)
            {
                return tetrahedron_.integrate(from, to, gradient);
            }
            withBox<width>([&](const auto box)
                           { box.integrate(from, to, gradient); });
        });
}

void Foam::fe::batchBasis::revolve(atPoints* jets, const int nComponents) const
{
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
void Foam::fe::batchBasis::evaluate(
    const atNodes* values, atPoints* jets, const bool gradient) const
{
    if (kernel_ != kernel::dense)
    {
        for (int c = 0; c < N; ++c)
        {
            evaluateByFactors(values[c], jets[c], gradient);
        }
    }
    else
    {
        const int nRows = gradient ? (1 + dim_) * nPoints_ : nPoints_;
        forAllSlices(
            *values,
            *jets,
            [&](auto, const auto from, const auto to)
            {
                toPoints_.multiply<N, nodeDistance, pointDistance>(
                    from, to, nRows, nNodes_);
            });
    }

    if (spin_ && gradient)
    {
        revolve(jets, N);
    }
}

template<int N>
void Foam::fe::batchBasis::integrate(
    atPoints* terms, atNodes* sums, const bool gradient) const
{
    if (spin_ && gradient)
    {
        unrevolve(terms, N);
    }

    if (kernel_ != kernel::dense)
    {
        for (int c = 0; c < N; ++c)
        {
            integrateByFactors(terms[c], sums[c], gradient);
        }
        return;
    }

    const int nColumns = gradient ? (1 + dim_) * nPoints_ : nPoints_;
    forAllSlices(
        *terms,
        *sums,
        [&](auto, const auto from, const auto to)
        {
            toNodes_.multiply<N, pointDistance, nodeDistance>(
                from, to, nNodes_, nColumns);
        });
}

#define makeBatchBasis(N)                                                      \
    template void batchBasis::evaluate<N>(const atNodes*, atPoints*, bool)     \
        const;                                                                 \
    template void batchBasis::integrate<N>(atPoints*, atNodes*, bool) const

namespace Foam::fe
{
makeBatchBasis(1);
makeBatchBasis(2);
makeBatchBasis(3);
} // namespace Foam::fe
