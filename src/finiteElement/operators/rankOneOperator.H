// SPDX-License-Identifier: GPL-3.0-or-later
//
// The operator s b b^T, for a partial field b. It is dense, so it stays out of
// preconditioners; a Krylov method makes up for that with one more iteration.

#ifndef rankOneOperator_H
#define rankOneOperator_H

#include "linearOperator.H"

namespace Foam
{

class rankOneOperator : public linearOperator
{
    const scalar& s_;
    const feField& b_;
    const feField& c_;

public:
    //- Keeps references: s and b may change between products
    rankOneOperator(const scalar& s, const feField& b)
        : rankOneOperator(s, b, b)
    {
    }

    //- The same for s b c^T
    rankOneOperator(const scalar& s, const feField& b, const feField& c)
        : linearOperator(b.space(), b.nComponents()), s_(s), b_(b), c_(c)
    {
    }

    void addAction(const feField& x, feField& y) const override
    {
        y.add(s_ * sumOverRanks(c_.localProduct(x)), b_);
    }

    void addDiagonal(feField&) const override
    {
    }

    void addMatrix(matrixAssembler&) const override
    {
    }
};

} // namespace Foam

#endif
