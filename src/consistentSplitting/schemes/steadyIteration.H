// SPDX-License-Identifier: GPL-3.0-or-later
//
// An iteration towards a laminar steady flow: a BDF1 step in pseudo-time, at a
// fixed psi. It is corrected to a share of its own change, since the next one
// takes up the rest. steadyControl chooses the steps, and accelerates them.

#ifndef steadyIteration_H
#define steadyIteration_H

#include "settlingLoop.H"
#include "stepScheme.H"

namespace Foam
{

class steadyIteration : public stepScheme
{
    continuityControl continuity_;
    settlingLoop loop_;

public:
    //- What an iteration takes at its end, and not from its start
    enum class implicit
    {
        nothing,
        fields,
        fieldsAndConvection
    };

    explicit steadyIteration(flowSystem& flow);

    //- For the flow and the fields that act on it, to some share of the change
    void iterate(scalar deltaT, implicit parts, scalar share);

    //- The same as usual, and for all fields
    void make(scalar deltaT, label) override;
};

} // namespace Foam

#endif
