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

    //- Those of them in which more than the pressure has moved
    label nMoves = 0;

    //- Those in which the convecting velocity was still far from U
    label nFarMoves = 0;

    //- The relative errors that they have left: by continuity, by a viscosity,
    //  a drag or an outlet pressure, by u*, and by coupled fields such as T
    scalar continuityError = 0;
    scalar coefficientError = 0;
    scalar convectionError = 0;
    scalar couplingError = 0;

    //- What is left between the accelerations of free bodies and their loads
    scalar bodyError = 0;

    //- True if the corrections ended at their limit
    bool exhausted = false;

    //- In a steady run, the largest relative change of U and of the fields
    //  that act on it
    scalar change = 0;

    void printErrors() const
    {
        Info << "Correcting local errors: continuity " << continuityError
             << ", viscosity and drag " << coefficientError << ", convection "
             << convectionError << ", coupled fields " << couplingError << nl;
    }

    scalar lag() const
    {
        return std::max({coefficientError, convectionError, couplingError});
    }

    scalar error() const
    {
        return max(continuityError, lag());
    }
};

} // namespace Foam

#endif
