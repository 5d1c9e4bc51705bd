// SPDX-License-Identifier: GPL-3.0-or-later

#include "rowScales.H"

#include "rankMessages.H"
#include "untrappedArithmetic.H"

#include <numeric>

Foam::feField Foam::diagonalOf(
    const linearOperator& A, const feConstraints& constraints)
{
    const label nc = A.nComponents();
    feField diagonal(A.space(), nc);
    A.addDiagonal(diagonal);
    diagonal.sumToOwners();
    A.space().hanging().condense(diagonal, nc, true);

    for (const label node : constraints.slidingNodes())
    {
        scalar* values = diagonal.at(node);
        std::fill_n(values, nc, std::accumulate(values, values + nc, 0.0) / nc);
    }
    return diagonal;
}

Foam::scalar Foam::weightedNorm(
    const scalar* values, const linearOperator& A, const scalarField& weights)
{
    const untrappedArithmetic untrapped;

    // A sum for each component, so that an addition need not wait for the last
    scalar totals[3] = {0, 0, 0};
    const label nc = A.nComponents();
    const label nOwned = A.space().nOwned();
    for (label node = 0; node < nOwned; ++node, values += nc)
    {
        const scalar weight = weights[node];
        totals[0] += sqr(weight * values[0]);
        totals[1] += nc > 1 ? sqr(weight * values[1]) : 0;
        totals[2] += nc > 2 ? sqr(weight * values[2]) : 0;
    }
    return std::sqrt(sumOverRanks(totals[0] + totals[1] + totals[2]));
}
