// SPDX-License-Identifier: GPL-3.0-or-later

#include "momentumEquation.H"

#include "rankOneOperator.H"

Foam::momentumEquation::momentumEquation(
    const flowSpaces& spaces,
    const flowBoundaries& boundaries,
    const flowViscosity& viscosity,
    const dictionary& fvSolution)
    : spaces_(spaces), boundaries_(boundaries), viscosity_(viscosity),
      convecting_(spaces.cells), convectingOpen_(boundaries.open().faces()),
      b_(spaces.velocity), rhs_(spaces.velocity), A_(spaces.velocity),
      solver_(
          A_,
          boundaries.dirichlet().constraints(),
          operatorKind::general,
          solverControls("U", fvSolution)),
      reaction_(spaces.velocity)
{
    defineOperator();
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
        { return fe::boundaryConvection(q(convectingOpen_), q.normal(), u); });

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
                return fe::flux(q(viscosity_.inCells()) * strain);
            });

        A_.add(
            open,
            [this](const auto& q, const auto& u)
            {
                const auto nu = q(viscosity_.onOpenFaces());
                return fe::source(-1.0 * nu * fe::dot(u.grad, q.normal()));
            });
    }

    A_.add(std::make_unique<rankOneOperator>(s_, b_));
}

void Foam::momentumEquation::setRightHandSide(
    const extrapolation& star, const feVectorField* force)
{
    b_.setZero();
    fe::addTested(
        spaces_.cells,
        b_,
        [](const auto&, const auto& p) { return fe::pressureCoupling(p.value); },
        star.p);

    rhs_.set(star.psiHat, b_);
    fe::addSource(spaces_.cells, rhs_, star.oldU);
    if (force != nullptr)
    {
        fe::addSource(spaces_.cells, rhs_, *force);
    }

    const openBoundary& open = boundaries_.open();
    fe::addTested(
        open.faces(),
        rhs_,
        [&open](const auto& q, const auto& nu)
        { return fe::source(open.onFaces().traction(q, nu.value)); },
        viscosity_.nodal());
}

const Foam::linearSolver::performance& Foam::momentumEquation::solve(
    const extrapolation& star,
    const feVectorField* force,
    const scalar alpha,
    const scalar gammaNu,
    timeLevel& level)
{
    rate_ = star.rate;
    gammaNu_ = gammaNu;
    s_ = alpha / star.rate;
    fe::interpolate(spaces_.cells, convecting_, star.U);
    fe::interpolate(boundaries_.open().faces(), convectingOpen_, star.U);
    setRightHandSide(star, force);

    boundaries_.dirichlet().impose(level.U);
    const linearSolver::performance& performance = solver_.solve(level.U, rhs_);
    level.psi = star.psiHat - s_ * sumOverRanks(b_.localProduct(level.U));

    hasReaction_ = false;
    return performance;
}

const Foam::feVectorField& Foam::momentumEquation::reaction(
    const extrapolation& star, const feVectorField& U) const
{
    if (!hasReaction_)
    {
        reaction_.set(-1, rhs_);
        A_.addAction(U, reaction_);

        // The operator has no need of this term, as it tests with v = 0 there
        fe::addTested(
            boundaries_.dirichlet().faces(),
            reaction_,
            [](const auto& q, const auto& a, const auto& u)
            { return fe::boundaryConvection(a.value, q.normal(), u); },
            star.U,
            U);

        hasReaction_ = true;
    }
    return reaction_;
}
