// SPDX-License-Identifier: GPL-3.0-or-later

#include "compactILU.H"
#include "orderMultigrid.H"
#include "petscOptions.H"

#include "krylovSolver.H"
#include "rowScales.H"
#include "untrappedArithmetic.H"

#include <optional>
#include <utility>

namespace Foam
{
namespace
{

//- Call visit(unknown, factorOf(node)) for the owned unknowns of an operator
template<class Factor, class Visitor>
void forOwned(
    const linearOperator& A, const Factor& factorOf, const Visitor& visit)
{
    const auto loop = [&](const auto nComponents)
    {
        const label nOwned = A.space().nOwned();
        for (label node = 0; node < nOwned; ++node)
        {
            const scalar factor = factorOf(node);
            for (label c = 0; c < nComponents; ++c)
            {
                visit(nComponents * node + c, factor);
            }
        }
    };

    switch (A.nComponents())
    {
    case 1:
        return loop(std::integral_constant<label, 1>());
    case 2:
        return loop(std::integral_constant<label, 2>());
    case 3:
        return loop(std::integral_constant<label, 3>());
    default:
        return loop(A.nComponents());
    }
}

} // namespace
} // namespace Foam

struct Foam::krylovSolver::objects
{
    const linearOperator& A;
    const feConstraints& constraints;

    //- Those of the present solve, and whether they scale the rows
    const scalarField* weights = nullptr;
    bool scalesRows = false;

    //- What the preconditioner is made from: one of the two
    std::optional<petscMatrix> matrix;
    scalarField inverseDiagonal;

    //- Beside the diagonal, which is then its smoother
    std::optional<orderMultigrid> orders;

    //- The preconditioner of the matrix, where the rows are scaled
    petsc::pcHandle unscaled;

    //- What stands in for each rank's incomplete factorisation in that
    std::optional<compactILU> compact;

    //- The operator's own action, and from the first build on its fields
    petsc::matHandle shell;
    std::optional<feField> x;
    std::optional<feField> y;

    //- Where that action goes: y, or a residual that is no longer needed
    feField* product = nullptr;
    bool keepsResidual = true;

    petsc::vecHandle rhs;
    petsc::vecHandle solution;
    petsc::vecHandle work;
    petscOptions options;
    petsc::kspHandle ksp;

    bool hasSolved = false;

    //- The bound that ksp_rtol sets on the factor of a solve
    scalar loosest;

    //- For the weighted test of convergence
    bool testsItself = false;
    scalar firstNorm = 0;
    scalar lastNorm = 0;

    objects(
        const linearOperator& op,
        const feConstraints& fixed,
        const std::string& line)
        : A(op), constraints(fixed), options(line),
          loosest(options.number("-ksp_rtol", 0.99))
    {
    }

    //- Set target to source times the scale of each row, or over it
    void scaleRows(const scalar* source, scalar* target, const bool undo) const
    {
        const scalar* w = scalesRows ? weights->cdata() : nullptr;
        const auto set = [=](const label i, const scalar factor)
        { target[i] = factor * source[i]; };

        if (!scalesRows)
        {
            forOwned(
                A, [](label) { return 1; }, set);
        }
        else if (undo)
        {
            forOwned(
                A, [w](const label node) { return 1 / w[node]; }, set);
        }
        else
        {
            forOwned(
                A, [w](const label node) { return w[node]; }, set);
        }
    }

    static PetscErrorCode multiply(Mat mat, Vec in, Vec out)
    {
        objects* self = nullptr;
        petsc::check(MatShellGetContext(mat, &self));

        feField& x = *self->x;
        feField& y = *self->product;
        return petsc::withArrays(
            in,
            out,
            [&](const scalar* source, scalar* target)
            {
                std::copy_n(source, x.nOwned(), x.begin());
                self->constraints.project(x);
                self->A.multiply(x, y);
                self->constraints.project(y);
                self->scaleRows(y.cdata(), target, false);
            });
    }

    static PetscErrorCode getDiagonal(Mat mat, Vec out)
    {
        objects* self = nullptr;
        petsc::check(MatShellGetContext(mat, &self));

        PetscScalar* target = nullptr;
        petsc::check(VecGetArrayWrite(out, &target));
        forAll(self->inverseDiagonal, i)
        {
            target[i] = 1 / self->inverseDiagonal[i];
        }
        return VecRestoreArrayWrite(out, &target);
    }

    static PetscErrorCode precondition(PC pc, Vec in, Vec out)
    {
        void* context = nullptr;
        petsc::check(PCShellGetContext(pc, &context));
        const objects& self = *static_cast<objects*>(context);

        const bool factorised = self.matrix.has_value();
        petsc::check(petsc::withArrays(
            in,
            factorised ? self.work : out,
            [&](const scalar* source, scalar* target)
            {
                self.scaleRows(source, target, true);
                std::transform(
                    target,
                    target + self.inverseDiagonal.size(),
                    self.inverseDiagonal.begin(),
                    target,
                    std::multiplies<>());
            }));
        return factorised ? PCApply(self.unscaled, self.work, out)
                          : petsc::success;
    }

