# SPDX-License-Identifier: GPL-3.0-or-later
"""The automatic parameters need no tuning, and the guards catch the rest."""

import re

from foamcase import (GRADIENT, SOLVER, CaseTest, distance, expression, fixed,
                      warnings)
from meshes import Mesh, cyclic

CENTRELINE = ("line { type feProbes; fields (U); probeLocations ("
              + "".join(f"(0.5 {j / 100} 0.5)" for j in range(100)) + "); }")

# The least u on the centreline of the cavity. Re 400 and 5000 are from Ghia,
# Ghia and Shin (1982); the first is Stokes flow, from a converged steady run.
LEAST = {0.01: -0.2078, 400: -0.32726, 5000: -0.43643}

ELEMENTS = (("TaylorHood", "hex", 24), ("TaylorHood", "prism", 24),
            ("equalOrder", "hex", 48), ("equalOrder", "prism", 48))


def psi_values(case):
    return [float(x) for x in re.findall(r"\npsi = ([^,]+)", case.log)]


class Cavity(CaseTest):
    def cavity(self, Re, dt, steps, pair="TaylorHood", shape="hex", n=24,
               **settings):
        return self.case(
            Mesh((n, n), shape), U={"yMax": fixed("(1 0 0)")}, nu=1 / Re, dt=dt,
            end=dt * steps, fe=f"elements {pair};", tolerance=1e-6,
            **{"functions": CENTRELINE, **settings})

    def least(self, case):
        return min(case.rows("line", "U")[1][-1][1::3])


class Defaults(Cavity):
    def test_over_reynolds_and_courant_numbers(self):
        for pair, shape, n in ELEMENTS:
            for Re, courant, steps in ((0.01, 0.01, 30), (0.01, 1000, 30),
                                       (400, 10, 4 * n), (400, 1000, 40)):
                case = self.cavity(Re, courant / n, steps, pair, shape, n).run()
                with self.subTest(pair=pair, shape=shape, Re=Re, Co=courant):
                    self.assertAlmostEqual(self.least(case) / LEAST[Re], 1,
                                           delta=0.05)
                    self.assertAlmostEqual(psi_values(case)[-1], 1, delta=1e-3)

                    # The guard sees psi before its relaxation
                    self.assertNotIn("psi has", case.log)

    def test_the_step_drains_no_energy_from_a_coarse_mesh(self):
        def energy(dt):
            types = {**cyclic("x"), **cyclic("y"), **cyclic("z")}
            return self.case(
                Mesh((8, 8, 8), types=types), nu=1e-4, dt=dt, end=1.2,
                tolerance=1e-7, functions="psi { type psiMonitor; }",
                expressions='variables ("x = 2*pi()*pos()"); initialU '
                '"cos(x.z())*vector(sin(x.x())*cos(x.y()),'
                ' -cos(x.x())*sin(x.y()), 0)";'
            ).run().table("psi", "psi.dat")["kineticEnergy"][-1]

        self.assertAlmostEqual(energy(0.004) / energy(0.016), 1, delta=0.005)

    def steady_at_5000(self, pair, n):
        case = self.cavity(5000, 1, 400, pair, "hex", n, ddt="steadyState",
                           splitting="stabilityTest off;",
                           solution="SIMPLE { residualControl { U 1e-3; } }")
        self.assertIn("converged in", case.run().log)
        return self.least(case)

    def check_reynolds_number_5000(self, pair, n, finer):
        """Long steps find the flow of their mesh, which tends to Ghia's."""
        steady = self.steady_at_5000(pair, n)
        for courant, steps in ((50, 240), (1000, 50)):
            case = self.cavity(5000, courant / n, steps, pair, "hex", n).run()
            self.assertLess(distance(psi_values(case)[-5:], [1] * 5), 1e-3)
            self.assertAlmostEqual(self.least(case) / steady, 1, delta=0.01)

        coarse, fine = (abs(least / LEAST[5000] - 1) for least in (
            steady, self.steady_at_5000(pair, finer)))
        self.assertLess(fine, min(0.1, coarse * n / finer))

    def test_quadratic_elements_at_reynolds_number_5000(self):
        self.check_reynolds_number_5000("TaylorHood", 24, 36)

    def test_linear_elements_at_reynolds_number_5000(self):
        self.check_reynolds_number_5000("equalOrder", 48, 72)

    def test_short_steps_at_reynolds_number_5000_need_no_relaxation(self):
        for pair, n in (("TaylorHood", 24), ("equalOrder", 48)):
            case, halved = (
                self.cavity(5000, 0.01 / n / k, 30 * k, pair, "hex", n,
                            splitting="psiRelaxation off;").run()
                for k in (1, 2))
            self.assertLess(distance(psi_values(case), [1] * 30), 1e-3)
            self.assertLess(distance(case.field("U"), halved.field("U")), 1e-3)

    def test_the_sharp_lid_reaches_ghias_flow_at_a_step_of_one(self):
        case = self.cavity(400, 1, 60, n=48).run()
        self.assertAlmostEqual(self.least(case), LEAST[400], delta=0.003)
        self.assertFalse(warnings(case.log))

    def test_length_depth_and_pressure_level_do_not_matter(self):
        def run(length, depth, level, pair):
            case = self.case(
                Mesh((6, 5), "mixed", 0.2, lambda x, y, z: (
                    length * x, length * y, length * depth * z)),
                U={"xMin": fixed("(1 0.3 0)"), "xMax": GRADIENT,
                   "yMax": "type slip;"}, p={"xMax": fixed(level)},
                nu=0.01 * length, dt=0.5 * length, end=5 * length,
                tolerance=1e-7, fe=f"elements {pair};").run()
            return case.field("U") + [p - level for p in case.field("p")]

        for pair in ("TaylorHood", "equalOrder"):
            reference = run(1, 1, 0, pair)
            for scales in ((1e-4, 1, 0), (1e3, 1, 0), (1, 1e-3, 0),
                           (1, 1, 1e5)):
                self.assertLess(distance(run(*scales, pair), reference), 1e-6)

    def test_preconditioners_outlast_a_rising_flow_and_changing_steps(self):
        case = self.case(
            Mesh((12, 12)), U={"yMax": expression("vector(time()/4, 0, 0)")},
            nu=0.01, dt=0.01, end=8, tolerance=1e-6,
            control="adjustTimeStep yes; maxCo 0.5; maxDeltaT 0.1;").run()
        builds = int(re.search(r"built: (\d+) for U", case.log)[1])
        self.assertLess(builds, len(psi_values(case)) / 10)

        gammas = [float(x)
                  for x in re.findall(r", gamma = ([^,\n]+)", case.log)]
        self.assertGreater(gammas[-1], 2 * gammas[0])


