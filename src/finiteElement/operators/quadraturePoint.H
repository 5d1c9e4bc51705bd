// SPDX-License-Identifier: GPL-3.0-or-later
//
// A quadrature point of a batch, as an integrand sees it.

#ifndef quadraturePoint_H
#define quadraturePoint_H

#include "elementField.H"
#include "lookAhead.H"

namespace Foam::fe
{

//- What the points of a batch need of its geometry
struct batchGeometry
{
    const feDomain::batch& batch;
    jacobianKernel::derivatives derivatives[3];

    explicit batchGeometry(const feDomain::batch& b) : batch(b)
    {
        if (b.fromVertices)
        {
            b.kind->jacobian.evaluate(&b.geometry[1], derivatives);
        }
    }
};

template<int Dim>
class quadraturePoint
{
    //- One batch of quadratic hexahedra
    static constexpr int pointsAhead = 27;

    const lanes* stored_;
    lanes weight_;
    vec<Dim, vec<Dim>> inverse_;
    int local_;
    label index_;
    label batch_;

    void invert(const batchGeometry& geometry)
    {
        const int* rows = geometry.batch.kind->jacobian.distinctAt(local_);
        const auto derivative = [&](const int d)
        {
            return generate<Dim>([&](const int c)
                                 { return geometry.derivatives[c][rows[d]]; });
        };

        const auto jacobian = generate<Dim>(derivative);
        const auto duals = cofactors(jacobian);
        const lanes measure = dot(jacobian[0], duals[0]);
        inverse_ = lanes{1 / measure.v} * transpose(duals);
        weight_ = measure * weight_;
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

    quadraturePoint(const batchGeometry& geometry, const int q)
        : stored_(geometry.batch.geometry.data() + q * geometry.batch.stride),
          weight_(geometry.batch.kind->rule.weights[q] * stored_[0]), local_(q),
          index_(geometry.batch.firstPoint + q), batch_(geometry.batch.index)
    {
        if (geometry.batch.fromVertices)
        {
            invert(geometry);
        }
        else
        {
            inverse_ = generate<Dim>(
                [&](const int i)
                {
                    return generate<Dim>([&](const int j)
                                         { return stored_[1 + Dim * i + j]; });
                });
        }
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

    //- The gradient of a function from its gradient in the reference cell
    template<class T>
    vec<Dim, T> fromReference(const vec<Dim, T>& grad) const
    {
        return generate<Dim>(
            [&](const int i)
            {
                return sumOver<Dim>([&](const int j)
                                    { return inverse_[i][j] * grad[j]; });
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
                                    { return inverse_[i][j] * factor[i]; });
            });
    }
};

} // namespace Foam::fe

#endif
