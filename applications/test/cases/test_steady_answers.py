# SPDX-License-Identifier: GPL-3.0-or-later
"""A steady answer is one that the flow would keep, with all that is to act."""

import re

from channel import ChannelTest, probes
from convection import HEAT_FLUX, HeatTest, towards_walls, wall_heat
from foamcase import GRADIENT, expression, fixed, warnings
from meshes import Mesh, Wedge, cyclic

STEADY = dict(ddt="steadyState", dt=1, end=300,
              solution='SIMPLE { residualControl { "U|p.*|T" 1e-4; } }')


def verdicts(case):
    return re.findall(r"Stability of the steady flow: (\w+)", case.log)


def iterations(case):
    return int(re.search(r"converged in (\d+)", case.log)[1])


def graded(start, end, n, ratio):
    return [start + (end - start) * (ratio**i - 1) / (ratio**n - 1)
            for i in range(n + 1)]


class Stability(ChannelTest, HeatTest):
    def nusselt(self, Ra, ranks=1, **settings):
        """Of a square box that is heated from below."""
        case = self.heated(
            Mesh((8, 8), transform=lambda x, y, z: (
                towards_walls(x, 0.4), towards_walls(y, 0.4), z)),
            T={"yMin": fixed(1), "yMax": fixed(0)}, T0=0.5, nu=0.71, Pr=0.71,
            g=f"(0 {-0.71 * Ra} 0)", functions=HEAT_FLUX, **STEADY,
            **settings).run(ranks)
        self.assertIn("converged in", case.log)
        self.assertFalse(warnings(case.log))
        return next(value for name, value in wall_heat(case).items()
                    if "yMin" in name)

    def test_a_box_that_is_heated_from_below_turns_over_above_its_onset(self):
        # That is at Ra 2585. buoyantBoussinesqSimpleFoam gives 1.487 at 4000.
        self.assertAlmostEqual(self.nusselt(2400), 1, delta=1e-3)
        for ranks in (1, 2):
            self.assertAlmostEqual(self.nusselt(4000, ranks), 1.48, delta=0.015)

    def test_a_keyword_keeps_the_unstable_flow(self):
        self.assertAlmostEqual(
            self.nusselt(4000, splitting="stabilityTest off;"), 1, delta=1e-3)

    def test_a_jet_takes_one_side_of_an_expansion_above_its_onset(self):
        """For one of 1:3, that is at about 40 in the inlet's peak speed and
        half of its height."""
        along = [-2, -1] + graded(0, 30, 20, 1.12)
        mesh = Mesh((22, 12), solid=lambda i, j, k: i < 2 and not 4 <= j < 8,
                    transform=lambda x, y, z: (
                        along[round(22 * x)], 3 * y - 1.5, z))
        for Re, sides in ((30, False), (70, True)):
            case = self.channel(
                mesh, nu=0.5 / Re, **STEADY,
                U={"xMin": expression("vector(1 - 4*sqr(pos().y()), 0, 0)")},
                functions=probes("feProbes", (5, 0.7), (5, -0.7), fields="U"))
            row = case.run().rows("at", "U")[1][-1]
            self.assertIn("converged in", case.log)
            self.assertEqual(verdicts(case)[0] == "unstable", sides)
            self.assertAlmostEqual(abs(row[1] - row[4]), 0.5 * sides,
                                   delta=0.4 if sides else 1e-3)

    def test_taylor_vortices_form_above_their_onset_and_are_tested_too(self):
        """Between radii of 1 and 2, that is at Re 68.2 (DiPrima, Eagles and
        Ng, 1984). Their mode is only 2% of the test's disturbance."""
        for Re, expected in ((65, ["stable"]), (72, ["unstable", "stable"]),
                             (75, ["unstable", "stable"])):
            case = self.case(
                Wedge((14, 8), angle=0.035, types=cyclic("x"),
                      section=lambda x, y: (2 * x, 1 + y)),
                U={"yMin": "type rotatingWallVelocity; origin (0 0 0);"
                   "axis (1 0 0); omega 1;"}, nu=1 / Re, **STEADY).run()
            self.assertEqual(verdicts(case), expected)
            self.assertIn("converged in", case.log)
            axial = max(case.field("U")[::3])
            self.assertEqual(axial > 0.02, Re > 68.2)

    def test_a_wake_that_would_shed_is_called_unsteady(self):
        """Behind a square that starts near Re 45, with a period near 8."""
        inner = [-1 / 6, 1 / 6]
        x = graded(-0.5, -8, 7, 1.5)[::-1] + inner + graded(0.5, 20, 18, 1.15)
        y = graded(-0.5, -8, 8, 1.4)[::-1] + inner + graded(0.5, 8, 8, 1.4)
        mesh = Mesh((28, 19), solid=lambda i, j, k: 7 <= i < 10 and 8 <= j < 11,
                    transform=lambda a, b, z: (
                        x[round(28 * a)], y[round(19 * b)], z))
        calm, shedding = (self.channel(
            mesh, U={"y.*": "type slip;"}, nu=1 / Re, **STEADY).run()
            for Re in (35, 60))

        self.assertIn("converged in", calm.log)
        self.assertFalse(warnings(calm.log))
        self.assertNotIn("converged in", shedding.log)
        period = re.search(r"unsteady, with a period of about ([\d.]+\d)",
                           shedding.log)
        self.assertAlmostEqual(float(period[1]), 8.5, delta=1.5)

    def test_a_creeping_flow_is_stable_at_no_cost(self):
        tested, untested = (
            self.channel(nu=10, splitting=f"stabilityTest {on};", **STEADY)
            .run() for on in ("on", "off"))
        self.assertEqual(verdicts(tested), ["stable"])
        self.assertEqual(tested.log.count("for Ux"),
                         untested.log.count("for Ux"))


