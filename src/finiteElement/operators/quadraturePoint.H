// SPDX-License-Identifier: GPL-3.0-or-later
//
// A quadrature point of a batch, as an integrand sees it.

#ifndef quadraturePoint_H
#define quadraturePoint_H

#include "elementField.H"
#include "lookAhead.H"

namespace Foam::fe
{

template<int Dim>
class quadraturePoint
{
    //- One batch of quadratic hexahedra
    static constexpr int pointsAhead = 27;

    //- The measure, the inverse Jacobian and any normal. They are read where
    //  they are used: AVX2 has no register for a copy.
    const lanes* stored_;

    lanes weight_;
    int local_;
    label index_;
    label batch_;

    const lanes& inverse(const int i, const int j) const
    {
        return stored_[1 + Dim * i + j];
    }

    template<int Rank>
    static auto unpack(const lanes* values)
    {
        if constexpr (Rank == 0)
        {
            return *values;
        }
        else
        {
            constexpr int stride = Rank == 1 ? 1 : Dim;
            return generate<Dim>(
                [&](const int i)
                { return unpack<Rank - 1>(values + stride * i); });
        }
    }

public:
    static constexpr int dim = Dim;

    quadraturePoint(const feDomain::batch& b, const int q, const lanes* stored)
        : stored_(stored), weight_(b.kind->rule.weights[q] * stored[0]),
          local_(q), index_(b.firstPoint + q), batch_(b.index)
    {
    }

    //- Index in the quadrature rule
    int local() const
    {
        return local_;
    }

    //- Index in the domain
    label index() const
    {
        return index_;
    }

    const lanes& weight() const
    {
        return weight_;
    }

    //- The outward unit normal, on facets only
    vec<Dim> normal() const
    {
        return generate<Dim>([&](const int i)
                             { return stored_[1 + Dim * Dim + i]; });
    }

    //- The value here. Later ones are fetched meanwhile.
    template<int Rank>
    auto operator()(const quadratureField<Rank>& field) const
    {
        const lanes* values = field.at(index_);
        constexpr int count = nComponents<decltype(unpack<Rank>(values))>;
        for (int c = 0; c < count; ++c)
        {
            prefetch(values + count * pointsAhead + c);
        }
        return unpack<Rank>(values);
    }

    template<int Rank>
    auto operator()(const elementField<Rank>& field) const
    {
        return unpack<Rank>(field.at(batch_));
    }

    //- The gradient of a reference coordinate
    vec<Dim> gradientOf(const int d) const
    {
        return generate<Dim>([&](const int i) { return inverse(i, d); });
    }

    //- The gradient of a function from its gradient in the reference cell
    template<class T>
    vec<Dim, T> fromReference(const vec<Dim, T>& grad) const
    {
        return generate<Dim>(
            [&](const int i) {
                return sumOver<Dim>([&](const int j)
                                    { return inverse(i, j) * grad[j]; });
            });
    }

    //- The square of the rate at which a velocity crosses the element. Swirl
    //  about the axis of a 2D one crosses nothing.
    lanes squaredCrossingRate(const vec<Dim>& a, const label cellDim) const
    {
        const vec<Dim> rates = toReference(a);
        return rates[0] * rates[0] + rates[1] * rates[1]
            + scalar(cellDim - 2) * rates[Dim - 1] * rates[Dim - 1];
    }

    //- The transposed map: the factor of a reference gradient
    template<class T>
    vec<Dim, T> toReference(const vec<Dim, T>& factor) const
    {
        return generate<Dim>(
            [&](const int j)
            {
                return sumOver<Dim>([&](const int i)
                                    { return inverse(i, j) * factor[i]; });
            });
    }
};

//- Call visit(q) at each point of a batch
template<int Dim, class Visitor>
void forAllPoints(const feDomain::batch& b, const Visitor& visit)
{
    // The geometry of straight elements is found for so many points at a time,
    // which stay in the first cache
    constexpr int group = 9;
    constexpr int size = 1 + Dim * Dim;
    jacobianKernel::derivatives derivatives[Dim];
    lanes found[group * size];

    const jacobianKernel& jacobian = b.kind->jacobian;
    if (b.fromVertices)
    {
        jacobian.evaluate(&b.geometry[1], derivatives);
    }

    const int nPoints = b.nPoints();
    const std::ptrdiff_t stride = b.fromVertices ? size : b.stride;
    for (int first = 0; first < nPoints; first += group)
    {
        const int n = std::min(group, nPoints - first);
        const lanes* stored = found;
        if (b.fromVertices)
        {
            jacobian.invert(derivatives, b.geometry[0], first, n, found);
        }
        else
        {
            stored = b.geometry.data() + first * stride;
        }

        for (int i = 0; i < n; ++i)
        {
            visit(quadraturePoint<Dim>(b, first + i, stored + i * stride));
        }
    }
}

} // namespace Foam::fe

#endif
