// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseSummary.H"

void Foam::printCaseSummary(const consistentSplitting& flow)
{
    const schemeControls& controls = flow.controls();
    const flowSpaces& spaces = flow.spaces();
    const feMesh& mesh = spaces.mesh;
    const auto shown = [](const std::optional<scalar>& parameter)
    { return parameter ? Foam::name(*parameter) : word("auto"); };

    Info << "Elements: " << label(sumOverRanks(mesh.nElements()))
         << (controls.equalOrder() ? " equal-order" : " Taylor-Hood") << " in "
         << mesh.cellDim()
         << (mesh.plane().axis() ? "D about an axis, " : "D, ")
         << spaces.nCurved << " of them curved, with "
         << mesh.dim() * spaces.velocity.nGlobal() << " velocity and "
         << spaces.pressure.nGlobal() << " pressure unknowns" << nl
         << "Time scheme: BDF" << controls.bdfOrder
         << (controls.steady ? " towards a steady state" : "")
         << ", pressure extrapolation of order "
         << (controls.choosesExtrapolation ? "up to " : "")
         << controls.pressureExtrapolation << ", divergenceControl "
         << (controls.leray ? "Leray" : "none") << nl;
    if (controls.leray)
    {
        Info << "continuityTolerance " << controls.continuityTolerance;
        if (controls.openFluidEase != 1)
        {
            Info << ", and " << controls.openFluidEase
                 << " times that in open fluid";
        }
        Info << nl;
    }

    Info << "Parameters: alpha " << shown(controls.alpha) << ", gamma "
         << shown(controls.gamma) << ", psiRelaxation "
         << (controls.relaxPsi ? "on" : "off") << nl
         << "The spatial schemes of fvSchemes serve only stock function objects"
         << nl
         << "Solver for U: " << flow.velocitySolver().description().c_str()
         << nl
         << "Solver for p: " << flow.pressureSolver().description().c_str()
         << nl
         << "Vector instructions: " << fe::nameOf(fe::chosenInstructions())
         << nl;

    flow.boundaries().print(Info);
}
