// SPDX-License-Identifier: GPL-3.0-or-later
//
// The data and the traction of the open patches at the points of one domain.

#ifndef openSamples_H
#define openSamples_H

#include "flowSpaces.H"
#include "outletResistance.H"
#include "patchSampler.H"
#include "pointValues.H"

namespace Foam
{

//- The known parts of a step, on which the traction depends
struct openFlow
{
    const feVectorField& convecting;

    //- The last level's velocity, c0/dt (zero if steady), and sum a_i u_i/dt
    const feVectorField& last;
    scalar rate;
    const feVectorField& old;

    //- The last level's pressure, less its level
    const feScalarField& pressure;
};

class openSamples
{
    struct patch
    {
        openRule rule;
        labelList samples;
        patchSampler<vector> gradient;
        patchSampler<vector> given;
        patchSampler<scalar> pressure;

        //- True for zeroGradient under a static pressure
        bool bare;

        //- At each sample, the outflow speed about which the pressure is linear
        scalarField knownSpeeds;

        //- At each sample, the velocity of the frame for an absolute rule
        vectorField frame;
    };

    const flowSpaces& spaces_;
    feDomain domain_;
    std::vector<patch> patches_;

    //- At each sample: the unit normal, the weight, and the thickness of the
    //  layer of the boundary's nodes
    vectorField normals_;
    scalarField weights_;
    scalarField layers_;

    //- The pressure that each sample has inside
    scalarField inner_;

    //- What the case's pressure has beyond the scheme's, there and inside
    scalarField shift_;
    scalarField innerShift_;

    //- The velocities of the last openFlow
    quadratureVectorField convecting_;
    quadratureVectorField last_;
    quadratureVectorField old_;

    //- That of a mesh that moves
    quadratureVectorField mesh_;

    quadratureVectorField known_;
    quadratureTensorField drag_;
    quadratureTensorField ofSlope_;

    friend class openBoundary;

    openSamples(
        const flowSpaces& spaces,
        label order,
        caseFields& fields,
        const patchParts& parts);

    //- The normals, weights and layers
    void measure();

    void followMesh();

    void takeVelocities(const openFlow& flow);

    //- Returns false if nothing has changed
    bool update(scalar time, patchMoment moment);

    //- A pressure at the samples, and half an element inside as a cell has it
    void sample(
        const feScalarField& p, scalarField* here, scalarField& inside) const;

    void findInner(const feScalarField& p);

    //- The integrals over a patch of one and of a value at each of its samples
    template<class Value>
    void integrate(const patch& p, const Value& valueAt, scalar* sums) const
    {
        forAll(p.samples, i)
        {
            sums[0] += weights_[p.samples[i]];
            sums[1] += weights_[p.samples[i]] * valueAt(i);
        }
    }

    struct patchState
    {
        //- The mean of the pressure inside, and what a resistance adds
        scalar meanInner = 0;
        scalar rise = 0;

        //- True if it takes the level from inside too, as another patch holds
        //  that
        bool floats = false;

        //- True if fluid enters with the momentum that it last had
        bool lagsInflow = false;

        //- Null unless some pressure follows the flow
        const outletResistance* outlet = nullptr;

        //- The damping of the tangential inflow over its speed, and what that
        //  is towards
        tensor straightened = tensor::zero;
        vector straightTo = vector::zero;
    };

    //- For the velocities that were taken last, and c0/dt
    void setTraction(
        scalar rate,
        const quadratureScalarField& nu,
        const std::vector<patchState>& states,
        scalar level,
        bool holdsGradients);

public:
    const feDomain& domain() const
    {
        return domain_;
    }

    //- The part of the traction that is linear in u
    template<class Point, class Jet>
    auto linearTraction(const Point& q, const Jet& u) const
    {
        return fe::dot(q(ofSlope_), fe::dot(q.normal(), u.grad))
            - fe::dot(q(drag_), u.value);
    }

    //- The rest
    template<class Point>
    auto knownTraction(const Point& q) const
    {
        return q(known_);
    }

    template<class Point, class Jet>
    auto traction(const Point& q, const Jet& u) const
    {
        return q(known_) + linearTraction(q, u);
    }
};

} // namespace Foam

#endif
