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

template<int Dim, class Slice>
void Foam::fe::jacobianKernel::invertAt(
    const int q, const Slice found, const Slice mask, const Slice result) const
{
    const int* rows = distinctAt(q);
    const auto derivative = [&](const int d)
    {
        return generate<Dim>([&](const int c)
                             { return found[c * maxDistinct + rows[d]]; });
    };

    const auto jacobian = generate<Dim>(derivative);
    const auto duals = cofactors(jacobian);
    const auto determinant =
        sumOver<Dim>([&](const int c) { return jacobian[0][c] * duals[0][c]; });
    const auto reciprocal = 1 / determinant;

    result[0] = mask[0] * determinant;
    for (int k = 0; k < Dim * Dim; ++k)
    {
        result[1 + k] = reciprocal * duals[k % Dim][k / Dim];
    }
}

void Foam::fe::jacobianKernel::invert(
    const derivatives* found,
    const lanes& mask,
    const int firstPoint,
    const int nPoints,
    lanes* result) const
{
    const auto inSlices = [&](const auto dim, const auto width)
    {
        using slice = laneSlice<width>;
        for (int lane = 0; lane < nLanes; lane += width)
        {
            const slice from(*found, lane);
            const slice kept(&mask, lane);
            const slice to(result, lane);
            for (int i = 0; i < nPoints; ++i)
            {
                invertAt<dim>(
                    firstPoint + i, from, kept, to.from(i * (1 + dim * dim)));
            }
        }
    };
    vectorised(
        [&](const auto width) {
            withNumber<2, 3>(
                dim_, [&](const auto dim) { inSlices(dim, width); });
        });
}
