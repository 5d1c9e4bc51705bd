// SPDX-License-Identifier: GPL-3.0-or-later

#include "momentumEquation.H"

#include "rankOneOperator.H"

Foam::momentumEquation::momentumEquation(
    const flowSpaces& spaces,
    const flowBoundaries& boundaries,
    const flowViscosity& viscosity,
    momentumSources& sources,
    const solverControls& controls)
    : spaces_(spaces), boundaries_(boundaries), viscosity_(viscosity),
      sources_(sources), convecting_(spaces.cells),
      convectingOpen_(boundaries.open().faces()), b_(spaces.velocity),
      rhs_(spaces.velocity), A_(spaces.velocity),
      solver_(A_, boundaries.constraints(), operatorKind::general, controls)
{
    defineOperator();
    setTolerances(controls);
}

void Foam::momentumEquation::setTolerances(solverControls controls)
{
    // The term that holds the mean swells the divisor of the residual
    controls.tolerance *= sources_.holdsMeanFlow() ? 0.01 : 1;
    solver_.setTolerances(controls);
}

void Foam::momentumEquation::defineOperator()
{
    const auto addCells = [this](const auto& viscousTerm)
    {
        A_.add(
            spaces_.cells,
            [this, viscousTerm](const auto& q, const auto& u)
            {
                return fe::mass(rate_, u) + fe::convection(q(convecting_), u)
                    + viscousTerm(q, u) + fe::gradDiv(gammaNu_, u);
            });
    };

    const feDomain& open = boundaries_.open().faces();
    A_.add(
        open,
        [this](const auto& q, const auto& u)
        {
            const auto a = q(convectingOpen_);
            return fe::boundaryConvection(a, q.normal(), u)
                + fe::source(
                       -1.0
                       * boundaries_.open().onFaces().backflowTraction(
                           q, a, u.value));
        });

    if (viscosity_.isConstant())
    {
        addCells([this](const auto&, const auto& u)
                 { return fe::laplacian(viscosity_.mean(), u); });
    }
    else
    {
        addCells(
            [this](const auto& q, const auto& u)
            {
                const auto strain = u.grad + fe::transpose(u.grad);
                return fe::flux(
                    (q(viscosity_.inCells()) + q(viscosity_.stabiliser()))
                    * strain);
            });

        A_.add(
            open,
            [this](const auto& q, const auto& u)
            {
                const auto nu = q(viscosity_.onOpenFaces());
                return fe::source(-1.0 * nu * fe::dot(u.grad, q.normal()));
            });
    }

    if (const quadratureTensorField* drag = sources_.drag())
    {
        A_.add(
            spaces_.cells,
            [drag](const auto& q, const auto& u)
            { return fe::source(fe::dot(q(*drag), u.value)); });
    }

    auto projected = std::make_unique<projectedGradDiv>(
        projectedGammaNu_, spaces_.cells, spaces_.velocity);
    projected_ = projected.get();
    A_.add(std::move(projected));

    A_.add(std::make_unique<rankOneOperator>(s_, b_));
    if (sources_.holdsMeanFlow())
    {
        A_.add(sources_.meanFlowOperator());
    }
}

void Foam::momentumEquation::prepare(
    const extrapolation& star,
    const scalar alpha,
    const schemeParameters::state& parameters)
{
    rate_ = star.rate;
    gammaNu_ = parameters.gammaNu;
    projectedGammaNu_ = parameters.projectedGammaNu;
    s_ = alpha / star.rate;
    hasReaction_ = false;
    fe::interpolate(spaces_.cells, convecting_, star.U);
    fe::interpolate(boundaries_.open().faces(), convectingOpen_, star.U);

    b_.setZero();
    fe::addTested(
        spaces_.cells,
        b_,
        [](const auto&, const auto& p)
        { return fe::pressureCoupling(p.value); },
        fe::valueOnly{star.p});

    rhs_.set(star.psiHat, b_);
    fe::addSource(spaces_.cells, rhs_, star.oldU);
    if (const quadratureVectorField* force = sources_.force())
    {
        fe::addTested(
            spaces_.cells,
            rhs_,
            [force](const auto& q) { return fe::source(q(*force)); });
    }

    if (!viscosity_.isConstant())
    {
        fe::addTested(
            spaces_.cells,
            rhs_,
            [this](const auto& q, const auto& u)
            {
                return fe::flux(
                    q(viscosity_.stabiliser())
                    * (u.grad + fe::transpose(u.grad)));
            },
            viscosity_.lagged());
    }

    // The operator has the part of the traction that depends on u
    const openSamples& open = boundaries_.open().onFaces();
    fe::addTested(
        open.domain(),
        rhs_,
        [&](const auto& q, const auto& nu)
        {
            const auto a = q(convectingOpen_);
            return fe::source(open.traction(q, nu.value, a, 0.0 * a));
        },
        viscosity_.nodal());
}

const Foam::linearSolver::performance& Foam::momentumEquation::solve(
    const extrapolation& star, timeLevel& level)
{
    if (sources_.holdsMeanFlow())
    {
        sources_.addMeanFlowTarget(
            rate_ + viscosity_.mean() / sqr(spaces_.cellSize), rhs_);
    }

    boundaries_.impose(level.U);
    const linearSolver::performance& performance = solver_.solve(level.U, rhs_);
    level.solvedPsi = star.psiHat - s_ * sumOverRanks(b_.localProduct(level.U));

    if (sources_.holdsMeanFlow())
    {
        sources_.settleMeanFlow(level.U, level.meanGradient);
    }
    return performance;
}

Foam::scalar Foam::momentumEquation::dissipation(const feVectorField& U) const
{
    const scalar transposed = viscosity_.transposed();
    return projected_->energy(U)
        + fe::integral(
               spaces_.cells,
               [&](const auto&, const auto& u, const auto& nu)
               {
                   const auto strain =
                       u.grad + transposed * fe::transpose(u.grad);
                   return nu.value * fe::inner(strain, u.grad)
                       + gammaNu_ * fe::div(u) * fe::div(u);
               },
               U,
               viscosity_.nodal());
}

const Foam::feVectorField& Foam::momentumEquation::reaction(
    const extrapolation& star, const feVectorField& U) const
{
    if (!hasReaction_)
    {
        (reaction_ ? *reaction_ : reaction_.emplace(spaces_.velocity))
            .set(-1, rhs_);
        A_.addAction(U, *reaction_);

        // The operator has no need of this term, as it tests with v = 0 there
        fe::addTested(
            boundaries_.dirichlet().faces(),
            *reaction_,
            [](const auto& q, const auto& a, const auto& u)
            { return fe::boundaryConvection(a.value, q.normal(), u); },
            star.U,
            U);

        hasReaction_ = true;
    }
    return *reaction_;
}
