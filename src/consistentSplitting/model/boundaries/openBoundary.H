// SPDX-License-Identifier: GPL-3.0-or-later
//
// The patches with a given traction t = nu du/dn - p n, from the gradient that
// U prescribes and the value that p does. openRule adds what depends on the way
// that the fluid crosses them.
//
// In finite volumes, the tangential velocity of a zeroGradient inlet keeps its
// first value, as nothing drives it. Left free in a long step, it gives several
// solutions. So where only static pressures and sliding walls drive a flow, it
// is damped across their motion; in a periodic domain, towards its mean.
//
// psi multiplies the pressure, so the scheme works without the level of p: its
// mean over these patches.

#ifndef openBoundary_H
#define openBoundary_H

#include "dirichletBoundary.H"
#include "openSamples.H"
#include "outletResistance.H"

namespace Foam
{

class openBoundary
{
    caseFields& fields_;
    openSamples onFaces_;
    openSamples atNodes_;

    //- One for each patch, if the pressure of any may follow the flow
    std::deque<outletResistance> resistances_;

    labelList pressureNodes_;
    feScalarField nodeAreas_;
    quadratureScalarField nodalNu_;
    scalar pressureLevel_ = 0;
    scalar pressureRange_ = 0;

    bool shifted_ = false;
    bool periodic_ = false;
    bool holdsGradients_ = false;
    bool lagsInflow_ = false;

    //- The damping of a bare inflow in each direction, over its speed
    tensor straightened_ = tensor::zero;

    std::vector<openSamples::patchState> states_;

    //- True if a patch leaves the level of the pressure to another
    bool floats(const openRule& rule) const;

    void findStates(const openFlow& flow);

    void followMesh();
    meshFollower follower_{faces().mesh(), [this] { followMesh(); }};

public:
    openBoundary(
        const flowSpaces& spaces, caseFields& fields, const patchRoles& roles);

    const feDomain& faces() const
    {
        return onFaces_.domain();
    }

    //- For integrals
    const openSamples& onFaces() const
    {
        return onFaces_;
    }

    //- For the boundary values of the pressure
    const openSamples& atNodes() const
    {
        return atNodes_;
    }

    const labelList& pressureNodes() const
    {
        return pressureNodes_;
    }

    //- The share of the open area at each pressure node
    const feScalarField& nodeAreas() const
    {
        return nodeAreas_;
    }

    const std::deque<outletResistance>& resistances() const
    {
        return resistances_;
    }

    //- Turn on or off what steadies an inflow through a given gradient
    void holdGradients(const bool on)
    {
        holdsGradients_ = on;
    }

    //- For iterations under a localInertia. Nothing opposes a free inflow, so a
    //  change of its pressure would move the fluid of a whole pseudo-step, and
    //  the correction would overshoot. This term vanishes as they converge.
    void lagInflow(const bool on)
    {
        lagsInflow_ = on;
    }

    bool updatedByOpenFOAM() const;
    bool followsFlow() const;

    //- Tell what the case's pressure has beyond the scheme's. The next update
    //  takes it into the level.
    void shiftPressures(const feScalarField& shift);

    void update(
        scalar time, patchMoment moment, const dirichletBoundary& given);

    //- Make the pressures linear about a velocity, which OpenFOAM's fields must
    //  hold. The level stays.
    void linearise(scalar time, const feVectorField& U, scalar speed);

    //- Update the conditions for such a velocity. Returns how far they are from
    //  the linear pressures, relative to those and to the square of a speed.
    scalar pressureError(const feVectorField& U, scalar speed);

    //- Work out the traction for integrals, with nu at the points of faces()
    void setTraction(const openFlow& flow, const quadratureScalarField& nu);

    //- After that, the one at the pressure nodes
    void setNodalTraction(const openFlow& flow, const feScalarField& nu);

    scalar pressureLevel() const
    {
        return pressureLevel_;
    }

    //- For a restart, as the level came from an extrapolated flow
    void restorePressureLevel(const scalar level)
    {
        pressureLevel_ = level;
    }

    //- The highest given pressure less the lowest
    scalar pressureRange() const
    {
        return pressureRange_;
    }
};

} // namespace Foam

#endif
