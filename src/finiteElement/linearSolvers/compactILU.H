// SPDX-License-Identifier: GPL-3.0-or-later
//
// An incomplete LU factorisation of a matrix of 2 by 2 or 3 by 3 blocks, with
// one level of fill or none, in the order of Cuthill and McKee.
//
// A solve is bound by the memory that it reads. So the factors are found in
// double precision but kept in single, which PETSc cannot do, and in the order
// in which they are read. Each row is over its pivot, so the units of a case do
// not matter.

#ifndef compactILU_H
#define compactILU_H

#include "petscCalls.H"

#include <vector>

namespace Foam
{

class compactILU
{
    //- The blocks on one side of the diagonal, each column by column. The rows
    //  of the upper one run from the last to the first.
    struct triangle
    {
        std::vector<std::size_t> starts{0};
        std::vector<label> columns;
        std::vector<float> values;
    };

    //- A sequential matrix of PETSc's, while it is read
    struct blockRows;

    bool fills_;
    int blockSize_ = 0;

    //- The matrix's row for each of ours, and ours for each of its
    std::vector<label> sources_;
    std::vector<label> places_;

    triangle lower_;
    triangle upper_;
    std::vector<scalar> inversePivots_;

    //- The solution in our order
    std::vector<scalar> work_;

    void findOrder(Mat matrix);
    void findPattern(const blockRows& A);

    template<int N>
    bool factorise(const blockRows& A);

    template<int N>
    void solve(const scalar* rhs, scalar* x);

    static PetscErrorCode apply(PC pc, Vec in, Vec out);

public:
    explicit compactILU(const bool fills) : fills_(fills)
    {
    }

    //- Factorise the matrix of a sequential preconditioner, and stand in for
    //  that. The pattern must be the same each time. Returns false at a zero
    //  pivot.
    bool build(PC pc);
};

} // namespace Foam

#endif
