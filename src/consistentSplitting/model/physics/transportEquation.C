// SPDX-License-Identifier: GPL-3.0-or-later

#include "transportEquation.H"

#include "lowOrderMatrix.H"
#include "rankOneOperator.H"
#include "scalarFromCells.H"

Foam::transportEquation::transportEquation(
    const word& field,
    const dictionary& dict,
    const flowParts& flow,
    settings given)
    : coupledEquation(field, dict, flow), settings_(std::move(given)),
      boundaries_(cells(), flow), options_(cells(), settings_.options),
      upwind_(flow.spaces),
      limiter_(flow.spaces, boundaries_.constraints().nodes()),
      known_(flow.spaces.velocity), nodalSource_(known_),
      sources_(flow.spaces.mesh.nElements(), Zero), sinks_(sources_),
      taus_(sources_), work_(sources_), U_(flow.spaces.velocity),
      nodalD_(flow.spaces.vertices), a_(flow.spaces.cells),
      D_(flow.spaces.cells), reaction_(flow.spaces.cells),
      tau_(flow.spaces.cells), source_(flow.spaces.cells),
      diffusion_(flow.spaces.cells), knownShare_(flow.spaces.cells),
      lost_(known_), shares_(known_), rhs_(known_),
      A_(flow.spaces.velocity, makeLikeness()),
      solver_(A_, boundaries_.constraints(), operatorKind::general, controls()),
      cut_(known_), residual_(known_)
{
    A_.add(
        flow.spaces.cells,
        [this](const auto& q, const auto& s)
        {
            const auto a = q(a_);
            const fe::lanes change =
                q(reaction_) * s.value + fe::dot(a, s.grad);
            return fe::source(change)
                + fe::flux(q(D_) * s.grad + (q(tau_) * change) * a);
        });
    A_.add(
        boundaries_.faces(),
        [this](const auto& q, const auto& s)
        { return boundaries_.linearTerm(q, s); });

    static const scalar one = 1;
    A_.add(std::make_unique<rankOneOperator>(one, shares_, lost_));

    if (const eddyModel* model = flow.viscosity.eddies())
    {
        cellD_.emplace(flow.spaces, model->wallFunctions());
    }
    if (settings_.initial || settings_.source)
    {
        positions_ = flow.spaces.velocity.positions();
    }
    Info << "Transport of " << field << ", in the time scheme of U, with the"
         << " diffusivity "
         << settings_.constant + settings_.ofViscosity * flow.viscosity.mean()
         << (settings_.ofViscosity > 0 && !flow.viscosity.isConstant()
                 ? " at first"
                 : "")
         << nl;
}

std::unique_ptr<Foam::matrixSource> Foam::transportEquation::makeLikeness()
    const
{
    return std::make_unique<lowOrderMatrix>(
        A_,
        1,
        flow_.spaces.sizes,
        U_,
        [this](const label e) -> lowOrderMatrix::coefficients
        {
            return {
                (rate_ + inertia(e) + sinks_[e]) * tensor::I,
                cellD_ ? average(
                    scalarField(nodalD_, flow_.spaces.vertices.nodes(e)))
                       : settings_.constant
                        + settings_.ofViscosity * flow_.viscosity.secant(e),
                0,
                flow_.fields.zones().velocityIn(e)};
        });
}

Foam::scalar Foam::transportEquation::diffusionRatio() const
{
    return settings_.ofViscosity
        + settings_.constant / (flow_.viscosity.mean() + ROOTVSMALL);
}

bool Foam::transportEquation::readsCells() const
{
    return boundaries_.readsCells() || options_.any() || type() != typeName;
}

void Foam::transportEquation::widenBounds(valueRange range)
{
    const feScalarField& s = values();
    for (const label node : boundaries_.constraints().nodes())
    {
        range.add(s[node]);
    }

    scalar extremes[4] = {range.high, max(s), -range.low, -min(s)};
    maxOverRanks(extremes, 4);

    carriedLevel& now = level();
    now.high = max(now.high, min(extremes[0], extremes[1]));
    now.low = min(now.low, -min(extremes[2], extremes[3]));
}

void Foam::transportEquation::takeCells()
{
    const Time& time = flow_.mesh().time();
    feScalarField& s = values();
    carriedLevel& start = level();

    if (settings_.reset)
    {
        cells().primitiveFieldRef() = 0;
    }

    cellFit fit{0, 0, {}};
    if (settings_.initial && isFirstFolder(time))
    {
        settings_.initial->evaluate(positions_, time.value(), s);
        s.updateGhosts();
        fit = {gMin(s), gMax(s), scalarField(sources_.size(), Zero)};
    }
    else
    {
        fit = scalarFromCells(cells(), s);
    }

    start.low = fit.low;
    start.high = fit.high;
    boundaries_.update(patchMoment::start, s);
    widenBounds({});
    limiter_.apply(s, start.low, start.high, &fit.lost);

    // Bad sources are to be refused before the first step
    setSources();
    hasResidual_ = false;
}