class Guards(Cavity):
    def test_psi_stays_near_one_for_100000_steps_by_itself(self):
        settings = dict(n=4, functions="")
        case = self.cavity(100, 0.5, 100000, **settings,
                           splitting="psiRelaxation off;").run()
        self.assertEqual(len(psi_values(case)), 100000)
        self.assertLess(max(abs(psi - 1) for psi in psi_values(case)), 0.01)

        # The stabilisation of equal-order elements takes energy through p
        case = self.cavity(100, 0.5, 5000, "equalOrder", **settings,
                           splitting="alpha 1; psiRelaxation off;").run()
        self.assertIn("psi has drifted", case.log)

        case = self.cavity(100, 0.5, 5000, "equalOrder", **settings).run()
        self.assertLess(distance(psi_values(case), [1] * 5000), 0.01)

    def test_the_relaxed_energy_still_falls(self):
        for ddt in ("Euler", "backward"):
            case = self.case(
                Mesh((6, 6), distortion=0.2), nu=1e-3, dt=0.5, end=20, ddt=ddt,
                splitting="alpha 30; gamma 1; divergenceControl none;"
                "psiRelaxation on;",
                functions="psi { type psiMonitor; writePrecision 16; }",
                expressions='initialU "vector(sin(9*pos().y()),'
                'cos(7*pos().x()), 0)";').run()
            table = case.table("psi", "psi.dat")
            energy = table["modifiedEnergy"]
            self.assertTrue(all(b <= a for a, b in zip(energy, energy[1:])))
            self.assertLess(min(table["psi"]), 0.999)

    def test_a_collapse_writes_the_last_state_and_stops(self):
        case = self.cavity(400, 1, 200, splitting="alpha 1; gamma 1;"
                           "divergenceControl none;")
        log = case.call(SOLVER, status=1)
        self.assertIn("the flow may be wrong", log)
        self.assertIn("raise gamma", log[log.index("FATAL"):])

        last = re.findall(r"\nTime = (\d+)", log)[-1]
        self.assertEqual(case.times(), ["0", str(int(last) - 1)])
        self.assertLess(max(map(abs, case.field("U"))), 100)

    def test_adjusted_steps_are_rejected_and_retried(self):
        case = self.cavity(400, 1, 40, splitting="alpha 1e6;",
                           control="adjustTimeStep yes; maxCo 1e4;"
                           "writeControl adjustableRunTime;")
        case.append("system/fvSchemes", "feSchemes { stabilisation none; }")
        case.run()
        self.assertIn("Step rejected", case.log)
        self.assertEqual(case.times(), ["0", "40"])
        self.assertAlmostEqual(self.least(case) / LEAST[400], 1, delta=0.1)

    def test_lost_mass_is_reported(self):
        case = self.case(
            Mesh((8, 8)), U={"xMin": fixed("(1 0 0)"), "yMax": GRADIENT},
            p={"yMax": fixed(0)}, nu=1, dt=0.01, end=1,
            splitting="gamma 0.01; divergenceControl none;").run()
        self.assertIn("violates continuity", case.log)
        self.assertIn("cast doubt on", case.log)

    def test_a_stalled_solver_gives_way_or_stops(self):
        lid = dict(U={"yMax": fixed("(1 0 0)")}, nu=0.01, dt=10, end=10)
        case = self.case(Mesh((9, 9, 9)), **lid, splitting="gamma 1e5;").run()
        self.assertIn("needs many iterations, and changes to", case.log)

        case = self.case(Mesh((8, 8)), **lid, solution="""solvers { UFinal {
            solver petsc; petsc { options { ksp_type richardson; pc_type none;
            ksp_richardson_scale 1e3; } } } }""")
        self.assertIn("stalled", case.call(SOLVER, status=1))
        self.assertEqual(case.times(), ["0"])

    def test_the_time_tolerance_bounds_the_error(self):
        def run(**settings):
            return self.case(
                Mesh((6, 6)), nu=0.02, end=3, **settings, U={"yMax": expression(
                    "vector(exp(-20*sqr(time() - 1)), 0, 0)")},
                control="writeControl adjustableRunTime; maxDeltaT 0.2;").run()

        exact = run(dt=0.001, ddt="BDF3").field("U")
        found = [run(dt=0.01, splitting=f"timeTolerance {tolerance};")
                 for tolerance in (1e-4, 1e-6)]
        errors = [distance(case.field("U"), exact) for case in found]
        self.assertLess(errors[1], errors[0] / 3)
        self.assertLess(errors[1], 2e-4)
