// SPDX-License-Identifier: GPL-3.0-or-later

#include "UPstream.H"
#include "rankMessages.H"
#include "stageTimer.H"

#include <iomanip>
#include <numeric>
#include <sstream>
#include <sys/resource.h>

void Foam::stageTimer::enter(const stage next)
{
    const clock::time_point now = clock::now();
    seconds_[current_] += std::chrono::duration<scalar>(now - since_).count();
    since_ = now;
    current_ = next;
}

void Foam::stageTimer::print(Ostream& os, const label nSteps)
{
    static const std::array<const char*, nStages> names{
        "set-up",
        "boundaries and sources",
        "motion solver",
        "moving the elements",
        "extrapolation",
        "Leray term",
        "momentum",
        "pressure",
        "corrections",
        "heat and scalars",
        "turbulence model",
        "checks of the step",
        "transfer to OpenFOAM",
        "writing",
        "function objects"};

    enter(current_);
    const scalar total = std::accumulate(seconds_.begin(), seconds_.end(), 0.0);

    std::ostringstream table;
    table << std::fixed << "Where the time went, in " << nSteps << " steps\n"
          << "    stage                      seconds   share   ms/step\n";

    const auto row = [&](const char* name, const scalar seconds)
    {
        table << "    " << std::left << std::setw(24) << name << std::right
              << std::setprecision(3) << std::setw(10) << seconds
              << std::setprecision(1) << std::setw(7) << 100 * seconds / total
              << '%' << std::setprecision(3) << std::setw(10)
              << 1000 * seconds / max(nSteps, label(1)) << '\n';
    };

    for (int i = 0; i < nStages; ++i)
    {
        if (seconds_[i] > 0 || (i != motionSolver && i != geometry))
        {
            row(names[i], seconds_[i]);
        }
    }
    row("total", total);

    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    const label megabytes = label(usage.ru_maxrss / 1024);
    table << "\nPeak memory of the first rank: " << megabytes << " MB\n";
    if (UPstream::parRun())
    {
        table << "Peak memory of any rank: " << label(maxOverRanks(megabytes))
              << " MB\n";
    }

    os << table.str().c_str() << endl;
}
