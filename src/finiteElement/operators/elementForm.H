// SPDX-License-Identifier: GPL-3.0-or-later
//
// A bilinear form that is a sum over the items of a domain. What it does at
// the points of one batch gives the whole action, the diagonal and the matrix.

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

    //- Replace a function at the points by the factors of a test function.
    //  Returns false if those of the derivatives are left out.
    virtual bool applyAtPoints(
        const feDomain::batch& b,
        fe::batchBasis::atPoints* jets,
        const fe::lookAhead* next) const = 0;

    //- For each component, the factor of each pair of kinds at the points
    virtual void findDiagonalFactors(
        const feDomain::batch& b, fe::batchBasis::ofPairs* factors) const = 0;

    //- Replace nodal values by their products with the element matrices
    void applyTo(fe::nodalBatch& u, const fe::lookAhead* next) const;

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
    void addMatrix(matrixAssembler& matrix) const override
    {
        addMatrixOn(space(), matrix);
    }

    bool hasOtherOrders() const override
    {
        return true;
    }

    void addMatrixOn(
        const feSpace& other, matrixAssembler& matrix) const override;
};

} // namespace Foam

#endif
