// SPDX-License-Identifier: GPL-3.0-or-later

#include "linearSolver.H"

#include "rowScales.H"

#include <utility>

namespace Foam
{
namespace
{

//- Past this many iterations, even a required residual is given up
constexpr label mostIterations = 5000;

constexpr const char* isSlow = "needs many iterations";

//- The iterations for each factor of ten by which they have cut a residual
scalar rateOf(const label iterations, const scalar before, const scalar after)
{
    return iterations / std::log10(max(before / (after + ROOTVSMALL), 2.0));
}

} // namespace
} // namespace Foam

void Foam::linearSolver::performance::print(const char* fieldName) const
{
    Info << method << ":  Solving for " << fieldName
         << ", Initial residual = " << initialResidual
         << ", Final residual = " << finalResidual << ", No Iterations "
         << iterations << nl;
}

Foam::linearSolver::linearSolver(
    const linearOperator& A,
    const feConstraints& constraints,
    const operatorKind kind,
    const solverControls& controls)
    : A_(A), constraints_(constraints), kind_(kind), controls_(controls),
      methods_(chooseMethods(controls, A, kind)),
      krylov_(
          std::make_unique<krylovSolver>(A, constraints, kind, methods_[0])),
      residual_(A.space(), 0), work_(residual_)
{
}

void Foam::linearSolver::setTolerances(const solverControls& controls)
{
    if (controls.method != controls_.method
        || controls.preconditioner != controls_.preconditioner
        || controls.options != controls_.options)
    {
        WarningInFunction << "The solver for " << controls_.fieldName
                          << " changes its method only at a restart." << endl;
    }
    controls_.tolerance = controls.tolerance;
    controls_.relTol = controls.relTol;
    controls_.reduction = controls.reduction;
    controls_.required = controls.required;
    controls_.maxIter = controls.maxIter;
    controls_.minIter = controls.minIter;
}

void Foam::linearSolver::multiply(feField& x, feField& y) const
{
    if (nBuilds_ == 0 || !krylov_->multiplyAssembled(x, y))
    {
        A_.multiply(x, y);
    }
    A_.space().hanging().setZero(y, y.nComponents());
    constraints_.project(y);
}

void Foam::linearSolver::findOwnWeights()
{
    const feField diagonal = diagonalOf(A_, constraints_);
    ownWeights_.resize(A_.space().nOwned());
    forAll(ownWeights_, node)
    {
        scalar largest = 0;
        for (label c = 0; c < A_.nComponents(); ++c)
        {
            largest = max(largest, mag(diagonal.at(node)[c]));
        }
        ownWeights_[node] = largest > 0 ? 1 / largest : 1;
    }
    sizes_ = {};
}

Foam::scalar Foam::linearSolver::norm(const feField& v) const
{
    return weightedNorm(v.cdata(), A_, weights());
}

void Foam::linearSolver::gatherRhs()
{
    work_.set(1, *b_);
    work_.sumToUnknowns();
    constraints_.project(work_);
}

Foam::scalar Foam::linearSolver::findResidual(feField& x)
{
    multiply(x, residual_);
    for (label i = 0; i < x.nOwned(); ++i)
    {
        residual_[i] = work_[i] - residual_[i];
    }
    const scalar total = norm(residual_);

    if (!std::isfinite(total))
    {
        FatalErrorInFunction
            << "The equation for " << controls_.fieldName
            << " has values that are not finite: the run has diverged." << nl
            << "Check the mesh and the conditions, and in a transient run"
            << " reduce deltaT." << exit(FatalError);
    }
    return total;
}

Foam::scalar Foam::linearSolver::findFluctuation(const feField& x)
{
    const feSpace& space = x.space();
    const label nc = x.nComponents();

    vector mean(Zero);
    for (label node = 0; node < space.nOwned(); ++node)
    {
        for (label c = 0; c < nc; ++c)
        {
            mean.v_[c] += x.at(node)[c];
        }
    }
    sumOverRanks(mean.v_, nc);
    mean /= scalar(space.nGlobal());

    scalar total = 0;
    for (label node = 0; node < space.nNodes(); ++node)
    {
        for (label c = 0; c < nc; ++c)
        {
            residual_.at(node)[c] = x.at(node)[c] - mean.v_[c];
            total += node < space.nOwned() ? sqr(residual_.at(node)[c]) : 0;
        }
    }
    return std::sqrt(sumOverRanks(total));
}

