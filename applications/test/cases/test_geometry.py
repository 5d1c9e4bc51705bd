# SPDX-License-Identifier: GPL-3.0-or-later
"""Narrow passages and meshes of many scales, as users would write them."""

import math
import re
from pathlib import Path

import sweep
from foamcase import GRADIENT, CaseTest, fixed, warnings
from meshes import Mesh


class Geometry(CaseTest):
    def run_case(self, name, solution=""):
        case = self.copy(Path(__file__).parent / "geometry" / name)
        case.append("system/fvSolution", solution)
        case.call("blockMesh")
        self.assertFalse(warnings(case.run().log))
        return case

    def probe(self, case, name):
        return case.rows("at", name)[1][-1][1:]

    def printed(self, case, pattern):
        return list(map(float, re.findall(pattern + r"([-+.e\d]+)", case.log)))

    def assert_near(self, found, right, share=0.005):
        self.assertAlmostEqual(found / right, 1, delta=share)

    def test_bingham_plugs(self):
        """Of half width h = 1, under a gradient G = 1 with tau0 = 0.5 and
        k = 0.1, the plug has the speed (G h - tau0)^2/(2 k G)."""
        for name in ("binghamCollapse", "binghamPlugTooSlow"):
            self.assert_near(self.probe(self.run_case(name), "U")[0], 1.25)

    def test_a_duct_keeps_its_flow(self):
        # Fourier's series for a square, at its centre and in the mean
        odd = range(1, 40, 2)
        peak = 0.5 - 16 / math.pi**3 * sum(
            (-1)**(n // 2) / n**3 / math.cosh(n * math.pi / 2) for n in odd)
        mean = 1 / 3 - 64 / math.pi**5 * sum(
            math.tanh(n * math.pi / 2) / n**5 for n in odd)
        self.assert_near(self.probe(self.run_case("ductLosesFlow"), "U")[0],
                         0.001 * peak / mean)

    def test_a_far_field_does_not_swamp_the_tolerance(self):
        def forces(tolerance):
            case = self.copy(
                Path(__file__).parent / "geometry/farFieldSwampsTolerance")
            case.call("blockMesh")
            case.replace("system/fvSolution", r"tolerance [^;]*;", tolerance)
            self.assertFalse(warnings(case.run().log))
            rows = [r for r in case.rows("F", "force.dat")[1] if r[0] > 20]
            drag = [2 * row[1] for row in rows]
            return min(drag), max(drag), max(2 * row[2] for row in rows)

        tight = forces("tolerance 1e-10;")

        # A cylinder at Re 100 has a drag of 1.35 +- 0.012 and a lift of
        # +- 0.339, as they are quoted from Liu, Zheng and Sung (1998)
        for found, right in zip(tight, (1.34, 1.36, 0.34)):
            self.assert_near(found, right, 0.03)
        for loose in ("tolerance 1e-5;", "tolerance 1e-4; maxIter 1;"):
            for found, right in zip(forces(loose), tight):
                self.assert_near(found, right, 0.001)

    def test_an_inlet_does_not_leak_through_a_slip_wall(self):
        case = self.run_case("inletLeaksThroughSlipWall")
        self.assert_near(self.probe(case, "U")[0], 1.5)
        self.assert_near(self.printed(case, ", out ")[-1], 1, 1e-6)

    def test_a_microchannel(self):
        first, second = self.probe(self.run_case("microchannelCollapse"), "p")
        self.assert_near(first - second, 12 * 1e-6 * 1e-3 * 0.08 / 1e-4**2)

    def test_a_steady_flow_between_two_pressures(self):
        case = self.run_case("pressureDrivenDiverges")
        self.assertIn("converged in", case.log)
        self.assert_near(self.probe(case, "U")[0], 1.5)

    def test_a_tank_at_rest(self):
        case = self.run_case("restingTankFalseAlarm")
        self.assertIn("Steps rejected: 0", case.log)
        self.assertEqual(case.log.count("\nTime = "), 100)
        self.assertLess(max(map(abs, case.field("U"))), 1e-10)

    def test_side_slots(self):
        """A slot 0.01 wide and 0.1 long, at a pressure of 24. Its mouth adds
        half of the resistance of a slit in a thin wall, 32 nu/(pi w^2)."""
        rate = 24 / (12 * 0.1 / 0.01**3 + 16 / math.pi / 0.01**2)
        for name in ("steadyFalseConvergence", "steadySlotCollapse",
                     "transientSlotLeak"):
            case = self.run_case(name)
            balanced = case.rows("Qbleed", "surfaceFieldValue.dat")[1][-1][1]
            for flow in (balanced, self.printed(case, ", bleed ")[-1]):
                self.assert_near(flow, rate, 0.02)
            self.assert_near(-self.probe(case, "U")[1], 1.5 * rate / 0.01, 0.02)

    def test_an_exact_steady_flow_stops(self):
        case = self.run_case("steadyNeverConverges")
        self.assertIn("converged in", case.log)
        outflow = self.printed(case, r"sum\(outlet\) of phi = ")[-1]
        self.assert_near(outflow, 0.1)

    def test_loose_bounds_do_not_stop_a_steady_run_early(self):
        case = self.run_case("steadyStopsEarly")
        self.assertIn("converged in", case.log)
        tight = self.run_case("steadyStopsEarly", "consistentSplitting"
                              " { continuityTolerance 1e-7; }")
        self.assertGreater(float(tight.times()[-1]), float(case.times()[-1]))
        self.assert_near(*(self.printed(run, r"of U = \(")[-1]
                           for run in (case, tight)))

    def test_a_viscous_start(self):
        pressures = self.printed(self.run_case("viscousStartCriesWolf"),
                                 "of p = ")
        for pressure in pressures[9:]:
            self.assert_near(pressure, pressures[-1], 0.001)

        # Developed flow needs 3, and the inlet's corner adds to that
        self.assertTrue(3 < pressures[-1] < 3.3)


class Sweep(CaseTest):
    def assert_right(self, seed, index, order=2):
        verdict, line = sweep.judge(seed, index, order=order)
        self.assertRegex(verdict, "^right, by the (exact|coupled)$", line)

    def test_a_sample_of_each_family(self):
        for index in range(24):
            self.assert_right(1, index)

    def test_and_with_equal_order(self):
        for index in (5, *range(8, 16)):
            self.assert_right(1, index, order=1)

    def test_a_smooth_residual_of_U_does_not_add_up(self):
        self.assert_right(59, 204)

    def test_linear_elements_keep_their_mass_after_a_sudden_start(self):
        sample = sweep.Sample(61, 452, 1)
        rates = sample.solve(self.scratch().folder, 1)[0][0]
        self.assertLess(max(rates) / min(rates), 1.003)

    def test_steady_flows_on_flat_triangles_get_their_corrections(self):
        for seed, index in ((64, 54), (64, 142), (65, 195)):
            self.assert_right(seed, index)

    def test_flat_linear_elements_keep_their_mass_at_short_steps(self):
        for index in (0, 48, 173, 190):
            self.assert_right(1, index, order=1)

    def test_a_step_with_no_clear_solution_is_made_in_parts(self):
        self.assert_right(9, 261)

    def test_iterations_that_never_obey_continuity_do_not_converge(self):
        """Rounding decides how each of these ducts fails."""
        logs = []
        for length in (7e4, 1e5, 1.4e5, 2e5):
            case = self.case(
                Mesh((8, 3, 3), "tet", transform=lambda x, y, z, far=length: (
                    far * x, y ** 3, z ** 3)),
                U={"xMin": fixed("(1 0 0)"), "xMax": GRADIENT},
                p={"xMax": fixed(0)}, nu=0.05, fe="order 1;",
                ddt="steadyState", dt=1, end=150,
                solution="SIMPLE { residualControl { U 1e-2; } }")
            logs.append(case.call("sh", "-c", f"{case.program}; true"))
            self.assertNotIn("solution converged", logs[-1])
        self.assertIn("take order 2", "".join(logs))

    def test_the_small_drop_before_a_creeping_contraction(self):
        self.assert_right(6, 140)
        self.assert_right(4, 156)
        self.assert_right(31, 132, order=1)
        self.assert_right(41, 220, order=1)
        self.assert_right(42, 444)

    def test_a_step_that_is_long_in_a_part_of_a_channel_solved_tightly(self):
        self.assert_right(41, 488)

    def test_bearings_that_draw_fluid_in_through_a_gradient(self):
        for seed, index, order in ((44, 221, 2), (51, 29, 2), (43, 61, 1)):
            self.assert_right(seed, index, order)

    def test_drops_of_linear_elements_soon_after_a_start(self):
        self.assert_right(45, 271, order=1)
        self.assert_right(52, 96, order=1)

    def test_drops_do_not_swing_under_BDF3(self):
        for index in (297, 498):
            self.assert_right(54, index)

    def test_slender_plugs_between_slip_walls(self):
        for seed, index in ((8, 382), (8, 438), (6, 446), (7, 1510)):
            self.assert_right(seed, index)
