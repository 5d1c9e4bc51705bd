// SPDX-License-Identifier: GPL-3.0-or-later
//
// The terms of a weak form at a quadrature point. A term holds the factors of
// the test function v and of its gradient; terms add up with +.

#ifndef weakTerms_H
#define weakTerms_H

#include "lanes.H"

namespace Foam::fe
{

//- A function at a point
template<int Dim, class T>
struct jet
{
    T value;
    vec<Dim, T> grad;
};

template<int Dim>
lanes div(const jet<Dim, vec<Dim>>& u)
{
    return trace(u.grad);
}

//- A factor that is zero, and costs nothing
struct absent
{
};

template<class T>
constexpr bool isPresent = !std::is_same_v<T, absent>;

template<class Value, class Grad, class Div>
struct term
{
    Value ofValue;
    Grad ofGrad;
    Div ofDiv;

    static constexpr bool hasFlux = isPresent<Grad> || isPresent<Div>;
};

template<class Value, class Grad, class Div>
term(Value, Grad, Div) -> term<Value, Grad, Div>;

template<class A, class B>
auto sumOfFactors(const A& a, const B& b)
{
    if constexpr (isPresent<A> && isPresent<B>)
    {
        return a + b;
    }
    else if constexpr (isPresent<A>)
    {
        return a;
    }
    else
    {
        return b;
    }
}

template<class... A, class... B>
auto operator+(const term<A...>& a, const term<B...>& b)
{
    return term{
        sumOfFactors(a.ofValue, b.ofValue),
        sumOfFactors(a.ofGrad, b.ofGrad),
        sumOfFactors(a.ofDiv, b.ofDiv)};
}

//- The factor of grad v, with that of div v on its diagonal
template<int Dim, class T, class Value, class Grad, class Div>
vec<Dim, T> fullFlux(const term<Value, Grad, Div>& t)
{
    vec<Dim, T> flux{};
    if constexpr (isPresent<Grad>)
    {
        flux = t.ofGrad;
    }
    if constexpr (isPresent<Div>)
    {
        for (int d = 0; d < Dim; ++d)
        {
            flux[d][d] = flux[d][d] + t.ofDiv;
        }
    }
    return flux;
}

//- <f, v>
template<class T>
auto source(const T& f)
{
    return term{f, absent(), absent()};
}

//- <F, grad v>
template<class T>
auto flux(const T& F)
{
    return term{absent(), F, absent()};
}

//- <p, div v>
inline auto pressureCoupling(const lanes& p)
{
    return term{absent(), absent(), p};
}

//- <c u, v>
template<class Coefficient, class Jet>
auto mass(const Coefficient& c, const Jet& u)
{
    return source(c * u.value);
}

//- <c grad u, grad v>
template<class Coefficient, class Jet>
auto laplacian(const Coefficient& c, const Jet& u)
{
    return flux(c * u.grad);
}

//- <c div u, div v>
template<class Coefficient, class Jet>
auto gradDiv(const Coefficient& c, const Jet& u)
{
    return pressureCoupling(c * div(u));
}

//- (<a.grad u, v> - <a.grad v, u>)/2, skew under any quadrature
template<int Dim, class Jet>
auto convection(const vec<Dim>& a, const Jet& u)
{
    const vec<Dim> half = 0.5 * a;
    return source(dot(half, u.grad)) + flux(outer(-1.0 * half, u.value));
}

//- <tau a.grad u, a.grad v>
template<int Dim, class Jet>
auto streamlineDiffusion(const lanes& tau, const vec<Dim>& a, const Jet& u)
{
    return flux(outer(a, tau * dot(a, u.grad)));
}

//- <(a.n) u, v>/2 on the boundary. With it, convection is
//  <a.grad u + div(a) u/2, v>.
template<int Dim, class Jet>
auto boundaryConvection(const vec<Dim>& a, const vec<Dim>& n, const Jet& u)
{
    return mass(0.5 * dot(a, n), u);
}

} // namespace Foam::fe

#endif
