// SPDX-License-Identifier: GPL-3.0-or-later

#include "petscCalls.H"

#include "StringStream.H"
#include "solverMethods.H"

namespace Foam
{
namespace
{

const std::string cg = "-ksp_type cg -ksp_norm_type unpreconditioned ";

// Flexible GMRES spares one application of the preconditioner in each solve
const std::string gmres = "-ksp_type fgmres -ksp_gmres_restart 30 ";

// PETSc's bound on a pivot is absolute, and a small mesh in SI units is under
// it
const std::string anyPivot = "_factor_zeropivot 1e-200";

#ifdef PETSC_HAVE_SUITESPARSE
const std::string ordering = "amd";
#else
const std::string ordering = "nd";
#endif

#ifdef PETSC_HAVE_MUMPS
constexpr bool hasMumps = true;
#else
constexpr bool hasMumps = false;
#endif

//- The size of a system, and what that means for a factorisation
struct systemSize
{
    scalar unknowns;
    label dim;

    //- Unknowns in the largest separator of a nested dissection
    scalar front() const
    {
        return std::pow(unknowns, 1 - 1.0 / dim);
    }

    //- PETSc's own factorisation has the quickest solves, but no dense kernels
    bool small() const
    {
        return front() < 400;
    }

    //- Each rank solves it whole sooner than the ranks solve it together
    bool slight() const
    {
        return unknowns < 10000 && small();
    }

    //- A factorisation is the quickest method, however easy the system is
    bool tiny() const
    {
        return front() < 230;
    }

    //- A factorisation is the quickest method for a system that is not easy
    bool favoursDirect() const
    {
        return front() < (dim == 2 ? 1800 : 600) && Pstream::nProcs() <= 16;
    }

    //- For a Laplacian, against multigrid
    bool favoursCholesky() const
    {
        return tiny() || (dim == 2 && small() && !Pstream::parRun());
    }

