// SPDX-License-Identifier: GPL-3.0-or-later

#include "mobility.H"

#include "bdfWeights.H"
#include "meanAndSlopes.H"
#include "positiveInverse.H"

namespace Foam
{
namespace
{

//- With this, chi adds a tenth to the viscous part of a correction that varies
//  across a channel, where it would else double it
constexpr scalar acrossFactor = 20;

} // namespace
} // namespace Foam

struct Foam::mobility::workspace
{
    feScalarField M;
    feScalarField ones;
    feScalarField weights;
    linearSolver solver;

    explicit workspace(const mobility& owner)
        : M(owner.spaces_.velocity),
          ones(fe::shapeIntegrals(owner.spaces_.cells, owner.spaces_.velocity)),
          weights(M), solver(
                          owner.A_,
                          owner.walls_,
                          operatorKind::wellConditioned,
                          controls(owner.controls_))
    {
        // The residual is then a force per unit mass, beside one of 1
        owner.spaces_.sizes.lumpInverse(weights, [](label) { return 1; });
    }

    //- M only steers the corrections, so its error enters theirs squared
    static solverControls controls(const schemeControls& scheme)
    {
        // What is left then lies in slivers. In a vessel from snappyHexMesh the
        // means of M are right to 1e-4, in under half the time.
        constexpr scalar enough = 0.05;

        solverControls result(
            "mobility", min(1e3 * scheme.velocitySolver.tolerance, 1e-3));
        result.relTol = scheme.tight ? 0 : enough;
        result.maxIter = 5000;
        return result;
    }
};

Foam::mobility::mobility(
    const flowSpaces& spaces,
    const schemeControls& controls,
    const flowBoundaries& boundaries,
    const flowViscosity& viscosity,
    const momentumSources& sources,
    const localInertia& inertia)
    : spaces_(spaces), boundaries_(boundaries), viscosity_(viscosity),
      sources_(sources), controls_(controls), inertia_(inertia),
      nu_(spaces.mesh.nElements(), Zero),
      drag_(sources.hasLinearPart() ? nu_.size() : 0, Zero),
      reaction_(spaces.cells), diffusion_(spaces.cells),
      walls_(boundaries.constraints().nodes()), A_(spaces.velocity),
      means_(nu_.size(), 1)
{
    A_.add(
        spaces.cells,
        [this](const auto& q, const auto& M) {
            return fe::mass(q(reaction_), M) + fe::laplacian(q(diffusion_), M);
        });
    if (boundaries.slip().hasFriction())
    {
        A_.add(
            boundaries.slipFaces(),
            [this](const auto& q, const auto& M)
            {
                return fe::mass(
                    viscosity_.onSlipFace(q) * q(boundaries_.slip().friction()),
                    M);
            });
    }
    A_.add(
        boundaries.friction().faces(),
        [this](const auto& q, const auto& M)
        { return fe::mass(q(boundaries_.friction().beta()), M); });
}

Foam::mobility::~mobility() = default;

bool Foam::mobility::isOutdated(const scalar rate) const
{
    // A step without corrections is stable while M is over 3/4 of the truth
    const scalar allowed = exact_ ? 1e-10 : 0.2;
    const auto differs = [allowed](const scalar now, const scalar then)
    { return mag(now - then) > allowed * max(now, then); };

    bool outdated = version_ == 0 || mag(rate - rate_) * largest_ > allowed
        || inertia_.version() != inertiaVersion_ || hasNewFlux_;
    for (label e = 0; e < nu_.size() && !isBound_; ++e)
    {
        // An eddy viscosity changes in every step, and mostly counts for little
        const scalar inertia = viscosity_.eddies() != nullptr
            ? rate * sqr(spaces_.sizes.heights[e])
            : 0;
        outdated = outdated
            || differs(inertia + viscosity_.tangent(e), inertia + nu_[e]);
    }
    forAll(drag_, e)
    {
        outdated = outdated
            || differs(1 / means_[e] + mag(symm(sources_.dragIn(e))),
                       1 / means_[e] + mag(drag_[e]));
    }
    return shapes_.isOff(allowed) || onAnyRank(outdated);
}

Foam::scalar Foam::mobility::leastDrag(const label element) const
{
    if (drag_.empty() || magSqr(drag_[element]) == 0)
    {
        return 0;
    }

    const scalar size = mag(drag_[element]);
    symmTensor K = drag_[element] / size;
    K.zz() = spaces_.mesh.cellDim() == 2 ? 2 : K.zz();

    // Inverse iteration from each axis. A negative drag counts as none.
    const symmTensor inverse = positiveInverse(K + 1e-12 * symmTensor::I);
    symmTensor power = inverse;
    for (int squaring = 0; squaring < 6; ++squaring)
    {
        power = innerSqr(power / mag(power));
    }
    return max(size * tr(power) / (power && inverse), scalar(0));
}

