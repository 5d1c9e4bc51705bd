// SPDX-License-Identifier: GPL-3.0-or-later
//
// What a linear solver needs of an operator: its action, and a diagonal or a
// matrix to build a preconditioner from.

#ifndef linearOperator_H
#define linearOperator_H

#include "boolList.H"
#include "feDomain.H"
#include "matrixSource.H"

namespace Foam
{

class linearOperator : public matrixSource
{
public:
    using matrixSource::matrixSource;

    //- y += A x, for a consistent x and a partial y
    virtual void addAction(const feField& x, feField& y) const = 0;

    //- The same, but right only at the nodes whose elements are all marked
    virtual void addActionIn(
        const boolUList&, const feField& x, feField& y) const
    {
        addAction(x, y);
    }

    //- The whole in three parts. What is not split belongs to the border.
    virtual void addPart(
        const sweepPart part, const feField& x, feField& y) const
    {
        if (part == sweepPart::border)
        {
            addAction(x, y);
        }
    }

    //- y = A x at the owned nodes that do not hang, from those of x. Works
    //  while the ghosts of x and the shares of y are on their way.
    void multiply(feField& x, feField& y) const;

    //- Add the diagonal to a partial field
    virtual void addDiagonal(feField& diagonal) const = 0;

    //- True if the next function serves
    virtual bool hasOtherOrders() const
    {
        return false;
    }

    //- Add the matrix of the same forms on another space of the same mesh
    virtual void addMatrixOn(const feSpace&, matrixAssembler&) const
    {
    }

    //- A sparser matrix that is like the operator's, if there is one
    virtual const matrixSource* likeness() const
    {
        return nullptr;
    }
};

} // namespace Foam

#endif
