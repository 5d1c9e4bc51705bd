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
      rhs_(A.makeField()), residual_(rhs_), work_(rhs_)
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

void Foam::linearSolver::multiply(const feField& x, feField& y) const
{
    y.setZero();
    A_.addAction(x, y);
    y.sumToOwners();
    constraints_.project(y);
}

Foam::scalar Foam::linearSolver::findResidual(const feField& x)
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

void Foam::linearSolver::applyToFluctuation(const feField& x)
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
    multiply(residual_, work_);
}

Foam::scalar Foam::linearSolver::findScale() const
{
    scalar squares[2] = {0, 0};
    for (label i = 0; i < work_.nOwned(); ++i)
    {
        squares[0] += sqr(work_[i]);
        squares[1] += sqr(work_[i] + residual_[i]);
    }
    sumOverRanks(squares, 2);
    return std::sqrt(squares[0]) + std::sqrt(squares[1]);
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
        || (nBuilds_ == 1 && waste > 0.1 * cost);
}

void Foam::linearSolver::build()
{
    krylov_->build();
    ++nBuilds_;
    nSolves_ = 0;
    spent_ = 0;
}

bool Foam::linearSolver::strengthen()
{
    const bool stale = kind_ == operatorKind::general && nSolves_ > 0
        && methods_[method_].assembled;

    if (!stale)
    {
        if (method_ + 1 == methods_.size())
        {
            return false;
        }

        krylov_.reset();
        krylov_ = std::make_unique<krylovSolver>(
            A_, constraints_, kind_, methods_[++method_]);

        Info << "The solver for " << controls_.fieldName
             << " has stalled, and changes to " << description().c_str() << nl;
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
    rhs_.set(1, b);
    rhs_.sumToOwners();
    constraints_.project(rhs_);

    applyToFluctuation(x);
    const scalar norm = findResidual(x);

    // The usual scale vanishes for a uniform solution
    const scalar size = ownedNorm(rhs_);
    last_.scale = std::max({findScale(), allowed.scale, 1e-4 * size}) + VSMALL;
    last_.initialResidual = norm / last_.scale;
    last_.finalResidual = last_.initialResidual;
    last_.iterations = 0;

    if (norm > 0)
    {
        if (nBuilds_ == 0 || outdated())
        {
            build();
        }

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
