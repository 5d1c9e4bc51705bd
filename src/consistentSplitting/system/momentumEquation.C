// SPDX-License-Identifier: GPL-3.0-or-later

#include "momentumEquation.H"

#include "lowOrderMatrix.H"
#include "rankOneOperator.H"

Foam::momentumEquation::momentumEquation(
    const flowSpaces& spaces,
    const flowBoundaries& boundaries,
    const flowViscosity& viscosity,
    momentumSources& sources,
    const std::optional<hydrostatics>& gravity,
    const extrapolation& star,
    const localInertia& inertia,
    const scalarField& gammaNu,
    const scalarField& weights,
    const solverControls& controls)
    : spaces_(spaces), boundaries_(boundaries), viscosity_(viscosity),
      sources_(sources), hydrostatics_(gravity), inertia_(inertia),
      weights_(weights), rates_(spaces.cells), gammaNu_(spaces.cells),
      tau_(spaces.cells), convecting_(spaces.cells),
      convectingOpen_(boundaries.open().faces()),
      convectingPassing_(boundaries.passingFaces()),
      frame_(sources.zones().velocity()), b_(spaces.velocity),
      rhs_(spaces.velocity), A_(spaces.velocity, makeLikeness(star.U, gammaNu)),
      solver_(A_, boundaries.constraints(), operatorKind::general, controls)
{
    defineOperator();

    bitSet held(spaces.velocity.nNodes(), boundaries.constraints().nodes());
    held.set(boundaries.constraints().slidingNodes());
    held |= boundaries.friction().edges();
    atWalls_.resize(spaces.mesh.nElements());
    forAll(atWalls_, e)
    {
        const SubList<label> nodes = spaces.velocity.nodes(e);
        atWalls_[e] = std::any_of(
            nodes.begin(),
            nodes.end(),
            [&](const label node) { return held.test(node); });
    }
}

std::unique_ptr<Foam::matrixSource> Foam::momentumEquation::makeLikeness(
    const feVectorField& convecting, const scalarField& gammaNu) const
{
    return std::make_unique<lowOrderMatrix>(
        A_,
        spaces_.mesh.dim(),
        spaces_.sizes,
        convecting,
        [this, &gammaNu](const label e) -> lowOrderMatrix::coefficients
        {
            const scalar nu = viscosity_.secant(e);
            return {
                (rate_ + inertia_[e]) * tensor::I + sources_.dragIn(e),
                nu,
                gammaNu[e] + viscosity_.transposed() * nu,
                sources_.zones().velocityIn(e)};
        },
        lowOrderMatrix::wallTerm{
            boundaries_.friction().faces().facets(),
            boundaries_.friction().totals()});
}

void Foam::momentumEquation::defineOperator()
{
    const auto addCells = [this](const auto& viscousTerm)
    {
        A_.add(
            spaces_.cells,
            [this, viscousTerm](const auto& q, const auto& u)
            {
                // fe::convection, less that by the frame
                const auto a = q(convecting_);
                const auto half = 0.5 * a;
                const auto along = frame_ != nullptr ? half - q(*frame_) : half;
                return fe::mass(q(rates_), u)
                    + fe::source(fe::dot(along, u.grad))
                    + fe::flux(fe::outer(-1.0 * half, u.value))
                    + viscousTerm(q, u) + fe::gradDiv(q(gammaNu_), u)
                    + fe::streamlineDiffusion(q(tau_), carrier(q), u);
            });
    };

    const feDomain& open = boundaries_.open().faces();
    A_.add(
        open,
        [this](const auto& q, const auto& u)
        {
            const auto a = q(convectingOpen_);
            const auto t = boundaries_.open().onFaces().linearTraction(q, u);
            return fe::boundaryConvection(a, q.normal(), u)
                + fe::source(-1.0 * t);
        });

    for (const outletResistance& outlet : boundaries_.open().resistances())
    {
        static const scalar one = 1;
        if (outlet.follows)
        {
            A_.add(std::make_unique<rankOneOperator>(
                one, outlet.outflow, outlet.sensed));
        }
    }

    A_.add(
        boundaries_.passingFaces(),
        [this](const auto& q, const auto& u) {
            return fe::boundaryConvection(q(convectingPassing_), q.normal(), u);
        });
    // With its part on the right-hand side, convection along a wall function
    // that moves is as along one at rest
    if (!boundaries_.slip().movingPatches().empty())
    {
        A_.add(
            boundaries_.slipFaces(),
            [this](const auto& q, const auto& u)
            {
                return fe::boundaryConvection(
                    q(boundaries_.slip().velocity()), q.normal(), u);
            });
    }

    if (slipHasTraction())
    {
        A_.add(
            boundaries_.slipFaces(),
            [this](const auto& q, const auto& u)
            {
                return fe::source(
                    -1.0 * viscosity_.onSlipFace(q)
                    * boundaries_.slip().linearStrain(
                        q, u, viscosity_.transposed()));
            });
    }
    A_.add(
        boundaries_.friction().faces(),
        [this](const auto& q, const auto& u)
        { return fe::source(boundaries_.friction().braking(q, u)); });

    if (viscosity_.isConstant())
    {
        addCells([this](const auto&, const auto& u)
                 { return fe::laplacian(viscosity_.mean(), u); });
    }
    else
    {
        addCells([this](const auto& q, const auto& u)
                 { return fe::flux(viscosity_.inCells().linear(q, u)); });

        A_.add(
            open,
            [this](const auto& q, const auto& u)
            {
                const linearisedStress& stress = viscosity_.onOpenFaces();
                return fe::source(fe::dot(
                    q.normal(), q(stress.nu()) * u.grad - stress.linear(q, u)));
            });
    }

    if (sources_.hasLinearPart())
    {
        A_.add(
            spaces_.cells,
            [this](const auto& q, const auto& u)
            { return fe::source(sources_.linearPart(q, u)); });
    }

    A_.add(std::make_unique<rankOneOperator>(s_, b_));
    if (meanFlow* mean = sources_.mean())
    {
        A_.add(mean->makeOperator());
    }
}

