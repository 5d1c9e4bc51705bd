// SPDX-License-Identifier: GPL-3.0-or-later
//
// The work on one batch of elements: from nodal values to the quadrature
// points, and from weak terms back to the nodes.

#ifndef batchKernels_H
#define batchKernels_H

#include "feField.H"
#include "quadratureField.H"
#include "weakTerms.H"

namespace Foam::fe
{

//- A quadrature point of a batch
template<int Dim>
class quadraturePoint
{
    const lanes* geometry_;
    label local_;
    label index_;

    const lanes& inverseJacobian(const int i, const int j) const
    {
        return geometry_[1 + Dim * i + j];
    }

public:
    static constexpr int dim = Dim;

    quadraturePoint(
        const feDomain& domain, const feDomain::batch& b, const label q)
        : geometry_(domain.geometry(b.firstPoint + q)), local_(q),
          index_(b.firstPoint + q)
    {
    }

    //- Index in the quadrature rule
    label local() const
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
        return geometry_[0];
    }

    //- The outward unit normal, on facets only
    vec<Dim> normal() const
    {
        return generate<Dim>([&](const int i)
                             { return geometry_[1 + Dim * Dim + i]; });
    }

    lanes operator()(const quadratureScalarField& field) const
    {
        return *field.at(index_);
    }

    vec<Dim> operator()(const quadratureVectorField& field) const
    {
        const lanes* values = field.at(index_);
        return generate<Dim>([&](const int i) { return values[i]; });
    }

    vec<Dim, vec<Dim>> operator()(const quadratureTensorField& field) const
    {
        const lanes* values = field.at(index_);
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
                return sumOver<Dim>(
                    [&](const int j)
                    { return inverseJacobian(i, j) * grad[j]; });
            });
    }

    //- The transposed map: the factor of a reference gradient
    template<class T>
    vec<Dim, T> toReference(const vec<Dim, T>& factor) const
    {
        return generate<Dim>(
            [&](const int j)
            {
                return sumOver<Dim>(
                    [&](const int i)
                    { return inverseJacobian(i, j) * factor[i]; });
            });
    }
};

//- The nodal values of a field in the elements of a batch
template<int Dim, int Rank>
class batchValues
{
    using T = valueOfRank<Dim, Rank>;

    const shapeTable& shapes_;
    T values_[lagrangeElement::maxNodes];

public:
    batchValues(const feDomain::batch& b, const feField& field)
        : shapes_(b.shapes(field.space().order()))
    {
        const label* nodes[nLanes];
        for (int lane = 0; lane < nLanes; ++lane)
        {
            nodes[lane] = field.space().nodes(b.elements[lane]).cdata();
        }

        const scalar* data = field.cdata();
        for (label i = 0; i < shapes_.nNodes(); ++i)
        {
            for (int c = 0; c < nComponents<T>; ++c)
            {
                lanes gathered{};
                for (int lane = 0; lane < nLanes; ++lane)
                {
                    gathered.v[lane] =
                        data[nComponents<T> * nodes[lane][i] + c];
                }
                part(values_[i], c) = gathered;
            }
        }
    }

    jet<Dim, T> at(const quadraturePoint<Dim>& q) const
    {
        const shapeTable::entry* shape = shapes_[q.local()];
        T value{};
        vec<Dim, T> grad{};
        for (label i = 0; i < shapes_.nNodes(); ++i)
        {
            value = value + shape[i].value * values_[i];
            grad = generate<Dim>(
                [&](const int d)
                { return grad[d] + shape[i].gradient.v_[d] * values_[i]; });
        }
        return {value, q.fromReference(grad)};
    }
};

//- A weak term with the weight and the map taken in, ready to be tested
template<int Dim, class T, class Term>
class weightedTerm
{
    static constexpr bool hasValue = isPresent<decltype(Term::ofValue)>;
    static constexpr bool hasFlux = isPresent<decltype(Term::ofGrad)>;
    static constexpr bool hasDiv = isPresent<decltype(Term::ofDiv)>;

