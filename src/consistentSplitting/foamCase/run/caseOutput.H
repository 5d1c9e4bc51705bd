// SPDX-License-Identifier: GPL-3.0-or-later
//
// Brings the solution to OpenFOAM's fields, and writes the time folders.
//
// It writes from within Time::write, so that function objects and signals can
// ask for a write too. A folder stays open until the function objects have
// seen its time, and have added their own restart data.

#ifndef caseOutput_H
#define caseOutput_H

#include "fieldReaders.H"
#include "fluxCorrection.H"
#include "foamCompatibility.H"
#include "restartData.H"
#include "stockResults.H"
#include "timeFolders.H"

namespace Foam
{

class caseOutput : public compatibility::selfWriting
{
    flowSystem& flow_;
    const restartData& restart_;
    fieldReaders readers_;
    fluxCorrection balanceFlux_;
    stockResults results_;
    timeFolders folders_;

    //- What has been brought up to date since the last step
    bool hasCells_ = false;
    bool hasBalancedFlux_ = false;
    bool hasRoughFlux_ = false;
    bool hasResiduals_ = false;

    //- The fields as stock function objects got them, if there are any
    std::optional<scalarField> lent_;

    void provide(bool cells, bool balancedFlux);
    void publishResiduals();

    //- That of a mesh that moves; else none
    tmp<surfaceScalarField> sweptFlux() const;

    //- The values that no function object may change, on the scale of U
    scalarField state() const;

    bool writeSelf() override;

    //- Time calls one of these after it has added a function object from a
    //  changed controlDict, and before it executes that
    bool modified() const override;
    bool readIfModified() override;

public:
    caseOutput(flowSystem& flow, const restartData& restart);

    //- Take note of a new solution
    void update();

    //- Provide what an eddyModel reads
    void provideForModel();

    //- Provide what the function objects will read
    void lend();

    //- End that. Writes the state and stops if one of them has changed it.
    void takeBack(Time& time);

    //- Write the folder of the present time, or stop with an error
    void writeFolder(Time& time);

    //- Complete a folder that has been written, after the function objects
    void closeFolder();
};

} // namespace Foam

#endif
