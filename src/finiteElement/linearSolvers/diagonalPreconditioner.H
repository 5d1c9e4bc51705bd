// SPDX-License-Identifier: GPL-3.0-or-later
//
// The preconditioner that needs no matrix of the whole operator: its diagonal.
//
// A strong penalty term C^T C would swell the diagonal, and leave it far too
// large for the fields that the penalty allows. So that term is kept whole.
// With D the diagonal of the rest and E = C D^(-1/2), Woodbury's identity gives
//
//     (D + C^T C)^-1 = D^(-1/2) (I - E^T (I + E E^T)^-1 E) D^(-1/2)
//
// For a projected grad-div term, I + E E^T is a Helmholtz problem with one
// unknown in each element. The iterations then do not grow with the penalty.

#ifndef diagonalPreconditioner_H
#define diagonalPreconditioner_H

#include "petscCalls.H"

#include "feConstraints.H"
#include "penaltyTerm.H"

namespace Foam
{

class diagonalPreconditioner
{
    const linearOperator& A_;
    const feConstraints& constraints_;
    bool takesPenalty_;

    //- 1/D, or with a penalty its root
    petsc::vecHandle scales_;

    //- Null without a penalty
    petsc::matHandle rows_;
    petsc::kspHandle small_;
    petsc::vecHandle violation_;
    petsc::vecHandle multiplier_;

    //- The diagonal at the owned nodes, with one value at a sliding node
    feField diagonalOf(const linearOperator& A) const;

    void assembleRows(const penaltyTerm& penalty);

    void setUpSmallSystem();

public:
    //- With a penalty, the Krylov method must be a flexible one
    diagonalPreconditioner(
        const linearOperator& A,
        const feConstraints& constraints,
        bool takesPenalty);

    //- Take the operator's present coefficients
    void build();

    void apply(Vec residual, Vec correction) const;
};

} // namespace Foam

#endif
