// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sum factorisation on squares and cubes, with N nodes and M Gauss points in
// each direction. Values are interpolated along one direction after the other,
// and then differentiated at the points themselves.

#ifndef boxKernel_H
#define boxKernel_H

#include "laneSlice.H"
#include "linePoints.H"

namespace Foam::fe
{

template<int Dim, int N, int M, int Width>
class boxKernel
{
    static_assert(2 <= N && N <= M && M <= 5);

    using slice = laneSlice<Width>;
    using packed = typename slice::packed;

    static constexpr int power(const int base, const int exponent)
    {
        return exponent == 0
            ? 1
            : base * (exponent == 1 ? 1 : base) * (exponent == 3 ? base : 1);
    }

    static constexpr int nPoints = power(M, Dim);

    //- Such a kernel is unrolled whole, and works on a copy of the values, one
    //  slice after the other
    static constexpr bool fitsRegisters = nPoints <= 27;

    //- A larger one takes the slices as a further direction, before x. So each
    //  cache line is fetched once in a sweep.
    static constexpr int nSlices = fitsRegisters ? 1 : nLanes / Width;

    //- Of the values, or of one derivative
    static constexpr int size = nSlices * nPoints;

    struct table
    {
        scalar entries[M][M];
    };

    //- For the polynomials through some points, (q, i) is number i, or its
    //  slope, at Gauss point q
    static constexpr table tabulate(const linePoints& through, const bool slope)
    {
        table result{};
        for (int k = 0; k < M * through.size; ++k)
        {
            const scalar x = linePoints::gauss(M).x[k % M];
            const scalar entry =
                slope ? through.slope(k / M, x) : through.value(k / M, x);

            // A zero saves work, so it must not be lost to rounding
            result.entries[k % M][k / M] = entry * entry < 1e-28 ? 0 : entry;
        }
        return result;
    }

    //- Apply the values or the slopes, or their transpose, to one line
    template<
        bool Slopes,
        bool Transposed,
        int Stride,
        int In,
        int Out,
        bool Add,
        class From,
        class To>
    static void sweepLine(
        const From& in, const int from, To&& out, const int to)
    {
        static constexpr table matrix = Slopes
            ? tabulate(linePoints::gauss(M), true)
            : tabulate(linePoints::lobatto(N), false);

        packed x[In];
#pragma GCC unroll 5
        for (int i = 0; i < In; ++i)
        {
            x[i] = in[from + Stride * i];
        }

#pragma GCC unroll 5
        for (int row = 0; row < Out; ++row)
        {
            packed result = Add ? out[to + Stride * row] : packed{};
            bool started = Add;

#pragma GCC unroll 5
            for (int i = 0; i < In; ++i)
            {
                const scalar entry = Transposed ? matrix.entries[i][row]
                                                : matrix.entries[row][i];
                if (entry != 0)
                {
                    const packed term = entry == 1 ? x[i] : entry * x[i];
                    result = started ? result + term : term;
                    started = true;
                }
            }
            out[to + Stride * row] = result;
        }
    }

    //- The same along direction D. The directions before it already have the
    //  length Out.
    template<
        bool Slopes,
        bool Transposed,
        int D,
        int In,
        int Out,
        bool Add,
        class From,
        class To>
    static void sweep(const From& in, To&& out)
    {
        constexpr int before = nSlices * power(Out, D);
        constexpr int nOuter = power(In, Dim - 1 - D);
        const auto along = [&](const int inner, const int outer)
        {
            sweepLine<Slopes, Transposed, before, In, Out, Add>(
                in,
                inner + outer * before * In,
                out,
                inner + outer * before * Out);
        };

        if constexpr (fitsRegisters)
        {
#pragma GCC unroll 9
            for (int line = 0; line < before * nOuter; ++line)
            {
                along(line % before, line / before);
            }
        }
        else
        {
#pragma GCC unroll 1
            for (int outer = 0; outer < nOuter; ++outer)
            {
#pragma GCC unroll 1
                for (int inner = 0; inner < before; ++inner)
                {
                    along(inner, outer);
                }
            }
        }
    }

    template<bool Transposed, int In, int Out, class From, class To>
    static void sweepValues(const From& in, To&& out)
    {
        packed first[size];
        sweep<false, Transposed, 0, In, Out, false>(in, first);
        if constexpr (Dim == 2)
        {
            sweep<false, Transposed, 1, In, Out, false>(first, out);
        }
        else
        {
            packed second[size];
            sweep<false, Transposed, 1, In, Out, false>(first, second);
            sweep<false, Transposed, 2, In, Out, false>(second, out);
        }
    }

    template<class From, class To>
    static void copy(const From& from, To&& to)
    {
#pragma GCC unroll 27
        for (int i = 0; i < nPoints; ++i)
        {
            to[i] = from[i];
        }
    }

    static slice after(const slice array, const int n)
    {
        return array.from(n);
    }

    static packed* after(packed* array, const int n)
    {
        return array + n;
    }

    template<int D = 0, class Values, class Points>
    static void differentiate(const Values& values, const Points points)
    {
        if constexpr (D < Dim)
        {
            sweep<true, false, D, M, M, false>(
                values, after(points, (D + 1) * size));
            differentiate<D + 1>(values, points);
        }
    }

    template<int D = 0, class Values, class Points>
    static void addFluxes(const Points points, Values&& values)
    {
        if constexpr (D < Dim)
        {
            sweep<true, true, D, M, M, true>(
                after(points, (D + 1) * size), values);
            addFluxes<D + 1>(points, values);
        }
    }

    //- Call work(nodes, points) on each slice, or on all of them at once
    template<class Work>
    static void slicing(
        const lanes* nodes, const lanes* points, const Work& work)
    {
        if constexpr (fitsRegisters)
        {
#pragma GCC unroll 1
            for (int lane = 0; lane < nLanes; lane += Width)
            {
                work(slice(nodes, lane), slice(points, lane));
            }
        }
        else
        {
            work(&slice(nodes, 0)[0], &slice(points, 0)[0]);
        }
    }

    template<class Array>
    static void evaluatePart(
        const Array nodes, const Array points, const bool gradient)
    {
        const auto into = [&](auto&& values)
        {
            sweepValues<false, N, M>(nodes, values);
            if (gradient)
            {
                differentiate(values, points);
            }
        };

        if constexpr (fitsRegisters)
        {
            packed values[nPoints];
            into(values);
            copy(values, points);
        }
        else
        {
            into(points);
        }
    }

    template<class Array>
    static void integratePart(
        const Array points, const Array nodes, const bool gradient)
    {
        const auto from = [&](auto&& values)
        {
            if (gradient)
            {
                addFluxes(points, values);
            }
            sweepValues<true, M, N>(values, nodes);
        };

        if constexpr (fitsRegisters)
        {
            packed values[nPoints];
            copy(points, values);
            from(values);
        }
        else
        {
            from(points);
        }
    }

public:
    //- The nodes and the points are in rows along x
    static void evaluate(const lanes* nodes, lanes* points, const bool gradient)
    {
        slicing(
            nodes,
            points,
            [=](const auto from, const auto to)
            { evaluatePart(from, to, gradient); });
    }

    //- It spoils the points
    static void integrate(lanes* points, lanes* nodes, const bool gradient)
    {
        slicing(
            nodes,
            points,
            [=](const auto to, const auto from)
            { integratePart(from, to, gradient); });
    }
};

} // namespace Foam::fe

#endif