Foam::scalar Foam::linearSolver::findScaledResidual(
    feField& x, const scalar size)
{
    const std::array<scalar, 2> sizes{size, findFluctuation(x)};
    if (kind_ == operatorKind::general
        && mag(sizes[0] - sizes_[0]) <= 0.1 * sizes_[0]
        && mag(sizes[1] - sizes_[1]) <= 0.1 * sizes_[1])
    {
        return findResidual(x);
    }

    sizes_ = sizes;
    feField& product = product_ ? *product_ : product_.emplace(A_.makeField());
    multiply(residual_, product);
    const scalar result = findResidual(x);
    divisor_ = norm(product);
    product.add(1, residual_);

    // The usual divisor vanishes for a uniform solution
    divisor_ = max(divisor_ + norm(product), 1e-4 * size);
    return result;
}

bool Foam::linearSolver::outdated() const
{
    if (!changes() || nSolves_ == 0)
    {
        return false;
    }

    // A fresh factorisation needs few iterations, so the rest are its price.
    // The first build saw only the start of the run, and is doubted sooner.
    const solverMethod& method = methods_[method_];
    const scalar cost = method.buildCost;
    const scalar waste = spent_ - 4 * nSolves_;

    return recent_ * nSolves_ > cost + spent_
        || (method.name == "LUFGMRES" && waste > cost)
        || (nBuilds_ == 1 && waste > (method.assembled() ? 0.1 : 1) * cost);
}

void Foam::linearSolver::build()
{
    for (std::string reason; !(reason = krylov_->build()).empty();)
    {
        const std::string fault = "has a failed factorisation (" + reason + ")";
        if (method_ + 1 == methods_.size())
        {
            giveUp(fault);
        }
        takeNextMethod(fault);
    }
    ++nBuilds_;
    nSolves_ = 0;
    spent_ = 0;
}

void Foam::linearSolver::rebuild()
{
    hasOwnWeights_ = false;
    if (nBuilds_ > 0)
    {
        build();
    }
}

void Foam::linearSolver::giveUp(const std::string& fault) const
{
    FatalErrorInFunction
        << "The solver for " << controls_.fieldName << ", "
        << description().c_str() << ", " << fault.c_str() << "." << nl
        << (controls_.preconditioner
                    == solverControls::preconditionerType::automatic
                ? "Choose another method with solver petsc"
                : "Set momentumPreconditioner to auto")
        << " in system/fvSolution, or in a transient run reduce deltaT."
        << exit(FatalError);
}

void Foam::linearSolver::takeNextMethod(const std::string& fault)
{
    krylov_.reset();
    krylov_ = std::make_unique<krylovSolver>(
        A_, constraints_, kind_, methods_[++method_]);
    Info << "The solver for " << controls_.fieldName << ' ' << fault.c_str()
         << ", and changes to " << description().c_str() << nl;
}

void Foam::linearSolver::prepare(const label lastIterations)
{
    // The first steps of a run are its hardest, and count for little
    const solverMethod& method = methods_[method_];
    const bool slow = nSolves_ >= 5 && method_ + 1 < methods_.size()
        && (min(recent_, scalar(lastIterations)) > method.affordable
            || recentRate_ > method.affordableRate);
    if (slow)
    {
        takeNextMethod(isSlow);
    }
    if (slow || nBuilds_ == 0 || outdated())
    {
        build();
    }
}

bool Foam::linearSolver::isStale() const
{
    return changes() && nSolves_ > 0
        && methods_[method_].basis != solverMethod::diagonal;
}

Foam::label Foam::linearSolver::patience() const
{
    // A new preconditioner is worth its cost once a solve has wasted as much
    const solverMethod& method = methods_[method_];
    return isStale() && !method.byUser
        ? min(method.patience, label(2 * recent_ + method.buildCost))
        : method.patience;
}

bool Foam::linearSolver::strengthen(const std::string& fault)
{
    if (!isStale())
    {
        if (method_ + 1 == methods_.size())
        {
            return false;
        }

        takeNextMethod(fault);
    }

    build();
    return true;
}

