// SPDX-License-Identifier: GPL-3.0-or-later

#include "speedLimits.H"

#include "cellSetOption.H"
#include "optionSources.H"

bool Foam::speedLimits::add(fv::option& option)
{
    const bool clips = isOfType(option, "limitVelocity");
    if (!clips && !isOfType(option, "velocityDampingConstraint"))
    {
        return false;
    }

    limits_.push_back(
        {&option, option.coeffs().get<scalar>(clips ? "max" : "UMax")});
    Info << "The limiter " << option.name() << " does not act here. A flow that"
         << " passes its speed gets a warning." << nl;
    return true;
}

void Foam::speedLimits::check(const feVectorField& U, const caseFields& fields)
{
    for (limit& own : limits_)
    {
        // No mean over a cell is twice the highest speed at its nodes
        if (2 * maxOverRanks(U.localMaxMag()) <= own.speed
            || !own.option->isActive())
        {
            continue;
        }

        vectorField means(fields.mesh().nCells());
        fields.velocityTransfer().toCells<vector>(U, means);
        const vectorField inside(
            means, static_cast<const fv::cellSetOption&>(*own.option).cells());
        const scalar highest = gMax(mag(inside));

        own.highest = max(own.highest, highest);
        if (highest > own.speed && ++own.nSteps == 1)
        {
            WarningInFunction
                << "The fvOption " << own.option->name()
                << " would have acted at time "
                << fields.mesh().time().timeName() << ": a cell has the speed "
                << highest << ", over its limit of " << own.speed << "." << nl
                << "    The flow here is that without the limiter." << endl;
        }
    }
}

void Foam::speedLimits::printSummary(Ostream& os) const
{
    for (const limit& own : limits_)
    {
        if (own.nSteps > 0)
        {
            os << "Results in which " << own.option->name()
               << " would have acted: " << own.nSteps << ", with speeds up to "
               << own.highest << nl;
        }
    }
}
