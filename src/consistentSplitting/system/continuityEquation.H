// SPDX-License-Identifier: GPL-3.0-or-later
//
// The continuity equation of a step. With d = <div u, q>, Taylor-Hood elements
// have d = 0. Equal-order ones add a stabilisingFlux.

#ifndef continuityEquation_H
#define continuityEquation_H

#include "stabilisingFlux.H"
#include "timeHistory.H"

namespace Foam
{

class continuityEquation
{
    const flowSpaces& spaces_;
    const flowBoundaries& boundaries_;

    //- The -d of the latest solution; partial
    feScalarField inflow_;

    //- One without its Leray term, which is no pressure for the flux to answer
    feScalarField pressure_;

    //- Nor is a share of this, if there is one
    const feScalarField* held_ = nullptr;
    scalar heldShare_ = 0;

    std::optional<stabilisingFlux> equalOrder_;

    const feScalarField& freePressure();

public:
    continuityEquation(
        const flowSpaces& spaces,
        const flowViscosity& viscosity,
        const momentumSources& sources,
        const flowBoundaries& boundaries);

    //- The tau of its stabilisingFlux in each element, or zero
    symmTensorField pressureFlux(const elementFlow& convecting) const;

    //- After prepare: take the old levels of a step, and find the imbalance
    //  that they bring into it; partial
    void setOld(
        const timeHistory& history,
        const extrapolation& star,
        feScalarField& imbalance);

    //- The same for a last level that is taken to have none
    void setOld(const timeLevel& last);

    //- Take c0/dt, or zero for a flux with no lag, and u*
    void prepare(scalar rate, const elementFlow& convecting);

    //- After that: keep a reference to a forcePressure, and leave out as much
    //  of it as the last level had. A force may be balanced by inertia instead.
    void leaveOut(const feScalarField& held, const timeLevel& last);

    //- The residual, as a net inflow to each node. The owners have all of it.
    void findImbalance(
        const timeLevel& level,
        const feScalarField& p,
        feScalarField& imbalance);

    //- For that solution and its imbalance
    void findFlux(const feScalarField& imbalance, feScalarField& flux) const;
};

} // namespace Foam

#endif
