// SPDX-License-Identifier: GPL-3.0-or-later
//
// The product of a table of numbers with a few columns of lanes. It serves any
// element and any points.

#ifndef denseKernel_H
#define denseKernel_H

#include "laneSlice.H"

#include <vector>

namespace Foam::fe
{

class denseKernel
{
    //- Rows at once: with three columns, that fills the registers of AVX2
    static constexpr int block = 4;

    int stride_ = 0;

    //- Column by column, padded to whole blocks of rows
    std::vector<scalar> entries_;

public:
    //- The results may run past the last row to a multiple of this
    static constexpr int padding = block;

    denseKernel() = default;

    denseKernel(const int nRows, const int nColumns)
        : stride_((nRows + block - 1) / block * block),
          entries_(std::size_t(stride_) * nColumns, 0)
    {
    }

    scalar& operator()(const int row, const int column)
    {
        return entries_[column * stride_ + row];
    }

    scalar operator()(const int row, const int column) const
    {
        return entries_[column * stride_ + row];
    }

    //- out = table in, for the leading rows and columns. The N components
    //  of each array lie a fixed distance apart.
    template<int N, int InDistance, int OutDistance, int Width>
    void multiply(
        const laneSlice<Width> in,
        const laneSlice<Width> out,
        const int nRows,
        const int nColumns) const
    {
        for (int row = 0; row < nRows; row += block)
        {
            typename laneSlice<Width>::packed sums[N][block] = {};
            for (int column = 0; column < nColumns; ++column)
            {
                const scalar* entry = &entries_[column * stride_ + row];
                for (int k = 0; k < N * block; ++k)
                {
                    sums[k / block][k % block] +=
                        entry[k % block] * in[k / block * InDistance + column];
                }
            }
            for (int k = 0; k < N * block; ++k)
            {
                out[k / block * OutDistance + row + k % block] =
                    sums[k / block][k % block];
            }
        }
    }
};

} // namespace Foam::fe

#endif
