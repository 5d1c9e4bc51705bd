# SPDX-License-Identifier: GPL-3.0-or-later
"""A step is solved as far as it is accurate, and keeps no error that grows."""

import math
import re

from channel import SLIP, ChannelTest, channel_mesh, probes
from convection import HeatTest, add_scalar, restarted
from foamcase import GRADIENT, TIGHT, distance, expression, fixed, warnings
from meshes import Mesh, Wedge

PSI = "psi { type psiMonitor; log no; }"
PULSE = expression("vector(6*pos().y()*(1 - pos().y())"
                   "*(1 + 0.5*sin(2*time())), 0, 0)")


def solves(case, field):
    """For each step, the final residual of each solve."""
    return [[float(x) for x in
             re.findall(rf"for {field},.*Final residual = ([^,]+)", step)]
            for step in case.log.split("\nTime = ")[1:]]


class Accuracy(ChannelTest):
    def pulsing(self, **settings):
        mesh = Mesh((12, 8), solid=lambda i, j, k: 4 <= i < 6 and j < 2,
                    transform=lambda x, y, z: (
                        4 * x, y - 0.12 * math.sin(2 * math.pi * y), z))
        return self.channel(mesh, U={"xMin": PULSE}, **{
            "nu": 0.01, "dt": 0.02, "end": 2, **settings})

    def test_the_default_is_near_to_a_tightly_solved_run(self):
        for order in (1, 2, 3):
            settings = dict(fe=f"order {order};", functions=(
                "f { type feForces; patches (solid); rhoInf 1; log no;"
                " CofR (0 0 0); }"))
            loose = self.pulsing(**settings).run()
            tight = self.pulsing(splitting="continuityTolerance 1e-6;",
                                 tolerance=TIGHT, **settings).run()
            for result in (lambda case: case.field("U"),
                           lambda case: case.field("p"),
                           lambda case:
                           case.table("f", "force.dat")["total_x"][10:]):
                right = result(tight)
                self.assertLess(distance(result(loose), right),
                                0.003 * max(map(abs, right)), order)

    def test_a_resolved_step_has_one_solve_for_U_and_two_for_p(self):
        for order in (1, 2):
            case = self.channel(
                U={"xMin": PULSE}, nu=0.01, fe=f"order {order};", dt=0.005,
                end=0.5).run()
            self.assertEqual(set(map(len, solves(case, "Ux")[50:])), {1})
            self.assertEqual(
                set(map(len, solves(case, "(?:p|pLeray|pSplit)")[50:])), {2})

    def test_the_pressure_at_an_unresolved_corner_does_not_swing(self):
        """Grad-div from u* made it swing by 18% from step to step."""
        case = self.case(
            Mesh((5, 5, 5)), fe="cellShapes simplices;", nu=1e-3, dt=0.064,
            end=2.56, U={"yMax": fixed("(1 0 0)")},
            functions="at { type feProbes; fields (p); probeLocations"
            " ((0.001 0.999 0.2) (0.001 0.999 0.8)); }").run()
        a, b, c = case.rows("at", "p")[1][-3:]
        for i in (1, 2):
            self.assertLess(abs(a[i] - 2 * b[i] + c[i]), 0.003 * abs(b[i]))

    def test_only_a_tight_tolerance_binds(self):
        runs = {tolerance: self.pulsing(
            tolerance=tolerance, end=0.2,
            splitting="momentumPreconditioner diagonal;").run()
            for tolerance in (1e-3, 1e-9, 1e-10)}
        self.assertEqual(runs[1e-3].field("U"), runs[1e-9].field("U"))
        self.assertLess(max(map(max, solves(runs[1e-10], "Ux"))), 1e-10)

    def test_writing_the_default_tolerance_changes_nothing(self):
        self.assertEqual(
            self.pulsing(end=0.2).run().field("U"),
            self.pulsing(end=0.2, splitting="continuityTolerance 3e-3;")
            .run().field("U"))

    def test_a_restart_keeps_the_flux_of_linear_elements(self):
        settings = dict(fe="order 1;", end=0.2, tolerance=TIGHT)
        whole = self.pulsing(control="writeInterval 0.1;", **settings).run()
        parts = restarted(self.pulsing(**settings), 0.1, 2)
        self.assertLess(distance(parts.field("p"), whole.field("p")), 1e-8)


class Waves(ChannelTest, HeatTest):
    def test_a_gravity_wave_gains_no_energy(self):
        """In 17 periods of 59 steps, BDF2 takes 6% of it, as this mesh does."""
        for ddt, least in (("backward", 0.86), ("BDF3", 0.91)):
            case = self.heated(
                Mesh((5, 5)), U={".*": "type slip;"}, nu=0, g="(0 -1 0)",
                beta=0.1, ddt=ddt, dt=0.15, end=150, functions=PSI,
                expressions='variables ("x = pi()*pos()"); initialT'
                ' "10*pos().y()"; initialU "1e-3*vector(sin(x.x())*cos(x.y()),'
                ' -cos(x.x())*sin(x.y()), 0)";').run()
            energy = case.table("psi", "psi.dat")["kineticEnergy"]
            share = max(energy[-60:]) / max(energy[30:90])
            self.assertTrue(least < share < 1.002, (ddt, share))

    def test_fluid_in_a_turning_cylinder_comes_to_turn_with_it(self):
        wall = expression("vector(0, -pos().z(), pos().y())")
        for dt in (0.5, 1):
            case = self.case(
                Wedge((8, 8)), U={"xM..|yMax": wall}, nu=1e-3, dt=dt, end=400,
                functions="at { type feProbes; fields (U);"
                " probeLocations ((0.3 0.5 0)); }").run()
            swirl = [row[3] for row in case.rows("at", "U")[1][-40:]]
            self.assertLess(distance(swirl, [0.5] * 40), 0.002, dt)

    def test_an_inflow_with_its_own_momentum_settles_at_any_step(self):
        for dt in (0.1, 0.2, 0.4, 1):
            case = self.driven(nu=1e-4, dt=dt, end=40, U={
                **SLIP, "xMin": "type inletOutlet; inletValue uniform (0 0 0);"
                " value uniform (0 0 0);"}).run()
            self.assertAlmostEqual(self.rate(case), 1, delta=0.002, msg=dt)
            self.assertFalse(warnings(case.log))


class Scalars(ChannelTest):
    def carried(self, inflow, **settings):
        return add_scalar(
            self.channel(channel_mesh((16, 1)), U=SLIP, initial="(1 0 0)",
                         nu=0.01, **settings),
            {"xMin": expression(inflow, 0), "xMax": GRADIENT}, "D 0.001;")

    def test_timeTolerance_follows_a_pulse_through_a_settled_flow(self):
        case = self.carried(
            "exp(-sqr(2*(time() - 2)))", dt=0.001, end=3.5,
            splitting="timeTolerance 1e-5;",
            control="writeControl adjustableRunTime;",
            functions=probes("feProbes", (1.5, 0.5), fields="s")).run()
        self.assertAlmostEqual(case.rows("at", "s")[1][-1][1],
                               1 / math.sqrt(1 + 16 * 0.001 * 1.5), delta=0.01)

    def test_a_step_that_misses_a_scalar_gets_a_warning(self):
        def log(dt):
            return add_scalar(
                self.case(Mesh((2, 2)), dt=dt, end=40 * dt),
                {".M..": expression("sin(10*time())", 0)}, "D 10;").run().log

        self.assertIn("a scalar departs from its extrapolation", log(0.2))
        self.assertFalse(warnings(log(0.02)))
