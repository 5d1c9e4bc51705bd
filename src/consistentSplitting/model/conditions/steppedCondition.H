// SPDX-License-Identifier: GPL-3.0-or-later
//
// A condition of ours that must know the steps of the run. The clock does not
// tell them: a step may be made in parts or taken back, and a condition is
// updated several times in each, with trial fluxes too.

#ifndef steppedCondition_H
#define steppedCondition_H

#include "bdfWeights.H"
#include "fvPatchField.H"

namespace Foam
{

class steppedCondition
{
    bool isAttached_ = false;

protected:
    bool steady_ = false;

    //- Zero unless the fluid is Newtonian
    scalar nu_ = 0;

    //- Stop in any other program than our solver
    void checkAttached(const fvPatch& patch, const word& type) const
    {
        if (!isAttached_)
        {
            FatalErrorInFunction
                << "The condition " << type << " on " << patch.name()
                << " works only in consistentSplitSAVFoam." << exit(FatalError);
        }
    }

public:
    steppedCondition() = default;
    steppedCondition(const steppedCondition&) = default;
    virtual ~steppedCondition() = default;

    //- Before its first update
    void attach(const bool steady, const scalar nu)
    {
        isAttached_ = true;
        steady_ = steady;
        nu_ = nu;
    }

    //- Before the updates of a step, which has a BDF of some order
    virtual void beginStep(scalar /*deltaT*/, label /*order*/)
    {
    }

    //- Once that step is kept, and phi is its flux
    virtual void acceptStep()
    {
    }
};

} // namespace Foam

#endif
