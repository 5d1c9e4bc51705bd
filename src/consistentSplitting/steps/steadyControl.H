// SPDX-License-Identifier: GPL-3.0-or-later
//
// Marches a steadyState case to its answer.
//
// OpenFOAM's time counts iterations. Each is a BDF1 step in a pseudo-time,
// which grows until inertia no longer counts, and shrinks where the iterations
// swing about. The run ends when the residuals of U and p are under those in
// SIMPLE/residualControl, and the error that is left is under
// continuityTolerance everywhere.

#ifndef steadyControl_H
#define steadyControl_H

#include "consistentSplitting.H"

namespace Foam
{

class steadyControl
{
    const consistentSplitting& flow_;

    //- The latest changes of U, the newest first; zero if not known
    FixedList<scalar, 4> changes_ = FixedList<scalar, 4>(scalar(0));

    //- The longest that an error takes anywhere to decay by viscosity or drag,
    //  or to be carried across the domain
    scalar slowestTime() const;

    scalar firstStep() const;

public:
    explicit steadyControl(const consistentSplitting& flow) : flow_(flow)
    {
    }

    scalar nextStep() const;

    //- Take in the iteration that has just been made
    void record();

    //- The largest relative error that further iterations would remove
    scalar remainingError() const;

    bool hasConverged(const dictionary& fvSolution) const;

    void warnUnlessSettled() const;
};

} // namespace Foam

#endif
