// SPDX-License-Identifier: GPL-3.0-or-later
//
// Solves A x = b for a nodal field, with the method that fvSolution asks for.
//
// The residual is normalised as OpenFOAM does, but in the 2-norm, and with each
// row divided by its diagonal, so that large cells do not drown small ones:
//
//     |W (b - A x)| / (|W (A x - A m)| + |W (b - A m)|),  m the mean of x
//
// A caller that knows the local scales of its problem can give W itself, such
// that W (b - A x) is a relative error. The residual is then half of its
// root mean square, as the usual divisor too is twice the size of the terms.
//
// The preconditioner is kept from solve to solve. If the operator changes, it
// is rebuilt once the solves cost more than their average so far,
// with the build counted in. The rule counts iterations and reads no clock, so
// that a run can be repeated exactly. A method that stalls, or that
// costs more than the next, gives way to that one.
//
// The divisor costs a product. Without a matrix it is kept until |x - m| or |b|
// has changed by a tenth.

#ifndef linearSolver_H
#define linearSolver_H

#include "krylovSolver.H"

#include <array>
#include <optional>

namespace Foam
{

class linearSolver
{
public:
    struct performance
    {
        word method;
        scalar initialResidual = 0;
        scalar finalResidual = 0;
        label iterations = 0;

        //- What the residuals were divided by
        scalar scale = 0;

        //- The line that OpenFOAM's solvers print
        void print(const char* fieldName) const;
    };

    //- What one solve does differently from the controls
    struct overrides
    {
        scalar relTol = 0;

        //- If given, W is these, one for each node, over a unit
        const scalarField* weights = nullptr;
        scalar unit = 1;

        //- A stall below this residual ends the solve and not the run
        scalar harmlessStall = 0;

        //- A factor on the reduction of the controls
        scalar reduction = 1;

        //- For a guess that may be very good or of no use. It is the answer if
        //  it leaves less than this share of b, and is dropped if it leaves
        //  more than all of it.
        std::optional<scalar> goodGuess = {};
    };

    static overrides weighted(const scalarField& weights, const scalar unit = 1)
    {
        overrides result;
        result.weights = &weights;
        result.unit = unit;
        return result;
    }

private:
    const linearOperator& A_;
    const feConstraints& constraints_;
    operatorKind kind_;
    solverControls controls_;

    std::vector<solverMethod> methods_;
    std::size_t method_ = 0;
    std::unique_ptr<krylovSolver> krylov_;

    //- Solves and iterations since the last build, and the recent iterations
    label nSolves_ = 0;
    scalar spent_ = 0;
    scalar recent_ = 0;
    label nBuilds_ = 0;

    //- The recent iterations for each factor of ten
    scalar recentRate_ = 0;

    //- W: the caller's, or else one over the diagonal
    const scalarField* givenWeights_ = nullptr;
    scalarField ownWeights_;
    bool hasOwnWeights_ = false;

    //- The divisor of the residual, and the sizes that it was found for
    scalar divisor_ = 0;
    std::array<scalar, 2> sizes_{};

    //- The right-hand side of the present solve
    const feField* b_ = nullptr;

    feField residual_;
    feField work_;

    //- Only for the divisor
    std::optional<feField> product_;

    performance last_;

    const scalarField& weights() const
    {
        return givenWeights_ != nullptr ? *givenWeights_ : ownWeights_;
    }

    void findOwnWeights();

    //- |W v|
    scalar norm(const feField& v) const;

    //- y = A x on the owned nodes, with zero for the constrained unknowns
    void multiply(feField& x, feField& y) const;

    //- Set the work field to the right-hand side of the free unknowns
    void gatherRhs();

    //- Set the residual from that, and return its norm
    scalar findResidual(feField& x);

    //- Set the residual field to x - m, and return its norm
    scalar findFluctuation(const feField& x);

    //- Set the residual and the divisor, and return the residual's norm
    scalar findScaledResidual(feField& x, scalar size);

    //- On a mesh that moves, no operator is constant
    bool changes() const
    {
        return kind_ == operatorKind::general || A_.space().mesh().moves();
    }

    bool outdated() const;
    void build();

    //- Each says what is wrong with the present method
    void takeNextMethod(const std::string& fault);
    void giveUp(const std::string& fault) const;

    //- Build, or change the method, if that is due
    void prepare(label lastIterations);

    //- True if the preconditioner was built for an earlier operator
    bool isStale() const;

    //- The iterations after which a solve counts as stalled
    label patience() const;

    //- Act on a stall or a breakdown. Returns false if nothing is left to try.
    bool strengthen(const std::string& fault);

    void iterate(
        feField& x,
        scalar left,
        scalar target,
        scalar size,
        scalar harmlessStall);

public:
    //- Keeps references to the operator and the constraints
    linearSolver(
        const linearOperator& A,
        const feConstraints& constraints,
        operatorKind kind,
        const solverControls& controls);

    const string& description() const
    {
        return methods_[method_].description;
    }

    //- How often a preconditioner was built
    label nBuilds() const
    {
        return nBuilds_;
    }

    const performance& last() const
    {
        return last_;
    }

    //- False if the last solve was ended sooner than its controls ask
    bool hasMetTolerance() const
    {
        return last_.finalResidual
            <= min(controls_.tolerance, controls_.required);
    }

    //- Take up a change of an operator whose kind is constant
    void rebuild();

    //- Take new tolerances and iteration limits. The method stays.
    void setTolerances(const solverControls& controls);

    //- Solve for a consistent x, which holds the guess and the constrained
    //  values; b is partial.
    const performance& solve(
        feField& x, const feField& b, const overrides& allowed);

    const performance& solve(feField& x, const feField& b)
    {
        return solve(x, b, overrides());
    }
};

} // namespace Foam

#endif
