// SPDX-License-Identifier: GPL-3.0-or-later
//
// One of PETSc's Krylov methods with its preconditioner. It solves for a
// correction, which is zero at the constrained unknowns.
//
// The residual r is measured as |W r|, with a weight W for each node. GMRES and
// BiCGStab solve W A x = W r for that. CG must keep its symmetry, and only its
// test of convergence has the weights. A method that the user has given by
// options keeps its own norm.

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

        //- The preconditioner has failed, or has given values that are not
        //  finite. The correction is then of no use.
        bool brokeDown;

        //- Norm of the last residual, as the method itself estimates it
        scalar residual;
    };

    krylovSolver(
        const linearOperator& A,
        const feConstraints& constraints,
        operatorKind kind,
        const solverMethod& method);

    ~krylovSolver();

    //- Build the preconditioner from the operator's present coefficients.
    //  Returns why that has failed on some rank, or nothing.
    std::string build();

    //- y = A x at the owned nodes that are free, by the matrix of a constant
    //  scalar operator. Returns false if there is no such matrix.
    bool multiplyAssembled(const feField& x, feField& y);

    //- Cut the residual by a factor, and spoil it. All three fields hold their
    //  owned values only.
    outcome solve(
        feField& residual,
        const scalarField& weights,
        feField& correction,
        scalar factor,
        label maxIter);
};

} // namespace Foam

#endif
