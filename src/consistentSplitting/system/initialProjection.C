// SPDX-License-Identifier: GPL-3.0-or-later

#include "initialProjection.H"

void Foam::projectInitialVelocity(
    const flowSpaces& spaces,
    const flowBoundaries& boundaries,
    pressurePoisson& poisson,
    feVectorField& U)
{
    constexpr scalar tolerance = 1e-3;
    constexpr label maxSweeps = 20;

    boundaries.impose(U);
    divergentPart divergent(spaces, boundaries, poisson);

    feOperator<feVectorField> mass(spaces.velocity);
    mass.add(
        spaces.cells,
        [](const auto&, const auto& u) { return fe::mass(1.0, u); });
    std::optional<linearSolver> massSolver;

    for (label sweep = 0; sweep < maxSweeps; ++sweep)
    {
        if (divergent.find(U) <= tolerance)
        {
            return;
        }

        if (!massSolver)
        {
            Info << "The initial U does not fit its boundary values and"
                 << " continuity: projecting it" << nl;

            massSolver.emplace(
                mass,
                boundaries.constraints(),
                operatorKind::wellConditioned,
                solverControls("initialU", 1e-12));
        }

        feVectorField change(spaces.velocity);
        feVectorField force(spaces.velocity);
        boundaries.addPressureForce(force, divergent.chi());
        massSolver->solve(change, force, {0.01});
        U.add(1, change);
    }
}