class Waiting(ChannelTest):
    def test_for_a_source_that_starts_or_stops(self):
        def inlet_pressure(times):
            case = self.channel(**STEADY)
            case.write("constant/fvOptions", """push {
                type vectorSemiImplicitSource; selectionMode all;
                volumeMode specific; injectionRateSuSp { U ((-5 0 0) 0); }
                %s }""" % times)
            self.assertIn("converged in", case.run().log)
            return case.field("p")[0]

        never = inlet_pressure("active no;")
        self.assertAlmostEqual(inlet_pressure("timeStart 30; duration 1e6;"),
                               never + 5 * (2 - 0.125), delta=0.02)
        self.assertAlmostEqual(inlet_pressure("timeStart 0; duration 30;"),
                               never, delta=0.02)

    def test_for_a_condition_that_changes_later(self):
        case = self.channel(**STEADY, U={
            "xMin": "type uniformFixedValue; uniformValue table"
                    " ((0 (1 0 0)) (40 (1 0 0)) (41 (2 0 0)));"}).run()
        self.assertGreater(iterations(case), 41)
        self.assertAlmostEqual(self.rate(case), 2, delta=1e-3)

    def stock_scalar(self, patches, entries=""):
        case = self.channel(**STEADY, functions="""s { type scalarTransport;
            libs (solverFunctionObjects); field s; D 0.01; %s }""" % entries)
        case.write_field("s", "volScalarField", "0 0 0", "uniform 0",
                         {".*": GRADIENT, **patches})
        case.append("system/fvSchemes",
                    "divSchemes { div(phi,s) bounded Gauss upwind; }")
        case.append("system/fvSolution", """relaxationFactors {
            equations { s 0.7; } } solvers { s { solver smoothSolver;
            smoother symGaussSeidel; tolerance 1e-10; relTol 0.1; } }""")
        return case.run()

    def test_for_the_field_of_a_stock_function_object(self):
        for entries in ("", "timeStart 30;"):
            case = self.stock_scalar({"xMin": fixed(1)}, entries)
            self.assertIn("converged in", case.log)
            self.assertAlmostEqual(min(case.field("s")), 1, delta=0.002)

    def test_in_vain_if_that_has_no_steady_state(self):
        case = self.stock_scalar({}, """fvOptions { a { selectionMode all;
            type scalarSemiImplicitSource; volumeMode specific;
            injectionRateSuSp { s (1 0); } } }""")
        self.assertNotIn("converged in", case.log)
