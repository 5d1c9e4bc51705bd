// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseSummary.H"

namespace Foam
{
namespace
{

//- Say so if the mesh looks as if it was made for finite volumes
void printCost(const flowSystem& flow)
{
    // A smaller mesh, or one in 2D, is cheap enough either way
    constexpr scalar manyNodes = 3e5;

    // That of the cavity. The range of the steps is that of the benchmarks
    // graded and vessel.
    constexpr scalar bytesForNode = 1200;

    const flowSpaces& spaces = flow.spaces();
    const label order = spaces.velocity.order();
    const auto nodes = scalar(spaces.velocity.nGlobal());
    if (order == 1 || spaces.mesh.cellDim() == 2 || nodes < manyNodes)
    {
        return;
    }

    const scalar cells = sumOverRanks(spaces.mesh.mesh().nCells());
    const auto share = label(std::lround(nodes / cells));
    Info << (order == 2 ? "Quadratic" : "These") << " elements have " << share
         << " velocity nodes for each"
         << " cell of this mesh. Expect " << label(1e-6 * bytesForNode * nodes)
         << " MB or more, and steps " << share << " to " << 6 * share
         << " times as long as pimpleFoam's on it." << nl
         << "    If it was made for finite volumes, take "
         << (order == 2 ? "half" : "1/" + name(order)).c_str()
         << " as many cells in"
         << " each direction, or set feSchemes { "
         << (order == 2 ? "elements equalOrder" : "order 1") << "; } in"
         << " system/fvSchemes." << nl;
}

} // namespace
} // namespace Foam

void Foam::printCaseSummary(const flowSystem& flow)
{
    const schemeControls& controls = flow.controls();
    const flowSpaces& spaces = flow.spaces();
    const feMesh& mesh = spaces.mesh;
    const auto shown = [](const std::optional<scalar>& parameter)
    { return parameter ? Foam::name(*parameter) : word("auto"); };

    Info << "Elements: " << label(sumOverRanks(mesh.nElements()))
         << (controls.equalOrder() ? " equal-order" : " Taylor-Hood")
         << (controls.velocityOrder > 2
                 ? " of order " + name(controls.velocityOrder)
                 : "")
                .c_str()
         << " in " << mesh.cellDim()
         << (mesh.plane().axis() ? "D about an axis, " : "D, ")
         << spaces.nCurved << " of them curved, with "
         << mesh.dim() * spaces.velocity.nGlobal() << " velocity and "
         << spaces.pressure.nGlobal() << " pressure unknowns" << nl
         << "Time scheme: BDF" << controls.bdfOrder
         << (controls.steady ? " towards a steady state" : "")
         << ", pressure extrapolation of order "
         << (controls.choosesExtrapolation ? "up to " : "")
         << controls.pressureExtrapolation << ", divergenceControl "
         << (controls.asInPaper ? "none" : "Leray") << nl;
    if (!controls.asInPaper)
    {
        Info << "continuityTolerance " << controls.continuityTolerance
             << (controls.tight ? ", with tight linear solves" : "") << nl;
    }

    Info << "Parameters: alpha " << shown(controls.alpha) << ", gamma "
         << shown(controls.gamma) << ", psiRelaxation "
         << (controls.relaxPsi ? "on" : "off") << nl
         << "Stabilisation: " << controls.stabilisation() << " times auto" << nl
         << "The spatial schemes of fvSchemes serve only "
         << (controls.physics.modelled ? "the model and " : "")
         << "stock function objects" << nl
         << "Solver for U: " << flow.velocitySolver().description().c_str()
         << nl
         << "Solver for p: " << flow.pressureSolver().description().c_str()
         << nl
         << "Vector instructions: " << fe::nameOf(fe::chosenInstructions())
         << nl;

    if (controls.physics.reynoldsAveraged && controls.equalOrder())
    {
        Info << "RAS cases have linear elements by default. For quadratic ones,"
             << " set feSchemes { elements TaylorHood; } in system/fvSchemes."
             << nl;
    }
    controls.application.printLeftAside(
        flow.fields().mesh(), controls.physics, Info);
    printCost(flow);
    flow.boundaries().print(Info);
}
