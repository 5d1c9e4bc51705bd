// SPDX-License-Identifier: GPL-3.0-or-later
//
// A bilinear form that is a sum over the items of a domain. Its action on one
// batch serves the whole action, the diagonal and the matrix.

#ifndef elementForm_H
#define elementForm_H

#include "linearOperator.H"
#include "lookAhead.H"
#include "nodalBatch.H"

namespace Foam
{

class elementForm : public linearOperator
{
    const feDomain& domain_;

    //- Replace nodal values by their products with the element matrices
    virtual void applyTo(
        fe::nodalBatch& u, const fe::lookAhead* next) const = 0;

public:
    //- A part of some operator
    elementForm(const linearOperator& whole, const feDomain& domain)
        : linearOperator(whole.space(), whole.nComponents()), domain_(domain)
    {
    }

    void addAction(const feField& x, feField& y) const override
    {
        addPart(sweepPart::whole, x, y);
    }

    void addPart(sweepPart part, const feField& x, feField& y) const override;
    void addActionIn(
        const boolUList& elements, const feField& x, feField& y) const override;

    void addDiagonal(feField& diagonal) const override;
    void addMatrix(matrixAssembler& matrix) const override;
};

} // namespace Foam

#endif