void Foam::linearSolver::iterate(
    feField& x,
    scalar left,
    const scalar target,
    const scalar size,
    const scalar harmlessStall)
{
    // Rounding may keep a method from passing this
    const scalar roundingLevel = 1e-10 * (last_.scale + size);
    const scalar required = max(controls_.required * last_.scale, target);

    // A method given by options may converge in a norm of its own. Where that
    // gains nothing in ours, it is asked for more.
    constexpr scalar strictest = 1e-6;
    scalar strictness = 1;

    while (true)
    {
        const bool trusted = !methods_[method_].byUser;
        const bool overtime = last_.iterations >= controls_.maxIter;
        const scalar aim = overtime ? required : target;

        const krylovSolver::outcome outcome = krylov_->solve(
            residual_,
            weights(),
            work_,
            max(strictness * aim / left, 1e-15),
            min((overtime ? mostIterations : controls_.maxIter)
                    - last_.iterations,
                patience()));

        last_.iterations += max(outcome.iterations, label(1));
        if (outcome.brokeDown)
        {
            // No stall is harmless here: a correction of zero would pass for a
            // small error
            const std::string fault = "has broken down";
            if (!strengthen(fault))
            {
                giveUp(fault);
            }
            gatherRhs();
            left = findResidual(x);
            continue;
        }
        constraints_.project(work_);
        work_.conform();
        work_.updateGhosts();
        x.add(1, work_);

        const scalar before = left;
        const bool more = last_.iterations < controls_.minIter;
        const bool done = trusted && outcome.converged && !more;
        if (!done)
        {
            gatherRhs();
        }
        left = done ? outcome.residual : findResidual(x);
        last_.finalResidual = left / last_.scale;

        const bool progress = left < 0.5 * before;
        const bool atRounding = !progress && left < roundingLevel;
        if (left == 0 || ((left <= aim || atRounding) && !more) || done)
        {
            return;
        }

        const bool limited = last_.iterations >= controls_.maxIter;
        const bool bound = controls_.required < GREAT;
        if (limited && bound && left <= required)
        {
            return;
        }
        if (limited && (!bound || last_.iterations >= mostIterations))
        {
            WarningInFunction << "The solver for " << controls_.fieldName
                              << " reached maxIter " << last_.iterations
                              << " at a residual of " << last_.finalResidual
                              << ". Raise it, or choose another method, in"
                              << " system/fvSolution." << endl;
            return;
        }

        if (!trusted && outcome.converged && !progress
            && strictness > strictest)
        {
            strictness /= 10;
            continue;
        }

        const scalar affordable = methods_[method_].affordableRate;
        const bool onCourse = outcome.converged
            || (affordable < GREAT
                && rateOf(outcome.iterations, before, left) <= affordable);
        const bool stalled =
            left > aim && !(onCourse && progress) && (overtime || !limited);
        if (stalled && !strengthen(isSlow) && !progress)
        {
            if (trusted && last_.finalResidual < harmlessStall)
            {
                return;
            }
            giveUp("has stalled at a residual of " + name(last_.finalResidual));
        }
    }
}

const Foam::linearSolver::performance& Foam::linearSolver::solve(
    feField& x, const feField& b, const overrides& allowed)
{
    // Until now, the set-up of a run may have had a use for the memory
    if (work_.nComponents() == 0)
    {
        residual_ = work_ = A_.makeField();
    }
    givenWeights_ = allowed.weights;
    if (givenWeights_ == nullptr && !std::exchange(hasOwnWeights_, true))
    {
        findOwnWeights();
    }

    x.conform();
    b_ = &b;
    gatherRhs();

    const scalar size = norm(work_);
    const bool relative = givenWeights_ != nullptr;
    scalar left = relative ? findResidual(x) : findScaledResidual(x, size);
    if (allowed.goodGuess && left > size)
    {
        x.setZero();
        left = findResidual(x);
    }

    last_.scale = relative
        ? 2 * allowed.unit * std::sqrt(scalar(x.space().nGlobal()))
        : divisor_ + VSMALL;
    last_.initialResidual = left / last_.scale;
    last_.finalResidual = last_.initialResidual;
    const label lastIterations = std::exchange(last_.iterations, 0);

    if (left > allowed.goodGuess.value_or(0) * size)
    {
        prepare(lastIterations);
        const scalar asked =
            max(controls_.tolerance * last_.scale, controls_.relTol * left);
        const scalar enough =
            max(min(asked, controls_.required * last_.scale),
                allowed.relTol * left);

        iterate(
            x,
            left,
            max(min(enough, allowed.reduction * controls_.reduction * left),
                1e-15 * size),
            size,
            allowed.harmlessStall);

        const scalar weight = max(1.0 / ++nSolves_, 0.2);
        recent_ += weight * (last_.iterations - recent_);
        recentRate_ += weight
            * (rateOf(last_.iterations, left, last_.finalResidual * last_.scale)
               - recentRate_);
        spent_ += last_.iterations;
    }

    last_.method = methods_[method_].name;
    return last_;
}
