// SPDX-License-Identifier: GPL-3.0-or-later
//
// All that a run needs to go on as if it had not stopped, in the file
// <time>/uniform/consistentSplittingState. docs/restart.md gives its format.
//
// decomposePar and reconstructPar carry that folder along, and the nodes are
// keyed by the undecomposed mesh, so any number of ranks can read it.

#ifndef restartData_H
#define restartData_H

#include "carriedFields.H"
#include "stepControl.H"

namespace Foam
{

class writtenCells;

class restartData
{
    Time& time_;
    flowSystem& flow_;
    stepControl& steps_;

    //- Where the data are written
    fileName path() const;

    dictionary header(label nLevels) const;

    //- The size and place of the mesh, to tell if it has changed
    scalarList meshMoments() const;

    //- Their largest change since the data were written, over the mesh's size
    scalar meshShift(const dictionary& header) const;

    //- Each returns why the data do not fit the case, or nothing
    string checkHeader(const dictionary& header) const;
    string readLevels(
        const dictionary& header,
        storedElements& stored,
        feVectorField& convecting,
        feVectorField& gauge);

    //- Resume those of the equations whose data fit, and start the others
    void takeCarried(
        const writtenCells& written, const servedEquations& served);

    //- The u* of the last step, which formats up to 5 do not hold
    void findConvecting(
        const dictionary& header, feVectorField& convecting) const;

    //- Nor do they hold the stabilising fluxes of equal-order elements
    void findFluxes();

    void completeFormat1();

    //- For data of a mesh that moved: add the fields that they have more to
    //  those that are to be read
    void placeMotion(
        const dictionary& header,
        std::vector<feField*>& velocities,
        std::vector<feField*>& corrections);

    //- Once all is read, on a mesh that moves
    void takeMotion(const dictionary& header);

    bool hasOtherOrder(const dictionary& header) const;

    void takeScalars(const dictionary& header);

public:
    static constexpr label formatVersion = 7;

    restartData(Time& time, flowSystem& flow, stepControl& steps);

    //- After the cell values. Returns false if it has failed.
    bool write() const;

    //- Returns false if there are none, or with a warning if they do not fit
    bool read();
};

} // namespace Foam

#endif