    static PetscErrorCode test(
        KSP ksp,
        const PetscInt iteration,
        PetscReal,
        KSPConvergedReason* reason,
        void* context)
    {
        objects& self = *static_cast<objects*>(context);

        Vec residual = nullptr;
        const PetscScalar* values = nullptr;
        petsc::check(KSPBuildResidual(ksp, nullptr, self.work, &residual));
        petsc::check(VecGetArrayRead(residual, &values));
        self.lastNorm = weightedNorm(values, self.A, *self.weights);
        petsc::check(VecRestoreArrayRead(residual, &values));
        self.firstNorm = iteration == 0 ? self.lastNorm : self.firstNorm;

        PetscReal factor = 0;
        petsc::check(KSPGetTolerances(ksp, &factor, nullptr, nullptr, nullptr));

        *reason = self.lastNorm <= factor * self.firstNorm
            ? KSP_CONVERGED_RTOL
            : KSP_CONVERGED_ITERATING;
        *reason =
            std::isfinite(self.lastNorm) ? *reason : KSP_DIVERGED_NANORINF;
        return petsc::success;
    }

    Mat makeShell()
    {
        const PetscInt n = A.nComponents() * A.space().nOwned();
        petsc::check(MatCreateShell(
            petsc::communicator(),
            n,
            n,
            PETSC_DECIDE,
            PETSC_DECIDE,
            this,
            shell.reset()));
        petsc::check(MatShellSetOperation(
            shell, MATOP_MULT, reinterpret_cast<void (*)()>(multiply)));
        petsc::check(MatShellSetOperation(
            shell,
            MATOP_GET_DIAGONAL,
            reinterpret_cast<void (*)()>(getDiagonal)));
        return shell;
    }

    //- Returns false at a zero pivot
    bool buildCompact()
    {
        PC own = unscaled;
        if (Pstream::parRun())
        {
            KSP* parts = nullptr;
            petsc::check(PCSetUp(unscaled));
            petsc::check(PCASMGetSubKSP(unscaled, nullptr, nullptr, &parts));
            petsc::check(KSPGetPC(parts[0], &own));
        }
        return compact->build(own);
    }

    void useOwnPreconditioner()
    {
        if (matrix)
        {
            petsc::check(PCCreate(petsc::communicator(), unscaled.reset()));
            petsc::check(
                PCSetOperators(unscaled, matrix->mat(), matrix->mat()));
            petsc::check(PCSetFromOptions(unscaled));
        }

        PC pc = nullptr;
        petsc::check(KSPGetPC(ksp, &pc));
        petsc::check(PCSetType(pc, PCSHELL));
        petsc::check(PCShellSetContext(pc, this));
        petsc::check(PCShellSetApply(pc, precondition));
    }
};

Foam::krylovSolver::krylovSolver(
    const linearOperator& A,
    const feConstraints& constraints,
    const operatorKind kind,
    const solverMethod& method)
    : objects_(std::make_unique<objects>(A, constraints, method.options))
{
    objects& o = *objects_;
    MPI_Comm ranks = petsc::communicator();
    const PetscInt n = A.nComponents() * A.space().nOwned();

    for (petsc::vecHandle* vec : {&o.rhs, &o.solution})
    {
        petsc::check(
            Pstream::parRun() ? VecCreateMPIWithArray(
                ranks, A.nComponents(), n, PETSC_DECIDE, nullptr, vec->reset())
                              : VecCreateSeqWithArray(
                                  ranks,
                                  A.nComponents(),
                                  n,
                                  nullptr,
                                  vec->reset()));
    }

    const bool changes = kind == operatorKind::general;
    o.scalesRows = changes && !method.byUser;
    o.keepsResidual = method.restarts;
    o.testsItself = !changes && !method.byUser;

    if (method.assembled())
    {
        o.matrix.emplace(
            method.ofLikeness ? *A.likeness() : A,
            constraints,
            !changes,
            method.basis == solverMethod::blockMatrix);
    }
    if (o.matrix || o.testsItself)
    {
        petsc::check(VecDuplicate(o.rhs, o.work.reset()));
    }

    // A matrix from before a move of the mesh serves only to precondition
    Mat action = o.matrix && !changes && !A.space().mesh().moves()
        ? o.matrix->mat()
        : o.makeShell();
    petsc::check(KSPCreate(ranks, o.ksp.reset()));
    petsc::check(
        KSPSetOperators(o.ksp, action, o.matrix ? o.matrix->mat() : action));

    const petscOptions::scope own(o.options);
    if (method.basis == solverMethod::orders)
    {
        PC pc = nullptr;
        petsc::check(KSPGetPC(o.ksp, &pc));
        o.orders.emplace(A, constraints, pc);
    }
    petsc::check(KSPSetFromOptions(o.ksp));

    if (o.scalesRows || !(o.matrix || o.orders))
    {
        o.useOwnPreconditioner();
    }
    if (method.fills && (A.nComponents() == 2 || A.nComponents() == 3))
    {
        o.compact.emplace(*method.fills);
    }
    if (o.testsItself)
    {
        petsc::check(KSPSetConvergenceTest(o.ksp, objects::test, &o, nullptr));
    }
}