Foam::scalar Foam::mobility::lowerBound(
    const label element, const scalar reaction) const
{
    return 1
        / (reaction + 50 * nu_[element] / sqr(spaces_.sizes.heights[element]));
}

void Foam::mobility::findMeans(
    const feScalarField& M, const scalarField& reaction)
{
    across_.resize(means_.size());
    meanAndSlopes(
        spaces_.cells,
        M,
        spaces_.sizes,
        [&](const label e, const scalar mean, const symmTensor& slopes)
        {
            // The bounds hold for the exact M, but not where the elements miss
            // a thin layer at a wall or a porous zone.
            const scalar most = 1 / reaction[e];
            means_[e] = std::clamp(mean, lowerBound(e, reaction[e]), most);

            const symmTensor G = acrossFactor * nu_[e] * slopes;
            across_[e] =
                min(tr(G), most - means_[e]) / (tr(G) + ROOTVSMALL) * G;
        });
}

void Foam::mobility::solve(const scalarField& reaction)
{
    const bool first = !std::exchange(hasSolved_, true);
    if (!work_)
    {
        work_ = std::make_unique<workspace>(*this);
    }

    reaction_.set([&](const label e) { return reaction[e]; });
    diffusion_.set([this](const label e) { return nu_[e]; });

    work_->solver.rebuild();
    work_->solver.solve(
        work_->M, work_->ones, linearSolver::weighted(work_->weights));
    findMeans(work_->M, reaction);

    // Most runs solve only once, and have a better use for the memory
    if (first)
    {
        work_.reset();
    }
}

void Foam::mobility::find()
{
    const auto everywhere = [this](const auto& holds)
    {
        bool all = true;
        forAll(means_, e)
        {
            all = all && holds(e);
        }
        return !onAnyRank(!all);
    };
    const auto open = [this](const label e)
    { return isOpen(e) && (drag_.empty() || rate_ > mag(drag_[e])); };

    scalarField reaction(nu_.size());
    forAll(reaction, e)
    {
        reaction[e] = rate_ + inertia_[e] + leastDrag(e);
        means_[e] = lowerBound(e, reaction[e]);
    }

    // Any other steady run takes its slowest decay from what M lacks of dt/c0
    if (isBound_)
    {
        means_ = 1 / reaction;
        across_ = flux_;
    }
    else if (everywhere(open) && !controls_.steady)
    {
        means_ = 1 / reaction;
    }
    else
    {
        solve(reaction);
    }

    isOpen_ = !isBound_ && everywhere(open);
    if (!isOpen_ && !gaps_ && !isBound_)
    {
        gaps_.emplace(spaces_, boundaries_);
    }
    largest_ = gMax(means_);
    average_ = gSumProd(means_, spaces_.sizes.volumes) / spaces_.volume;
    ++version_;
}

void Foam::mobility::updateBound(const scalar deltaT, symmTensorField tau)
{
    // A correction is stable up to twice what it should be
    constexpr scalar slack = 1.5;

    flux_.transfer(tau);
    hasNewFlux_ = false;
    forAll(across_, e)
    {
        hasNewFlux_ =
            hasNewFlux_ || tr(flux_[e]) > slack * (means_[e] + tr(across_[e]));
    }
    isBound_ = true;
    update(deltaT);
}

void Foam::mobility::update(const scalar deltaT)
{
    // The first steps are of lower order, and not worth a mobility of their own
    const scalar rate =
        bdfWeights(bdfWeights::list(deltaT), controls_.bdfOrder).rate;

    const bool outdated = isOutdated(rate);
    exact_ = false;
    if (!outdated)
    {
        return;
    }

    rate_ = rate;
    inertiaVersion_ = inertia_.version();
    if (spaces_.motion)
    {
        shapes_.take();
        work_.reset();
        gaps_.reset();
    }
    forAll(nu_, e)
    {
        nu_[e] = viscosity_.tangent(e);
    }
    forAll(drag_, e)
    {
        drag_[e] = symm(sources_.dragIn(e));
    }
    find();
}

Foam::scalar Foam::mobility::shareAcross(const label element) const
{
    return isOpen_ || !gaps_
        ? 1
        : gaps_->share(element, means_[element], nu_[element]);
}

Foam::tensor Foam::mobility::tensorIn(const label element) const
{
    const scalar M = means_[element];
    symmTensor excess =
        gaps_ ? gaps_->resistance(element, M, nu_[element]) : symmTensor(Zero);
    if (!drag_.empty() && tr(drag_[element]) > 0)
    {
        excess += drag_[element] - leastDrag(element) * symmTensor::I;
        excess.zz() = spaces_.mesh.cellDim() == 2 ? 0 : excess.zz();
    }

    if (isBound_ && magSqr(excess) > 0)
    {
        return M * positiveInverse(symmTensor::I + M * excess)
            + across_[element];
    }
    return magSqr(excess) == 0
        ? symmTensor(M * symmTensor::I + across_[element])
        : M
            * positiveInverse(
                positiveInverse(symmTensor::I + across_[element] / M)
                + M * excess);
}
