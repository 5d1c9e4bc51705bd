// SPDX-License-Identifier: GPL-3.0-or-later

#include "diagonalPreconditioner.H"
#include "petscMatrix.H"
#include "petscOptions.H"

#include "krylovSolver.H"
#include "untrappedArithmetic.H"

#include <optional>
#include <utility>

struct Foam::krylovSolver::objects
{
    const linearOperator& A;
    const feConstraints& constraints;

    //- What the preconditioner is made from: one of the two
    std::optional<petscMatrix> matrix;
    std::optional<diagonalPreconditioner> diagonal;

    //- The operator's own action, and from the first build on its fields
    petsc::matHandle shell;
    std::optional<feField> x;
    std::optional<feField> y;

    petsc::vecHandle rhs;
    petsc::vecHandle solution;
    petscOptions options;
    petsc::kspHandle ksp;

    bool hasSolved = false;

    //- The bound that ksp_rtol sets on the factor of a solve
    scalar loosest;

    objects(
        const linearOperator& op,
        const feConstraints& fixed,
        const std::string& line)
        : A(op), constraints(fixed), options(line),
          loosest(options.number("-ksp_rtol", 0.99))
    {
    }

    static PetscErrorCode multiply(Mat mat, Vec in, Vec out)
    {
        objects* self = nullptr;
        petsc::check(MatShellGetContext(mat, &self));

        feField& x = *self->x;
        feField& y = *self->y;

        const PetscScalar* source = nullptr;
        petsc::check(VecGetArrayRead(in, &source));
        std::copy_n(source, x.nOwned(), x.begin());
        petsc::check(VecRestoreArrayRead(in, &source));

        self->constraints.project(x);
        self->A.multiply(x, y);
        self->constraints.project(y);

        PetscScalar* target = nullptr;
        petsc::check(VecGetArrayWrite(out, &target));
        std::copy_n(y.begin(), y.nOwned(), target);
        return VecRestoreArrayWrite(out, &target);
    }

    static PetscErrorCode precondition(PC pc, Vec in, Vec out)
    {
        void* context = nullptr;
        petsc::check(PCShellGetContext(pc, &context));
        static_cast<diagonalPreconditioner*>(context)->apply(in, out);
        return 0;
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
        return shell;
    }

    void useMatrix(const operatorKind kind, const bool blocked)
    {
        const bool changes = kind == operatorKind::general;
        Mat assembled = matrix.emplace(A, constraints, !changes, blocked).mat();
        petsc::check(
            KSPSetOperators(ksp, changes ? makeShell() : assembled, assembled));
    }

    void useDiagonal(const bool takesPenalty)
    {
        Mat action = makeShell();
        petsc::check(KSPSetOperators(ksp, action, action));

        PC pc = nullptr;
        petsc::check(KSPGetPC(ksp, &pc));
        petsc::check(PCSetType(pc, PCSHELL));
        petsc::check(PCShellSetContext(
            pc, &diagonal.emplace(A, constraints, takesPenalty)));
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

    petsc::check(KSPCreate(ranks, o.ksp.reset()));
    if (method.assembled())
    {
        o.useMatrix(kind, method.basis == solverMethod::blockMatrix);
    }
    else
    {
        o.useDiagonal(method.basis == solverMethod::diagonalAndPenalty);
    }

    const petscOptions::scope own(o.options);
    petsc::check(KSPSetFromOptions(o.ksp));
}

Foam::krylovSolver::~krylovSolver() = default;

void Foam::krylovSolver::build()
{
    objects& o = *objects_;
    if (o.shell != nullptr && !o.x)
    {
        o.y.emplace(o.x.emplace(o.A.makeField()));
    }
    if (o.matrix)
    {
        o.matrix->assemble();
    }

    const untrappedArithmetic untrapped;
    if (o.diagonal)
    {
        o.diagonal->build();
    }

    const petscOptions::scope own(o.options);
    petsc::check(KSPSetUp(o.ksp));
    petsc::check(KSPSetUpOnBlocks(o.ksp));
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
    const feField& residual,
    feField& correction,
    const scalar factor,
    const label maxIter)
{
    objects& o = *objects_;
    const untrappedArithmetic untrapped;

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
    if (reason < 0
        && maxOverRanks(
               !std::all_of(owned, owned + correction.nOwned(), finite))
            > 0)
    {
        correction.setZero();
    }

    return {label(iterations), reason > 0, norm};
}
