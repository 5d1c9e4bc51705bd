// SPDX-License-Identifier: GPL-3.0-or-later
//
// Multigrid over the orders, for a symmetric operator on a scalar of order two
// or more. The operator stays matrix-free, and is smoothed by Chebyshev's
// method with its diagonal. Below it lies the matrix of the same forms on
// linear elements. The options of the solverMethod choose the details.

#ifndef orderMultigrid_H
#define orderMultigrid_H

#include "petscMatrix.H"

#include "linearOperator.H"

namespace Foam
{

class orderMultigrid
{
    class linearForms : public matrixSource
    {
        const linearOperator& A_;

    public:
        linearForms(const linearOperator& A, const feSpace& linear)
            : matrixSource(linear, 1), A_(A)
        {
        }

        void addMatrix(matrixAssembler& matrix) const override
        {
            A_.addMatrixOn(space(), matrix);
        }
    };

    const feSpace linear_;
    const linearForms forms_;
    const feConstraints constraints_;
    petscMatrix matrix_;

    //- From the free vertices to the free nodes
    petsc::matHandle interpolation_;

    void findInterpolation(const feSpace& fine, const feConstraints& fixed);

public:
    //- Turns a preconditioner into this one. Keeps a reference to the operator.
    orderMultigrid(const linearOperator& A, const feConstraints& fixed, PC pc);

    //- Take the operator's present coefficients
    void assemble()
    {
        matrix_.assemble();
    }
};

} // namespace Foam

#endif