    T ofValue_{};
    vec<Dim, T> ofGrad_{};

public:
    weightedTerm(const quadraturePoint<Dim>& q, const Term& t)
    {
        if constexpr (hasValue)
        {
            ofValue_ = q.weight() * t.ofValue;
        }
        if constexpr (hasFlux)
        {
            ofGrad_ = t.ofGrad;
        }
        if constexpr (hasDiv)
        {
            for (int d = 0; d < Dim; ++d)
            {
                ofGrad_[d][d] = ofGrad_[d][d] + t.ofDiv;
            }
        }
        if constexpr (hasFlux || hasDiv)
        {
            ofGrad_ = q.weight() * q.toReference(ofGrad_);
        }
    }

    //- Add the term, tested with one shape function, to a total
    T addTo(T total, const shapeTable::entry& shape) const
    {
        if constexpr (hasValue)
        {
            total = total + shape.value * ofValue_;
        }
        if constexpr (hasFlux || hasDiv)
        {
            total = total + shape.gradient.v_[0] * ofGrad_[0];
            total = total + shape.gradient.v_[1] * ofGrad_[1];
            if constexpr (Dim == 3)
            {
                total = total + shape.gradient.v_[2] * ofGrad_[2];
            }
        }
        return total;
    }
};

//- Integrals against each shape function of the elements of a batch
template<int Dim, int Rank>
class batchIntegrals
{
    using T = valueOfRank<Dim, Rank>;

    const feDomain::batch& batch_;
    const shapeTable& shapes_;
    T totals_[lagrangeElement::maxNodes];

public:
    batchIntegrals(const feDomain::batch& b, const feSpace& space)
        : batch_(b), shapes_(b.shapes(space.order()))
    {
        std::fill_n(totals_, shapes_.nNodes(), T{});
    }

    //- Test a term with all shape functions
    template<class Term>
    void add(const quadraturePoint<Dim>& q, const Term& t)
    {
        const weightedTerm<Dim, T, Term> weighted(q, t);
        const shapeTable::entry* shape = shapes_[q.local()];
        const label nNodes = shapes_.nNodes();
        for (label i = 0; i < nNodes; ++i)
        {
            totals_[i] = weighted.addTo(totals_[i], shape[i]);
        }
    }

    //- Test a term with one component of one shape function
    template<class Term>
    void add(
        const quadraturePoint<Dim>& q,
        const Term& t,
        const label i,
        const int c)
    {
        const T tested =
            weightedTerm<Dim, T, Term>(q, t).addTo(T{}, shapes_[q.local()][i]);
        part(totals_[i], c) = part(totals_[i], c) + part(tested, c);
    }

    scalar get(const int lane, const label i, const int c) const
    {
        return part(totals_[i], c).v[lane];
    }

    void scatter(feField& field) const
    {
        scalar* data = field.data();
        for (int lane = 0; lane < batch_.size; ++lane)
        {
            const SubList<label> nodes =
                field.space().nodes(batch_.elements[lane]);
            forAll(nodes, i)
            {
                for (int c = 0; c < nComponents<T>; ++c)
                {
                    data[nComponents<T> * nodes[i] + c] += get(lane, i, c);
                }
            }
        }
    }
};

//- Call kernel(dim, batch) for each batch, with dim known at compile time
template<class Kernel>
void forAllBatches(const feDomain& domain, const Kernel& kernel)
{
    const auto loop = [&](const auto dim)
    {
        vectorised(
            [&]
            {
                for (const feDomain::batch& b : domain.batches())
                {
                    kernel(dim, b);
                }
            });
    };

    if (domain.mesh().dim() == 2)
    {
        loop(std::integral_constant<int, 2>());
    }
    else
    {
        loop(std::integral_constant<int, 3>());
    }
}

//- Call visit(q, values at q...) for each quadrature point of a batch
template<int Dim, class Visitor, class... Values>
void forAllPoints(
    const feDomain& domain,
    const feDomain::batch& b,
    const Visitor& visit,
    const Values&... values)
{
    for (label i = 0; i < b.nPoints(); ++i)
    {
        const quadraturePoint<Dim> q(domain, b, i);
        visit(q, values.at(q)...);
    }
}

} // namespace Foam::fe

#endif
