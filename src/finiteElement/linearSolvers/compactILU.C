// SPDX-License-Identifier: GPL-3.0-or-later

#include "compactILU.H"

#include "instructionSet.H"
#include "smallBlock.H"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <utility>

namespace Foam
{
namespace
{

//- A column of a block in one register, with a place to spare
using column = scalar __attribute__((vector_size(4 * sizeof(scalar))));
using shortColumn = float __attribute__((vector_size(4 * sizeof(float))));
constexpr std::size_t columnSize = 4;

} // namespace
} // namespace Foam

struct Foam::compactILU::blockRows
{
    Mat matrix;
    PetscInt size = 0;
    const PetscInt* starts = nullptr;
    const PetscInt* columns = nullptr;
    PetscScalar* values = nullptr;
    PetscBool done = PETSC_FALSE;

    explicit blockRows(Mat A) : matrix(A)
    {
        petsc::check(MatGetRowIJ(
            A, 0, PETSC_FALSE, PETSC_TRUE, &size, &starts, &columns, &done));
        petsc::check(MatSeqBAIJGetArray(A, &values));
    }

    blockRows(const blockRows&) = delete;
    void operator=(const blockRows&) = delete;

    ~blockRows()
    {
        static_cast<void>(MatSeqBAIJRestoreArray(matrix, &values));
        static_cast<void>(MatRestoreRowIJ(
            matrix,
            0,
            PETSC_FALSE,
            PETSC_TRUE,
            &size,
            &starts,
            &columns,
            &done));
    }
};

void Foam::compactILU::findOrder(Mat matrix)
{
    petsc::handle<IS, ISDestroy> rows;
    petsc::handle<IS, ISDestroy> columns;
    petsc::check(
        MatGetOrdering(matrix, MATORDERINGRCM, rows.reset(), columns.reset()));

    PetscInt n = 0;
    const PetscInt* order = nullptr;
    petsc::check(ISGetLocalSize(rows, &n));
    petsc::check(ISGetIndices(rows, &order));
    sources_.assign(order, order + n);
    petsc::check(ISRestoreIndices(rows, &order));

    places_.resize(n);
    for (label i = 0; i < n; ++i)
    {
        places_[sources_[i]] = i;
    }
}

void Foam::compactILU::findPattern(const blockRows& A)
{
    const auto forColumns = [&](const label i, const auto& visit)
    {
        std::for_each(
            A.columns + A.starts[sources_[i]],
            A.columns + A.starts[sources_[i] + 1],
            [&](const PetscInt j) { visit(places_[j]); });
    };

    std::vector<label> seenIn(A.size, -1);
    const auto addRow = [&](const label i, const bool below, triangle& side)
    {
        const auto add = [&](const label j)
        {
            if (j != i && (j < i) == below && std::exchange(seenIn[j], i) != i)
            {
                side.columns.push_back(j);
            }
        };
        forColumns(
            i,
            [&](const label k)
            {
                add(k);
                if (fills_ && k < i)
                {
                    forColumns(k, [&](const label j) { add(j > k ? j : i); });
                }
            });
        std::sort(
            side.columns.data() + side.starts.back(),
            side.columns.data() + side.columns.size());
        side.starts.push_back(side.columns.size());
    };

    for (label i = 0; i < A.size; ++i)
    {
        addRow(i, true, lower_);
    }
    for (label i = label(A.size) - 1; i >= 0; --i)
    {
        addRow(i, false, upper_);
    }

    const auto area = std::size_t(blockSize_) * blockSize_;
    for (triangle* side : {&lower_, &upper_})
    {
        side->columns.shrink_to_fit();
        side->values.resize(area * side->columns.size() + columnSize);
    }
    inversePivots_.resize(area * A.size + columnSize);
    work_.resize(columnSize * A.size);
}