void Foam::momentumEquation::prepare(
    const extrapolation& star,
    const scalarField& gammaNu,
    const scalarField& tau)
{
    rate_ = star.rate;
    rates_.set([this](const label e) { return rate_ + inertia_[e]; });
    tau_.set([&](const label e) { return tau[e]; });
    gammaNu_.set([&](const label e) { return gammaNu[e]; });
    psiHat_ = 0;
    rhs_.setZero();
    if (spaces_.motion)
    {
        // With this, what makes convection skew is the same in any frame
        fe::addTested(
            spaces_.cells,
            rhs_,
            [this](const auto& q, const auto& a)
            {
                convecting_.store(q.index(), a.value);
                return fe::source(0.5 * fe::div(a) * q(*frame_));
            },
            star.U);
    }
    else
    {
        fe::interpolate(spaces_.cells, convecting_, star.U);
    }
    fe::interpolate(boundaries_.open().faces(), convectingOpen_, star.U);
    fe::interpolate(boundaries_.passingFaces(), convectingPassing_, star.U);

    fe::addTested(
        spaces_.cells,
        rhs_,
        [this, time = 1 / rate_](const auto& q, const auto& old)
        { return fe::mass(time * q(rates_), old); },
        fe::valueOnly{star.oldU});
    if (const quadratureVectorField* change = inertia_.change())
    {
        fe::addTested(
            spaces_.cells,
            rhs_,
            [&](const auto& q)
            {
                convecting_.store(q.index(), q(convecting_) + q(*change));
                return fe::source(q(rates_) * q(*change));
            });
    }
    if (const quadratureVectorField* force = sources_.force())
    {
        fe::addTested(
            spaces_.cells,
            rhs_,
            [force](const auto& q) { return fe::source(q(*force)); });
    }
    if (hydrostatics_)
    {
        rhs_.add(1, hydrostatics_->change());
    }

    const openSamples& open = boundaries_.open().onFaces();
    if (!viscosity_.isLinear())
    {
        fe::addTested(
            spaces_.cells,
            rhs_,
            [this](const auto& q)
            { return fe::flux(-1.0 * viscosity_.inCells().offset(q)); });
        fe::addTested(
            open.domain(),
            rhs_,
            [this](const auto& q)
            {
                return fe::source(
                    fe::dot(q.normal(), viscosity_.onOpenFaces().offset(q)));
            });
    }

    // The operator has the part of the traction that depends on u
    fe::addTested(
        open.domain(),
        rhs_,
        [&](const auto& q) { return fe::source(open.knownTraction(q)); });
    for (const outletResistance& outlet : boundaries_.open().resistances())
    {
        rhs_.add(outlet.known, outlet.outflow);
    }
    fe::addTested(
        boundaries_.friction().faces(),
        rhs_,
        [this](const auto& q)
        { return fe::source(boundaries_.friction().driving(q)); });
    if (!boundaries_.slip().movingPatches().empty())
    {
        fe::addTested(
            boundaries_.slipFaces(),
            rhs_,
            [this](const auto& q, const auto& a)
            {
                const auto w = q(boundaries_.slip().velocity());
                return fe::source(0.5 * fe::dot(w - a.value, q.normal()) * w);
            },
            fe::valueOnly{star.U});
    }

    if (boundaries_.slip().hasFriction())
    {
        fe::addTested(
            boundaries_.slipFaces(),
            rhs_,
            [this](const auto& q)
            {
                return fe::source(
                    viscosity_.onSlipFace(q)
                    * boundaries_.slip().knownStrain(q));
            });
    }
}

