// SPDX-License-Identifier: GPL-3.0-or-later
//
// A pressure that OpenFOAM's condition works out from the flow, made linear in
// the outflows Q_j of the open patches and in the speed u.n through each face:
//
//     p = p* + sum R_j (Q_j - Q_j*) + r (u.n - u*.n)
//
// So it can be solved for with the velocity. R and r are measured, by updates
// of the condition with a little more flux.

#ifndef outletResistance_H
#define outletResistance_H

#include "caseFields.H"
#include "patchRoles.H"

#include <deque>

namespace Foam
{

struct outletResistance
{
    label patch;

    //- False for a patch whose pressure is given; others may read its flux
    bool follows;

    scalar area;

    //- <n, v> on the patch, so that Q = outflow.u; partial
    feVectorField outflow;

    //- R_j, and the sum of R_j times each outflow
    scalarField R;
    feVectorField sensed;

    //- sensed.u*
    scalar known = 0;

    //- r and u*.n on each face, and the mean of r over the area
    scalarField r;
    scalarField knownSpeeds;
    scalar meanLocal = 0;

    const feDomain faces;
    meshFollower follower{faces.mesh(), [this] { measure(); }};

    //- The area and the outflow
    void measure();

    outletResistance(
        const flowSpaces& spaces, const patchPart& own, bool isFollower);

    scalar flowOf(const feVectorField& U) const
    {
        return sumOverRanks(outflow.localProduct(U));
    }

    //- The sum of R_j (Q_j - Q_j*)
    scalar rise(const feVectorField& U) const
    {
        return sumOverRanks(sensed.localProduct(U)) - known;
    }
};

//- Measure them about a velocity that the fields hold, and for which the
//  conditions have just been updated. speed is the scale of the flow.
void measureResistances(
    std::deque<outletResistance>& outlets,
    caseFields& fields,
    const feVectorField& U,
    scalar speed);

} // namespace Foam

#endif
