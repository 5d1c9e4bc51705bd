// SPDX-License-Identifier: GPL-3.0-or-later
//
// Brings the solution to OpenFOAM's fields, and writes the time folders.
//
// It writes from within Time::write, so that function objects and signals can
// ask for a write too. purgeWrite removes an old folder only after every rank
// has written the new one.

#ifndef caseOutput_H
#define caseOutput_H

#include "fieldReaders.H"
#include "fluxCorrection.H"
#include "foamCompatibility.H"
#include "restartData.H"

namespace Foam
{

class caseOutput : public compatibility::selfWriting
{
    consistentSplitting& flow_;
    const restartData& restart_;
    fieldReaders readers_;
    fluxCorrection balanceFlux_;

    //- What has been brought up to date since the last step
    bool hasCells_ = false;
    bool hasBalancedFlux_ = false;

    void provide(bool cells, bool balancedFlux);
    void publishResiduals();

    bool writeSelf() override;

public:
    caseOutput(consistentSplitting& flow, const restartData& restart);

    //- Update what the boundary conditions and function objects will read
    void update();

    //- Write the folder of the present time, or stop with an error
    void writeFolder(Time& time);
};

} // namespace Foam

#endif
