// SPDX-License-Identifier: GPL-3.0-or-later

#include "pressureCorrection.H"

Foam::pressureCorrection::pressureCorrection(
    const flowSpaces& spaces,
    const flowBoundaries& boundaries,
    const flowViscosity& viscosity,
    const mobility& M,
    const localScales& scales,
    pressurePoisson& plain,
    const solverControls& controls)
    : spaces_(spaces), boundaries_(boundaries), viscosity_(viscosity),
      mobility_(M), scales_(scales), controls_(controls), plain_(plain),
      M_(spaces.pressureCells), mu_(spaces.mesh.nElements()),
      perMu_(spaces.pressureCells), drift_(spaces.pressureCells),
      lumped_(spaces.pressure), x_(spaces.pressure), chi_(x_), dp_(x_),
      work_(x_), mass_(spaces.pressure)
{
    mass_.add(
        spaces.pressureCells,
        [this](const auto& q, const auto& x)
        { return fe::mass(q(perMu_), x); });
    if (spaces.pressure.order() > 1)
    {
        massSolver_.emplace(
            mass_,
            none_,
            operatorKind::wellConditioned,
            solverControls("viscousPart", 0));
    }
}

void Foam::pressureCorrection::takeMobility()
{
    version_ = mobility_.version();
    if (mobility_.isOpen())
    {
        M_.set([](label) -> tensor { return tensor::I; });
        poisson_ = &plain_;
        return;
    }

    M_.set([this](const label e) { return mobility_.tensorIn(e); });
    if (!confined_)
    {
        confined_.emplace(spaces_, boundaries_, controls_);
    }
    confined_->setMobility(mobility_);
    poisson_ = &*confined_;
}

void Foam::pressureCorrection::prepare(
    const scalar rate,
    const elementFlow& convecting,
    const scalarField& gammaNu)
{
    if (version_ != mobility_.version())
    {
        takeMobility();
    }

    // M may be for a step of a slightly different size
    rate_ = rate;
    factor_ = mobility_.isOpen()
        ? rate
        : 1 + (rate - mobility_.rate()) * mobility_.largest();

    forAll(mu_, e)
    {
        mu_[e] = (1 + viscosity_.transposed()) * viscosity_.againstDivergence(e)
            + gammaNu[e];
    }
    perMu_.set([this](const label e) { return 1 / mu_[e]; });
    drift_.set(
        [&](const label e) -> vector
        { return mobility_.shareAcross(e) / mu_[e] * convecting.velocity[e]; });

    if (massSolver_)
    {
        spaces_.sizes.lumpInverse(
            lumped_, [this](const label e) { return 1 / mu_[e]; });
        massSolver_->rebuild();
        return;
    }

    lumped_.setZero();
    fe::addTested(
        spaces_.pressureCells,
        lumped_,
        [this](const auto& q) { return fe::source(q(perMu_)); });
    lumped_.sumToUnknowns();
    lumped_.conform();
    lumped_.updateGhosts();
}

void Foam::pressureCorrection::findViscousPart(const feScalarField& imbalance)
{
    x_.setZero();
    if (massSolver_)
    {
        // No lumped matrix is near to that of higher order on a simplex
        linearSolver::overrides allowed = linearSolver::weighted(lumped_);
        allowed.relTol = 0.03;
        allowed.harmlessStall = VGREAT;
        massSolver_->solve(x_, imbalance, allowed);
        return;
    }

    // Richardson's method with the lumped matrix, against which the eigenvalues
    // lie between 1/27 and 1. These roots overshoot none of them by more than
    // 15%, and the first makes a smooth x exact.
    constexpr scalar roots[] = {1, 0.72, 0.25};

    for (const scalar root : roots)
    {
        work_.set(1, imbalance);
        if (root != roots[0])
        {
            fe::addTested(
                spaces_.pressureCells,
                work_,
                [this](const auto& q, const auto& x)
                { return fe::mass(-1.0 * q(perMu_), x); },
                fe::valueOnly{x_});
        }
        work_.sumToUnknowns();
        forAll(x_, node)
        {
            x_[node] += work_[node] / (root * lumped_[node]);
        }
        x_.conform();
        x_.updateGhosts();
    }
}

void Foam::pressureCorrection::addDrift(
    const bool withMobility, feScalarField& rhs) const
{
    if (terms_ == terms::all)
    {
        fe::addTested(
            spaces_.pressureCells,
            rhs,
            [=](const auto& q, const auto& x)
            {
                return fe::flux(
                    -1.0 * x.value
                    * (withMobility ? fe::dot(q(M_), q(drift_)) : q(drift_)));
            },
            fe::valueOnly{x_});
    }
}

const Foam::linearSolver::performance& Foam::pressureCorrection::solve(
    const feScalarField& imbalance, const terms wanted)
{
    terms_ = wanted;
    if (wanted != terms::mobility)
    {
        findViscousPart(imbalance);
    }
    work_.set(factor_, imbalance);
    addDrift(true, work_);

    chi_.setZero();
    const linearSolver::performance& performance =
        poisson_->solve(chi_, work_, scales_.forPressure(factor_));

    dp_.set(1, chi_);
    dp_.add(1, x_);
    poisson_->addOutletRise(imbalance, factor_, dp_);
    if (boundaries_.closed())
    {
        spaces_.removeMean(dp_);
    }
    return performance;
}

void Foam::pressureCorrection::findOpenFluidSource(
    const feScalarField& imbalance, feScalarField& rhs) const
{
    rhs.set(rate_, imbalance);
    addDrift(false, rhs);
}

void Foam::pressureCorrection::findSpeeds(scalarField& speeds) const
{
    fe::integrateItems<3>(
        spaces_.pressureCells,
        [this](const auto& q, const auto& chi, const auto& x)
        {
            const auto w = fe::dot(q(M_), chi.grad + x.value * q(drift_));
            return fe::vec<3>{{w[0], w[1], (q.dim - 2.0) * w[q.dim - 1]}};
        },
        [&](const label e, const auto& total)
        {
            speeds[e] = mag(vector(total[0], total[1], total[2]))
                / spaces_.sizes.volumes[e];
        },
        chi_,
        fe::valueOnly{x_});
    poisson_->raiseToOpenFlux(chi_, speeds);
    speeds /= factor_;
}