void Foam::transportEquation::resume()
{
    feScalarField spare(values());
    boundaries_.update(patchMoment::stored, spare);
    hasResidual_ = false;
}

Foam::scalar Foam::transportEquation::inertia(const label element) const
{
    return actsOnFlow() ? flow_.inertia.ofCoupled(element) : 0;
}

void Foam::transportEquation::setRate()
{
    rate_ = rate();
    known_.set(1, known());
    if (!flow_.controls.steady || actsOnFlow())
    {
        return;
    }

    // Nothing needs to wait for a passive scalar. It keeps a tenth of the rate
    // of diffusion across the domain, which holds its level in a closed one.
    // The floor is for fluid that only goes round.
    constexpr scalar ofDiffusion = 0.1;
    constexpr scalar ofFlow = 1e-6;

    const scalar length = flow_.spaces.diameter;
    rate_ = min(
        rate_,
        ofDiffusion * diffusionRatio() * flow_.viscosity.mean() / sqr(length)
            + ofFlow * max(rate_, maxOverRanks(U_.localMaxMag()) / length));
    known_ *= rate_ / rate();
}

void Foam::transportEquation::setSources()
{
    const feMesh& mesh = flow_.spaces.mesh;
    drawnTo_ = {};

    if (settings_.source)
    {
        settings_.source->evaluate(
            positions_, flow_.mesh().time().value(), nodalSource_);
        nodalSource_.updateGhosts();
        for (const scalar value : nodalSource_)
        {
            drawnTo_.push(value);
        }
    }

    scalarField source(cells().size(), Zero);
    scalarField sink(source);
    if (options_.any())
    {
        scalarField rates(source);
        const scalar speed = maxOverRanks(flow_.history[0].U.localMaxMag());
        const scalar D = diffusionRatio() * flow_.viscosity.mean();
        forAll(sinks_, e)
        {
            const scalar h = flow_.spaces.sizes.heights[e];
            rates[mesh.meshCell(e)] = rate() + speed / h + D / sqr(h);
        }
        options_.add(rates, source, sink);
    }
    addSources(source, sink);

    forAll(sinks_, e)
    {
        sources_[e] = source[mesh.meshCell(e)];
        sinks_[e] = sink[mesh.meshCell(e)];
        if (sinks_[e] > 0)
        {
            drawnTo_.add(sources_[e] / sinks_[e]);
        }
        else
        {
            drawnTo_.push(sources_[e] - sinks_[e] * level().low);
            drawnTo_.push(sources_[e] - sinks_[e] * level().high);
        }
    }
}

void Foam::transportEquation::prepare()
{
    if (!flow_.controls.steady)
    {
        cut_.setZero();
    }
    if (readsCells())
    {
        flow_.fields.setCells(values(), cells());
    }
    boundaries_.update(patchMoment::step, values());
    setSources();
}

Foam::tmp<Foam::volScalarField> Foam::transportEquation::eddyDiffusivity()
{
    return settings_.ofEddies * flow_.viscosity.eddies()->nut();
}

void Foam::transportEquation::setDiffusivity()
{
    if (cellD_)
    {
        const dimensionedScalar constant("D", dimViscosity, settings_.constant);
        const volScalarField molecular(
            constant + settings_.ofViscosity * flow_.viscosity.molecular());
        cellD_->set(
            max(molecular + eddyDiffusivity(), 0 * constant),
            molecular,
            nodalD_);
        cellD_->interpolate(flow_.spaces.cells, nodalD_, D_);
        return;
    }

    nodalD_.set(settings_.ofViscosity, flow_.viscosity.nodal());
    nodalD_ += settings_.constant;
    fe::interpolate(flow_.spaces.cells, D_, nodalD_);
}

