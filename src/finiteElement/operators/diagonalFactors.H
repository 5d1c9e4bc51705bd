// SPDX-License-Identifier: GPL-3.0-or-later
//
// What a form gives the diagonal at the quadrature points of a batch. It is
// linear, so its answers to each kind of a shape function (the value, and the
// derivatives in the reference cell) hold all its coefficients. Only the
// component of that function is kept, so the compiler drops the work on others.

#ifndef diagonalFactors_H
#define diagonalFactors_H

#include "pointValues.H"

namespace Foam::fe
{

template<int Dim, int Rank>
class diagonalFactors
{
    using T = valueOfRank<Dim, Rank>;

    const int nPoints_;
    const std::optional<tensor>& spin_;
    batchBasis::ofPairs* const factors_;

    static T inComponent(const int c, const lanes& x)
    {
        if constexpr (Rank == 0)
        {
            return x;
        }
        else
        {
            return generate<Dim>([&](const int i)
                                 { return i == c ? x : lanes{}; });
        }
    }

    //- On a wedge, the derivative by the angle of a unit vector
    vec<3> turned(const int c) const
    {
        return generate<3>([&](const int i)
                           { return broadcast((*spin_)(i, c)); });
    }

    //- A function with one kind and one component, times the point's weight.
    //  Turns is true for a vector on a wedge.
    template<bool Turns>
    jet<Dim, T> probe(
        const quadraturePoint<Dim>& q, const int kind, const int c) const
    {
        jet<Dim, T> u{};
        if (kind > 0)
        {
            const vec<Dim> grad = q.weight() * q.gradientOf(kind - 1);
            u.grad = generate<Dim>([&](const int i)
                                   { return inComponent(c, grad[i]); });
            return u;
        }

        u.value = inComponent(c, q.weight());
        if constexpr (Turns)
        {
            u.grad = outer(q.weight() * q.gradientOf(2), turned(c));
        }
        return u;
    }

    //- The factors of each kind of a test function in a term
    template<bool Turns, class Term>
    vec<1 + Dim> tested(
        const quadraturePoint<Dim>& q, const Term& t, const int c) const
    {
        vec<1 + Dim> result{};
        if constexpr (isPresent<decltype(t.ofValue)>)
        {
            result[0] = part(t.ofValue, c);
        }
        if constexpr (Term::hasFlux)
        {
            const vec<Dim, T> factor = q.toReference(fullFlux<Dim, T>(t));
#pragma GCC unroll 3
            for (int d = 0; d < Dim; ++d)
            {
                result[1 + d] = part(factor[d], c);
            }
            if constexpr (Turns)
            {
                result[0] = result[0] + dot(turned(c), factor[2]);
            }
        }
        return result;
    }

    template<class Share, bool Turns, class Integrand>
    void setComponent(
        const quadraturePoint<Dim>& q, const Integrand& integrand, const int c)
    {
        vec<1 + Dim> answers[1 + Dim];
#pragma GCC unroll 4
        for (int trial = 0; trial <= Dim; ++trial)
        {
            answers[trial] =
                tested<Turns>(q, integrand(q, probe<Turns>(q, trial, c)), c);
        }

        lanes* factors = factors_[c] + q.local();
#pragma GCC unroll 4
        for (int a = 0; a <= Dim; ++a)
        {
#pragma GCC unroll 4
            for (int b = 0; b <= a; ++b)
            {
                Share::copy(
                    a == b ? answers[a][a] : answers[a][b] + answers[b][a],
                    factors[batchBasis::pair(a, b) * nPoints_]);
            }
        }
    }

public:
    //- Works in the arrays of the caller, one for each component
    diagonalFactors(
        const feDomain::batch& b,
        const batchBasis& basis,
        batchBasis::ofPairs* factors)
        : nPoints_(b.nPoints()), spin_(basis.spin()), factors_(factors)
    {
    }

    //- Set them at a point, in a share of the lanes
    template<class Share, class Integrand>
    void set(Share, const quadraturePoint<Dim>& q, const Integrand& integrand)
    {
        if constexpr (Dim == 3 && Rank == 1)
        {
            if (spin_)
            {
                for (int c = 0; c < 3; ++c)
                {
                    setComponent<Share, true>(q, integrand, c);
                }
                return;
            }
        }

        // Written out, so that the compiler knows the component
        setComponent<Share, false>(q, integrand, 0);
        if constexpr (Rank == 1)
        {
            setComponent<Share, false>(q, integrand, 1);
        }
        if constexpr (Rank == 1 && Dim == 3)
        {
            setComponent<Share, false>(q, integrand, 2);
        }
    }
};

} // namespace Foam::fe

#endif
