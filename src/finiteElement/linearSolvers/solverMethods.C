// SPDX-License-Identifier: GPL-3.0-or-later

#include "petscCalls.H"

#include "StringStream.H"
#include "solverMethods.H"

#include <regex>

namespace Foam
{
namespace
{

const std::string cg = "-ksp_type cg -ksp_norm_type unpreconditioned ";

// Flexible GMRES spares one application of the preconditioner in each solve
const std::string gmres = "-ksp_type fgmres -ksp_gmres_restart 30 ";

// The least memory, and the least work beside the products. It can break down
// under strong convection.
const std::string biCg = "-ksp_type bcgs -ksp_pc_side right ";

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
    label order;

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

    //- Each rank factorises it whole sooner than the ranks do together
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

    // A Cholesky factor is kept for many steps, so its solves decide. On two
    // ranks those of MUMPS took three times as long as a whole one on each, at
    // 12,000 and at 49,000 unknowns.
    const bool onEachRank = size.slight() || (symmetric && size.tiny());

    if (own)
    {
        options += type + " -pc_factor_mat_ordering_type " + ordering + " -pc"
            + anyPivot;
    }
    else if (!hasMumps || onEachRank)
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

#ifdef PETSC_HAVE_HYPRE
const std::string multigridPackage = "hypre";

//- How hypre makes its levels, for a preconditioner with some prefix
std::string coarsening(const std::string& prefix, const label coarsest)
{
    // On a flat cell the links to the far corners are up to half as strong as
    // the true ones; a threshold that lets them count needs 3 to 12 times the
    // iterations. Aggressive coarsening of the first level costs a few more,
    // and saves a third of the time.
    const std::string amg = " -" + prefix + "pc_hypre_boomeramg_";
    return " -" + prefix + "pc_type hypre" + amg + "coarsen_type HMIS" + amg
        + "interp_type ext+i" + amg + "P_max 4" + amg + "strong_threshold 0.7"
        + amg + "agg_nl 1" + amg + "agg_num_paths 2" + amg + "max_coarse_size "
        + std::to_string(coarsest);
}

std::string cycle()
{
    // One sweep down and one up take half the time of hypre's defaults
    return coarsening("", 100)
        + " -pc_hypre_boomeramg_no_CF"
          " -pc_hypre_boomeramg_relax_type_down l1-Gauss-Seidel"
          " -pc_hypre_boomeramg_relax_type_up backward-l1-Gauss-Seidel";
}

std::string symmetricCycle(const systemSize& size)
{
    // On hypre's last levels each rank has all others for neighbours. PETSc's
    // cycle can end before them, with a factorisation on each rank.
    constexpr label coarsest = 1000;
    constexpr label fewRanks = 4;
    if (Pstream::nProcs() <= fewRanks || size.unknowns < 10 * coarsest)
    {
        return cycle();
    }

    const std::string whole = " -mg_coarse_redundant_pc";
    return "-pc_type hmg" + coarsening("hmg_inner_", coarsest)
        + " -mg_levels_ksp_type richardson -mg_levels_ksp_max_it 1"
          " -mg_levels_pc_type sor -mg_coarse_pc_type redundant"
        + whole + "_type cholesky" + whole + "_factor_mat_ordering_type "
        + ordering + whole + anyPivot;
}
#else
const std::string multigridPackage = "gamg";

std::string cycle()
{
    return "-pc_type gamg";
}

std::string symmetricCycle(const systemSize&)
{
    return cycle();
}
#endif

solverMethod multigrid(const systemSize& size)
{
    const std::string options = symmetricCycle(size);
    return {
        "AMGPCG",
        "cg with algebraic multigrid (" + multigridPackage
            + (options == cycle() ? ")" : ", ending early for many ranks)"),
        cg + options,
        solverMethod::matrix,
        20,
        300};
}

solverMethod multigridOverOrders(const systemSize& size)
{
    const systemSize linear{
        size.unknowns / std::pow(size.order, size.dim), size.dim, 1};

    solverMethod method{
        "OrdersAMGPCG",
        "cg with multigrid over the orders, then algebraic (" + multigridPackage
            + ")",
        cg + "-mg_levels_pc_type jacobi -mg_levels_ksp_max_it "
            + std::to_string(size.order)
            + " -mg_levels_ksp_chebyshev_esteig 0,0.1,0,1.1"
            + std::regex_replace(
                " " + symmetricCycle(linear), std::regex(" -"), " -mg_coarse_"),
        solverMethod::orders,
        20,
        100};
    // Several times what even cells take. Flat ones may defeat its smoother.
    method.affordableRate = 15;
    return method;
}

const solverMethod incompleteCholesky{
    "ICCPCG",
    "cg with incomplete Cholesky (icc)",
    cg + "-pc_type bjacobi -sub_pc_type icc -sub_pc" + anyPivot,
    solverMethod::matrix,
    5,
    900};

//- Each rank factorises its own rows and one layer around them
std::string incompleteOptions(const label nLevels)
{
    // In the order of Cuthill and McKee it needs half the iterations
    const std::string pc = Pstream::parRun() ? " -sub_pc" : " -pc";
    return (Pstream::parRun() ? "-pc_type asm" : "") + pc + "_type ilu" + pc
        + "_factor_levels " + std::to_string(nLevels) + pc
        + "_factor_mat_ordering_type rcm" + pc + anyPivot;
}

solverMethod incompleteLU()
{
    solverMethod method{
        "ILUFGMRES",
        "fgmres with reused incomplete LU (ilu)",
        gmres + incompleteOptions(0),
        solverMethod::blockMatrix,
        60,
        300};
    method.fills = false;
    return method;
}

solverMethod lowOrderILU(const bool robust)
{
    // A level of fill halves the iterations of a steady run, for a fifth more
    // work in each
    solverMethod method{
        robust ? "lowOrderILUFGMRES" : "lowOrderILUBiCGStab",
        std::string(robust ? "fgmres" : "bcgs")
            + " with incomplete LU of a low-order matrix",
        (robust ? gmres : biCg) + incompleteOptions(1),
        solverMethod::blockMatrix,
        robust ? 30.0 : 15.0,
        300};
    method.ofLikeness = true;
    method.fills = true;
    method.restarts = robust;
    return method;
}

solverMethod lowOrderAMG()
{
    solverMethod method{
        "lowOrderAMGFGMRES",
        "fgmres with algebraic multigrid of a low-order matrix",
        gmres + cycle(),
        solverMethod::matrix,
        20,
        300};
    method.ofLikeness = true;
    return method;
}

const solverMethod diagonalCg{
    "JacobiPCG",
    "cg with the diagonal, matrix-free",
    cg,
    solverMethod::diagonal,
    80,
    300};

solverMethod diagonalBiCg()
{
    solverMethod method{
        "JacobiBiCGStab",
        "bcgs with the diagonal, matrix-free",
        biCg,
        solverMethod::diagonal,
        40,
        400};
    method.restarts = false;
    return method;
}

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
    solverMethod method{
        "petsc", "petsc with" + line, line, solverMethod::matrix, 40, labelMax};
    method.byUser = true;
    return method;
}

std::vector<solverMethod> namedMethods(
    const solverControls::preconditionerType name, const systemSize& size)
{
    using type = solverControls::preconditionerType;
    switch (name)
    {
    case type::diagonal:
        return {diagonalBiCg(), diagonalGmres};
    case type::lowOrderILU:
        return {lowOrderILU(false), lowOrderILU(true)};
    case type::lowOrderAMG:
        return {lowOrderAMG()};
    case type::ILU:
        return {incompleteLU()};
    default:
        return {direct(size, false)};
    }
}

//- Those that come before a factorisation, for an operator of any kind
std::vector<solverMethod> iterativeMethods(
    const systemSize& size, const bool hasLikeness)
{
    std::vector<solverMethod> methods;
    if (size.dim == 2)
    {
        methods = {incompleteLU()};
    }
    else if (hasLikeness)
    {
        // An iteration with the likeness costs 2.5 times as much, and three of
        // them cut the residual tenfold
        methods = {diagonalBiCg(), lowOrderILU(false), lowOrderILU(true)};
        methods[0].affordableRate = 8;
        methods[0].patience = 30;

        // GMRES needs a sixth fewer products, where its memory does not count.
        // An iteration with the elements' own ILU costs about three of those.
        if (size.allowsDirect())
        {
            methods = {methods[0], lowOrderILU(true), incompleteLU()};
            methods[1].affordableRate = 30;
        }
    }
    else
    {
        methods = {diagonalBiCg(), diagonalGmres};
    }

    if (size.favoursDirect())
    {
        methods.resize(hasLikeness && size.dim == 3 ? 2 : 1);
        methods.back().affordable = size.dim == 2 ? 10 : 20;
        methods.back().patience = 100;
    }
    else if (size.dim == 3 && !size.allowsDirect())
    {
        methods.push_back(incompleteLU());
    }
    return methods;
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
        scalar(A.nComponents()) * A.space().nGlobal(),
        A.space().mesh().cellDim(),
        A.space().order()};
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
        if (controls.preconditioner
            != solverControls::preconditionerType::automatic)
        {
            return namedMethods(controls.preconditioner, size);
        }
        if (size.slight() && size.tiny())
        {
            return {direct(size, false)};
        }
        methods = iterativeMethods(size, A.likeness() != nullptr);
    }
    else if (controls.method == request::incompleteCholesky && size.tiny())
    {
        methods = {incompleteCholesky, multigrid(size)};
    }
    else if (
        controls.method != request::incompleteCholesky
        && size.favoursCholesky())
    {
        return {direct(size, true)};
    }
    else
    {
        methods = {multigrid(size)};
        if (size.order > 1 && A.nComponents() == 1 && A.hasOtherOrders())
        {
            methods.insert(methods.begin(), multigridOverOrders(size));
        }
    }

    if (size.allowsDirect())
    {
        methods.push_back(direct(size, symmetric));
    }
    return methods;
}
