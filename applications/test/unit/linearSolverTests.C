// SPDX-License-Identifier: GPL-3.0-or-later
//
// Each method solves to its tolerance, and preconditioners are reused.

#include "testCase.H"

#include "feOperator.H"
#include "linearSolver.H"

using namespace Foam;
using namespace Foam::test;

namespace
{

class linearSolvers : public testing::Test
{
protected:
    testCase folder{meshKinds()[0], 12};
    const feMesh mesh{folder.mesh()};
    const feSpace space{mesh, 2};
    const feDomain cells{mesh, 2};
    const feConstraints fixed{space.nodesOn(mesh.facets(labelList{0, 2}))};

    scalar rate = 1;
    feOperator<feScalarField> A{space};
    feScalarField exact{space};

    linearSolvers()
    {
        A.add(
            cells,
            [this](const auto&, const auto& u)
            { return fe::mass(rate, u) + fe::laplacian(1.0, u); });
        randomise(exact, 1);
    }

    linearSolver make(const operatorKind kind, const std::string& entries) const
    {
        return {
            A,
            fixed,
            kind,
            solverControls("T", parse("solvers { " + entries + " }"))};
    }

    //- Solve from zero, and return the largest error
    scalar solve(linearSolver& solver, linearSolver::performance& outcome) const
    {
        feScalarField b(space);
        feScalarField x(space);
        A.addAction(exact, b);
        fixed.impose(exact, x);
        outcome = solver.solve(x, b);
        return max(mag(x - exact));
    }
};

TEST_F(linearSolvers, AllMethodsFindTheSolution)
{
    const std::pair<const char*, const char*> methods[] = {
        {"", "Cholesky"},
        {"solver PCG; preconditioner DIC;", "icc"},
        {"solver GAMG;", "Cholesky"},
        {"solver PCG; preconditioner { preconditioner GAMG; }", "Cholesky"},
        {"solver petsc; petsc { options { ksp_type cg; pc_type gamg; } }",
         "gamg"},
        {"solver petsc; petsc { options { ksp_type bcgs; pc_type sor; } }",
         "bcgs"}};

    for (const auto& [entries, expected] : methods)
    {
        linearSolver solver = make(
            operatorKind::constantSymmetric,
            "T { tolerance 1e-12; " + std::string(entries) + " }");
        linearSolver::performance outcome;

        EXPECT_LT(solve(solver, outcome), 1e-8) << entries;
        EXPECT_LE(outcome.finalResidual, 1e-12) << entries;
        EXPECT_NE(solver.description().find(expected), std::string::npos);
    }
}

TEST_F(linearSolvers, ControlsKeepTheirMeaning)
{
    linearSolver::performance outcome;
    const auto run = [&](const std::string& entries)
    {
        linearSolver solver = make(operatorKind::constantSymmetric, entries);
        solve(solver, outcome);
    };

    run("T { solver PCG; tolerance 1e-12; relTol 0.01; }");
    EXPECT_LE(outcome.finalResidual, 0.01 * outcome.initialResidual);
    EXPECT_GT(outcome.finalResidual, 1e-4);

    run("T { solver PCG; relTol 0.01; } TFinal { solver PCG; tolerance 1e-9; "
        "}");
    EXPECT_LE(outcome.finalResidual, 1e-9);

    run("T { solver PCG; tolerance 1e-12; maxIter 3; }");
    EXPECT_EQ(outcome.iterations, 3);

    run("T { solver PCG; tolerance 10; minIter 4; }");
    EXPECT_GE(outcome.iterations, 4);
}

TEST_F(linearSolvers, AnOldFactorisationIsReusedAndStillSolvesTheNewSystem)
{
    for (const char* method :
         {"",
          "solver petsc; petsc { options { ksp_type preonly; pc_type lu; } }"})
    {
        linearSolver solver = make(
            operatorKind::general,
            "T { tolerance 1e-12; " + std::string(method) + " }");
        linearSolver::performance outcome;

        for (const scalar value : {1.0, 1.01, 1.02})
        {
            rate = value;
            EXPECT_LT(solve(solver, outcome), 1e-8);
        }
        EXPECT_EQ(solver.nBuilds(), 1);

        rate = 1e7;
        EXPECT_LT(solve(solver, outcome), 1e-8);
        EXPECT_EQ(solver.nBuilds(), 2);
    }
}

TEST_F(linearSolvers, ARequiredResidualOutranksLooseControls)
{
    for (const char* entries :
         {"tolerance 0.1;",
          "tolerance 1e-12; relTol 0.5;",
          "tolerance 1e-12; maxIter 2;"})
    {
        solverControls controls(
            "T",
            parse(
                "solvers { T { solver PCG; " + std::string(entries) + " } }"));
        controls.required = 1e-7;
        linearSolver solver(
            A, fixed, operatorKind::constantSymmetric, controls);
        linearSolver::performance outcome;

        solve(solver, outcome);
        EXPECT_LE(outcome.finalResidual, 1e-7) << entries;
        EXPECT_GT(outcome.finalResidual, 1e-10) << entries;
    }
}

TEST_F(linearSolvers, LargeRowsDoNotHideTheErrorOfSmallOnes)
{
    // As if half of the cells were a thousand times as wide as the rest
    elementScalarField size(cells);
    size.set([&](const label e)
             { return e < mesh.nElements() / 2 ? 1e-9 : 1; });

    feOperator<feScalarField> B(space);
    B.add(
        cells,
        [&](const auto& q, const auto& u) { return fe::mass(q(size), u); });

    for (const operatorKind kind :
         {operatorKind::wellConditioned,
          operatorKind::constantSymmetric,
          operatorKind::general})
    {
        linearSolver solver(
            B,
            fixed,
            kind,
            solverControls(
                "T", parse("solvers { T { solver PCG; tolerance 1e-6; } }")));

        // The guess is wrong only among the small cells
        feScalarField b(space);
        feScalarField x(exact);
        B.addAction(exact, b);
        x[space.nodes(label(13))[0]] += 1;

        EXPECT_GT(solver.solve(x, b).initialResidual, 1e-3);
        EXPECT_LT(max(mag(x - exact)), 1e-4);
    }
}

TEST_F(linearSolvers, BadEntriesAreRefused)
{
    for (const char* entries :
         {"T { solver PCGG; }",
          "T { tolerance -1; }",
          "T { solver petsc; petsc { options { pc_type none_such; } } }"})
    {
        EXPECT_NE(
            fatalMessage([&] { make(operatorKind::general, entries); }), "")
            << entries;
    }
}

} // namespace
