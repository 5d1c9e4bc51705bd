# SPDX-License-Identifier: GPL-3.0-or-later
"""The corrections towards continuity, and what a run says about them."""

import re

from foamcase import (GRADIENT, SOLVER, TIGHT, CaseTest, distance, expression,
                      fixed, warnings)
from meshes import Mesh

PAIRS = ("TaylorHood", "equalOrder")
PSI = "psi { type psiMonitor; log no; }"
STEADY = dict(ddt="steadyState", dt=1, end=300,
              solution='SIMPLE { residualControl { "U|p" 1e-2; } }')


def corrections(case):
    return int(re.search(r"\nCorrections: (\d+)", case.log)[1])


def last(case, column):
    return case.table("psi", "psi.dat")[column][-1]


class Step(CaseTest):
    """A channel with a step down in its floor."""

    def step(self, pair, inflow="1", **settings):
        return self.case(
            Mesh((12, 8), transform=lambda x, y, z: (3 * x, y, z),
                 solid=lambda i, j, k: i < 4 and j < 4),
            U={"xMin": expression(f"vector({inflow}, 0, 0)"), "xMax": GRADIENT},
            p={"xMax": fixed(0)}, fe=f"elements {pair};",
            **{"nu": 0.05, "functions": PSI, **settings})

    def test_a_settled_flow_does_not_depend_on_the_step(self):
        for pair in PAIRS:
            steady = self.step(pair, **STEADY,
                               splitting="continuityTolerance 1e-8;").run()
            for dt, end in ((0.02, 20), (0.5, 30), (1000, 30000)):
                case = self.step(pair, dt=dt, end=end).run()
                for name in ("U", "p"):
                    self.assertLess(
                        distance(case.field(name), steady.field(name)), 5e-5,
                        (pair, dt, name))

    def test_the_tolerance_bounds_the_distance_from_the_coupled_solution(self):
        def run(pair, tolerance):
            return self.step(
                pair, "1 + 0.8*sin(3*time())", nu=1, dt=0.1, end=1.5,
                splitting=f"continuityTolerance {tolerance};",
                tolerance=TIGHT).run()

        for pair in PAIRS:
            coupled = run(pair, 1e-9)
            for tolerance in (1e-2, 1e-4, 1e-6):
                case = run(pair, tolerance)
                for name in ("U", "p"):
                    # The error is an estimate, and earlier steps add to it
                    right = coupled.field(name)
                    self.assertLess(distance(case.field(name), right),
                                    2 * tolerance * max(map(abs, right)))
                residuals = case.table("psi", "psi.dat")["energyResidual"]
                self.assertLess(max(map(abs, residuals)), 1e-9)
                self.assertLess(corrections(case), corrections(coupled))

    def test_the_papers_step_is_all_that_a_resolved_flow_needs(self):
        case = self.case(Mesh((8, 8)), nu=0.01, dt=0.01, end=1, expressions=(
            'variables ("x = pi()*pos()"); initialU "vector(sqr(sin(x.x()))'
            '*sin(2*x.y()), -sin(2*x.x())*sqr(sin(x.y())), 0)";')).run()
        self.assertEqual(set(re.findall(r"Corrections = (\d+)", case.log)[10:]),
                         {"0"})

    def test_the_flux_of_each_patch_is_reported(self):
        case = self.step("TaylorHood", dt=0.5, end=30).run(3)
        self.assertAlmostEqual(last(case, "flux_xMin"), -0.5, places=10)
        self.assertAlmostEqual(last(case, "flux_xMax"), 0.5, places=5)
        self.assertEqual(last(case, "flux_solid"), 0)
        self.assertRegex(case.log, r"Outflow of patches: xMin -0\.(5|4999)")

    def test_a_large_correction_of_phi_is_a_warning(self):
        case = self.step("TaylorHood", dt=0.05, end=5,
                         splitting="gamma 1; divergenceControl none;").run()
        self.assertGreater(abs(last(case, "flux_xMax") - 0.5), 0.01)
        self.assertIn("the flux through the patch xMax", case.log)

    def test_a_steady_run_that_ends_too_soon_says_so(self):
        case = self.step("TaylorHood", **{**STEADY, "end": 3}).run()
        self.assertIn("The iterations have ended", case.log)
        self.assertNotIn("deltaT", case.log)

    def test_a_steady_run_stops_at_rounding(self):
        case = self.step("TaylorHood", **{
            **STEADY, "solution": 'SIMPLE { residualControl { p 1e-30; } }'})
        self.assertIn("converged in", case.run().log)

    def test_a_sudden_opening_is_no_cause_for_a_warning(self):
        case = self.step("TaylorHood", "(time() > 0.49 ? 1 : 0)", dt=0.05,
                         end=3).run()
        self.assertFalse(warnings(case.log))

    def test_a_step_that_misses_the_flow_is(self):
        case = self.step("TaylorHood", "2 + sin(25*time())", nu=0.01, dt=0.05,
                         end=2).run()
        self.assertIn("departs from its extrapolation", case.log)

    def test_a_bad_tolerance_is_refused(self):
        for value in (0, -1, 1):
            self.assert_refused(
                self.step("TaylorHood",
                          splitting=f"continuityTolerance {value};"),
                "continuityTolerance", "fvSolution")


