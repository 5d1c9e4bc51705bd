// SPDX-License-Identifier: GPL-3.0-or-later
//
// Arithmetic on several elements at once. A `lanes` holds one number for each
// element of a batch, and a `vec` is a small vector of lanes or of vecs.
// Gradients follow OpenFOAM: grad[i][j] is the derivative of u_j by x_i.

#ifndef lanes_H
#define lanes_H

#include "scalar.H"

#include <type_traits>

namespace Foam::fe
{

constexpr int nLanes = 8;

struct alignas(nLanes * sizeof(scalar)) lanes
{
    using packed = scalar __attribute__((vector_size(nLanes * sizeof(scalar))));

    packed v;
};

inline lanes broadcast(const scalar x)
{
    return {lanes::packed{} + x};
}

inline lanes operator+(const lanes& a, const lanes& b)
{
    return {a.v + b.v};
}

inline lanes operator-(const lanes& a, const lanes& b)
{
    return {a.v - b.v};
}

inline lanes operator*(const lanes& a, const lanes& b)
{
    return {a.v * b.v};
}

inline lanes operator/(const lanes& a, const lanes& b)
{
    return {a.v / b.v};
}

inline lanes operator*(const scalar a, const lanes& b)
{
    return {a * b.v};
}

//- Apply a scalar function lane by lane
template<class Function, class... Lanes>
lanes eachLane(const Function& function, const Lanes&... arguments)
{
    lanes result{};
    for (int lane = 0; lane < nLanes; ++lane)
    {
        result.v[lane] = function(arguments.v[lane]...);
    }
    return result;
}

template<int N, class T = lanes>
struct vec
{
    T c[N];

    T& operator[](const int i)
    {
        return c[i];
    }

    const T& operator[](const int i) const
    {
        return c[i];
    }
};

//- The vec whose component i is function(i)
template<int N, class Function>
auto generate(const Function& function)
{
    using T = decltype(function(0));
    if constexpr (N == 2)
    {
        return vec<2, T>{{function(0), function(1)}};
    }
    else if constexpr (N == 3)
    {
        return vec<3, T>{{function(0), function(1), function(2)}};
    }
    else
    {
        vec<N, T> result{};
        for (int i = 0; i < N; ++i)
        {
            result[i] = function(i);
        }
        return result;
    }
}

template<int N, class T>
vec<N, T> operator+(const vec<N, T>& a, const vec<N, T>& b)
{
    return generate<N>([&](const int i) { return a[i] + b[i]; });
}

template<int N, class T>
vec<N, T> operator-(const vec<N, T>& a, const vec<N, T>& b)
{
    return generate<N>([&](const int i) { return a[i] - b[i]; });
}

template<int N, class T>
vec<N, T> operator*(const lanes& a, const vec<N, T>& b)
{
    return generate<N>([&](const int i) { return a * b[i]; });
}

template<int N, class T>
vec<N, T> operator*(const scalar a, const vec<N, T>& b)
{
    return generate<N>([&](const int i) { return a * b[i]; });
}

//- The sum of function(i) over the directions
template<int Dim, class Function>
auto sumOver(const Function& function)
{
    if constexpr (Dim == 2)
    {
        return function(0) + function(1);
    }
    else
    {
        return function(0) + function(1) + function(2);
    }
}

//- OpenFOAM's a & b
template<int Dim, class T>
T dot(const vec<Dim>& a, const vec<Dim, T>& b)
{
    return sumOver<Dim>([&](const int i) { return a[i] * b[i]; });
}

template<int Dim>
vec<Dim> dot(const vec<Dim, vec<Dim>>& a, const vec<Dim>& b)
{
    return generate<Dim>([&](const int i) { return dot(a[i], b); });
}

//- OpenFOAM's a*b
template<int Dim, class T>
vec<Dim, T> outer(const vec<Dim>& a, const T& b)
{
    return generate<Dim>([&](const int i) { return a[i] * b; });
}

//- The sum of the products of all components
inline lanes inner(const lanes& a, const lanes& b)
{
    return a * b;
}

template<int Dim, class T>
lanes inner(const vec<Dim, T>& a, const vec<Dim, T>& b)
{
    return sumOver<Dim>([&](const int i) { return inner(a[i], b[i]); });
}

template<int Dim>
lanes trace(const vec<Dim, vec<Dim>>& a)
{
    return sumOver<Dim>([&](const int i) { return a[i][i]; });
}

template<int Dim>
vec<Dim, vec<Dim>> transpose(const vec<Dim, vec<Dim>>& a)
{
    return generate<Dim>(
        [&](const int i)
        { return generate<Dim>([&](const int j) { return a[j][i]; }); });
}

//- The transposed inverse, times the determinant
template<int Dim, class T>
vec<Dim, vec<Dim, T>> cofactors(const vec<Dim, vec<Dim, T>>& a)
{
    const auto cofactor = [&a](const int i, const int j)
    {
        if constexpr (Dim == 2)
        {
            return (i == j ? 1.0 : -1.0) * a[1 - i][1 - j];
        }
        else
        {
            return a[(i + 1) % 3][(j + 1) % 3] * a[(i + 2) % 3][(j + 2) % 3]
                - a[(i + 1) % 3][(j + 2) % 3] * a[(i + 2) % 3][(j + 1) % 3];
        }
    };
    return generate<Dim>(
        [&](const int i)
        { return generate<Dim>([&](const int j) { return cofactor(i, j); }); });
}

//- The value of a field of rank 0 or 1
template<int Dim, int Rank>
using valueOfRank = std::conditional_t<Rank == 0, lanes, vec<Dim>>;

template<class T>
constexpr int nComponents = sizeof(T) / sizeof(lanes);

//- A component of a scalar or a vector
template<class T>
auto& part(T& value, const int i)
{
    if constexpr (std::is_same_v<std::remove_const_t<T>, lanes>)
    {
        return value;
    }
    else
    {
        return value[i];
    }
}

} // namespace Foam::fe

#endif
