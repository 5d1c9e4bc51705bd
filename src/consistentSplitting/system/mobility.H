// SPDX-License-Identifier: GPL-3.0-or-later
//
// The mobility M: the speed with which the fluid answers a unit of pressure
// gradient within a step.
//
//     (c0/dt + K) M - div(nu grad M) = 1,    M = 0 where the velocity is given
//
// It is dt/c0 in open fluid, H^2/(12 nu) in a gap of height H, and 1/K in a
// porous zone. Its mean over each element is kept, until a coefficient is off
// by a factor. K is the least drag in any direction; the rest of an anisotropic
// one makes M a tensor.
//
// A pressure that varies across a gap is answered by the viscous part of a
// pressureCorrection alone. So the tensor also gains a multiple of
// nu grad M grad M, which points across the gap, up to dt/c0.
//
// Under a localInertia there is no solve: M is its upper bound, with the tau of
// a stabilisingFlux added, so that no correction can overshoot.

#ifndef mobility_H
#define mobility_H

#include "feOperator.H"
#include "flowBoundaries.H"
#include "flowViscosity.H"
#include "linearSolver.H"
#include "momentumSources.H"
#include "shapeWatch.H"
#include "slipGaps.H"

namespace Foam
{

class mobility
{
    const flowSpaces& spaces_;
    const flowBoundaries& boundaries_;
    const flowViscosity& viscosity_;
    const momentumSources& sources_;
    const schemeControls& controls_;
    const localInertia& inertia_;

    //- The coefficients of the last solve
    scalar rate_ = 0;
    scalarField nu_;
    List<symmTensor> drag_;
    label inertiaVersion_ = 0;
    shapeWatch shapes_{spaces_.mesh, spaces_.sizes};

    //- True if the latest tau has outgrown the one in across_
    bool hasNewFlux_ = false;
    symmTensorField flux_;

    elementScalarField reaction_;
    elementScalarField diffusion_;
    feConstraints walls_;
    feOperator<feScalarField> A_;

    //- What a solve needs beside those
    struct workspace;
    std::unique_ptr<workspace> work_;

    //- The means of M, and what is added to them across a gap
    scalarField means_;
    symmTensorField across_;

    //- From the first time that the fluid is not all open
    std::optional<slipGaps> gaps_;

    scalar largest_ = 0;
    scalar average_ = 0;
    bool isOpen_ = false;
    bool hasSolved_ = false;

    //- True if M is only its upper bound
    bool isBound_ = false;
    label version_ = 0;

    //- True if any change of a coefficient counts
    bool exact_ = true;

    bool isOutdated(scalar rate) const;
    scalar leastDrag(label element) const;

    //- The M of a closed cube as wide as an element, which the exact M exceeds
    scalar lowerBound(label element, scalar reaction) const;

    void solve(const scalarField& reaction);
    void find();
    void findMeans(const feScalarField& M, const scalarField& reaction);

public:
    mobility(
        const flowSpaces& spaces,
        const schemeControls& controls,
        const flowBoundaries& boundaries,
        const flowViscosity& viscosity,
        const momentumSources& sources,
        const localInertia& inertia);

    ~mobility();

    //- Follow the step, the viscosity and the drag
    void update(scalar deltaT);

    //- The same under a localInertia, with the tau of each element
    void updateBound(scalar deltaT, symmTensorField tau);

    //- Take up all changes at the next update, as a restarted run does
    void refresh()
    {
        exact_ = true;
    }

    //- It changes whenever M does
    label version() const
    {
        return version_;
    }

    //- The c0/dt that M is for
    scalar rate() const
    {
        return rate_;
    }

    //- True if M is so near dt/c0 that the paper's pressure equation removes
    //  most of an error in each step.
    bool isOpen(const label element) const
    {
        return means_[element] * rate_ > 0.5;
    }

    //- The same everywhere
    bool isOpen() const
    {
        return isOpen_;
    }

    //- In an element, in the easiest direction
    scalar operator[](const label element) const
    {
        return means_[element];
    }

    //- The share of that for a motion which varies across a gap
    scalar shareAcross(label element) const;

    //- Only where the fluid is not all open
    tensor tensorIn(label element) const;

    //- Under a localInertia: that less the stabilising flux
    tensor ofVelocityIn(const label element) const
    {
        return tensorIn(element) - across_[element];
    }

    //- Over the whole domain
    scalar largest() const
    {
        return largest_;
    }

    scalar average() const
    {
        return average_;
    }
};

} // namespace Foam

#endif