class Passages(CaseTest):
    def test_a_branch_with_a_millionth_of_the_flow(self):
        """Gaps of 1 and 0.01 side by side, between the same two pressures."""
        planes = ([j / 8 for j in range(8)] + [1]
                  + [1.5 + j / 800 for j in range(9)])
        mesh = Mesh((12, 17), solid=lambda i, j, k: i > 0 and j == 8,
                    rename=lambda side, box:
                    "side" if side == "xMax" and box[1] > 8 else side,
                    transform=lambda x, y, z: (
                        1000 * (x - 1 / 12) * 12 / 11 if x else -1,
                        planes[round(17 * y)], z))
        open_ends = {"x.*|side": GRADIENT}

        for pair, share in zip(PAIRS, (0.005, 0.03)):
            for settings in (STEADY, dict(dt=10, end=100)):
                case = self.case(
                    mesh, U=open_ends, nu=1, functions=PSI, tolerance=1e-5,
                    p={"xMin": fixed(12), "xMax|side": fixed(0)},
                    fe=f"elements {pair};", **settings).run()
                self.assertFalse(warnings(case.log))
                for name, flow in (("xMax", 1e-3), ("side", 1e-9)):
                    self.assertAlmostEqual(last(case, "flux_" + name) / flow, 1,
                                           delta=share, msg=(pair, name))

    def test_nothing_crosses_a_slip_wall_or_plane_beside_a_given_velocity(self):
        for types, roof in (({}, "type slip;"),
                            ({"yMax": "type symmetryPlane;"}, "")):
            walls = {"yMax": roof} if roof else {}
            for pair in PAIRS:
                settings = dict(functions=PSI, fe=f"elements {pair};", dt=1,
                                end=20, p={"xMax": fixed(0)})
                for left, flow in (("(1 1 0)", 1), ("(0 1 0)", 0)):
                    case = self.case(
                        Mesh((4, 4), types=types), **settings,
                        U={"xMin": fixed(left), "xMax": GRADIENT, **walls})
                    case.run()
                    self.assertAlmostEqual(last(case, "flux_xMin"), -flow)
                    self.assertAlmostEqual(last(case, "flux_xMax"), flow,
                                           delta=1e-4)

    def test_a_fluid_at_rest_gets_no_warning(self):
        for settings in (STEADY, dict(end=3),
                         dict(end=3, splitting="divergenceControl none;")):
            for force in ("", 'bodyForce "vector(3, -9.81, 0)";'):
                case = self.case(Mesh((5, 5), "mixed", 0.2), nu=1e-3,
                                 expressions=force, tolerance=1e-6, **settings)
                log = case.call(SOLVER)
                self.assertFalse(warnings(log))
                self.assertEqual("converged in" in log, settings is STEADY)
