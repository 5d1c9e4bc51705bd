// SPDX-License-Identifier: GPL-3.0-or-later

#include "pressureCorrection.H"

namespace Foam
{
namespace
{

//- A creeping flow may have no pressure at all beside its viscous stress
constexpr scalar viscousShare = 0.01;

//- The largest value at some nodes, less the smallest
scalar rangeOf(const feScalarField& field, const labelUList& nodes)
{
    scalar low = field[nodes[0]];
    scalar high = low;
    for (const label node : nodes)
    {
        low = min(low, field[node]);
        high = max(high, field[node]);
    }
    return high - low;
}

} // namespace
} // namespace Foam

Foam::pressureCorrection::pressureCorrection(
    const flowSpaces& spaces,
    const flowBoundaries& boundaries,
    const flowViscosity& viscosity,
    const mobility& M,
    const localScales& scales,
    pressurePoisson& plain,
    const schemeControls& controls)
    : spaces_(spaces), boundaries_(boundaries), viscosity_(viscosity),
      mobility_(M), scales_(scales), controls_(controls), plain_(plain),
      M_(spaces.pressureCells), mu_(spaces.mesh.nElements()),
      perMu_(spaces.pressureCells), drift_(spaces.pressureCells),
      lumped_(spaces.pressure), x_(spaces.pressure), chi_(x_), dp_(x_),
      work_(x_), pressureScales_(x_), steepness_(mu_.size()),
      mass_(spaces.pressure)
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

void Foam::pressureCorrection::setTolerances(const solverControls& controls)
{
    if (confined_)
    {
        confined_->setTolerances(controls);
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
        confined_.emplace(spaces_, boundaries_, controls_.pressureSolver);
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
    lumped_.sumShares();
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
        work_.sumShares();
        forAll(x_, node)
        {
            x_[node] += work_[node] / (root * lumped_[node]);
        }
    }
}

void Foam::pressureCorrection::findPressureScales(const feScalarField& p)
{
    const elementSizes& sizes = spaces_.sizes;
    sizes.lump(
        pressureScales_,
        [&](const label e)
        {
            const scalar U = scales_.speeds()[e];
            return U * (U + viscousShare * mu_[e] / sizes.lengths[e]);
        });

    const feScalarField& volumes = spaces_.pressureVolumes;
    scalar total = 0;
    for (label node = 0; node < p.nOwned(); ++node)
    {
        total += volumes[node] * mag(p[node]);
    }
    const scalar mean = sumOverRanks(total) / spaces_.volume
        + scales_.restGradient() * spaces_.diameter;

    forAll(p, node)
    {
        pressureScales_[node] =
            mag(p[node]) + mean + pressureScales_[node] / volumes[node];
    }
}

const Foam::linearSolver::performance& Foam::pressureCorrection::solve(
    const feScalarField& imbalance,
    const feScalarField* guess,
    const feScalarField& p)
{
    findPressureScales(p);
    if (!controls_.steady)
    {
        findSteepness(p);
    }

    // A single correction must never overshoot, which this part may
    if (!controls_.relaxed())
    {
        findViscousPart(imbalance);
    }

    work_.set(factor_, imbalance);
    fe::addTested(
        spaces_.pressureCells,
        work_,
        [this](const auto& q, const auto& x)
        { return fe::flux(-1.0 * x.value * fe::dot(q(M_), q(drift_))); },
        fe::valueOnly{x_});

    chi_.set(guess != nullptr ? 1 : 0, guess != nullptr ? *guess : x_);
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
    fe::addTested(
        spaces_.pressureCells,
        rhs,
        [this](const auto& q, const auto& x)
        { return fe::flux(-1.0 * x.value * q(drift_)); },
        fe::valueOnly{x_});
}

Foam::scalar Foam::pressureCorrection::velocityError() const
{
    scalar worst = 0;
    fe::integrateItems<3>(
        spaces_.pressureCells,
        [this](const auto& q, const auto& chi, const auto& x)
        {
            const auto w = fe::dot(q(M_), chi.grad + x.value * q(drift_));
            return fe::vec<3>{{w[0], w[1], (q.dim - 2.0) * w[q.dim - 1]}};
        },
        [&](const label e, const auto& total)
        {
            const scalar square =
                (sqr(total[0]) + sqr(total[1]) + sqr(total[2]))
                / sqr(spaces_.sizes.volumes[e] * scales_.bounds()[e]);
            worst = max(worst, square);
        },
        chi_,
        fe::valueOnly{x_});
    const scalar onFaces = poisson_->openFlux(chi_, scales_.bounds());
    return maxOverRanks(max(std::sqrt(worst), onFaces)) / factor_;
}

void Foam::pressureCorrection::findSteepness(const feScalarField& p)
{
    // With a tenth, the cylinder and a snappyHexMesh pipe need no more
    // corrections than if the largest speed alone set the scale
    constexpr scalar dynamicShare = 0.1;

    const feSpace& space = spaces_.pressure;
    forAll(steepness_, e)
    {
        steepness_[e] = (rangeOf(p, space.nodes(e))
                         + dynamicShare * sqr(scales_.speeds()[e]))
            / spaces_.sizes.lengths[e];
    }

    for (int ring = 0; ring < 2; ++ring)
    {
        work_.setZero();
        forAll(steepness_, e)
        {
            for (const label node : space.nodes(e))
            {
                work_[node] = max(work_[node], steepness_[e]);
            }
        }
        work_.maxShares();
        forAll(steepness_, e)
        {
            for (const label node : space.nodes(e))
            {
                steepness_[e] = max(steepness_[e], work_[node]);
            }
        }
    }
}

Foam::scalar Foam::pressureCorrection::relativeDrop(
    const feScalarField& p) const
{
    // Differences below this share of the pressure are those of rounding
    constexpr scalar resolved = 1e-7;

    const scalar ease = controls_.openFluidEase;
    scalar worst = 0;
    forAll(mu_, e)
    {
        const SubList<label> nodes = spaces_.pressure.nodes(e);
        const scalar length = spaces_.sizes.lengths[e];

        // The ease of open fluid is for its inertia, and not for creeping flow
        const scalar drop =
            min(ease * steepness_[e] * length,
                rangeOf(p, nodes) + ease * sqr(scales_.top()));

        // A plug has a vast viscosity, but no more stress than the rest
        const scalar mu = mu_[e]
            * min(viscosity_.mean()
                      / (viscosity_.againstDivergence(e) + VSMALL),
                  scalar(1));

        const scalar scale = drop + scales_.restGradient() * length
            + viscousShare * mu * scales_.speeds()[e] / length
            + resolved * pressureScales_[nodes[0]];
        worst = max(worst, rangeOf(dp_, nodes) / scale);
    }
    return maxOverRanks(worst);
}

Foam::scalar Foam::pressureCorrection::pressureError(
    const feScalarField& p) const
{
    // Where inertia rules, dp is right to about a tenth. Its viscous part is
    // right only to a factor that depends on the shape of the domain.
    constexpr scalar left = 0.1;
    const scalar ofLevel = mobility_.isOpen()
        ? left * (relativeSize(chi_) + relativeSize(x_))
            / controls_.openFluidEase
        : left * relativeSize(chi_) + relativeSize(x_);

    // The iterations of a steady run settle each drop along with its flow
    return controls_.steady ? ofLevel : max(ofLevel, left * relativeDrop(p));
}

Foam::scalar Foam::pressureCorrection::relativeSize(
    const feScalarField& change) const
{
    scalar worst = 0;
    forAll(change, node)
    {
        worst = max(worst, mag(change[node]) / pressureScales_[node]);
    }
    return maxOverRanks(worst);
}
