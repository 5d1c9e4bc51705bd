// SPDX-License-Identifier: GPL-3.0-or-later
//
// The pressure chi that removes an imbalance r of mass, where the velocity
// answers it as -M grad chi:
//
//     <M grad chi, grad q> = r
//
// An open boundary has a given traction, and the velocity feels a pressure
// that departs from it as a jump. Nitsche's terms for chi = 0 are the answer to
// that jump, so the nodes there keep their mass like all others.

#ifndef mobilityPoisson_H
#define mobilityPoisson_H

#include "mobility.H"
#include "pressurePoisson.H"
#include "scalarMatrices.H"

namespace Foam
{

class mobilityPoisson : public pressurePoisson
{
    const feDomain& faces_;
    elementTensorField inCells_;
    elementTensorField onOpenFaces_;

    //- The most that a function of the velocity space can have on a facet, in
    //  the square, over what it has in the element
    quadratureScalarField penalty_;

    //- For a patch with a resistance: the right-hand side of a unit pressure on
    //  it, what that would drive through a rigid chi, and the solution
    struct outlet
    {
        const outletResistance& patch;
        feScalarField source;
        scalar conductance;
        feScalarField unit;
    };

    std::vector<outlet> outlets_;

    //- The inflow through each of them at a unit pressure on each; empty if M
    //  has changed since
    scalarSquareMatrix admittances_;

    void findAdmittances();
    void findPenalty(const flowSpaces& spaces);

    meshFollower follower_;

    //- The velocity along the normal that a pressure drives on an open facet
    template<class Point, class Jet>
    fe::lanes outflow(const Point& q, const Jet& p) const;

public:
    //- With M = 1
    mobilityPoisson(
        const flowSpaces& spaces,
        const flowBoundaries& boundaries,
        const solverControls& controls);

    void setMobility(const mobility& M);

    //- Add to dp the rise of the resistances' pressures, as the imbalance
    //  leaves through them. The true mobility is M over a factor.
    void addOutletRise(
        const feScalarField& imbalance,
        scalar factor,
        feScalarField& dp) override;

    void raiseToOpenFlux(
        const feScalarField& chi, scalarField& speeds) const override;
};

} // namespace Foam

#endif
