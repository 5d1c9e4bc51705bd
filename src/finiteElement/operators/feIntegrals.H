// SPDX-License-Identifier: GPL-3.0-or-later
//
// Loops over the quadrature points of a domain. Each takes a function of the
// point and of the jets of some consistent fields, for example
//
//     fe::addTested
//     (
//         cells, rhs,
//         [](const auto& q, const auto& u) { return fe::source(fe::div(u)); },
//         U
//     );
//
// None of them allocates, and none but `integral` talks to other ranks.

#ifndef feIntegrals_H
#define feIntegrals_H

#include "pointValues.H"

namespace Foam::fe
{

//- In place of a field: its value alone, which costs less than a jet
template<class Field>
struct valueOnly
{
    const Field& field;
};

template<class Field>
valueOnly(const Field&) -> valueOnly<Field>;

//- What a field gives to an integrand
template<int Dim, class Field>
struct argument : ownPointValues<Dim, Field::rank>
{
    argument(
        const feDomain::batch& b,
        const Field& field,
        const bool gradient = true)
        : ownPointValues<Dim, Field::rank>(b)
    {
        nodalBatch nodal(b, field.space(), field.nComponents());
        nodal.gather(field);
        this->evaluate(nodal, gradient);
    }
};

template<int Dim, class Field>
struct argument<Dim, valueOnly<Field>> : argument<Dim, Field>
{
    struct bareValue
    {
        valueOfRank<Dim, Field::rank> value;
    };

    argument(const feDomain::batch& b, const valueOnly<Field>& given)
        : argument<Dim, Field>(b, given.field, false)
    {
    }

    bareValue at(const quadraturePoint<Dim>& q) const
    {
        return {this->valueAt(q)};
    }
};

//- Test a weak term with each shape function of one batch
template<int Rank, class Integrand, class... Fields>
void testBatch(
    nodalBatch& sums, const Integrand& integrand, const Fields&... fields)
{
    inDimension(
        sums.basis().dim(),
        [&](const auto dim, auto)
        {
            constexpr int Dim = decltype(dim)::value;
            const auto test = [&](const auto&... values)
            {
                ownPointValues<Dim, Rank>(sums.batch())
                    .test(
                        [&](const auto& q)
                        { return integrand(q, values.at(q)...); },
                        sums);
            };
            test(argument<Dim, Fields>(sums.batch(), fields)...);
        });
}

//- Add a weak term, tested with each shape function, to a partial field
template<class Result, class Integrand, class... Fields>
void addTested(
    const feDomain& domain,
    Result& result,
    const Integrand& integrand,
    const Fields&... fields)
{
    for (const feDomain::batch& b : domain.batches())
    {
        nodalBatch sums(b, result.space(), result.nComponents());
        testBatch<Result::rank>(sums, integrand, fields...);
        sums.addTo(result);
    }
}

//- Add <f, v> to a partial field
template<class Field>
void addSource(const feDomain& domain, Field& result, const Field& f)
{
    addTested(
        domain,
        result,
        [](const auto&, const auto& u) { return source(u.value); },
        valueOnly{f});
}

//- Call visit(q, jets...) at each quadrature point, and finish(batch) after the
//  last point of each batch
template<class Visitor, class Finisher, class... Fields>
void visitBatches(
    const feDomain& domain,
    const Visitor& visit,
    const Finisher& finish,
    const Fields&... fields)
{
    inDimension(
        domain.mesh().dim(),
        [&](const auto dim, auto)
        {
            constexpr int Dim = decltype(dim)::value;
            for (const feDomain::batch& b : domain.batches())
            {
                const auto loop = [&](const auto&... values) {
                    forAllPoints<Dim>(
                        b, [&](const auto& q) { visit(q, values.at(q)...); });
                };
                loop(argument<Dim, Fields>(b, fields)...);
                finish(b);
            }
        });
}

//- Call visit(q, jets...) at each quadrature point
template<class Visitor, class... Fields>
void visitPoints(
    const feDomain& domain, const Visitor& visit, const Fields&... fields)
{
    visitBatches(
        domain, visit, [](const feDomain::batch&) {}, fields...);
}

//- A visitor that adds the N components of a function to their integrals
template<int N, class Integrand>
auto accumulator(vec<N>& totals, const Integrand& integrand)
{
    return [&](const auto& q, const auto&... jets)
    {
        const auto value = integrand(q, jets...);
        static_assert(nComponents<decltype(value)> == N);
        for (int c = 0; c < N; ++c)
        {
            totals[c] = totals[c] + q.weight() * part(value, c);
        }
    };
}

//- Call take(item, integrals) with the integrals over each item of the N
//  components of a function
template<int N, class Integrand, class Taker, class... Fields>
void integrateItems(
    const feDomain& domain,
    const Integrand& integrand,
    const Taker& take,
    const Fields&... fields)
{
    vec<N> totals{};
    visitBatches(
        domain,
        accumulator(totals, integrand),
        [&](const feDomain::batch& b)
        {
            for (int lane = 0; lane < b.size; ++lane)
            {
                take(
                    b.items[lane],
                    generate<N>(
                        [&](const int c) -> scalar
                        { return totals[c].v[lane]; }));
            }
            totals = {};
        },
        fields...);
}

//- Store a function at the quadrature points
template<int Rank, class Function, class... Fields>
void evaluate(
    const feDomain& domain,
    quadratureField<Rank>& result,
    const Function& function,
    const Fields&... fields)
{
    visitPoints(
        domain,
        [&](const auto& q, const auto&... jets)
        {
            const auto value = function(q, jets...);
            result.store(q.index(), value);
        },
        fields...);
}

//- Store a field at the quadrature points
template<class Field>
void interpolate(
    const feDomain& domain,
    quadratureField<Field::rank>& result,
    const Field& field)
{
    evaluate(
        domain,
        result,
        [](const auto&, const auto& u) { return u.value; },
        valueOnly{field});
}

//- The integrals over all ranks of the N components of a function
template<int N, class Integrand, class... Fields>
FixedList<scalar, N> integrals(
    const feDomain& domain, const Integrand& integrand, const Fields&... fields)
{
    vec<N> totals{};
    visitPoints(domain, accumulator(totals, integrand), fields...);

    FixedList<scalar, N> result(scalar(0));
    for (int c = 0; c < N; ++c)
    {
        for (int lane = 0; lane < nLanes; ++lane)
        {
            result[c] += totals[c].v[lane];
        }
    }
    sumOverRanks(result.data(), N);
    return result;
}

template<class Integrand, class... Fields>
scalar integral(
    const feDomain& domain, const Integrand& integrand, const Fields&... fields)
{
    return integrals<1>(domain, integrand, fields...)[0];
}

//- The volume or area of a domain
scalar measure(const feDomain& domain);

//- The integral of a field over all ranks
scalar integralOf(const feDomain& domain, const feScalarField& field);

//- The integral of each shape function over a domain, as a partial field
feScalarField shapeIntegrals(const feDomain& domain, const feSpace& space);

} // namespace Foam::fe

#endif
