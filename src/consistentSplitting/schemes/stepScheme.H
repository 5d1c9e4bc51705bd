// SPDX-License-Identifier: GPL-3.0-or-later
//
// A way to take a flowSystem to its next level.

#ifndef stepScheme_H
#define stepScheme_H

#include "flowSystem.H"

namespace Foam
{

class stepScheme
{
protected:
    flowSystem& flow_;

public:
    explicit stepScheme(flowSystem& flow) : flow_(flow)
    {
    }

    virtual ~stepScheme() = default;

    stepScheme(const stepScheme&) = delete;
    void operator=(const stepScheme&) = delete;

    //- The one that the flow's controls ask for
    static std::unique_ptr<stepScheme> New(flowSystem& flow);

    //- Make a step to the time of OpenFOAM's clock
    virtual void make(scalar deltaT, label bdfOrder) = 0;
};

} // namespace Foam

#endif
