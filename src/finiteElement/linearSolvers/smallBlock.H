// SPDX-License-Identifier: GPL-3.0-or-later
//
// An N by N block of a matrix, column by column, as PETSc stores it.

#ifndef smallBlock_H
#define smallBlock_H

#include "scalar.H"

#include <array>
#include <cmath>

namespace Foam
{

template<int N>
struct smallBlock : std::array<scalar, std::size_t(N) * N>
{
    scalar& operator()(const int i, const int j)
    {
        return (*this)[N * j + i];
    }

    scalar operator()(const int i, const int j) const
    {
        return (*this)[N * j + i];
    }

    void addProduct(const scalar sign, const smallBlock& a, const smallBlock& b)
    {
#pragma GCC unroll 27
        for (int k = 0; k < N * N * N; ++k)
        {
            (*this)[k / N] += sign * a(k / N % N, k % N) * b(k % N, k / N / N);
        }
    }

    //- By Gauss and Jordan, with the largest pivot of each column
    smallBlock inverse() const
    {
        smallBlock a(*this);
        smallBlock result{};
        for (int i = 0; i < N; ++i)
        {
            result(i, i) = 1;
        }
        for (int k = 0; k < N; ++k)
        {
            int best = k;
            for (int i = k + 1; i < N; ++i)
            {
                best = std::abs(a(i, k)) > std::abs(a(best, k)) ? i : best;
            }

            const smallBlock before(a);
            for (smallBlock* side : {&a, &result})
            {
                for (int j = 0; j < N; ++j)
                {
                    const scalar top = (*side)(best, j) / before(best, k);
                    for (int i = 0; i < N; ++i)
                    {
                        (*side)(i, j) -= before(i, k) * top;
                    }
                    (*side)(best, j) = (*side)(k, j);
                    (*side)(k, j) = top;
                }
            }
        }
        return result;
    }
};

} // namespace Foam

#endif
