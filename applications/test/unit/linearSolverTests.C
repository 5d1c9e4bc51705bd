// SPDX-License-Identifier: GPL-3.0-or-later
//
// Each method solves to its tolerance, and preconditioners are reused.

#include "testCase.H"

#include "feOperator.H"
#include "linearSolver.H"
#include "projectedGradDiv.H"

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
        {"solver GAMG;", "multigrid"},
        {"solver PCG; preconditioner { preconditioner GAMG; }", "multigrid"},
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

TEST_F(linearSolvers, IterationsDoNotGrowWithAProjectedGradDiv)
{
    for (const label order : {1, 2})
    {
        const feSpace velocity(mesh, order);
        const feConstraints walls(
            velocity.nodesOn(mesh.facets(labelList{0, 2})));

        scalar penalty = 0;
        feOperator<feVectorField> B(velocity);
        B.add(
            cells, [](const auto&, const auto& u) { return fe::mass(1.0, u); });
        B.add(std::make_unique<projectedGradDiv>(penalty, cells, velocity));

        feVectorField b(velocity);
        feVectorField x(velocity);
        randomise(b, 1);
        walls.project(b);

        const auto iterations =
            [&](const scalar c, const solverMethod::basisType basis)
        {
            penalty = c;
            krylovSolver solver(
                B,
                walls,
                operatorKind::general,
                {"", "", "-ksp_type fgmres", basis, 1, 1});
            solver.build();
            return solver.solve(b, x, 1e-6, 1000).iterations;
        };

        const label without = iterations(0, solverMethod::diagonal);
        EXPECT_GT(iterations(1, solverMethod::diagonal), 4 * without);
        for (const scalar c : {1.0, 1e2, 1e4})
        {
            EXPECT_LE(
                iterations(c, solverMethod::diagonalAndPenalty), 1.5 * without)
                << order << ' ' << c;
        }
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
