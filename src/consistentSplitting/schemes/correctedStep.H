// SPDX-License-Identifier: GPL-3.0-or-later
//
// The default step. The paper's step, with a Leray term, predicts the coupled
// solution: the u and p that solve the same momentum equation and continuity.
// It is corrected towards that only if its error asks for it.

#ifndef correctedStep_H
#define correctedStep_H

#include "settlingLoop.H"
#include "stepScheme.H"

namespace Foam
{

class correctedStep : public stepScheme
{
    continuityControl continuity_;
    settlingLoop loop_;
    feScalarField work_;

    //- The paper's p and its offset, which the next steps extrapolate
    void findNextPressure();

public:
    explicit correctedStep(flowSystem& flow);

    void make(scalar deltaT, label bdfOrder) override;
};

} // namespace Foam

#endif
