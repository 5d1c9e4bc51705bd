// SPDX-License-Identifier: GPL-3.0-or-later

#include "runProgress.H"

namespace Foam
{
namespace
{

std::string inWords(const scalar time)
{
    const long seconds = std::lround(time);
    if (seconds < 100)
    {
        return std::to_string(seconds) + " s";
    }

    const long minutes = std::lround(time / 60);
    return (minutes < 60 ? "" : std::to_string(minutes / 60) + " h ")
        + std::to_string(minutes % 60) + " min";
}

} // namespace
} // namespace Foam

void Foam::runProgress::print(const bool steady)
{
    const mark now{time_.value(), clock::now()};
    const scalar done = now.time - time_.startTime().value();
    const scalar left = max(time_.endTime().value() - now.time, scalar(0));
    const label percent = label(100 * done / (done + left + VSMALL) + 1e-6);

    // The first step has the set-up in it, and tells nothing of the pace. A run
    // so long that its first hundredth is far off gets an early estimate.
    if (marks_.empty())
    {
        marks_.push_back(now);
        return;
    }
    if (percent == percent_ && time_.timeIndex() != time_.startTimeIndex() + 20)
    {
        return;
    }

    const mark& then = marks_.front();
    const scalar pace =
        std::chrono::duration<scalar>(now.reached - then.reached).count()
        / (now.time - then.time + ROOTVSMALL);

    Info << "Progress: " << percent << "%, " << (steady ? "at most " : "about ")
         << inWords(min(pace * left, scalar(1e12))).c_str() << " remaining"
         << nl;

    percent_ = percent;
    marks_.push_back(now);
    if (marks_.size() > 10)
    {
        marks_.pop_front();
    }
}
