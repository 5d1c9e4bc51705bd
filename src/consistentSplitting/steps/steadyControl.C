// SPDX-License-Identifier: GPL-3.0-or-later

#include "steadyControl.H"

Foam::scalar Foam::pseudoTimeStep(const consistentSplitting& flow)
{
    const flowSpaces& spaces = flow.spaces();
    const scalar reach = min(5 * spaces.cellSize, spaces.length() / 8);

    const scalar speed =
        max(maxOverRanks(flow.U().localMaxMag()),
            flow.boundaries().dirichlet().speed());
    const scalar driving =
        flow.boundaries().open().pressureRange() + sqr(flow.sources().speed());

    // Until the flow moves, the time in which its forces would move it so far
    const scalar wanted = reach
        / (max(speed, flow.hasStepped() ? 0 : std::sqrt(driving))
           + flow.viscosity().mean() / reach);

    // The answer depends a little on the step, which so must come to rest
    const scalar last = flow.hasStepped() ? flow.history()[0].deltaT : 0;
    return last > wanted / 2 && last < 2 * wanted ? last : wanted;
}

bool Foam::hasConverged(
    const consistentSplitting& flow, const dictionary& fvSolution)
{
    const dictionary bounds =
        fvSolution.subOrEmptyDict("SIMPLE").subOrEmptyDict("residualControl");

    const std::pair<word, scalar> residuals[] = {
        {"U", flow.velocitySolver().last().initialResidual},
        {"p", flow.pressurePerformance().initialResidual}};

    bool checked = false;
    for (const auto& [name, residual] : residuals)
    {
        if (bounds.found(name))
        {
            checked = true;
            if (residual >= bounds.get<scalar>(name))
            {
                return false;
            }
        }
    }
    return checked;
}
