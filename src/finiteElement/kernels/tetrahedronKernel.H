// SPDX-License-Identifier: GPL-3.0-or-later
//
// The quadratic tetrahedron at its fourteen symmetric points, in a quarter of
// the operations of the dense product.
//
// In barycentric coordinates the function is l.B.l, with the vertex values on
// the diagonal of B. A point has l = a + c e, where e marks one vertex or the
// two ends of an edge. So a few sums over B serve all points.

#ifndef tetrahedronKernel_H
#define tetrahedronKernel_H

#include "laneSlice.H"
#include "quadratureRule.H"

namespace Foam::fe
{

class tetrahedronKernel
{
    static constexpr int ends[6][2] = {
        {0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 3}, {2, 3}};

    //- Of the two orbits of four points, and the one of six
    scalar a_[3] = {};
    scalar c_[3] = {};

public:
    static constexpr int nPoints = 14;

    tetrahedronKernel() = default;

    explicit tetrahedronKernel(const quadratureRule& rule)
    {
        for (int orbit = 0; orbit < 3; ++orbit)
        {
            a_[orbit] = rule.points[4 * orbit].z();
            c_[orbit] = (1 - 4 * a_[orbit]) / (orbit < 2 ? 1 : 2);
        }
    }

    template<int Width>
    void evaluate(
        const laneSlice<Width> nodes,
        const laneSlice<Width> points,
        const bool gradient) const
    {
        using packed = typename laneSlice<Width>::packed;

        // Twice B, and the sums of its rows
        packed B[4][4];
        packed rows[4];
        for (int v = 0; v < 4; ++v)
        {
            rows[v] = B[v][v] = 2 * nodes[v];
        }
        for (int e = 0; e < 6; ++e)
        {
            const auto [i, j] = ends[e];
            B[i][j] = B[j][i] = 4 * nodes[4 + e] - (nodes[i] + nodes[j]);
            rows[i] += B[i][j];
            rows[j] += B[i][j];
        }
        const packed all = 0.5 * (rows[0] + rows[1] + rows[2] + rows[3]);

#pragma GCC unroll 14
        for (int q = 0; q < nPoints; ++q)
        {
            const scalar a = a_[q < 8 ? q / 4 : 2];
            const scalar c = c_[q < 8 ? q / 4 : 2];
            const auto [i, j] = ends[q < 8 ? 0 : q - 8];

            points[q] = a * a * all
                + a * c * (q < 8 ? rows[q % 4] : rows[i] + rows[j])
                + c * c * (q < 8 ? nodes[q % 4] : 4 * nodes[q - 4]);

            for (int d = 1; gradient && d <= 3; ++d)
            {
                const packed marked = q < 8
                    ? B[d][q % 4] - B[0][q % 4]
                    : (B[d][i] - B[0][i]) + (B[d][j] - B[0][j]);
                points[d * nPoints + q] = a * (rows[d] - rows[0]) + c * marked;
            }
        }
    }

    //- The transpose of evaluate, line by line from its end
    template<int Width>
    void integrate(
        const laneSlice<Width> points,
        const laneSlice<Width> nodes,
        const bool gradient) const
    {
        using packed = typename laneSlice<Width>::packed;

        // The sums over the points, with the weights a and c, of one factor
        const auto weigh =
            [&](const int first, const scalar* a, const scalar* c, packed* sums)
        {
            const laneSlice<Width> f = points.from(first);
            for (int v = 0; v < 4; ++v)
            {
                sums[v] = c[0] * f[v] + c[1] * f[4 + v];
            }
            for (int e = 0; e < 6; ++e)
            {
                sums[ends[e][0]] += c[2] * f[8 + e];
                sums[ends[e][1]] += c[2] * f[8 + e];
            }
            sums[4] = a[0] * ((f[0] + f[1]) + (f[2] + f[3]))
                + a[1] * ((f[4] + f[5]) + (f[6] + f[7]))
                + a[2] * ((f[8] + f[9]) + (f[10] + f[11]) + (f[12] + f[13]));
        };

        const scalar aa[3] = {a_[0] * a_[0], a_[1] * a_[1], a_[2] * a_[2]};
        const scalar ac[3] = {a_[0] * c_[0], a_[1] * c_[1], a_[2] * c_[2]};
        packed rows[5];
        weigh(0, aa, ac, rows);

        packed B[4][4];
        for (int k = 0; k < 16; ++k)
        {
            B[k / 4][k % 4] = rows[k / 4] + 0.5 * rows[4];
        }

#pragma GCC unroll 3
        for (int d = 1; gradient && d <= 3; ++d)
        {
            packed sums[5];
            weigh(d * nPoints, a_, c_, sums);
            for (int v = 0; v < 4; ++v)
            {
                B[d][v] += sums[v] + sums[4];
                B[0][v] -= sums[v] + sums[4];
            }
        }

        packed vertices[4];
        for (int v = 0; v < 4; ++v)
        {
            vertices[v] = 2 * B[v][v] + c_[0] * c_[0] * points[v]
                + c_[1] * c_[1] * points[4 + v];
        }
        for (int e = 0; e < 6; ++e)
        {
            const auto [i, j] = ends[e];
            const packed both = B[i][j] + B[j][i];
            nodes[4 + e] = 4 * both + 4 * c_[2] * c_[2] * points[8 + e];
            vertices[i] -= both;
            vertices[j] -= both;
        }
        for (int v = 0; v < 4; ++v)
        {
            nodes[v] = vertices[v];
        }
    }
};

} // namespace Foam::fe

#endif
