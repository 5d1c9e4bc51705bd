// SPDX-License-Identifier: GPL-3.0-or-later
//
// A term C^T C of an operator, where C has far fewer rows than columns. However
// large it is, a preconditioner can take it in through a small system.

#ifndef penaltyTerm_H
#define penaltyTerm_H

#include "linearOperator.H"

#include <functional>

namespace Foam
{

class penaltyTerm : public linearOperator
{
public:
    //- Takes this rank's share of a row of C: its global number, its nodes,
    //  and their entries
    using rowVisitor =
        std::function<void(label, const labelUList&, const UList<vector>&)>;

    using linearOperator::linearOperator;

    //- Rows are numbered rank by rank
    virtual label nOwnedRows() const = 0;

    //- All ranks must call
    virtual void forAllRows(const rowVisitor& visit) const = 0;
};

} // namespace Foam

#endif
