// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sum factorisation on squares and cubes, with N nodes and M Gauss points in
// each direction. Values are interpolated along one direction after the other,
// and then differentiated at the points themselves.

#ifndef boxKernel_H
#define boxKernel_H

#include "laneSlice.H"

namespace Foam::fe
{

template<int Dim, int N, int M, int Width>
class boxKernel
{
    static_assert(2 <= N && N <= M && M <= 3);

    using slice = laneSlice<Width>;
    using packed = typename slice::packed;

    static constexpr int power(const int base, const int exponent)
    {
        return exponent == 0
            ? 1
            : base * (exponent == 1 ? 1 : base) * (exponent == 3 ? base : 1);
    }

    static constexpr int nNodes = power(N, Dim);
    static constexpr int nPoints = power(M, Dim);

    //- The last Gauss point of [-1, 1]
    static constexpr scalar reach =
        M == 2 ? 0.57735026918962576451 : 0.77459666924148337704;

    //- Shape function i at point q
    struct values
    {
        static constexpr scalar at(const int q, const int i)
        {
            const scalar x = reach * (2.0 * q / (M - 1) - 1);
            if (N == 2)
            {
                return (1 + (2 * i - 1) * x) / 2;
            }
            return i == 1 ? 1 - x * x : x * (x + i - 1) / 2;
        }
    };

    //- The slope on [0, 1] at point q of the polynomial that is one at point i
    struct slopes
    {
        static constexpr scalar at(const int q, const int i)
        {
            if (M == 2)
            {
                return (2 * i - 1) / reach;
            }
            return (i == 1 ? -4 * (q - 1) : 2 * (q - 1) + i - 1) / reach;
        }
    };

    //- Apply a matrix, or its transpose, along direction D. The directions
    //  before it already have the length Out.
    template<class Matrix, bool Transposed, int D, int In, int Out, bool Add>
    static void sweep(const packed* in, packed* out)
    {
        constexpr int before = power(Out, D);
        constexpr int nLines = before * power(In, Dim - 1 - D);

#pragma GCC unroll 27
        for (int k = 0; k < nLines * Out; ++k)
        {
            const int inner = k / Out % before;
            const int outer = k / Out / before;
            const int row = k % Out;

            packed& result = out[inner + before * (row + Out * outer)];
            bool started = Add;

#pragma GCC unroll 3
            for (int i = 0; i < In; ++i)
            {
                const scalar entry =
                    Transposed ? Matrix::at(i, row) : Matrix::at(row, i);
                const packed& x = in[inner + before * (i + In * outer)];
                if (entry != 0)
                {
                    const packed term = entry == 1 ? x : entry * x;
                    result = started ? result + term : term;
                    started = true;
                }
            }
        }
    }

    template<bool Transposed, int In, int Out>
    static void sweepValues(packed* data)
    {
        packed first[nPoints];
        sweep<values, Transposed, 0, In, Out, false>(data, first);
        if constexpr (Dim == 2)
        {
            sweep<values, Transposed, 1, In, Out, false>(first, data);
        }
        else
        {
            packed second[nPoints];
            sweep<values, Transposed, 1, In, Out, false>(first, second);
            sweep<values, Transposed, 2, In, Out, false>(second, data);
        }
    }

    template<int Count, class From, class To>
    static void copy(const From& from, To&& to)
    {
#pragma GCC unroll 27
        for (int i = 0; i < Count; ++i)
        {
            to[i] = from[i];
        }
    }

    template<int D = 0>
    static void differentiate(const packed* data, const slice points)
    {
        if constexpr (D < Dim)
        {
            packed slope[nPoints];
            sweep<slopes, false, D, M, M, false>(data, slope);
            copy<nPoints>(slope, points.from((D + 1) * nPoints));
            differentiate<D + 1>(data, points);
        }
    }

    template<int D = 0>
    static void addFluxes(const slice points, packed* data)
    {
        if constexpr (D < Dim)
        {
            packed flux[nPoints];
            copy<nPoints>(points.from((D + 1) * nPoints), flux);
            sweep<slopes, true, D, M, M, true>(flux, data);
            addFluxes<D + 1>(points, data);
        }
    }

public:
    //- The nodes and the points are in rows along x
    static void evaluate(
        const slice nodes, const slice points, const bool gradient)
    {
        packed data[nPoints];
        copy<nNodes>(nodes, data);
        sweepValues<false, N, M>(data);
        copy<nPoints>(data, points);
        if (gradient)
        {
            differentiate(data, points);
        }
    }

    static void integrate(
        const slice points, const slice nodes, const bool gradient)
    {
        packed data[nPoints];
        copy<nPoints>(points, data);
        if (gradient)
        {
            addFluxes(points, data);
        }
        sweepValues<true, M, N>(data);
        copy<nNodes>(data, nodes);
    }
};

} // namespace Foam::fe

#endif
