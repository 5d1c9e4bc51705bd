// SPDX-License-Identifier: GPL-3.0-or-later

#include "petscMatrix.H"

#include "krylovSolver.H"
#include "untrappedArithmetic.H"

#include <utility>

namespace Foam
{
namespace
{

//- Makes PETSc read one solver's own options within a scope
struct withOptions
{
    explicit withOptions(PetscOptions options)
    {
        petsc::check(PetscOptionsPush(options));
    }

    ~withOptions()
    {
        static_cast<void>(PetscOptionsPop());
    }

    withOptions(const withOptions&) = delete;
    void operator=(const withOptions&) = delete;
};

} // namespace
} // namespace Foam

struct Foam::krylovSolver::objects
{
    const linearOperator& A;
    const feConstraints& constraints;
    petscMatrix matrix;

    //- The operator's own action, and the fields that it works on
    petsc::matHandle shell;
    feField x;
    feField y;

    petsc::vecHandle rhs;
    petsc::vecHandle solution;
    petsc::optionsHandle options;
    petsc::kspHandle ksp;
    bool hasSolved = false;

    //- The bound that ksp_rtol sets on the factor of a solve
    PetscReal loosest = 0.99;

    objects(
        const linearOperator& op,
        const feConstraints& fixed,
        const bool whole,
        const bool symmetric)
        : A(op), constraints(fixed), matrix(op, fixed, whole, symmetric),
          x(op.makeField()), y(x)
    {
    }

    static PetscErrorCode multiply(Mat mat, Vec in, Vec out)
    {
        objects* self = nullptr;
        petsc::check(MatShellGetContext(mat, &self));

        const PetscScalar* source = nullptr;
        petsc::check(VecGetArrayRead(in, &source));
        std::copy_n(source, self->x.nOwned(), self->x.begin());
        petsc::check(VecRestoreArrayRead(in, &source));

        self->constraints.project(self->x);
        self->x.updateGhosts();
        self->y.setZero();
        self->A.addAction(self->x, self->y);
        self->y.sumToOwners();
        self->constraints.project(self->y);

        PetscScalar* target = nullptr;
        petsc::check(VecGetArrayWrite(out, &target));
        std::copy_n(self->y.begin(), self->y.nOwned(), target);
        return VecRestoreArrayWrite(out, &target);
    }

    void setOptions(const std::string& line)
    {
        petsc::check(PetscOptionsCreate(options.reset()));
        petsc::check(PetscOptionsInsertString(options, line.c_str()));

        const withOptions own(options);
        petsc::check(KSPSetFromOptions(ksp));
        petsc::check(PetscOptionsGetReal(
            options, nullptr, "-ksp_rtol", &loosest, nullptr));
    }

    //- PETSc reads some options as late as in the first solve
    void warnOfUnusedOptions() const
    {
        PetscInt n = 0;
        char** names = nullptr;
        char** values = nullptr;
        petsc::check(PetscOptionsLeftGet(options, &n, &names, &values));
        for (PetscInt i = 0; i < n; ++i)
        {
            WarningInFunction << "PETSc has not used the option " << names[i]
                              << ": check it in system/fvSolution." << endl;
        }
        petsc::check(PetscOptionsLeftRestore(options, &n, &names, &values));
    }
};

Foam::krylovSolver::krylovSolver(
    const linearOperator& A,
    const feConstraints& constraints,
    const operatorKind kind,
    const solverMethod& method)
    : objects_(std::make_unique<objects>(
        A, constraints, method.assembled, kind != operatorKind::general))
{
    objects& o = *objects_;
    MPI_Comm ranks = petsc::communicator();
    const PetscInt n = o.x.nOwned();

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

    Mat action = o.matrix.mat();
    if (kind == operatorKind::general || !method.assembled)
    {
        petsc::check(MatCreateShell(
            ranks, n, n, PETSC_DECIDE, PETSC_DECIDE, &o, o.shell.reset()));
        petsc::check(MatShellSetOperation(
            o.shell,
            MATOP_MULT,
            reinterpret_cast<void (*)()>(objects::multiply)));
        action = o.shell;
    }

    petsc::check(KSPCreate(ranks, o.ksp.reset()));
    petsc::check(KSPSetOperators(o.ksp, action, o.matrix.mat()));
    o.setOptions(method.options);
}

Foam::krylovSolver::~krylovSolver() = default;

void Foam::krylovSolver::build()
{
    objects_->matrix.assemble();

    const untrappedArithmetic untrapped;
    const withOptions own(objects_->options);
    petsc::check(KSPSetUp(objects_->ksp));
    petsc::check(KSPSetUpOnBlocks(objects_->ksp));
}

Foam::krylovSolver::outcome Foam::krylovSolver::solve(
    const feField& residual,
    feField& correction,
    const scalar factor,
    const label maxIter)
{
    objects& o = *objects_;
    const untrappedArithmetic untrapped;

    const withOptions own(o.options);
    petsc::check(KSPSetTolerances(
        o.ksp, std::min(factor, o.loosest), 0, PETSC_DEFAULT, maxIter));
    petsc::check(VecPlaceArray(o.rhs, residual.cdata()));
    petsc::check(VecPlaceArray(o.solution, correction.data()));
    petsc::check(KSPSolve(o.ksp, o.rhs, o.solution));
    petsc::check(VecResetArray(o.rhs));
    petsc::check(VecResetArray(o.solution));

    if (!std::exchange(o.hasSolved, true))
    {
        o.warnOfUnusedOptions();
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
        && maxOverRanks(!std::all_of(owned, owned + o.x.nOwned(), finite)) > 0)
    {
        correction.setZero();
    }

    return {label(iterations), reason > 0, norm};
}
