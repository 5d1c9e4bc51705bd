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

    boundaries.dirichlet().impose(U);

    feOperator<feVectorField> mass(spaces.velocity);
    mass.add(
        spaces.cells,
        [](const auto&, const auto& u) { return fe::mass(1.0, u); });
    std::optional<linearSolver> massSolver;

    for (label sweep = 0; sweep < maxSweeps; ++sweep)
    {
        feScalarField phi(spaces.pressure);
        feScalarField divergence(spaces.pressure);
        fe::addTested(
            spaces.cells,
            divergence,
            [](const auto&, const auto& u)
            { return fe::source(-1.0 * fe::div(u)); },
            U);
        poisson.solve(phi, divergence);

        const auto squares = fe::integrals<2>(
            spaces.cells,
            [](const auto&, const auto& u, const auto& f)
            {
                return fe::vec<2>{
                    {fe::inner(f.grad, f.grad), fe::inner(u.value, u.value)}};
            },
            U,
            phi);

        if (squares[0] <= sqr(tolerance) * squares[1])
        {
            return;
        }

        if (!massSolver)
        {
            Info << "The initial U does not fit its boundary values and"
                 << " continuity: projecting it" << nl;

            massSolver.emplace(
                mass,
                boundaries.dirichlet().constraints(),
                operatorKind::wellConditioned,
                solverControls("initialU", 1e-12));
        }

        feVectorField change(spaces.velocity);
        feVectorField force(spaces.velocity);
        fe::addTested(
            spaces.cells,
            force,
            [](const auto&, const auto& f)
            { return fe::pressureCoupling(f.value); },
            phi);
        massSolver->solve(change, force);
        U.add(1, change);
    }
}