    //- A factorisation fits into a few gigabytes
    bool allowsDirect() const
    {
        return front() < (dim == 2 ? 2500 : 4500);
    }
};

solverMethod direct(const systemSize& size, const bool symmetric)
{
    const word type = symmetric ? "cholesky" : "lu";
    std::string options = (symmetric ? cg : gmres) + "-pc_type ";
    std::string package = "PETSc";

    // Only PETSc's own LU gains from blocks. MUMPS fails on them in parallel.
    const bool own = size.small() && !Pstream::parRun();
    if (own)
    {
        options += type + " -pc_factor_mat_ordering_type " + ordering + " -pc"
            + anyPivot;
    }
    else if (!hasMumps || size.slight())
    {
        options += "redundant -redundant_pc_type " + type
            + " -redundant_pc_factor_mat_ordering_type " + ordering
            + " -redundant_pc" + anyPivot;
    }
    else
    {
        package = "MUMPS";
        options += type + " -pc_factor_mat_solver_type mumps";
        if (size.dim == 2)
        {
            // Minimum fill is quicker here than nested dissection
            options += " -mat_mumps_icntl_7 2";
        }
    }

    return {
        symmetric ? "CholeskyPCG" : "LUFGMRES",
        (symmetric ? "cg with a Cholesky" : "fgmres with a reused LU")
            + (" factorisation (" + package + ")"),
        options,
        own && !symmetric ? solverMethod::blockMatrix : solverMethod::matrix,
        // PETSc's own takes as long as 75 solves on the cylinder
        own ? 75.0 : 40.0,
        30};
}

solverMethod multigrid(const systemSize& size)
{
#ifdef PETSC_HAVE_HYPRE
    // One sweep down and one up take half the time of hypre's defaults
    const std::string options =
        "-pc_type hypre -pc_hypre_boomeramg_coarsen_type HMIS"
        " -pc_hypre_boomeramg_interp_type ext+i -pc_hypre_boomeramg_P_max 4"
        " -pc_hypre_boomeramg_no_CF -pc_hypre_boomeramg_max_coarse_size 100"
        " -pc_hypre_boomeramg_relax_type_down l1-Gauss-Seidel"
        " -pc_hypre_boomeramg_relax_type_up backward-l1-Gauss-Seidel"
        " -pc_hypre_boomeramg_strong_threshold "
        + std::string(size.dim == 2 ? "0.25" : "0.5");
    const std::string package = "hypre";
#else
    const std::string options = "-pc_type gamg";
    const std::string package = "gamg";
#endif

    return {
        "AMGPCG",
        "cg with algebraic multigrid (" + package + ")",
        cg + options,
        solverMethod::matrix,
        20,
        300};
}

const solverMethod incompleteCholesky{
    "ICCPCG",
    "cg with incomplete Cholesky (icc)",
    cg + "-pc_type bjacobi -sub_pc_type icc -sub_pc" + anyPivot,
    solverMethod::matrix,
    5,
    900};

solverMethod incompleteLU(const label patience, const scalar affordable)
{
    // In the order of Cuthill and McKee it needs half the iterations
    const std::string pc = Pstream::parRun() ? " -sub_pc" : " -pc";
    return {
        "ILUFGMRES",
        "fgmres with reused incomplete LU (ilu)",
        gmres + (Pstream::parRun() ? "-pc_type asm" : "") + pc + "_type ilu"
            + pc + "_factor_mat_ordering_type rcm" + pc + anyPivot,
        solverMethod::blockMatrix,
        60,
        patience,
        affordable};
}

const solverMethod diagonalCg{
    "JacobiPCG",
    "cg with the diagonal, matrix-free",
    cg,
    solverMethod::diagonal,
    80,
    300};

//- The least memory, and the least work beside the products
solverMethod diagonalBiCg(const label patience, const scalar affordable)
{
    return {
        "JacobiBiCGStab",
        "bcgs with the diagonal, matrix-free",
        "-ksp_type bcgs -ksp_pc_side right",
        solverMethod::diagonal,
        40,
        patience,
        affordable};
}

//- Slower than BiCGStab, but it does not break down under strong convection
const solverMethod diagonalGmres{
    "JacobiFGMRES",
    "fgmres with the diagonal, matrix-free",
    gmres,
    solverMethod::diagonal,
    40,
    450};

solverMethod fromOptions(const dictionary& options)
{
    std::string line;
    for (const entry& option : options)
    {
        OStringStream value;
        value.precision(15);
        for (const token& t : option.stream())
        {
            if (t.isString())
            {
                value << t.stringToken().c_str();
            }
            else
            {
                value << t;
            }
        }
        line += " -" + option.keyword() + " " + value.str();
    }
    return {
        "petsc",
        "petsc with" + line,
        line,
        solverMethod::matrix,
        40,
        labelMax,
        GREAT,
        true};
}

} // namespace
} // namespace Foam

std::vector<Foam::solverMethod> Foam::chooseMethods(
    const solverControls& controls,
    const linearOperator& A,
    const operatorKind kind)
{
    using request = solverControls::request;

    const systemSize size{
        scalar(A.nComponents()) * A.space().nGlobal(), A.space().mesh().dim()};
    const bool symmetric = kind != operatorKind::general;

    if (controls.method == request::petscOptions)
    {
        return {fromOptions(controls.options)};
    }

    std::vector<solverMethod> methods;
    if (kind == operatorKind::wellConditioned)
    {
        methods = {diagonalCg, multigrid(size)};
    }
    else if (!symmetric)
    {
        if (size.slight() && size.tiny())
        {
            return {direct(size, false)};
        }
        if (size.dim == 2)
        {
            methods = {
                size.favoursDirect() ? incompleteLU(100, 10)
                                     : incompleteLU(300, GREAT)};
        }
        else if (size.favoursDirect())
        {
            methods = {diagonalBiCg(40, 10)};
        }
        else
        {
            methods = {diagonalBiCg(400, GREAT), diagonalGmres};
            if (!size.allowsDirect())
            {
                methods.push_back(incompleteLU(300, GREAT));
            }
        }
    }
    else if (controls.method == request::incompleteCholesky && size.tiny())
    {
        methods = {incompleteCholesky, multigrid(size)};
    }
    else if (controls.method == request::multigrid && size.favoursCholesky())
    {
        methods = {direct(size, true)};
        methods[0].description += ", the coarsest level of a multigrid";
        return methods;
    }
    else if (controls.method == request::automatic && size.favoursCholesky())
    {
        return {direct(size, true)};
    }
    else
    {
        methods = {multigrid(size)};
    }

    if (size.allowsDirect())
    {
        methods.push_back(direct(size, symmetric));
    }
    return methods;
}
