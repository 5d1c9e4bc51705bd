// SPDX-License-Identifier: GPL-3.0-or-later
//
// A function, or a weak term, at the quadrature points of a batch.

#ifndef pointValues_H
#define pointValues_H

#include "nodalBatch.H"
#include "quadraturePoint.H"
#include "weakTerms.H"

namespace Foam::fe
{

template<int Dim, int Rank>
class pointValues
{
    using T = valueOfRank<Dim, Rank>;
    static constexpr int N = nComponents<T>;

    const int nPoints_;
    batchBasis::atPoints* const points_;

    //- The value (kind 0) or a reference derivative at a point
    T get(const int kind, const int q) const
    {
        T result;
        for (int c = 0; c < N; ++c)
        {
            part(result, c) = points_[c][kind * nPoints_ + q];
        }
        return result;
    }

    template<class Share>
    void put(const int kind, const int q, const T& value)
    {
        for (int c = 0; c < N; ++c)
        {
            Share::copy(part(value, c), points_[c][kind * nPoints_ + q]);
        }
    }

public:
    //- Works in the arrays of the caller
    pointValues(const feDomain::batch& b, batchBasis::atPoints* points)
        : nPoints_(b.nPoints()), points_(points)
    {
    }

    T valueAt(const quadraturePoint<Dim>& q) const
    {
        return get(0, q.local());
    }

    jet<Dim, T> at(const quadraturePoint<Dim>& q) const
    {
        const auto slope = [&](const int d) { return get(1 + d, q.local()); };
        return {valueAt(q), q.fromReference(generate<Dim>(slope))};
    }

    //- Replace the function at a point by the factors that a term gives a test
    //  function, in a share of the lanes. Returns true if there are any for the
    //  derivatives.
    template<class Share, class Term>
    bool setTerm(Share, const quadraturePoint<Dim>& q, const Term& t)
    {
        const lanes& weight = q.weight();

        T ofValue{};
        if constexpr (isPresent<decltype(t.ofValue)>)
        {
            ofValue = weight * t.ofValue;
        }

        if constexpr (Term::hasFlux)
        {
            const vec<Dim, T> factor =
                weight * q.toReference(fullFlux<Dim, T>(t));
#pragma GCC unroll 3
            for (int d = 0; d < Dim; ++d)
            {
                put<Share>(1 + d, q.local(), factor[d]);
            }
        }
        put<Share>(0, q.local(), ofValue);
        return Term::hasFlux;
    }
};

//- The same with arrays of its own, which start unset
template<int Dim, int Rank>
class ownPointValues : public pointValues<Dim, Rank>
{
    static constexpr int N = nComponents<valueOfRank<Dim, Rank>>;

    batchBasis::atPoints own_[N];

public:
    explicit ownPointValues(const feDomain::batch& b)
        : pointValues<Dim, Rank>(b, own_)
    {
    }

    ownPointValues(const ownPointValues&) = delete;
    void operator=(const ownPointValues&) = delete;

    void evaluate(nodalBatch& u, const bool gradient)
    {
        u.basis().evaluate(N, u.components(), own_, gradient);
    }

    //- Test term(q) with each shape function
    template<class Function>
    void test(const Function& term, nodalBatch& sums)
    {
        bool hasFlux = false;
        forAllPoints<Dim>(
            sums.batch(),
            [&](const auto& q)
            { hasFlux = this->setTerm(allLanes(), q, term(q)); });
        sums.basis().integrate(N, own_, sums.components(), hasFlux);
    }
};

//- Run kernel(dim, registerWidth) vectorised, with the dimension known at
//  compile time
template<class Kernel>
void inDimension(const label dim, const Kernel& kernel)
{
    withNumber<2, 3>(
        int(dim),
        [&](const auto known)
        { vectorised([&](const auto width) { kernel(known, width); }); });
}

} // namespace Foam::fe

#endif