void Foam::momentumEquation::addSlipTraction(
    const feVectorField& U, feVectorField& force) const
{
    fe::addTested(
        boundaries_.friction().faces(),
        force,
        [this](const auto& q, const auto& u)
        { return fe::source(boundaries_.friction().traction(q, u)); },
        fe::valueOnly{U});

    const slipBoundary& slip = boundaries_.slip();
    if (slipHasTraction())
    {
        fe::addTested(
            slip.faces(),
            force,
            [&](const auto& q, const auto& u)
            {
                return fe::source(
                    viscosity_.onSlipFace(q)
                    * (slip.knownStrain(q)
                       + slip.linearStrain(q, u, viscosity_.transposed())));
            },
            U);
    }
}

void Foam::momentumEquation::holdMeanFlow(const scalar mobility)
{
    if (meanFlow* mean = sources_.mean())
    {
        mean->addTarget(1 / mobility, rhs_);
    }
}

void Foam::momentumEquation::setPressure(
    const feScalarField& pStar, const scalar psiHat, const scalar alpha)
{
    if (psiHat_ != 0)
    {
        rhs_.add(-psiHat_, b_);
    }

    b_.setZero();
    boundaries_.addPressureForce(b_, pStar);

    rhs_.add(psiHat, b_);
    psiHat_ = psiHat;
    s_ = alpha / rate_;
    hasReaction_ = false;
}

const Foam::linearSolver::performance& Foam::momentumEquation::solve(
    timeLevel& level, const label nEarlier)
{
    // The weights suit a smooth residual. What a solver leaves is rough, and
    // this keeps the figures near OpenFOAM's on the cylinder and the cavity.
    constexpr scalar roughness = 5;

    // The residual is a relative error of U. At Courant numbers of 1e7,
    // rounding holds it at 3e-4.
    linearSolver::overrides allowed =
        linearSolver::weighted(weights_, roughness);
    allowed.harmlessStall = 1e-3;

    // The more solutions are combined, the more their errors count
    allowed.reduction = 1 / sqr(1 + 0.15 * nEarlier);

    boundaries_.impose(level.U);
    const linearSolver::performance& performance =
        solver_.solve(level.U, rhs_, allowed);
    level.solvedPsi = psiHat_ - s_ * pressureWork(level.U);
    return performance;
}

Foam::Pair<Foam::scalar> Foam::momentumEquation::dissipation(
    const feVectorField& U) const
{
    const auto power = [&](const auto& stress) -> Pair<scalar>
    {
        return fe::integrals<2>(
            spaces_.cells,
            [&](const auto& q, const auto& u)
            {
                const auto r = fe::dot(carrier(q), u.grad);
                return fe::vec<2>{
                    {fe::inner(stress(q, u), u.grad),
                     q(gammaNu_) * fe::div(u) * fe::div(u)
                         + q(tau_) * fe::dot(r, r)}};
            },
            U);
    };

    return viscosity_.isConstant()
        ? power([nu = viscosity_.mean()](const auto&, const auto& u)
                { return nu * u.grad; })
        : power(viscosity_.inCells());
}

const Foam::feVectorField& Foam::momentumEquation::reaction(
    const extrapolation& star, const feVectorField& U) const
{
    if (!hasReaction_)
    {
        (reaction_ ? *reaction_ : reaction_.emplace(spaces_.velocity))
            .set(-1, rhs_);
        A_.addActionIn(atWalls_, U, *reaction_);

        // The operator needs this term only where v can slide
        const auto addConvection = [&](const feDomain& faces, const scalar sign)
        {
            fe::addTested(
                faces,
                *reaction_,
                [sign](const auto& q, const auto& a, const auto& u) {
                    return fe::boundaryConvection(
                        sign * a.value, q.normal(), u);
                },
                star.U,
                U);
        };
        addConvection(boundaries_.dirichlet().faces(), 1);
        addConvection(boundaries_.passingFaces(), -1);
        addSlipTraction(U, *reaction_);

        if (hydrostatics_)
        {
            hydrostatics_->addToReaction(*reaction_);
        }
        hasReaction_ = true;
    }
    return *reaction_;
}
