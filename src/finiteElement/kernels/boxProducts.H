// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sum factorisation of batchBasis::sumProducts, with N nodes and M Gauss points
// in each direction. Along one direction, a pair of kinds is a product with
// none, one or two slopes. Pairs that agree in the directions that are still to
// come are added up first, so a cube needs 19 sweeps for its ten pairs.

#ifndef boxProducts_H
#define boxProducts_H

#include "batchBasis.H"
#include "laneSlice.H"
#include "linePoints.H"

namespace Foam::fe
{

template<int Dim, int N, int M, int Width>
class boxProducts
{
    using packed = typename laneSlice<Width>::packed;

    //- The slices of the lanes count as a direction before x
    static constexpr int nSlices = nLanes / Width;

    static constexpr int power(const int base, const int exponent)
    {
        int result = 1;
        for (int i = 0; i < exponent; ++i)
        {
            result *= base;
        }
        return result;
    }

    static constexpr int size = nSlices * power(M, Dim);

    //- By the number of slopes, the node and the point
    struct table
    {
        scalar entries[3][N][M];
    };

    static constexpr table tabulate()
    {
        table result{};
        for (int k = 0; k < N * M; ++k)
        {
            const scalar x = linePoints::gauss(M).x[k % M];
            const scalar value = linePoints::lobatto(N).value(k / M, x);
            const scalar slope = linePoints::lobatto(N).slope(k / M, x);
            result.entries[0][k / M][k % M] = value * value;
            result.entries[1][k / M][k % M] = value * slope;
            result.entries[2][k / M][k % M] = slope * slope;
        }
        return result;
    }

    //- From points to nodes along direction D. Those before it are at nodes.
    template<int D, bool Add>
    static void sweep(const int nSlopes, const packed* in, packed* out)
    {
        static constexpr table products = tabulate();
        const auto& matrix = products.entries[nSlopes];

        constexpr int before = nSlices * power(N, D);
        constexpr int nOuter = power(M, Dim - 1 - D);
#pragma GCC unroll 1
        for (int outer = 0; outer < nOuter; ++outer)
        {
#pragma GCC unroll 1
            for (int inner = 0; inner < before; ++inner)
            {
                packed x[M];
#pragma GCC unroll 5
                for (int q = 0; q < M; ++q)
                {
                    x[q] = in[inner + before * (q + M * outer)];
                }
#pragma GCC unroll 5
                for (int i = 0; i < N; ++i)
                {
                    packed& result = out[inner + before * (i + N * outer)];
                    packed sum = matrix[i][0] * x[0];
                    sum = Add ? sum + result : sum;
#pragma GCC unroll 4
                    for (int q = 1; q < M; ++q)
                    {
                        sum += matrix[i][q] * x[q];
                    }
                    result = sum;
                }
            }
        }
    }

    //- Sum along the directions up to D, over the pairs that have the given
    //  derivatives by later ones. A kind of zero is still free to be one more.
    template<int D>
    static void sumUpTo(
        const int a, const int b, const packed* factors, packed* out)
    {
        const int nFree = int(a == 0) + int(b == 0);
#pragma GCC unroll 1
        for (int nSlopes = 0; nSlopes <= nFree; ++nSlopes)
        {
            const int first = a == 0 && nSlopes > 0 ? D + 1 : a;
            const int second = nSlopes > int(a == 0) ? D + 1 : b;

            packed earlier[D > 0 ? size : 1];
            const packed* in = earlier;
            if constexpr (D > 0)
            {
                sumUpTo<D - 1>(first, second, factors, earlier);
            }
            else
            {
                in = factors + batchBasis::pair(first, second) * size;
            }

            if (nSlopes == 0)
            {
                sweep<D, false>(nSlopes, in, out);
            }
            else
            {
                sweep<D, true>(nSlopes, in, out);
            }
        }
    }

public:
    //- The nodes and the points are in rows along x
    static void sum(const lanes* factors, lanes* nodes)
    {
        sumUpTo<Dim - 1>(
            0,
            0,
            &laneSlice<Width>(factors, 0)[0],
            &laneSlice<Width>(nodes, 0)[0]);
    }
};

} // namespace Foam::fe

#endif