Foam::krylovSolver::~krylovSolver() = default;

std::string Foam::krylovSolver::build()
{
    objects& o = *objects_;
    if (o.shell != nullptr && !o.x)
    {
        o.x.emplace(o.A.makeField());
        if (o.keepsResidual)
        {
            o.y.emplace(*o.x);
        }
    }
    if (o.matrix)
    {
        o.matrix->assemble();
    }
    else
    {
        // The old one goes first, as a run's memory is at its peak here
        o.inverseDiagonal.clear();
        feField diagonal = diagonalOf(o.A, o.constraints);
        o.inverseDiagonal.transfer(diagonal);
        o.inverseDiagonal.resize(o.A.nComponents() * o.A.space().nOwned());
        for (scalar& value : o.inverseDiagonal)
        {
            value = value != 0 ? 1 / mag(value) : 1;
        }
    }

    if (o.orders)
    {
        // The smoother makes products as it estimates its eigenvalues
        o.product = &*o.y;
        o.orders->assemble();

        // That tells PETSc of the change
        petsc::check(MatAssemblyBegin(o.shell, MAT_FINAL_ASSEMBLY));
        petsc::check(MatAssemblyEnd(o.shell, MAT_FINAL_ASSEMBLY));
    }

    const untrappedArithmetic untrapped;
    const petscOptions::scope own(o.options);
    if (o.compact && onAnyRank(!o.buildCompact()))
    {
        return PCFailedReasons[PC_FACTOR_NUMERIC_ZEROPIVOT];
    }
    if (o.unscaled != nullptr)
    {
        petsc::check(PCSetUp(o.unscaled));
        petsc::check(PCSetUpOnBlocks(o.unscaled));
    }
    petsc::check(KSPSetUp(o.ksp));
    petsc::check(KSPSetUpOnBlocks(o.ksp));

    // PETSc raises no error for a zero pivot, and only leaves a note
    PC pc = o.unscaled;
    if (pc == nullptr)
    {
        petsc::check(KSPGetPC(o.ksp, &pc));
    }
    PCFailedReason reason = PC_NOERROR;
    petsc::check(PCGetFailedReason(pc, &reason));
    return onAnyRank(reason != PC_NOERROR)
        ? PCFailedReasons[int(maxOverRanks(scalar(reason)))]
        : "";
}

bool Foam::krylovSolver::multiplyAssembled(const feField& x, feField& y)
{
    objects& o = *objects_;
    if (o.shell != nullptr || x.nComponents() > 1)
    {
        return false;
    }

    petsc::check(VecPlaceArray(o.rhs, x.cdata()));
    petsc::check(VecPlaceArray(o.solution, y.data()));
    petsc::check(MatMult(o.matrix->mat(), o.rhs, o.solution));
    petsc::check(
        MatMultAdd(o.matrix->fixedColumns(), o.rhs, o.solution, o.solution));
    petsc::check(VecResetArray(o.rhs));
    petsc::check(VecResetArray(o.solution));
    return true;
}

Foam::krylovSolver::outcome Foam::krylovSolver::solve(
    feField& residual,
    const scalarField& weights,
    feField& correction,
    const scalar factor,
    const label maxIter)
{
    objects& o = *objects_;
    const untrappedArithmetic untrapped;

    o.weights = &weights;
    o.product = o.y ? &*o.y : &residual;
    o.scaleRows(residual.cdata(), residual.data(), false);

    const petscOptions::scope own(o.options);
    petsc::check(KSPSetTolerances(
        o.ksp, std::min(factor, o.loosest), 0, PETSC_DEFAULT, maxIter));
    petsc::check(VecPlaceArray(o.rhs, residual.cdata()));
    petsc::check(VecPlaceArray(o.solution, correction.data()));
    petsc::check(KSPSolve(o.ksp, o.rhs, o.solution));
    petsc::check(VecResetArray(o.rhs));
    petsc::check(VecResetArray(o.solution));

    if (!std::exchange(o.hasSolved, true))
    {
        // PETSc reads some options as late as in the first solve
        o.options.warnOfUnused();
    }

    PetscInt iterations = 0;
    KSPConvergedReason reason{};
    PetscReal norm = 0;
    petsc::check(KSPGetIterationNumber(o.ksp, &iterations));
    petsc::check(KSPGetConvergedReason(o.ksp, &reason));
    petsc::check(KSPGetResidualNorm(o.ksp, &norm));

    // A method that broke down may leave infinities
    const auto finite = [](const scalar v) { return std::isfinite(v); };
    scalar* owned = correction.data();
    const bool brokeDown = reason == KSP_DIVERGED_PC_FAILED
        || reason == KSP_DIVERGED_NANORINF
        || (reason < 0
            && onAnyRank(
                !std::all_of(owned, owned + correction.nOwned(), finite)));
    if (brokeDown)
    {
        correction.setZero();
    }

    return {
        label(iterations),
        reason > 0,
        brokeDown,
        o.testsItself ? o.lastNorm : norm};
}
