// SPDX-License-Identifier: GPL-3.0-or-later
//
// Watches for a flow that is bounded but wrong.
//
//   the corrections have not reached continuityTolerance
//   U and the velocity that convects it have long stayed far apart
//   psi has moved by 2% in one step, or is 10% from one
//   psi is under 0.1 in a driven flow: a collapse
//   in the paper's scheme, 4% of the velocity is a gradient field
//   U or a scalar is 25% from its extrapolation, ten steps apart
//
// Only a thorough check looks for the last two.

#ifndef stepGuard_H
#define stepGuard_H

#include "flowSystem.H"

namespace Foam
{

class stepGuard
{
    flowSystem& flow_;

    //- The sign that the last step showed, and its size
    const char* sign_ = "";
    scalar size_ = 0;

    label nDoubtful_ = 0;

    //- The step since which U has been rough in time, or -1
    label firstRough_ = -1;

public:
    enum class verdict
    {
        sound,

        //- A smaller step would not help at once
        drifting,

        doubtful,
        collapsed
    };

    explicit stepGuard(flowSystem& flow) : flow_(flow)
    {
    }

    //- A step that the case has fixed is cut into at most as many
    static constexpr label mostParts = 16;

    //- True if the step has no clear solution, and its parts would have the
    //  inertia to give one
    bool wanders() const;

    verdict judge(bool thorough);

    //- Describe the last sign, for a message
    void printSign(Ostream& os) const;

    void printRemedy(Ostream& os) const;

    //- Count a step that is kept in doubt, and warn at the 1st, 2nd, 4th...
    void warn();

    //- Repeat the warning at the end of the log
    void printSummary() const;
};

} // namespace Foam

#endif
