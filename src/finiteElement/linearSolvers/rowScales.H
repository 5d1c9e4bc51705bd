// SPDX-License-Identifier: GPL-3.0-or-later
//
// The size of an operator's rows, and the norm of a residual in such sizes.

#ifndef rowScales_H
#define rowScales_H

#include "feConstraints.H"
#include "linearOperator.H"

namespace Foam
{

//- The diagonal of an operator at the owned nodes, with one value for all
//  components of a sliding node
feField diagonalOf(const linearOperator& A, const feConstraints& constraints);

//- |W v| over all ranks, for the owned values of a field of a space
scalar weightedNorm(
    const scalar* values, const linearOperator& A, const scalarField& weights);

} // namespace Foam

#endif
