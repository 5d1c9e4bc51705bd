// SPDX-License-Identifier: GPL-3.0-or-later
//
// A field's entry in the solvers of fvSolution. A Final entry wins, unless it
// is to be left aside.
//
//   keyword    default  meaning
//   tolerance  1e-8     bound on the normalised residual
//   relTol     0        bound on the residual relative to the first one
//   maxIter    1000
//   minIter    1        at least one is always made
//   solver              petsc: the method in petsc { options { ... } }
//                       PCG, GAMG: PETSc's nearest, for a symmetric operator
//                       other stock names, or none: the automatic choice

#ifndef solverControls_H
#define solverControls_H

#include "dictionary.H"

namespace Foam
{

struct solverControls
{
    enum class request
    {
        automatic,
        incompleteCholesky,
        multigrid,
        petscOptions
    };

    //- For an operator that is not symmetric
    enum class preconditionerType
    {
        automatic,
        diagonal,
        lowOrderILU,
        lowOrderAMG,
        ILU,
        LU
    };

    word fieldName;

    //- The solver that the entry names, if any
    word solverName;

    request method = request::automatic;
    preconditionerType preconditioner = preconditionerType::automatic;
    scalar tolerance = 1e-8;
    scalar relTol = 0;

    //- A factor by which each solve cuts its residual, whatever the tolerance
    scalar reduction = 1;

    //- A residual that each solve reaches, whatever its tolerance, relTol and
    //  maxIter
    scalar required = GREAT;

    label maxIter = 1000;
    label minIter = 1;

    //- PETSc's options, without their dashes
    dictionary options;

    //- The automatic method, with a tolerance
    solverControls(const word& name, scalar bound);

    solverControls(
        const word& name, const dictionary& fvSolution, bool readsFinal = true);
};

} // namespace Foam

#endif
