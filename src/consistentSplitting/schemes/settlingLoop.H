// SPDX-License-Identifier: GPL-3.0-or-later
//
// Repeats the momentum equation of a step until all that it has lagged is
// within a tolerance: the pressure, the coefficients, the convecting velocity
// and the fields that act on the flow. One errorMeasure judges all of those.
//
// A velocity says nothing of the others until it obeys continuity better than
// it differs from what they have assumed. So the pressure moves in each pass,
// and they only once it is that far ahead. Anderson's method accelerates both,
// but for coefficients, which have Newton's.

#ifndef settlingLoop_H
#define settlingLoop_H

#include "andersonMixing.H"
#include "continuityControl.H"
#include "convectingVelocity.H"

namespace Foam
{

class settlingLoop
{
public:
    struct aim
    {
        //- For the latest solution
        std::function<scalar()> tolerance;

        label mostCorrections;

        //- False if the fields that act on the flow are to stay lagged
        bool withFields;

        //- True if an estimate that leads to no correction is to serve as the
        //  next Leray term
        bool forLerayTerm;
    };

    //- The share of its next change to which the flow must be right. At 1, the
    //  iterations of an equal-order cavity never settle.
    static constexpr scalar usualLead = 0.3;

    //- The same for Newton's method. A power law of index 0.3 needs three times
    //  the iterations at 0.2, and diverges at 1.
    static constexpr scalar newtonsLead = 0.03;

private:
    flowSystem& flow_;

    //- Null for a scheme that leaves the pressure as it is
    continuityControl* continuity_;

    convectingVelocity convection_;
    errorMeasure measure_;

    //- Of the pressures since the others last moved, and of those moves
    andersonMixing pressures_;
    andersonMixing moves_ = andersonMixing::forFlows();

    //- The weights of their residuals
    scalarField ofImbalance_;
    scalarField ofVelocity_;

    label nSinceMove_ = 0;

    //- The velocity that has carried the acting fields whose forces are taken,
    //  if the step iterates on those
    std::optional<feVectorField> carrier_;
    bool withFields_ = false;

    scalar continuityError(bool forLerayTerm);
    scalar coefficientError();
    scalar couplingError();

    //- Set the errors of the report
    void findErrors(const aim& wanted);

    //- The largest of those beside continuity's, and of all. Slow progress
    //  raises them.
    scalar doubtedLag() const;
    scalar doubtedError() const;

    //- True if the pressure is far enough ahead for the others to move
    bool isAhead(scalar tolerance) const;

    //- The changes that the lagged velocities are due, at the owned nodes
    scalarField velocityChanges();

    void movePressure();
    void moveAll(bool withCoefficients);

public:
    settlingLoop(flowSystem& flow, continuityControl* continuity);

    convectingVelocity& convection()
    {
        return convection_;
    }

    //- After the first solution of a step
    void settle(const aim& wanted);

    //- For a step that is to meet continuityTolerance
    void settle();
};

} // namespace Foam

#endif
