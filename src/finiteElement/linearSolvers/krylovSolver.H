// SPDX-License-Identifier: GPL-3.0-or-later
//
// One of PETSc's Krylov methods with its preconditioner. It solves for a
// correction, which is zero at the constrained unknowns.

#ifndef krylovSolver_H
#define krylovSolver_H

#include "feConstraints.H"
#include "solverMethods.H"

namespace Foam
{

class krylovSolver
{
    struct objects;

    std::unique_ptr<objects> objects_;

public:
    struct outcome
    {
        label iterations;
        bool converged;

        //- Norm of the last residual, as the method itself estimates it
        scalar residual;
    };

    krylovSolver(
        const linearOperator& A,
        const feConstraints& constraints,
        operatorKind kind,
        const solverMethod& method);

    ~krylovSolver();

    //- Build the preconditioner from the operator's present coefficients
    void build();

    //- y = A x at the owned nodes that are free, by the matrix of a constant
    //  scalar operator. Returns false if there is no such matrix.
    bool multiplyAssembled(const feField& x, feField& y);

    //- Cut the residual by a factor. Both fields hold their owned values only.
    outcome solve(
        const feField& residual,
        feField& correction,
        scalar factor,
        label maxIter);
};

} // namespace Foam

#endif
