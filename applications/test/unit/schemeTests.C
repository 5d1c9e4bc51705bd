// SPDX-License-Identifier: GPL-3.0-or-later
//
// The scheme against the paper's own algorithm, and its step weights.

#include "testCase.H"

#include <cstdlib>

using namespace Foam;
using namespace Foam::test;

namespace
{

long nAllocations = 0;

//- An inlet that varies in time, walls, and an outlet under traction
void writeChannel(
    testCase& folder, const meshKind& kind, const std::string& settings)
{
    const std::string sides = kind.dim == 2 ? "\"z.*\" { type empty; }" : "";
    folder.write("constant/transportProperties", "nu 0.05;");
    folder.write(
        "constant/flowExpressions",
        "bodyForce \"vector(pos().y(), cos(time()), 0)\";");
    folder.write(
        "system/fvSolution",
        "solvers { \"U|p\" { tolerance 1e-14; } } consistentSplitting { "
            + settings + " }");
    folder.write(
        "0/U",
        "dimensions [0 1 -1 0 0 0 0]; internalField uniform (0 0 0);"
        "boundaryField { \".*\" { type noSlip; }"
        "xMin { type exprFixedValue; value uniform (0 0 0); valueExpr"
        "\"vector(8*(1 + time())*pos().y()*(1 - pos().y()), 0, 0)\"; }"
        "xMax { type fixedGradient; gradient uniform (0.5 1 0); }"
            + sides + "}",
        "volVectorField");
    folder.write(
        "0/p",
        "dimensions [0 2 -2 0 0 0 0]; internalField uniform 0;"
        "boundaryField { \".*\" { type zeroGradient; }"
        "xMax { type fixedValue; value uniform 3; }"
            + sides + "}",
        "volScalarField");
}

class scheme : public testing::TestWithParam<int>
{
protected:
    const meshKind kind = meshKinds()[GetParam()];
    testCase folder{kind};
};

TEST_P(scheme, OneSolveEqualsThePapersTwoAndSuperposition)
{
    const scalar tau = 0.1;
    const scalar nu = 0.05;
    const scalar alpha = 2;
    writeChannel(folder, kind, "alpha 2; gamma 3; divergenceControl none;");
    flowRun run(folder.time(), folder.mesh());
    const flowSystem& flow = run.flow();
    folder.advance(run, 3);

    const flowSpaces& spaces = flow.spaces();
    const timeHistory& at = flow.history();
    const dirichletBoundary& walls = flow.boundaries().dirichlet();
    const feDomain& outlet = flow.boundaries().open().faces();

    feVectorField uStar(spaces.velocity);
    feVectorField known = vectorFunction(
        spaces.velocity,
        [](const point& x) { return vector(x.y(), std::cos(0.3), 0); });
    feScalarField pStar(spaces.pressure);
    uStar.scalarField::operator=(2 * at[1].U - at[2].U);
    pStar.scalarField::operator=(2 * at[1].p - at[2].p);
    known += (4 * at[1].U - at[2].U) / (2 * tau);

    quadratureVectorField a(spaces.cells);
    quadratureVectorField aOutlet(outlet);
    fe::interpolate(spaces.cells, a, uStar);
    fe::interpolate(outlet, aOutlet, uStar);

    feOperator<feVectorField> A(spaces.velocity);
    A.add(
        spaces.cells,
        [&](const auto& q, const auto& u)
        {
            return fe::mass(1.5 / tau, u) + fe::convection(q(a), u)
                + fe::laplacian(nu, u) + fe::gradDiv(3 * nu, u);
        });
    A.add(
        outlet,
        [&](const auto& q, const auto& u)
        { return fe::boundaryConvection(q(aOutlet), q.normal(), u); });
    linearSolver solver(
        A,
        flow.boundaries().constraints(),
        operatorKind::general,
        {"U", 1e-14});

    // Step 1
    feVectorField rhs(spaces.velocity);
    fe::addSource(spaces.cells, rhs, known);
    fe::addSource(
        outlet,
        rhs,
        vectorFunction(
            spaces.velocity,
            [nu](const point&) { return vector(0.5 * nu, nu, 0); }));
    feVectorField u1(walls.values());
    solver.solve(u1, rhs);

    // Step 2
    rhs.setZero();
    fe::addTested(
        spaces.cells,
        rhs,
        [](const auto&, const auto& p)
        { return fe::pressureCoupling(p.value); },
        pStar);
    feVectorField u2(spaces.velocity);
    solver.solve(u2, rhs);

    // Step 3
    const scalar psi =
        (4 * at[1].psi - at[2].psi - 2 * tau * alpha * rhs.localProduct(u1))
        / (3 + 2 * tau * alpha * rhs.localProduct(u2));

    EXPECT_GT(mag(psi - 1), 1e-3);
    EXPECT_NEAR(flow.psi(), psi, 1e-11);
    EXPECT_LT(max(mag(flow.U() - (u1 + psi * u2))), 1e-11);
}

TEST_P(scheme, AStepAllocatesNothingUnlessItRebuildsOrCorrects)
{
    writeChannel(folder, kind, "");
    flowRun run(folder.time(), folder.mesh());
    folder.advance(run, 3);

    const auto nBuilds = [&run]
    { return run.flow().velocitySolver().nBuilds(); };

    label nQuiet = 0;
    for (label step = 0; step < 12; ++step)
    {
        ++folder.time();
        const label builds = nBuilds();
        const long before = nAllocations;
        run.advance();
        if (nBuilds() == builds && run.flow().report().nCorrections == 0)
        {
            EXPECT_EQ(nAllocations, before) << "in step " << step;
            ++nQuiet;
        }
    }
    EXPECT_GE(nQuiet, 3);
}

TEST_P(scheme, WeightsAreExactForPolynomialsUnderUnevenSteps)
{
    writeChannel(folder, kind, "");
    schemeControls controls(folder.mesh());
    controls.bdfOrder = 3;
    const flowSpaces spaces(folder.mesh(), controls);
    extrapolation star(spaces);

    for (label k = 1; k <= 3; ++k)
    {
        controls.pressureExtrapolation = k;
        timeHistory history(spaces, controls);
        scalar t = 1;
        const auto fill = [&]
        {
            history.newest().U.scalarField::operator=(std::pow(t, k));
            history.newest().p.scalarField::operator=(std::pow(t, k - 1));
            history.newest().psi = std::pow(t, k);
        };

        fill();
        for (const scalar deltaT : {0.1, 0.3, 0.05, 0.2})
        {
            t += deltaT;
            history.extend(deltaT, k);
            history.extrapolate(star);
            fill();
        }

        const scalar slope = k * std::pow(t, k - 1);
        EXPECT_NEAR(star.rate * std::pow(t, k) - star.oldU[0], slope, 1e-11);
        EXPECT_NEAR(star.rate * (std::pow(t, k) - star.psiHat), slope, 1e-11);
        EXPECT_NEAR(star.p[0], std::pow(t, k - 1), 1e-11);
    }
}

INSTANTIATE_TEST_SUITE_P(splitting, scheme, testing::Values(0, 3));

} // namespace

// Counts the allocations of all C++ code in this program

void* operator new(const std::size_t size)
{
    ++nAllocations;
    return std::malloc(size);
}

void* operator new(const std::size_t size, const std::nothrow_t&) noexcept
{
    return operator new(size);
}

void operator delete(void* memory) noexcept
{
    std::free(memory);
}

void operator delete(void* memory, std::size_t) noexcept
{
    std::free(memory);
}
