// SPDX-License-Identifier: GPL-3.0-or-later
//
// The choice of Krylov method and preconditioner for a system.

#ifndef solverMethods_H
#define solverMethods_H

#include "linearOperator.H"
#include "solverControls.H"

#include <optional>
#include <vector>

namespace Foam
{

enum class operatorKind
{
    //- Symmetric, positive definite and the same until a rebuild
    constantSymmetric,

    //- Symmetric and positive definite, and often close to a mass matrix, which
    //  its diagonal preconditions well
    wellConditioned,

    //- Anything; its coefficients may change between solves
    general
};

struct solverMethod
{
    //- For the line of each solve
    word name;

    //- For the start of the log
    string description;

    //- PETSc's options, as on a command line
    string options;

    //- What the preconditioner is built from
    enum basisType
    {
        diagonal,
        orders,
        matrix,
        blockMatrix
    } basis;

    //- The work of building the preconditioner, in iterations
    scalar buildCost;

    //- The iterations after which the method counts as stalled
    label patience;

    //- The mean iterations above which the next method is the cheaper: for a
    //  solve, and for each factor of ten in the residual
    scalar affordable = GREAT;
    scalar affordableRate = GREAT;

    //- True if the matrix is the operator's likeness
    bool ofLikeness = false;

    //- For an incomplete LU: true if it has a level of fill
    std::optional<bool> fills = {};

    //- False if the method reads its right-hand side only to begin with
    bool restarts = true;

    //- True if the case has given the options
    bool byUser = false;

    bool assembled() const
    {
        return basis >= matrix;
    }
};

//- The method to start with, followed by stronger ones to fall back on
std::vector<solverMethod> chooseMethods(
    const solverControls& controls, const linearOperator& A, operatorKind kind);

} // namespace Foam

#endif
