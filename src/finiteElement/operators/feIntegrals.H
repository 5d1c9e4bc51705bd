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

#include "batchKernels.H"

namespace Foam::fe
{

//- Add a weak term, tested with each shape function, to a partial field
template<class Result, class Integrand, class... Fields>
void addTested(
    const feDomain& domain,
    Result& result,
    const Integrand& integrand,
    const Fields&... fields)
{
    forAllBatches(
        domain,
        [&](const auto dim, const feDomain::batch& b)
        {
            constexpr int Dim = decltype(dim)::value;
            batchIntegrals<Dim, Result::rank> totals(b, result.space());
            forAllPoints<Dim>(
                domain,
                b,
                [&](const auto& q, const auto&... jets)
                { totals.add(q, integrand(q, jets...)); },
                batchValues<Dim, Fields::rank>(b, fields)...);
            totals.scatter(result);
        });
}

//- Add <f, v> to a partial field
template<class Field>
void addSource(const feDomain& domain, Field& result, const Field& f)
{
    addTested(
        domain,
        result,
        [](const auto&, const auto& u) { return source(u.value); },
        f);
}

//- Call visit(q, jets...) at each quadrature point
template<class Visitor, class... Fields>
void visitPoints(
    const feDomain& domain, const Visitor& visit, const Fields&... fields)
{
    forAllBatches(
        domain,
        [&](const auto dim, const feDomain::batch& b)
        {
            constexpr int Dim = decltype(dim)::value;
            forAllPoints<Dim>(
                domain, b, visit, batchValues<Dim, Fields::rank>(b, fields)...);
        });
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
            for (int c = 0; c < nComponents<decltype(value)>; ++c)
            {
                result.at(q.index())[c] = part(value, c);
            }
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
        field);
}

//- The integrals over all ranks of the N components of a function
template<int N, class Integrand, class... Fields>
FixedList<scalar, N> integrals(
    const feDomain& domain, const Integrand& integrand, const Fields&... fields)
{
    vec<N> totals{};
    visitPoints(
        domain,
        [&](const auto& q, const auto&... jets)
        {
            const auto value = integrand(q, jets...);
            static_assert(nComponents<decltype(value)> == N);
            for (int c = 0; c < N; ++c)
            {
                totals[c] = totals[c] + q.weight() * part(value, c);
            }
        },
        fields...);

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

//- The integral of each shape function over a domain, as a partial field
feScalarField shapeIntegrals(const feDomain& domain, const feSpace& space);

} // namespace Foam::fe

#endif
