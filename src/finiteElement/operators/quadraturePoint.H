// SPDX-License-Identifier: GPL-3.0-or-later
//
// A quadrature point of a batch, as an integrand sees it.

#ifndef quadraturePoint_H
#define quadraturePoint_H

#include "lookAhead.H"
#include "quadratureField.H"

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
    const lanes* stored_;
    lanes weight_;
    vec<Dim, vec<Dim>> inverse_;
    int local_;
    label index_;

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

    //- The values here. Those of the next batch are fetched meanwhile.
    template<int Count, class Field>
    const lanes* read(const Field& field) const
    {
        const lanes* values = field.at(index_);
        for (int c = 0; c < Count; ++c)
        {
            prefetch(values + Count * batchBasis::maxPoints + c);
        }
        return values;
    }

public:
    static constexpr int dim = Dim;

    quadraturePoint(const batchGeometry& geometry, const int q)
        : stored_(geometry.batch.geometry.data() + q * geometry.batch.stride),
          weight_(geometry.batch.kind->rule.weights[q] * stored_[0]), local_(q),
          index_(geometry.batch.firstPoint + q)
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

    lanes operator()(const quadratureScalarField& field) const
    {
        return *read<1>(field);
    }

    vec<Dim> operator()(const quadratureVectorField& field) const
    {
        const lanes* values = read<Dim>(field);
        return generate<Dim>([&](const int i) { return values[i]; });
    }

    vec<Dim, vec<Dim>> operator()(const quadratureTensorField& field) const
    {
        const lanes* values = read<Dim * Dim>(field);
        return generate<Dim>(
            [&](const int i) {
                return generate<Dim>([&](const int j)
                                     { return values[Dim * i + j]; });
            });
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
