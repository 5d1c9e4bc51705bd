// SPDX-License-Identifier: GPL-3.0-or-later
//
// The fvOptions limitVelocity and velocityDampingConstraint. They keep a stock
// solver's iterations from running away, and are no physics: a flow that they
// have clipped does not obey its equations. So they do not act here, and the
// log says when they would have.

#ifndef speedLimits_H
#define speedLimits_H

#include "caseFields.H"

namespace Foam
{

namespace fv
{
class option;
}

class speedLimits
{
    struct limit
    {
        fv::option* option;
        scalar speed;

        //- The steps in which it was passed, and the highest speed of those
        label nSteps = 0;
        scalar highest = 0;
    };

    std::vector<limit> limits_;

public:
    //- Returns false for an option that is no limiter
    bool add(fv::option& option);

    //- Look at a result, and warn at the first that passes a limit
    void check(const feVectorField& U, const caseFields& fields);

    void printSummary(Ostream& os) const;
};

} // namespace Foam

#endif