template<int N>
bool Foam::compactILU::factorise(const blockRows& A)
{
    constexpr auto area = std::size_t(N) * N;
    const std::size_t n = sources_.size();
    std::vector<smallBlock<N>> exactUpper(upper_.columns.size());

    // The row in hand, and the place of each column in it; zero for none
    std::vector<smallBlock<N>> row;
    std::vector<std::size_t> slots(n, 0);

    bool regular = true;
    for (std::size_t i = 0; i < n; ++i)
    {
        const auto forBelow = [&](const auto& visit)
        {
            for (std::size_t k = lower_.starts[i]; k < lower_.starts[i + 1];
                 ++k)
            {
                visit(k, lower_.columns[k]);
            }
        };
        const auto forAbove = [&](const std::size_t of, const auto& visit)
        {
            for (std::size_t k = upper_.starts[n - 1 - of];
                 k < upper_.starts[n - of];
                 ++k)
            {
                visit(k, upper_.columns[k]);
            }
        };

        std::size_t nSlots = 1;
        slots[i] = nSlots++;
        const auto open = [&](std::size_t, const label j)
        { slots[j] = nSlots++; };
        forBelow(open);
        forAbove(i, open);
        row.assign(nSlots, smallBlock<N>{});
        for (PetscInt k = A.starts[sources_[i]]; k < A.starts[sources_[i] + 1];
             ++k)
        {
            std::copy_n(
                A.values + area * k,
                area,
                row[slots[places_[A.columns[k]]]].data());
        }

        forBelow(
            [&](std::size_t, const label pivot)
            {
                const smallBlock<N> factor = row[slots[pivot]];
                forAbove(
                    pivot,
                    [&](const std::size_t k, const label j)
                    {
                        if (slots[j] != 0)
                        {
                            row[slots[j]].addProduct(-1, factor, exactUpper[k]);
                        }
                    });
            });

        const smallBlock<N> inverse = row[std::exchange(slots[i], 0)].inverse();
        std::copy_n(inverse.data(), area, &inversePivots_[area * i]);
        regular = regular
            && std::all_of(
                      inverse.begin(),
                      inverse.end(),
                      [](const scalar v) { return std::isfinite(v); });

        const auto keep =
            [&](triangle& side, const std::size_t k, const label j)
        {
            smallBlock<N> scaled{};
            scaled.addProduct(1, inverse, row[std::exchange(slots[j], 0)]);
            std::copy_n(scaled.data(), area, &side.values[area * k]);
            return scaled;
        };
        forBelow([&](const std::size_t k, const label j)
                 { keep(lower_, k, j); });
        forAbove(
            i,
            [&](const std::size_t k, const label j)
            { exactUpper[k] = keep(upper_, k, j); });
    }
    return regular;
}

template<int N>
void Foam::compactILU::solve(const scalar* rhs, scalar* x)
{
    const std::size_t n = sources_.size();
    scalar* work = work_.data();

    // Take a row's product from some value, and leave that at a place
    const auto finish = [work](
                            const triangle& side,
                            const std::size_t row,
                            const column& start,
                            const std::size_t place)
    {
        column sums[N] = {start};
        for (std::size_t k = side.starts[row]; k < side.starts[row + 1]; ++k)
        {
            const scalar* known = work + columnSize * side.columns[k];
#pragma GCC unroll 3
            for (std::size_t c = 0; c < N; ++c)
            {
                shortColumn entries;
                std::memcpy(
                    &entries, &side.values[(N * k + c) * N], sizeof(entries));
                sums[c] -= known[c] * __builtin_convertvector(entries, column);
            }
        }
        const column total =
            N == 2 ? sums[0] + sums[1] : sums[0] + sums[1] + sums[N - 1];
        std::memcpy(work + columnSize * place, &total, sizeof(total));
    };

    for (std::size_t i = 0; i < n; ++i)
    {
        column start{};
        for (std::size_t c = 0; c < N; ++c)
        {
            column entries;
            std::memcpy(
                &entries, &inversePivots_[(N * i + c) * N], sizeof(entries));
            start += rhs[std::size_t(N) * sources_[i] + c] * entries;
        }
        finish(lower_, i, start, i);
    }
    for (std::size_t row = 0; row < n; ++row)
    {
        const std::size_t i = n - 1 - row;
        column start;
        std::memcpy(&start, work + columnSize * i, sizeof(start));
        finish(upper_, row, start, i);
        std::copy_n(work + columnSize * i, N, x + std::size_t(N) * sources_[i]);
    }
}

PetscErrorCode Foam::compactILU::apply(PC pc, Vec in, Vec out)
{
    void* context = nullptr;
    petsc::check(PCShellGetContext(pc, &context));
    compactILU& self = *static_cast<compactILU*>(context);

    return petsc::withArrays(
        in,
        out,
        [&](const scalar* rhs, scalar* x)
        {
            fe::vectorised(
                [&](auto) {
                    self.blockSize_ == 2 ? self.solve<2>(rhs, x)
                                         : self.solve<3>(rhs, x);
                });
        });
}

bool Foam::compactILU::build(PC pc)
{
    petsc::check(PCSetType(pc, PCSHELL));
    petsc::check(PCShellSetContext(pc, this));
    petsc::check(PCShellSetApply(pc, apply));

    Mat matrix = nullptr;
    PetscInt size = 0;
    petsc::check(PCGetOperators(pc, nullptr, &matrix));
    petsc::check(MatGetBlockSize(matrix, &size));
    blockSize_ = int(size);

    const blockRows A(matrix);
    if (sources_.size() != std::size_t(A.size))
    {
        findOrder(matrix);
        findPattern(A);
    }

    bool regular = false;
    fe::vectorised(
        [&](auto)
        { regular = blockSize_ == 2 ? factorise<2>(A) : factorise<3>(A); });
    return regular;
}
