// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseEquations.H"

#include "heatEquation.H"
#include "modelEntries.H"

void Foam::addCaseEquations(const flowParts& flow)
{
    if (flow.controls.physics.heat)
    {
        flow.equations.add(std::make_unique<heatEquation>(flow));
    }

    // OpenFOAM makes its function objects too late for a restart to find them
    for (const entry& e :
         flow.mesh().time().controlDict().subOrEmptyDict("functions"))
    {
        if (e.isDict() && e.dict().getOrDefault("enabled", true)
            && e.dict().getOrDefault<word>("type", "")
                == transportEquation::typeName)
        {
            flow.equations.add(
                e.dict().getOrDefault<word>("field", "s"), e.dict(), flow);
        }
    }

    for (const entry& e : modelEntries(flow.mesh(), "equations"))
    {
        flow.equations.add(e.keyword(), e.dict(), flow);
    }
}
