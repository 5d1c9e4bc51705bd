// SPDX-License-Identifier: GPL-3.0-or-later
//
// The paper's theorem, term by term, for random flows between walls at rest.

#include "testCase.H"

#include "Random.H"
#include "StringStream.H"
#include "energyBalance.H"

using namespace Foam;
using namespace Foam::test;

namespace
{

constexpr scalar nu = 0.02;
constexpr scalar gradDivFactor = 10;

struct settings
{
    std::string pair;
    std::string control;
    label bdfOrder;
    scalar tau;

    //- Small enough at any step that psi moves but does not vanish
    scalar alpha() const
    {
        return 0.5 / max(tau, scalar(1));
    }
};

void writeRandomFlow(testCase& folder, const label nCells, const settings& s)
{
    Random random(11);
    vectorField cells(nCells);
    for (vector& value : cells)
    {
        value = random.position(-vector::one, vector::one);
    }

    OStringStream U;
    U << "dimensions [0 1 -1 0 0 0 0];";
    cells.writeEntry("internalField", U);
    U << "boundaryField { \".*\" { type noSlip; } empty { type empty; } }";
    folder.write("0/U", U.str(), "volVectorField");
    folder.write(
        "0/p",
        "dimensions [0 2 -2 0 0 0 0]; internalField uniform 0; boundaryField"
        "{ \".*\" { type zeroGradient; } empty { type empty; } }",
        "volScalarField");

    folder.write("constant/transportProperties", "nu " + name(nu) + ";");
    folder.writeSchemes(
        s.bdfOrder == 1 ? "Euler" : "backward",
        (s.control == "none" ? "elements " : "stabilisation auto; elements ")
            + s.pair + "; cellShapes "
            + (folder.kind().shapes == feMesh::cellShapes::native
                   ? "native;"
                   : "simplices;"));
    folder.write(
        "system/fvSolution",
        "solvers { \"U|p\" { tolerance 1e-14; } } consistentSplitting { alpha "
            + name(s.alpha()) + "; gamma " + name(gradDivFactor)
            + "; psiRelaxation off; divergenceControl " + s.control + "; }");
    folder.time().setDeltaT(s.tau);
}

//- |u|^2 + psi^2/alpha for a combination of the latest levels
scalar energy(const flowSystem& flow, const std::vector<scalar>& weights)
{
    feVectorField U(flow.spaces().velocity);
    scalar psi = 0;
    for (std::size_t i = 0; i < weights.size(); ++i)
    {
        U.add(weights[i], flow.history()[label(i)].U);
        psi += weights[i] * flow.history()[label(i)].psi;
    }
    return sqr(psi) / flow.parameters().alpha()
        + fe::integral(
               flow.spaces().cells,
               [](const auto&, const auto& u)
               { return fe::inner(u.value, u.value); },
               U);
}

scalar dissipation(const flowSystem& flow)
{
    elementScalarField tau(flow.spaces().cells);
    tau.set([&](const label e) { return flow.stabilisingTimes()[e]; });

    return fe::integral(
               flow.spaces().cells,
               [&](const auto& q, const auto& a, const auto& u)
               {
                   const auto r = fe::dot(a.value, u.grad);
                   return q(tau) * fe::dot(r, r);
               },
               flow.star().U,
               flow.U())
        + nu
        * fe::integral(
              flow.spaces().cells,
              [](const auto&, const auto& u) {
                  return fe::inner(u.grad, u.grad)
                      + gradDivFactor * fe::div(u) * fe::div(u);
              },
              flow.U());
}

//- Returns the number of steps that were corrected
label checkIdentity(const meshKind& kind, const settings& s)
{
    SCOPED_TRACE(
        s.pair + " " + s.control + " BDF" + name(s.bdfOrder) + " tau "
        + name(s.tau));

    const label n = kind.dim == 2 ? 6 : 3;
    testCase folder(kind, n);
    writeRandomFlow(
        folder, kind.cellsInBox * label(std::lround(std::pow(n, kind.dim))), s);

    // The theorem is for a fixed step, and a run may make one in parts
    stageTimer timer;
    flowSystem flow(folder.mesh(), timer);
    const auto scheme = stepScheme::New(flow);
    flow.startFromFields();
    const auto advance = [&]
    {
        ++folder.time();
        scheme->make(s.tau, s.bdfOrder);
    };

    EXPECT_EQ(flow.spaces().nCurved > 0, kind.bent && s.pair == "TaylorHood");

    if (s.bdfOrder == 2)
    {
        advance();
    }
    const auto Phi = [&] {
        return energy(flow, {1})
            + (s.bdfOrder == 1 ? 0 : energy(flow, {2, -1}));
    };

    label nCorrected = 0;
    for (label step = 0; step < 5; ++step)
    {
        advance();
        const scalar before = energy(flow, {0, 1})
            + (s.bdfOrder == 1 ? 0 : energy(flow, {0, 2, -1}));
        const scalar lost = s.bdfOrder == 1
            ? energy(flow, {1, -1}) + 2 * s.tau * dissipation(flow)
            : energy(flow, {1, -2, 1}) + 4 * s.tau * dissipation(flow);

        // Phi is mostly psi^2/alpha, whose rounding sets the floor
        EXPECT_NEAR(Phi() + lost, before, 1e-9 * lost + 1e-14 * before);

        nCorrected += flow.report().nCorrections > 0;

        const energyBalance balance(flow);
        EXPECT_NEAR(balance.modified, Phi(), 1e-12 * before);
        EXPECT_LT(mag(balance.residual), 1e-8);
    }
    return nCorrected;
}

class theorem : public testing::TestWithParam<meshKind>
{
};

TEST_P(theorem, EnergyIdentityHoldsAtAnyStep)
{
    for (const char* pair : {"TaylorHood", "equalOrder"})
    {
        // Loose enough for steps of both kinds, and so tight that all are
        // corrected
        for (const char* control :
             {"Leray; continuityTolerance 0.5",
              "Leray; continuityTolerance 1e-6",
              "none"})
        {
            label nCorrected = 0;
            for (const scalar tau : {1e-3, 1e-1, 1e1, 1e3})
            {
                nCorrected +=
                    checkIdentity(GetParam(), {pair, control, 1, tau});
                nCorrected +=
                    checkIdentity(GetParam(), {pair, control, 2, tau});
            }
            EXPECT_EQ(nCorrected > 0, std::string(control) != "none");
        }
    }
}

INSTANTIATE_TEST_SUITE_P(
    energy, theorem, testing::ValuesIn(allStraightKinds()));
INSTANTIATE_TEST_SUITE_P(curved, theorem, testing::ValuesIn(bentKinds()));

//- The largest beta psi^2 |grad p|^2/(nu |grad u|^2) of a run, with C = 1
scalar pressureRatio(const meshKind& kind, const label n, const char* pair)
{
    testCase folder(kind, n);
    writeRandomFlow(folder, n * n, {pair, "none", 2, 0.4 / (n * n)});
    flowRun run(folder.time(), folder.mesh());
    const flowSystem& flow = run.flow();

    scalar largest = 0;
    for (label step = 0; step < 10; ++step)
    {
        folder.advance(run, 1);
        const auto squares = fe::integrals<2>(
            flow.spaces().cells,
            [](const auto&, const auto& u, const auto& p) {
                return fe::vec<2>{
                    {fe::inner(u.grad, u.grad), fe::inner(p.grad, p.grad)}};
            },
            flow.U(),
            flow.history()[0].p);

        const scalar beta = 1 / (sqr(flow.U().localMaxMag()) / nu + nu * n * n);
        largest = max(
            largest, beta * sqr(flow.psi()) * squares[1] / (nu * squares[0]));
    }
    return largest;
}

TEST(pressureBound, RatioStaysBoundedAsMeshAndStepShrink)
{
    for (const meshKind& kind : {meshKinds()[0], meshKinds()[2]})
    {
        for (const char* pair : {"TaylorHood", "equalOrder"})
        {
            const scalar coarse = pressureRatio(kind, 4, pair);
            EXPECT_GT(coarse, 0);

            for (const label n : {8, 16, 32})
            {
                const scalar ratio = pressureRatio(kind, n, pair);
                EXPECT_LT(ratio, 3.5) << "the theorem's constant";
                EXPECT_LT(ratio, 2 * coarse);
            }
        }
    }
}

} // namespace
