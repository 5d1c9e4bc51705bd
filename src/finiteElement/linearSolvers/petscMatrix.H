// SPDX-License-Identifier: GPL-3.0-or-later
//
// An operator as a PETSc matrix, whole or its diagonal alone. A constrained
// unknown has the row and the column of the identity.

#ifndef petscMatrix_H
#define petscMatrix_H

#include "petscCalls.H"

#include "feConstraints.H"
#include "linearOperator.H"

#include <vector>

namespace Foam
{

class petscMatrix : private matrixAssembler
{
    const linearOperator& A_;
    const feConstraints& constraints_;
    bool whole_;
    petsc::matHandle mat_;

    //- Global node numbers, with -1 for the constrained nodes
    std::vector<PetscInt> rows_;

    void preallocate();
    void add(label element, const scalar* entries) override;
    void setDiagonal(label node, const scalar* values);

public:
    petscMatrix(
        const linearOperator& A,
        const feConstraints& constraints,
        bool whole,
        bool symmetric);

    //- Take the operator's present coefficients
    void assemble();

    Mat mat() const
    {
        return mat_;
    }
};

} // namespace Foam

#endif
