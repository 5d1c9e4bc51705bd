// SPDX-License-Identifier: GPL-3.0-or-later
//
// What a steady run must wait for beside its own fields: sources, conditions
// and function objects that are still to start, stop or change, and the fields
// that stock function objects solve for.

#ifndef pendingPhysics_H
#define pendingPhysics_H

#include "steadyDrift.H"

namespace Foam
{

class pendingPhysics
{
    const flowSystem& flow_;

    //- The last iteration before the end at which the case changes itself
    scalar lastEvent_ = -GREAT;

    wordList stockFields_;
    steadyDrift drift_;

    void noteEvent(scalar time);
    void findEvents(const dictionary& dict);

    //- True if a function object waits for a trigger that another may set
    bool awaitsTrigger() const;

public:
    explicit pendingPhysics(const flowSystem& flow);

    //- Once the function objects have run
    void record();

    bool isOver() const;
};

} // namespace Foam

#endif
