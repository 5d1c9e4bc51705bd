// SPDX-License-Identifier: GPL-3.0-or-later
//
// How a step went.

#ifndef stepReport_H
#define stepReport_H

#include "linearSolver.H"

namespace Foam
{

struct stepReport
{
    //- Its first solves
    linearSolver::performance velocity;
    linearSolver::performance pressure;

    //- The momentum solves after the first
    label nCorrections = 0;

    //- The relative errors that they have left: by continuity, and by a
    //  viscosity, a drag or an outlet pressure that lags
    scalar continuityError = 0;
    scalar coefficientError = 0;

    //- The same by coupled fields, such as T, that lag
    scalar couplingError = 0;

    //- The largest relative |u - u*| where the step is long
    scalar lag = 0;

    static constexpr scalar harmlessLag = 0.015;
    static constexpr scalar grossLag = 0.25;

    //- True if the corrections ended at their limit
    bool exhausted = false;

    //- In a steady run, the largest relative change of U and of the fields
    //  that act on it, and that of the other fields
    scalar change = 0;
    scalar passiveChange = 0;

    void printErrors() const
    {
        Info << "Correcting local errors: continuity " << continuityError
             << ", viscosity and drag " << coefficientError << ", convection "
             << lag;
        if (couplingError > 0)
        {
            Info << ", coupled fields " << couplingError;
        }
        Info << nl;
    }

    scalar error() const
    {
        return std::max({continuityError, coefficientError, couplingError});
    }
};

} // namespace Foam

#endif