void Foam::transportEquation::setConservation()
{
    const feDomain& cells = flow_.spaces.cells;
    const feScalarField& s = values();

    // The loss is div u times the variation of s. The floors serve where either
    // is zero everywhere.
    constexpr scalar floor = 1e-12;
    const scalar variation = floor * scale();
    fe::integrateItems<1>(
        cells,
        [](const auto&, const auto& u) { return fe::div(u) * fe::div(u); },
        [&](const label e, const auto& total)
        {
            valueRange own;
            for (const label node : s.space().nodes(e))
            {
                own.add(s[node]);
            }
            work_[e] = (std::sqrt(mag(total[0]) / flow_.spaces.sizes.volumes[e])
                        + floor * rate_ + ROOTVSMALL)
                * (own.high - own.low + variation) / variation;
        },
        U_);
    work_ /= gSumProd(work_, flow_.spaces.sizes.volumes);
    source_.set([this](const label e) { return work_[e]; });

    shares_.setZero();
    fe::addTested(
        cells,
        shares_,
        [this](const auto& q) { return fe::source(q(source_)); });

    lost_.setZero();
    fe::addTested(
        cells, lost_, [this](const auto& q) { return fe::flux(-1.0 * q(a_)); });
    fe::addTested(
        boundaries_.faces(),
        lost_,
        [this](const auto& q) { return fe::source(q(boundaries_.outflow())); });

    // Of a net outflow of fluid, a uniform s must feel nothing
    lost_.add(-gSum(lost_), shares_);
}

void Foam::transportEquation::assemble(const feVectorField& U)
{
    const feDomain& cells = flow_.spaces.cells;
    U_.set(1, U);
    fe::interpolate(cells, a_, U);
    if (const quadratureVectorField* frame = flow_.fields.zones().velocity())
    {
        fe::evaluate(
            cells, a_, [&](const auto& q) { return q(a_) - q(*frame); });
    }

    setRate();
    setDiffusivity();
    range_ = drawnTo_;
    boundaries_.setTerms(U, nodalD_, cellD_, range_);
    setConservation();

    upwind_.findTau(a_, D_, sinks_, taus_);
    upwind_.findDiffusion(D_, extrapolated(), work_);
    reaction_.set([this](const label e)
                  { return rate_ + inertia(e) + sinks_[e]; });
    tau_.set([this](const label e) { return taus_[e]; });
    source_.set([this](const label e) { return sources_[e]; });
    diffusion_.set([this](const label e) { return work_[e]; });

    knownShare_.set([this](const label e) { return 1 + inertia(e) / rate_; });
    rhs_.setZero();
    fe::addTested(
        cells,
        rhs_,
        [this](const auto& q, const auto& known, const auto& given)
        {
            const fe::lanes f =
                q(knownShare_) * known.value + given.value + q(source_);
            return fe::source(f)
                + fe::flux((q(tau_) * (f + q(diffusion_))) * q(a_));
        },
        fe::valueOnly{known_},
        fe::valueOnly{nodalSource_});
    fe::addTested(
        boundaries_.faces(),
        rhs_,
        [this](const auto& q) { return boundaries_.knownTerm(q); });
}

void Foam::transportEquation::findResidual()
{
    residual_.set(-1, rhs_);
    A_.addAction(values(), residual_);
    hasResidual_ = true;
}

Foam::linearSolver::performance Foam::transportEquation::solve(
    const feVectorField& U)
{
    assemble(U);
    return solveAssembled(false);
}

Foam::linearSolver::performance Foam::transportEquation::estimate(
    const feVectorField& U)
{
    assemble(U);
    return solveAssembled(!flow_.controls.tight);
}

std::optional<Foam::linearSolver::performance> Foam::transportEquation::refine()
{
    return solver_.hasMetTolerance() ? std::nullopt
                                     : std::optional(solveAssembled(false));
}

Foam::linearSolver::performance Foam::transportEquation::solveAssembled(
    const bool roughly)
{
    // The solver weighs its residual by the diagonal of its last build
    constexpr scalar outdated = 100;
    const scalar stiffest = rate_ + gMax(mag(sinks_));
    if (stiffest > outdated * stiffest_ || outdated * stiffest < stiffest_)
    {
        stiffest_ = stiffest;
        solver_.rebuild();
    }

    values().add(1, cut_);
    linearSolver::overrides allowed;
    allowed.relTol = roughly ? 1 : 0;
    solver_.solve(values(), rhs_, allowed);
    findResidual();
    cut_.set(1, values());

    level().low = level(1).low;
    level().high = level(1).high;
    widenBounds(range_);
    limiter_.apply(values(), level().low, level().high);
    cut_.add(-1, values());
    return solver_.last();
}

Foam::scalarField Foam::transportEquation::inflow()
{
    const feVectorField& U = flow_.history[0].U;
    if (level().nKnown == 1)
    {
        valueRange range;
        setDiffusivity();
        boundaries_.setTerms(U, nodalD_, cellD_, range);
        return boundaries_.inflow(values(), nullptr);
    }

    if (!hasResidual_)
    {
        setSources();
        assemble(U);
        findResidual();
    }
    return boundaries_.inflow(values(), &residual_);
}
