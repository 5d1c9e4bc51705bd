// SPDX-License-Identifier: GPL-3.0-or-later
//
// The patches with a given traction t = nu du/dn - p n, from the gradient that
// U prescribes and the value that p does.
//
// The backflow term adds min(u*.n, 0) (u - u_in)/2 to the traction, or its
// tangential part. For normal inflow it is the dynamic head of totalPressure.
//
// Where fluid enters through a given gradient g instead, viscosity alone is too
// weak to hold that against convection, and a disturbance grows from the inlet.
// There the traction gains min(u*.n, 0) (du/dn - g) l, with l the thickness of
// the layer that belongs to the boundary's nodes. That layer is then convected
// with the gradient g, as the first cell is in finite volumes.
//
// In finite volumes, the tangential velocity of such an inlet keeps its first
// value, as nothing drives it. So where only pressures drive a flow, that of a
// zeroGradient inlet is damped.
//
// psi multiplies the pressure, so the scheme works without the level of p: its
// mean over these patches.

#ifndef openBoundary_H
#define openBoundary_H

#include "flowSpaces.H"
#include "patchRoles.H"
#include "patchSampler.H"
#include "pointValues.H"
#include "volFieldsFwd.H"

namespace Foam
{

//- The data of the open patches at the points of one domain
class openSamples
{
    struct patch
    {
        labelList samples;
        patchSampler<vector> gradient;
        patchSampler<vector> inflow;
        patchSampler<scalar> pressure;
    };

    feDomain domain_;
    std::vector<patch> patches_;
    quadratureVectorField gradient_;
    quadratureVectorField inflow_;
    quadratureScalarField pressure_;

    //- One where the backflow term acts, and where it spares the normal part
    quadratureScalarField damped_;
    quadratureScalarField spared_;

    //- l where a gradient is held, else zero
    quadratureScalarField held_;

    //- One where U has zeroGradient and nothing damps it, and one if those
    //  points are to be damped after all
    quadratureScalarField bare_;
    scalar straightens_ = 0;

    friend class openBoundary;

    openSamples(
        const feMesh& mesh,
        label order,
        volVectorField& U,
        volScalarField& p,
        const patchParts& parts);

    //- min(a.n, 0)
    template<int Dim>
    static fe::lanes entering(const fe::vec<Dim>& a, const fe::vec<Dim>& n)
    {
        return fe::eachLane(
            [](const scalar flow) { return std::min(flow, scalar(0)); },
            fe::dot(a, n));
    }

    //- Returns false if nothing has changed
    bool update(scalar time);

    //- Carry the data to the points, less a pressure level
    void store(scalar level);

public:
    const feDomain& domain() const
    {
        return domain_;
    }

    //- The backflow term for a convecting velocity a, linear in u
    template<int Dim>
    fe::vec<Dim> backflowTraction(
        const fe::quadraturePoint<Dim>& q,
        const fe::vec<Dim>& a,
        const fe::vec<Dim>& u) const
    {
        const fe::vec<Dim> n = q.normal();
        const fe::lanes also = straightens_ * q(bare_);
        return 0.5 * entering(a, n) * (q(damped_) + also)
            * (u - (q(spared_) + also) * fe::dot(u, n) * n);
    }

    //- The term that holds a given gradient where fluid enters, linear in du/dn
    template<int Dim>
    fe::vec<Dim> gradientTraction(
        const fe::quadraturePoint<Dim>& q,
        const fe::vec<Dim>& a,
        const fe::vec<Dim>& slope) const
    {
        return entering(a, q.normal()) * q(held_) * slope;
    }

    //- For a velocity u and its derivative along the normal
    template<int Dim>
    fe::vec<Dim> traction(
        const fe::quadraturePoint<Dim>& q,
        const fe::lanes& nu,
        const fe::vec<Dim>& a,
        const fe::vec<Dim>& u,
        const fe::vec<Dim>& slope) const
    {
        return nu * q(gradient_) - q(pressure_) * q.normal()
            + backflowTraction(q, a, u - q(inflow_))
            + gradientTraction(q, a, slope - q(gradient_));
    }
};

class openBoundary
{
    openSamples onFaces_;
    openSamples atVertices_;
    labelList pressureNodes_;
    feScalarField vertexAreas_;
    scalar area_;
    scalar level_ = 0;
    scalar pressureRange_ = 0;

public:
    openBoundary(
        const flowSpaces& spaces,
        volVectorField& U,
        volScalarField& p,
        const patchParts& parts);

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
    const openSamples& atVertices() const
    {
        return atVertices_;
    }

    const labelList& pressureNodes() const
    {
        return pressureNodes_;
    }

    //- The share of the open area at each pressure node
    const feScalarField& vertexAreas() const
    {
        return vertexAreas_;
    }

    //- Turn on or off the term that holds a given gradient
    void holdGradients(const flowSpaces& spaces, bool on);

    //- Turn on or off the damping of tangential inflow through zeroGradient
    void straightenInflow(const bool on)
    {
        onFaces_.straightens_ = on ? 1 : 0;
    }

    bool updatedByOpenFOAM() const;

    void update(scalar time);

    scalar level() const
    {
        return level_;
    }

    //- The highest given pressure less the lowest
    scalar pressureRange() const
    {
        return pressureRange_;
    }
};

} // namespace Foam

#endif
