// SPDX-License-Identifier: GPL-3.0-or-later
//
// Finds the accelerations a of the bodies that the flow moves. A step that is
// made with some gives loads, and so accelerations A(a). It is made again until
// the two agree.
//
// Taking A for the next a diverges once the added mass exceeds the body's own.
// So Broyden's method solves A(a) = a. The slopes that it learns are those of
// the added mass, the springs and the dampers, and serve the later steps too.

#ifndef bodyCoupling_H
#define bodyCoupling_H

#include "flowSystem.H"
#include "freeBodies.H"
#include "patchForces.H"

namespace Foam
{

class bodyCoupling
{
    flowSystem& flow_;

    struct body
    {
        labelList patches;
        std::unique_ptr<patchForces> forces;
    };

    //- For each of freeBodies::all
    std::vector<std::vector<body>> bodies_;
    scalar radius_ = 0;

    //- All accelerations here are those of a wall: the bodies' own, times these
    scalarField reaches_;

    struct level
    {
        scalar deltaT = 0;
        scalarField accelerations;
    };

    //- Of the last steps, and of the present one as it is tried
    fieldHistory<level> history_;

    //- Turns A - a into the change of a that removes it
    scalarSquareMatrix inverse_;

    //- a and A - a of the last try in this step; empty before the first
    scalarField lastTrial_;
    scalarField lastResidual_;
    label nTries_ = 0;
    bool isFirst_ = true;

    //- Broyden's method needs twice as many as there are unknowns, at most
    label mostTries() const
    {
        return 10 + 2 * reaches_.size();
    }

    void offer(const scalarField& accelerations);

    //- A for some loads on each body
    scalarField answer(
        const std::vector<std::vector<freeBodies::load>>& loads) const;

    //- A for the flow as it is. The sizes are the most that such loads could
    //  change each by, if they acted in other directions.
    scalarField findAnswer(scalarField& sizes);

    void learn(const scalarField& trial, const scalarField& residual);

public:
    explicit bodyCoupling(flowSystem& flow);

    //- Give the bodies a guess for a step
    void begin(scalar deltaT);

    //- Judge the step that has been made. If it is to be made again, give the
    //  bodies other accelerations and return false.
    bool isSettled();

    //- The last accelerations have folded the mesh. Offer some that are nearer
    //  to those before, or return false if there are none.
    bool retreat();

    //- The step is not kept
    void retract();
};

} // namespace Foam

#endif
