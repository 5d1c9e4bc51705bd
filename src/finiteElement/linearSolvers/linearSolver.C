// SPDX-License-Identifier: GPL-3.0-or-later

#include "linearSolver.H"

#include "untrappedArithmetic.H"

#include <numeric>

namespace Foam
{
namespace
{

scalar ownedNorm(const feField& x)
{
    const untrappedArithmetic untrapped;
    return std::sqrt(sumOverRanks(std::transform_reduce(
        x.begin(), x.begin() + x.nOwned(), x.begin(), 0.0)));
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
      rhs_(A.space(), 0), residual_(rhs_), work_(rhs_)
{
}

void Foam::linearSolver::setTolerances(const solverControls& controls)
{
    if (controls.method != controls_.method
        || controls.options != controls_.options)
    {
        WarningInFunction << "The solver for " << controls_.fieldName
                          << " changes its method only at a restart." << endl;
    }
    controls_.tolerance = controls.tolerance;
    controls_.relTol = controls.relTol;
    controls_.reduction = controls.reduction;
    controls_.maxIter = controls.maxIter;
    controls_.minIter = controls.minIter;
}

void Foam::linearSolver::multiply(feField& x, feField& y) const
{
    if (nBuilds_ == 0 || !krylov_->multiplyAssembled(x, y))
    {
        A_.multiply(x, y);
    }
    constraints_.project(y);
}

Foam::scalar Foam::linearSolver::findResidual(feField& x)
{
    multiply(x, residual_);

    const untrappedArithmetic untrapped;
    scalar total = 0;
    for (label i = 0; i < x.nOwned(); ++i)
    {
        residual_[i] = rhs_[i] - residual_[i];
        total += sqr(residual_[i]);
    }
    total = sumOverRanks(total);

    if (!std::isfinite(total))
    {
        FatalErrorInFunction
            << "The equation for " << controls_.fieldName
            << " has values that are not finite: the run has diverged." << nl
            << "Reduce deltaT in system/controlDict." << exit(FatalError);
    }
    return std::sqrt(total);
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

    for (label node = 0; node < space.nNodes(); ++node)
    {
        for (label c = 0; c < nc; ++c)
        {
            residual_.at(node)[c] = x.at(node)[c] - mean.v_[c];
        }
    }
    return ownedNorm(residual_);
}

void Foam::linearSolver::findDivisor()
{
    scalar squares[2] = {0, 0};
    for (label i = 0; i < work_.nOwned(); ++i)
    {
        squares[0] += sqr(work_[i]);
        squares[1] += sqr(work_[i] + residual_[i]);
    }
    sumOverRanks(squares, 2);
    divisor_ = std::sqrt(squares[0]) + std::sqrt(squares[1]);
}

bool Foam::linearSolver::outdated() const
{
    if (kind_ != operatorKind::general || nSolves_ == 0)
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
    krylov_->build();
    ++nBuilds_;
    nSolves_ = 0;
    spent_ = 0;
}

void Foam::linearSolver::rebuild()
{
    if (nBuilds_ > 0)
    {
        build();
    }
}

void Foam::linearSolver::takeNextMethod(const char* reason)
{
    krylov_.reset();
    krylov_ = std::make_unique<krylovSolver>(
        A_, constraints_, kind_, methods_[++method_]);
    Info << "The solver for " << controls_.fieldName << ' ' << reason
         << ", and changes to " << description().c_str() << nl;
}

void Foam::linearSolver::prepare()
{
    // The first steps of a run are its hardest, and count for little
    const bool dear = nSolves_ >= 5 && method_ + 1 < methods_.size()
        && min(recent_, scalar(last_.iterations))
            > methods_[method_].affordable;
    if (dear)
    {
        takeNextMethod("needs many iterations");
    }
    if (dear || nBuilds_ == 0 || outdated())
    {
        build();
    }
}

bool Foam::linearSolver::strengthen()
{
    const bool stale = kind_ == operatorKind::general && nSolves_ > 0
        && methods_[method_].basis != solverMethod::diagonal;

    if (!stale)
    {
        if (method_ + 1 == methods_.size())
        {
            return false;
        }

        takeNextMethod("has stalled");
    }

    build();
    return true;
}

void Foam::linearSolver::iterate(feField& x, scalar norm, const scalar target)
{
    // Rounding may keep a method from passing this
    const auto roundingLevel = [this]
    { return 1e-10 * (last_.scale + ownedNorm(rhs_)); };

    // A method given by options may converge in a norm of its own
    const bool trusted =
        controls_.method != solverControls::request::petscOptions;

    while (true)
    {
        const label left = controls_.maxIter - last_.iterations;
        const krylovSolver::outcome outcome = krylov_->solve(
            residual_,
            work_,
            max(target / norm, 1e-15),
            min(left, methods_[method_].patience));

        last_.iterations += max(outcome.iterations, label(1));
        constraints_.project(work_);
        work_.updateGhosts();
        x.add(1, work_);

        const scalar before = norm;
        const bool more = last_.iterations < controls_.minIter;
        norm = trusted && outcome.converged && !more ? outcome.residual
                                                     : findResidual(x);
        last_.finalResidual = norm / last_.scale;

        const bool progress = norm < 0.5 * before;
        const bool atRounding = !progress && norm < roundingLevel();
        if (norm == 0 || ((norm <= target || atRounding) && !more)
            || (trusted && outcome.converged && !more))
        {
            return;
        }

        if (last_.iterations >= controls_.maxIter)
        {
            WarningInFunction << "The solver for " << controls_.fieldName
                              << " reached maxIter " << controls_.maxIter
                              << " at a residual of " << last_.finalResidual
                              << ". Raise it in system/fvSolution." << endl;
            return;
        }

        const bool stalled = norm > target && !(outcome.converged && progress);
        if (stalled && !strengthen() && !progress)
        {
            FatalErrorInFunction
                << "The solver for " << controls_.fieldName << ", "
                << description().c_str() << ", has stalled at a residual of "
                << last_.finalResidual << "." << nl
                << "Reduce deltaT, or choose another method with solver petsc"
                << " in system/fvSolution." << exit(FatalError);
        }
    }
}

const Foam::linearSolver::performance& Foam::linearSolver::solve(
    feField& x, const feField& b, const leeway& allowed)
{
    // Until now, the set-up of a run may have had a use for the memory
    if (rhs_.nComponents() == 0)
    {
        rhs_ = residual_ = work_ = A_.makeField();
    }

    rhs_.set(1, b);
    rhs_.sumToOwners();
    constraints_.project(rhs_);

    const scalar size = ownedNorm(rhs_);
    const std::array<scalar, 2> sizes{size, findFluctuation(x)};
    const bool changed = kind_ != operatorKind::general
        || mag(sizes[0] - sizes_[0]) > 0.1 * sizes_[0]
        || mag(sizes[1] - sizes_[1]) > 0.1 * sizes_[1];
    if (changed)
    {
        multiply(residual_, work_);
    }

    const scalar norm = findResidual(x);
    if (changed)
    {
        findDivisor();
        sizes_ = sizes;
    }
    if (norm > 0)
    {
        prepare();
    }

    // The usual divisor vanishes for a uniform solution
    last_.scale = std::max({divisor_, allowed.scale, 1e-4 * size}) + VSMALL;
    last_.initialResidual = norm / last_.scale;
    last_.finalResidual = last_.initialResidual;
    last_.iterations = 0;

    if (norm > 0)
    {
        const scalar enough =
            max(controls_.tolerance * last_.scale,
                max(controls_.relTol, allowed.relTol) * norm);
        iterate(
            x,
            norm,
            max(min(enough, controls_.reduction * norm), 1e-15 * size));

        const scalar weight = max(1.0 / ++nSolves_, 0.2);
        recent_ += weight * (last_.iterations - recent_);
        spent_ += last_.iterations;
    }

    last_.method = methods_[method_].name;
    return last_;
}
