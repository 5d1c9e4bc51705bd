// SPDX-License-Identifier: GPL-3.0-or-later
//
// The terms that follow the fields of coupledEquations, such as buoyancy.
//
// The momentum equation has their acceleration for the fields as they were
// last taken, and for the velocity v that gave those. It gains -D (u - v),
// where D is the drag by which the fields will answer. The term vanishes as the
// iterations converge, and with it they do so at any step.

#ifndef fieldCoupling_H
#define fieldCoupling_H

#include "momentumTerm.H"

namespace Foam
{

class fieldCoupling
{
    const flowSpaces& spaces_;
    std::vector<momentumTerm*> terms_;

    //- With D v in its force
    acceleration taken_;
    acceleration trial_;

    symmTensorField answers_;
    elementTensorField answer_;
    elementTensorField dragChange_;
    scalarField errors_;
    vector meanAnswer_ = vector::zero;

    void evaluate(acceleration& sum, scalar time, const feVectorField& U);

public:
    fieldCoupling(const flowSpaces& spaces, std::vector<momentumTerm*> terms);

    //- Find D and take the fields as they are, for the velocity that gave them
    void take(scalar time, const feVectorField& U);

    const acceleration& taken() const
    {
        return taken_;
    }

    const symmTensor& answerIn(const label element) const
    {
        return answers_[element];
    }

    //- The mean of D v over the domain, which is no force that a pressure holds
    const vector& meanAnswer() const
    {
        return meanAnswer_;
    }

    //- For each element, the mean acceleration that taking them would add
    const scalarField& errors(scalar time, const feVectorField& U);
};

} // namespace Foam

#endif
