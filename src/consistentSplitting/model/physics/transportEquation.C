// SPDX-License-Identifier: GPL-3.0-or-later

#include "transportEquation.H"

#include "coupledEquations.H"

namespace Foam
{
namespace
{

scalar changeOf(const feVectorField& U, const feVectorField& old)
{
    return gMax(mag(U - old)) / (gMax(mag(U)) + ROOTVSMALL);
}

} // namespace
} // namespace Foam

Foam::transportEquation::transportEquation(
    const word& field,
    const dictionary& dict,
    const flowParts& flow,
    settings given)
    : coupledEquation(field, dict, flow), settings_(std::move(given)),
      carrier_(flow.equations.carrier(flow)),
      boundaries_(cells(), flow, carrier_),
      options_(cells(), settings_.options, settings_.ofCase),
      upwind_(flow.spaces), means_(flow.spaces),
      fronts_(flow.spaces, upwind_, flow.controls.steady),
      ripples_(flow.spaces), known_(flow.spaces.velocity), nodalSource_(known_),
      sources_(flow.spaces.mesh.nElements(), Zero), sinks_(sources_),
      taus_(sources_), work_(sources_), crossings_(sources_),
      nodalD_(flow.spaces.vertices), D_(flow.spaces.cells),
      reaction_(flow.spaces.cells), tau_(flow.spaces.cells),
      source_(flow.spaces.cells), diffusion_(flow.spaces.cells),
      knownShare_(flow.spaces.cells), rhs_(known_),
      A_(flow.spaces.velocity, makeLikeness()),
      solver_(A_, noConstraints_, operatorKind::general, controls())
{
    A_.add(
        flow.spaces.cells,
        [this](const auto& q, const auto& s)
        {
            const auto a = q(carrier_.inCells());
            const fe::lanes reaction =
                volumes_ ? q(reaction_) - q(volumes_->growth()) : q(reaction_);
            const fe::lanes change = reaction * s.value + fe::dot(a, s.grad);
            return fe::source(change)
                + fe::flux(
                       q(D_) * s.grad + fe::dot(q(fronts_.tensors()), s.grad)
                       + (q(tau_) * change) * a);
        });
    A_.add(
        boundaries_.faces(),
        [this](const auto& q, const auto& s)
        { return boundaries_.linearTerm(q, s); });

    if (const eddyModel* model = flow.viscosity.eddies())
    {
        cellD_.emplace(flow.spaces, model->wallFunctions());
    }
    if (flow.spaces.motion)
    {
        volumes_.emplace(flow.spaces);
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
        carrier_.U(),
        [this](const label e) -> lowOrderMatrix::coefficients
        {
            return {
                (rate_ + inertia(e) + sinks_[e]) * tensor::I,
                cellD_ ? average(
                    scalarField(nodalD_, flow_.spaces.vertices.nodes(e)))
                       : settings_.constant
                        + settings_.ofViscosity * flow_.viscosity.secant(e),
                0,
                flow_.fields.zones().velocityIn(e),
                fronts_.tensorIn(e)};
        },
        boundaries_.exchanges());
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

void Foam::transportEquation::forget()
{
    fronts_.clear();
}

Foam::scalar Foam::transportEquation::boundsWidth() const
{
    return level().high - level().low + resolved * mag(level().high)
        + ROOTVSMALL;
}

void Foam::transportEquation::finish()
{
    means_.update(values());
    ripples_.update(
        values(), means_, {level().low, level().high}, boundsWidth());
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
            + ofFlow
                * max(
                    rate_, maxOverRanks(carrier_.U().localMaxMag()) / length));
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

        // A matrix of the field updates its conditions
        const tmp<volScalarField> lent = forConditions();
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

void Foam::transportEquation::updateBoundaries(const patchMoment moment)
{
    const tmp<volScalarField> lent =
        boundaries_.readsCells() ? forConditions() : tmp<volScalarField>();
    boundaries_.update(moment);
}

void Foam::transportEquation::prepare()
{
    const label before = min(level().nKnown - 1, label(2));
    fronts_.beginStep(
        (level(1).values - level(before).values) / scale(), rate_, crossings_);

    if (readsCells())
    {
        flow_.fields.setCells(values(), cells());
    }
    updateBoundaries(patchMoment::step);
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

void Foam::transportEquation::assemble(const feVectorField& U)
{
    if (volumes_)
    {
        update(*volumes_);
    }
    carrier_.update(U, volumes_);

    setDiffusivity();
    range_ = drawnTo_;
    boundaries_.setTerms(nodalD_, cellD_, range_);
    hasTerms_ = true;

    upwind_.findTau(carrier_.inCells(), D_, sinks_, taus_, crossings_);
    assembleStep();
}

void Foam::transportEquation::assembleStep()
{
    const feDomain& cells = flow_.spaces.cells;
    setRate();
    base_ = level(1).low;
    feScalarField known(known_);
    known -= rate_ * base_;
    upwind_.findDiffusion(D_, extrapolated(), work_);
    reaction_.set([this](const label e)
                  { return rate_ + inertia(e) + sinks_[e]; });
    tau_.set([this](const label e) { return taus_[e]; });
    source_.set([this](const label e)
                { return sources_[e] - sinks_[e] * base_; });
    diffusion_.set([this](const label e) { return work_[e]; });

    knownShare_.set([this](const label e) { return 1 + inertia(e) / rate_; });
    rhs_.setZero();
    fe::addTested(
        cells,
        rhs_,
        [this](const auto& q, const auto& old, const auto& given)
        {
            fe::lanes f = q(knownShare_) * old.value + given.value + q(source_);
            if (volumes_)
            {
                f = f + q(volumes_->carried()) + base_ * q(volumes_->growth());
            }
            return fe::source(f)
                + fe::flux(
                       (q(tau_) * (f + q(diffusion_))) * q(carrier_.inCells()));
        },
        fe::valueOnly{known},
        fe::valueOnly{nodalSource_});
    fe::addTested(
        boundaries_.faces(),
        rhs_,
        [this](const auto& q) { return boundaries_.knownTerm(q, base_); });

    if (restingPart() != nullptr)
    {
        carrier_.addCarriageByU(*restingPart(), tau_, rhs_);
    }
}

Foam::scalar Foam::transportEquation::findOvershoot(
    valueRange before, const valueRange& range)
{
    before.add(boundaries_.given().overRanks());
    const feScalarField& s = values();
    const valueRange reached = valueRange::of(s);
    const valueRange drawn = range.overRanks();

    carriedLevel& now = level();
    now.low = min(before.low, max(drawn.low, reached.low));
    now.high = max(before.high, min(drawn.high, reached.high));
    means_.update(s);
    return fronts_.findOvershoot(
        s,
        means_,
        {min(before.low, drawn.low), max(before.high, drawn.high)},
        boundsWidth());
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

const Foam::linearSolver::performance& Foam::transportEquation::solveOnce(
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

    linearSolver::overrides allowed;
    allowed.relTol = roughly ? 1 : 0;
    values() -= base_;
    solver_.solve(values(), rhs_, allowed);
    values() += base_;

    // In a long step, the level of the field hardly shows in its residual
    scalar rise = 0;
    findBalance(rise);
    values() += rise;
    return solver_.last();
}

Foam::linearSolver::performance Foam::transportEquation::solveAssembled(
    const bool roughly)
{
    // What outlasts so many raises is the overshoot of BDF2 or BDF3 in a step
    // that is long for the field, and may be all over it. BDF1 has none.
    constexpr label ofTimeScheme = 12;

    constexpr scalar slack = frontDiffusion::slack;
    const scalar flowChange =
        flow_.controls.steady ? changeOf(carrier_.U(), flow_.history[1].U) : 0;
    fronts_.followFlow(flowChange);

    linearSolver::performance whole = solveOnce(roughly);
    bool isDone = true;
    for (label nRaises = 0;;)
    {
        const scalar overshoot =
            findOvershoot({level(1).low, level(1).high}, range_);
        const bool isBounded = overshoot <= slack;
        if (isDone && isBounded)
        {
            return whole;
        }

        if (nRaises >= frontDiffusion::mostRaises)
        {
            if (!std::exchange(hasWarned_, true))
            {
                WarningInFunction
                    << name() << " passes the range of its data by "
                    << overshoot << " of that range." << nl
                    << "    Check its sources and conditions." << endl;
            }
            return whole;
        }

        if (!isBounded && ++nRaises == ofTimeScheme && takeFirstOrder())
        {
            fronts_.undoRaises();
            volumes_ ? assemble(carrier_.U()) : assembleStep();
        }
        else if (!isBounded)
        {
            fronts_.raise(rate_, crossings_);
        }

        // While a steady flow changes more than that, its next iteration will
        // do
        if (overshoot < flowChange)
        {
            return whole;
        }

        // Far from the bounds, this solve will not be the last
        const bool isFar = overshoot > 2 * slack && !flow_.controls.tight;
        const linearSolver::performance& last = solveOnce(roughly || isFar);
        isDone = roughly || !isFar || flow_.controls.steady;
        whole.finalResidual = last.finalResidual;
        whole.iterations += last.iterations;
    }
}
