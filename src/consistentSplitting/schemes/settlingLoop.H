// SPDX-License-Identifier: GPL-3.0-or-later
//
// Repeats the momentum equation of a step until all that it has lagged is
// within a tolerance: the pressure, the coefficients, the convecting velocity
// and the fields that act on the flow. One errorMeasure judges all of those.
//
// Near the answer the problem is linear, so all move together and Anderson's
// method accelerates them as one. From afar, a velocity says nothing of the
// others until it obeys continuity better than it differs from what they have
// assumed. There the pressure moves alone until it is that far ahead, and then
// they leap by Newton's method.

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
    enum class move
    {
        pressure,
        together,
        leap
    };

    flowSystem& flow_;

    //- Null for a scheme that leaves the pressure as it is
    continuityControl* continuity_;

    convectingVelocity convection_;
    errorMeasure measure_;

    //- The last move, and how many of its kind have been made on end
    move last_ = move::leap;
    label nAlike_ = 0;

    //- Of those, with the weights of their residuals
    andersonMixing mixing_;
    scalarField ofImbalance_;
    scalarField ofVelocity_;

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

    move chooseMove(scalar tolerance) const;

    //- Forget the moves so far, and weigh the residuals for the present flow
    void restartMixing();

    //- Relative residuals at the owned nodes: the loss of mass, and the changes
    //  that the lagged velocities are due
    scalarField imbalance() const;
    scalarField velocityChanges() const;

    void correctPressure();

    //- Move v by a share of its way, and the carrier by all of it. Returns the
    //  fields that have moved, with the pressure.
    std::vector<feField*> followVelocity(scalar share);

    //- Hand those to the equations
    void takeMoves();

    void make(move next, scalar tolerance);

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
