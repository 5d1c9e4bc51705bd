// SPDX-License-Identifier: GPL-3.0-or-later
//
// When something acts, by the keywords of a function object: timeStart and
// timeEnd, triggerStart and triggerEnd, and the controlMode that joins them.

#ifndef activeWindow_H
#define activeWindow_H

#include "Time.H"
#include "caseDictionaries.H"

namespace Foam
{

class activeWindow
{
    enum mode
    {
        byTime,
        byTrigger,
        byEither,
        byBoth
    };

    mode mode_;
    scalar timeStart_;
    scalar timeEnd_;
    label triggerStart_;
    label triggerEnd_;

public:
    explicit activeWindow(const dictionary& dict)
        : mode_(mode(readChoice(
            dict,
            "controlMode",
            {"time", "trigger", "timeOrTrigger", "timeAndTrigger"}))),
          timeStart_(dict.getOrDefault("timeStart", -VGREAT)),
          timeEnd_(dict.getOrDefault("timeEnd", VGREAT)),
          triggerStart_(dict.getOrDefault("triggerStart", labelMax)),
          triggerEnd_(dict.getOrDefault("triggerEnd", labelMax))
    {
    }

    //- True if it is shut until a trigger that has not been reached
    bool awaitsTrigger(const Time& time) const
    {
        return mode_ != byTime && triggerStart_ < labelMax && !isOpen(time)
            && time.functionObjects().triggerIndex() < triggerStart_;
    }

    bool isOpen(const Time& time) const
    {
        // The nearest step counts
        const scalar half = time.deltaTValue() / 2;
        const bool inTime = time.value() >= timeStart_ - half
            && time.value() <= timeEnd_ + half;

        const label trigger = time.functionObjects().triggerIndex();
        const bool triggered =
            trigger >= triggerStart_ && trigger <= triggerEnd_;

        const bool open[] = {
            inTime, triggered, inTime || triggered, inTime && triggered};
        return open[mode_];
    }
};

} // namespace Foam

#endif
