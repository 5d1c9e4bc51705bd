// SPDX-License-Identifier: GPL-3.0-or-later
//
// What a linear solver needs of an operator: its action, and a diagonal or a
// matrix to build a preconditioner from.

#ifndef linearOperator_H
#define linearOperator_H

#include "boolList.H"
#include "feDomain.H"
#include "feField.H"

namespace Foam
{

//- Takes the matrices of elements, or of other groups of nodes
class matrixAssembler
{
public:
    virtual ~matrixAssembler() = default;

    //- Add a matrix, given row by row, with a node's components side by side
    virtual void add(const labelUList& nodes, const scalar* entries) = 0;
};

class linearOperator
{
    const feSpace& space_;
    label nComponents_;

public:
    linearOperator(const feSpace& space, const label nComponents)
        : space_(space), nComponents_(nComponents)
    {
    }

    virtual ~linearOperator() = default;

    const feSpace& space() const
    {
        return space_;
    }

    label nComponents() const
    {
        return nComponents_;
    }

    //- A field of zeros that the operator can act on
    feField makeField() const
    {
        return {space_, nComponents_, nComponents_ > 1};
    }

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

    //- y = A x at the owned nodes, from those of x. Works while the ghosts of x
    //  and the shares of y are on their way.
    void multiply(feField& x, feField& y) const;

    //- Add the diagonal to a partial field
    virtual void addDiagonal(feField& diagonal) const = 0;

    virtual void addMatrix(matrixAssembler& matrix) const = 0;
};

} // namespace Foam

#endif
