// SPDX-License-Identifier: GPL-3.0-or-later

#include "pressureEquation.H"

Foam::pressureEquation::pressureEquation(
    const flowSpaces& spaces,
    const flowBoundaries& boundaries,
    const flowViscosity& viscosity,
    const momentumSources& sources,
    const std::optional<hydrostatics>& gravity,
    const solverControls& controls)
    : spaces_(spaces), boundaries_(boundaries), viscosity_(viscosity),
      sources_(sources), hydrostatics_(gravity),
      poisson_(spaces, boundaries, controls), rhs_(spaces.pressure)
{
}

void Foam::pressureEquation::addCellTerms(const feVectorField& U)
{
    const auto convection = [](const auto& a, const auto& u)
    { return -0.5 * fe::div(u) * a - fe::dot(a, u.grad); };

    if (spaces_.motion)
    {
        // The source is the divergence of du/dt at nodes that move
        fe::addTested(
            spaces_.cells,
            rhs_,
            [&](const auto& q, const auto& u, const auto& w)
            {
                return fe::flux(
                           convection(u.value, u) + 0.5 * fe::div(u) * w.value
                           + sources_(q, u))
                    + fe::source(fe::inner(w.grad, fe::transpose(u.grad)));
            },
            U,
            spaces_.motion->nodal());
    }
    else
    {
        fe::addTested(
            spaces_.cells,
            rhs_,
            [&](const auto&, const auto& u)
            { return fe::flux(convection(u.value, u)); },
            U);
        if (sources_.any())
        {
            fe::addTested(
                spaces_.cells,
                rhs_,
                [this](const auto& q, const auto& u)
                { return fe::flux(sources_(q, u)); },
                U);
        }
    }

    if (hydrostatics_)
    {
        hydrostatics_->addToPressure(rhs_);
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

    // The paper's operator P: the average over the facets around a node
    rhs_.setZero();
    fe::addTested(
        open.atNodes().domain(),
        rhs_,
        [&open](const auto& q, const auto& u, const auto& nu)
        {
            const auto n = q.normal();
            const auto t = open.atNodes().traction(q, u);
            return fe::source(fe::dot(nu.value * fe::dot(n, u.grad) - t, n));
        },
        U,
        viscosity_.nodal());
    rhs_.sumShares();

    for (const label node : open.pressureNodes())
    {
        psiP[node] = rhs_[node] / open.nodeAreas()[node];
    }
}

const Foam::linearSolver::performance& Foam::pressureEquation::solve(
    const scalar rate,
    const feVectorField& oldU,
    timeLevel& level,
    const linearSolver::overrides& allowed,
    const feScalarField* less)
{
    level.p *= level.psi;
    if (!boundaries_.closed())
    {
        setOpenValues(level.U, level.p);
    }

    rhs_.setZero();
    addCellTerms(level.U);
    if (less != nullptr)
    {
        rhs_.add(-1, *less);
    }

    const feDomain& walls = boundaries_.dirichlet().faces();
    for (const feDomain* faces : {&walls, &boundaries_.slipFaces()})
    {
        fe::addTested(
            *faces,
            rhs_,
            [](const auto& q, const auto& u, const auto& nu)
            {
                // curl(u) x n
                const auto n = q.normal();
                return fe::flux(
                    nu.value * (fe::dot(n, u.grad) - fe::dot(u.grad, n)));
            },
            level.U,
            viscosity_.nodal());
    }

    fe::addTested(
        walls,
        rhs_,
        [rate](const auto& q, const auto& g, const auto& old)
        { return fe::source(fe::dot(q.normal(), old.value - rate * g.value)); },
        boundaries_.dirichlet().values(),
        oldU);

    if (const slipBoundary& slip = boundaries_.slip();
        !slip.movingPatches().empty())
    {
        fe::addTested(
            slip.faces(),
            rhs_,
            [&](const auto& q, const auto& u, const auto& old)
            {
                return fe::source(
                    q(slip.moves())
                    * fe::dot(q.normal(), old.value - rate * u.value));
            },
            fe::valueOnly{level.U},
            fe::valueOnly{oldU});
    }

    const linearSolver::performance& performance =
        poisson_.solve(level.p, rhs_, allowed);
    level.p /= level.psi;
    return performance;
}
