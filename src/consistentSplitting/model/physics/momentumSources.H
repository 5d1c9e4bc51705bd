// SPDX-License-Identifier: GPL-3.0-or-later
//
// All momentumTerms of a case, and their sum at the quadrature points. The
// equations and the energy balance know only that sum.

#ifndef momentumSources_H
#define momentumSources_H

#include "fieldCoupling.H"
#include "flowExpressions.H"
#include "meanFlow.H"

namespace Foam
{

class momentumSources
{
    const flowSpaces& spaces_;
    caseFields& fields_;
    const quadratureVectorField* frame_;
    flowExpressions expressions_;
    cellSources options_;

    std::vector<std::unique_ptr<momentumTerm>> terms_;

    //- What any of them can do
    momentumTerm::abilities can_{false, false, false, false};

    std::optional<meanFlow> mean_;
    std::optional<fieldCoupling> coupling_;
    std::optional<acceleration> sum_;
    std::optional<elementTensorField> drag_;

    //- That of all terms, and that of those which follow no field
    std::optional<feScalarField> potential_;
    std::optional<feScalarField> stepPotential_;

    scalar largestForce_ = 0;

    void selectTerms(const flowParts& flow);

public:
    explicit momentumSources(const flowParts& flow);

    flowExpressions& expressions()
    {
        return expressions_;
    }

    speedLimits& limits()
    {
        return options_.limits();
    }

    const frameZones& zones() const
    {
        return fields_.zones();
    }

    //- Take up a change of the transport properties
    void read();

    //- Set what stays through a step, from the extrapolated velocity and fields
    void beginStep(scalar time, const feVectorField& U);

    //- Find the potential again, of the terms that follow fields
    void refreshPotential(const feVectorField& U);

    //- Evaluate at a time, for a velocity and the G of a meanFlow
    void update(scalar time, const feVectorField& U, scalar gradient);

    //- True if update reads the velocity
    bool readsVelocity() const
    {
        return can_.readsVelocity;
    }

    //- True if a drag depends on it
    bool isNonlinear() const
    {
        return can_.nonlinear;
    }

    bool any() const
    {
        return force() != nullptr || hasLinearPart() || frame_ != nullptr;
    }

    //- f; null if there is none
    const quadratureVectorField* force() const
    {
        return sum_->force();
    }

    bool hasLinearPart() const
    {
        return drag_.has_value();
    }

    //- K u at a point
    template<class Point, class Jet>
    auto linearPart(const Point& q, const Jet& u) const
    {
        return fe::dot(q(*drag_), u.value);
    }

    //- The whole acceleration at a point, with the convection by the motion of
    //  an MRF zone or of the mesh
    template<class Point, class Jet>
    auto operator()(const Point& q, const Jet& u) const
    {
        decltype(u.value) a{};
        if (force() != nullptr)
        {
            a = q(*force());
        }
        if (frame_ != nullptr)
        {
            a = a + fe::dot(q(*frame_), u.grad);
        }
        return hasLinearPart() ? a - linearPart(q, u) : a;
    }

    //- K as the momentum equation has it
    tensor dragIn(const label element) const
    {
        return coupling_ ? sum_->dragIn(element) + coupling_->answerIn(element)
                         : sum_->dragIn(element);
    }

    //- What the terms have added, without the answer of coupled fields
    const acceleration& sum() const
    {
        return *sum_;
    }

    //- The pressure that the terms hold by themselves; null if none does
    const feScalarField* potential() const
    {
        return potential_ ? &*potential_ : nullptr;
    }

    //- Turn a pressure into that of the case's files
    void subtractHeads(feScalarField& p) const;

    //- For each element, the force that K would add if it were
    //  evaluated for a velocity
    tmp<vectorField> dragError(scalar time, const feVectorField& U);

    //- The mean of the force over the domain
    vector meanForce() const;

    scalar largestForce() const
    {
        return largestForce_;
    }

    bool isCoupled() const
    {
        return coupling_.has_value();
    }

    //- Null unless a term follows a coupled field
    fieldCoupling* coupling()
    {
        return coupling_ ? &*coupling_ : nullptr;
    }

    //- Null unless there is a meanVelocityForce
    meanFlow* mean()
    {
        return mean_ ? &*mean_ : nullptr;
    }

    //- The speed that it asks for, or zero
    scalar meanSpeed() const
    {
        return mean_ ? mean_->speed() : 0;
    }

    //- Bring its G and the force up to date with the solution
    void settleMeanFlow(const feVectorField& U, scalar& gradient);
};

} // namespace Foam

#endif
