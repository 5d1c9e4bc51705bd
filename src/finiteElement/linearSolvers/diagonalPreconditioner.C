// SPDX-License-Identifier: GPL-3.0-or-later

#include "diagonalPreconditioner.H"
#include "petscOptions.H"

#include <numeric>

Foam::diagonalPreconditioner::diagonalPreconditioner(
    const linearOperator& A,
    const feConstraints& constraints,
    const bool takesPenalty)
    : A_(A), constraints_(constraints), takesPenalty_(takesPenalty)
{
}

Foam::feField Foam::diagonalPreconditioner::diagonalOf(
    const linearOperator& A) const
{
    const label nc = A.nComponents();
    feField diagonal(A.space(), nc);
    A.addDiagonal(diagonal);
    diagonal.sumToOwners();

    for (const label node : constraints_.slidingNodes())
    {
        scalar* values = diagonal.at(node);
        std::fill_n(values, nc, std::accumulate(values, values + nc, 0.0) / nc);
    }
    return diagonal;
}

void Foam::diagonalPreconditioner::assembleRows(const penaltyTerm& penalty)
{
    const feSpace& space = A_.space();
    const label nc = A_.nComponents();
    const Map<tensor> transforms = constraints_.transforms(space);

    std::vector<PetscInt> firstColumns(space.nNodes());
    forAll(space.globalNodes(), node)
    {
        firstColumns[node] = PetscInt(nc) * space.globalNodes()[node];
    }
    for (const label node : constraints_.nodes())
    {
        firstColumns[node] = -nc;
    }

    std::vector<PetscInt> columns;
    std::vector<scalar> values;
    const auto fill = [&](Mat matrix)
    {
        penalty.forAllRows(
            [&](const PetscInt row,
                const labelUList& nodes,
                const UList<vector>& entries)
            {
                columns.clear();
                values.clear();
                forAll(nodes, i)
                {
                    const auto found = transforms.cfind(nodes[i]);
                    const vector entry =
                        found.found() ? entries[i] & *found : entries[i];
                    for (label c = 0; c < nc; ++c)
                    {
                        columns.push_back(firstColumns[nodes[i]] + c);
                        values.push_back(entry[c]);
                    }
                }
                petsc::check(MatSetValues(
                    matrix,
                    1,
                    &row,
                    PetscInt(columns.size()),
                    columns.data(),
                    values.data(),
                    ADD_VALUES));
            });
        petsc::check(MatAssemblyBegin(matrix, MAT_FINAL_ASSEMBLY));
        petsc::check(MatAssemblyEnd(matrix, MAT_FINAL_ASSEMBLY));
    };

    const auto create = [&](petsc::matHandle& matrix, const MatType type)
    {
        petsc::check(MatCreate(petsc::communicator(), matrix.reset()));
        petsc::check(MatSetSizes(
            matrix,
            penalty.nOwnedRows(),
            nc * space.nOwned(),
            PETSC_DECIDE,
            PETSC_DECIDE));
        petsc::check(MatSetType(matrix, type));
    };

    petsc::matHandle pattern;
    create(pattern, MATPREALLOCATOR);
    petsc::check(MatSetUp(pattern));
    fill(pattern);

    create(rows_, MATAIJ);
    petsc::check(MatPreallocatorPreallocate(pattern, PETSC_FALSE, rows_));
    fill(rows_);
    petsc::check(MatDiagonalScale(rows_, nullptr, scales_));
}

void Foam::diagonalPreconditioner::setUpSmallSystem()
{
    petsc::matHandle transposed;
    petsc::matHandle matrix;
    petsc::check(MatTranspose(rows_, MAT_INITIAL_MATRIX, transposed.reset()));
    petsc::check(MatMatMult(
        rows_, transposed, MAT_INITIAL_MATRIX, PETSC_DEFAULT, matrix.reset()));
    petsc::check(MatShift(matrix, 1));
    petsc::check(MatSetOption(matrix, MAT_SPD, PETSC_TRUE));
    petsc::check(
        MatCreateVecs(matrix, multiplier_.reset(), violation_.reset()));

    petsc::check(KSPCreate(petsc::communicator(), small_.reset()));
    petsc::check(KSPSetOperators(small_, matrix, matrix));

    // The penalty multiplies what this solve leaves
    PetscReal strength = 1;
    petsc::check(MatGetDiagonal(matrix, violation_));
    petsc::check(VecMax(violation_, nullptr, &strength));
    petsc::check(
        KSPSetTolerances(small_, 0.3 / strength, 0, PETSC_DEFAULT, 200));

    const petscOptions options("-ksp_type cg -ksp_norm_type unpreconditioned "
                               "-pc_type bjacobi -sub_pc_type icc");
    const petscOptions::scope own(options);
    petsc::check(KSPSetFromOptions(small_));
    petsc::check(KSPSetUp(small_));
    petsc::check(KSPSetUpOnBlocks(small_));
}

void Foam::diagonalPreconditioner::build()
{
    small_.reset();
    rows_.reset();
    feField diagonal = diagonalOf(A_);

    const penaltyTerm* penalty = takesPenalty_ ? A_.penalty() : nullptr;
    if (penalty != nullptr)
    {
        diagonal.add(-1, diagonalOf(*penalty));
    }

    petsc::check(VecCreate(petsc::communicator(), scales_.reset()));
    petsc::check(VecSetSizes(scales_, diagonal.nOwned(), PETSC_DECIDE));
    petsc::check(VecSetType(scales_, VECSTANDARD));

    PetscScalar* scales = nullptr;
    petsc::check(VecGetArrayWrite(scales_, &scales));
    for (label i = 0; i < diagonal.nOwned(); ++i)
    {
        scales[i] = diagonal[i] != 0 ? 1 / mag(diagonal[i]) : 1;
    }
    petsc::check(VecRestoreArrayWrite(scales_, &scales));

    if (penalty != nullptr)
    {
        petsc::check(VecSqrtAbs(scales_));
        assembleRows(*penalty);
        setUpSmallSystem();
    }
}

void Foam::diagonalPreconditioner::apply(Vec residual, Vec correction) const
{
    petsc::check(VecPointwiseMult(correction, scales_, residual));
    if (rows_ != nullptr)
    {
        petsc::check(MatMult(rows_, correction, violation_));
        petsc::check(KSPSolve(small_, violation_, multiplier_));
        petsc::check(VecScale(multiplier_, -1));
        petsc::check(
            MatMultTransposeAdd(rows_, multiplier_, correction, correction));
        petsc::check(VecPointwiseMult(correction, scales_, correction));
    }
}
