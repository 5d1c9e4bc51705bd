// SPDX-License-Identifier: GPL-3.0-or-later

#include "pressureEquation.H"

Foam::pressureEquation::pressureEquation(
    const flowSpaces& spaces,
    const flowBoundaries& boundaries,
    const flowViscosity& viscosity,
    pressurePoisson& poisson)
    : spaces_(spaces), boundaries_(boundaries), viscosity_(viscosity),
      poisson_(poisson), rhs_(spaces.pressure)
{
}

void Foam::pressureEquation::addCellTerms(
    const feVectorField& U, const feVectorField* force)
{
    fe::addTested(
        spaces_.cells,
        rhs_,
        [](const auto&, const auto& u)
        {
            return fe::flux(
                -0.5 * fe::div(u) * u.value - fe::dot(u.value, u.grad));
        },
        U);

    if (force != nullptr)
    {
        fe::addTested(
            spaces_.cells,
            rhs_,
            [](const auto&, const auto& f) { return fe::flux(f.value); },
            *force);
    }

    if (!viscosity_.isConstant())
    {
        fe::addTested(
            spaces_.cells,
            rhs_,
            [](const auto&, const auto& u, const auto& nu)
            { return fe::flux(2.0 * fe::dot(u.grad, nu.grad)); },
            U,
            viscosity_.nodal());
    }
}

void Foam::pressureEquation::setOpenValues(
    const feVectorField& U, feScalarField& psiP)
{
    const openBoundary& open = boundaries_.open();

    // The paper's operator P: the average over the facets around a vertex
    rhs_.setZero();
    fe::addTested(
        open.atVertices().domain(),
        rhs_,
        [&open](const auto& q, const auto& u, const auto& nu)
        {
            const auto n = q.normal();
            const auto t = open.atVertices().traction(q, nu.value);
            return fe::source(fe::dot(nu.value * fe::dot(n, u.grad) - t, n));
        },
        U,
        viscosity_.nodal());
    rhs_.sumShares();

    for (const label node : open.pressureNodes())
    {
        psiP[node] = rhs_[node] / open.vertexAreas()[node];
    }
}

const Foam::linearSolver::performance& Foam::pressureEquation::solve(
    const feVectorField* force,
    const scalar rate,
    const feVectorField& oldU,
    timeLevel& level)
{
    level.p *= level.psi;
    if (!boundaries_.closed())
    {
        setOpenValues(level.U, level.p);
    }

    rhs_.setZero();
    addCellTerms(level.U, force);

    fe::addTested(
        boundaries_.dirichlet().faces(),
        rhs_,
        [rate](
            const auto& q,
            const auto& u,
            const auto& nu,
            const auto& g,
            const auto& old)
        {
            const auto n = q.normal();
            const auto curlCrossN = fe::dot(n, u.grad) - fe::dot(u.grad, n);
            return fe::flux(nu.value * curlCrossN)
                + fe::source(fe::dot(n, old.value - rate * g.value));
        },
        level.U,
        viscosity_.nodal(),
        boundaries_.dirichlet().values(),
        oldU);

    const linearSolver::performance& performance = poisson_.solve(level.p, rhs_);
    level.p /= level.psi;
    scale_ = performance.scale;
    return performance;
}
