// SPDX-License-Identifier: GPL-3.0-or-later

#include "jacobianKernel.H"

Foam::fe::jacobianKernel::jacobianKernel(
    const int dim, const shapeTable& linear)
    : dim_(dim), nVertices_(int(linear.nNodes())),
      table_(int(dim * linear.nPoints()), nVertices_)
{
    for (int k = 0; k < dim * linear.nPoints(); ++k)
    {
        for (int v = 0; v < nVertices_; ++v)
        {
            table_(nDistinct_, v) = linear[k / dim][v].gradient[k % dim];
        }

        const auto distance = [this](const int row)
        {
            scalar total = 0;
            for (int v = 0; v < nVertices_; ++v)
            {
                total += mag(table_(row, v) - table_(nDistinct_, v));
            }
            return total;
        };

        int row = 0;
        while (distance(row) > 1e-12)
        {
            ++row;
        }
        distinct_.push_back(row);
        nDistinct_ += row == nDistinct_ ? 1 : 0;
    }
}

void Foam::fe::jacobianKernel::evaluate(
    const lanes* vertices, derivatives* result) const
{
    forAllSlices(
        vertices,
        *result,
        [this](auto, const auto from, const auto to)
        {
            if (dim_ == 2)
            {
                return table_.multiply<2, maxVertices, maxDistinct>(
                    from, to, nDistinct_, nVertices_);
            }
            table_.multiply<3, maxVertices, maxDistinct>(
                from, to, nDistinct_, nVertices_);
        });
}
