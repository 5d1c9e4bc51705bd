# SPDX-License-Identifier: GPL-3.0-or-later
"""Wedges, which are solved on their section as bodies of revolution."""

import math

from foamcase import (GRADIENT, SOLVER, CaseTest, distance, expression, fixed,
                      orders, warnings)
from manufactured import cos, errors, exact_flow, exp, sin, t, vector, x, y, z
from meshes import Wedge, cyclic
from test_restart import stored_sample

R2 = y * y + z * z

# The elements and BDF2 hold this flow exactly
SWIRLING = exact_flow([t + 1 - R2, -z, y], 0.4 - 0.4 * x, 0.1, open_outlet=True)

# It has a stream function, so its radial velocity is not zero
SMOOTH = [exp(-1 * R2) * (1 - R2) * sin(2 * x),
          -1 * exp(-1 * R2) * y * cos(2 * x) - z * cos(x + R2),
          -1 * exp(-1 * R2) * z * cos(2 * x) + y * cos(x + R2)]

PIPE = dict(U={"xMin": fixed("(1 0 0)"), "xMax": GRADIENT},
            p={"xMax": fixed(0)})


def annulus(x, y):
    return x, 0.5 + y


def shell(along, out):
    """Between spheres of radius one and two, from pole to pole."""
    r = 1 + out
    return -r * math.cos(math.pi * along), r * math.sin(math.pi * along)


class Shell(Wedge):
    """Its axis is at xMin and xMax."""

    def __init__(self, n):
        super().__init__((2 * n, n), section=shell)

    def point(self, at):
        at_pole = at[0] in (0, self.n[0])
        return super().point((*at[:2], 0.5) if at_pole else at)


class Wedges(CaseTest):
    def test_the_angle_leaves_no_error(self):
        # Only along the lines of a mesh is a parabola convected exactly
        linear = exact_flow([3 - 2 * x, y - z, z + y], 1 - x, 0.1, True)
        for mesh, flow, ranks in (
                (Wedge((3, 3), angle=0.3), SWIRLING, 1),
                (Wedge((3, 4), "mixed", angle=0.002), linear, 3),
                (Wedge((3, 3), "pentagons"), linear, 2),
                (Wedge((3, 3), section=annulus), SWIRLING, 1)):
            case = self.case(mesh, **flow).run(ranks)
            self.assertIn("in 2D about an axis", case.log)
            found = errors(case)
            self.assertLess(max(found["U_H1"], found["p_L2"]), 1e-7)

    def test_orders_in_space(self):
        for pair, least in (("TaylorHood", (2.8, 1.9, 1.8)),
                            ("equalOrder", (1.8, 0.95, 1))):
            for shape in ("hex", "prism"):
                found = [errors(self.case(
                    Wedge((n, n), shape), fe=f"elements {pair};", dt=0.05,
                    end=1, **exact_flow(SMOOTH, cos(x + R2), 1, True)).run())
                    for n in (8, 16)]
                for norm, order in zip(("U_L2", "U_H1", "p_L2"), least):
                    self.assertGreater(orders([e[norm] for e in found])[0],
                                       order, (pair, shape, norm))

    def test_any_axis_gives_the_same_flow(self):
        def speeds(place, along):
            case = self.case(
                Wedge((4, 4), place=place), p=PIPE["p"],
                U={**PIPE["U"], "xMin": fixed(along)}).run()
            self.assertIn("in 2D about an axis", case.log)
            U = case.field("U")
            return [math.hypot(*U[i:i + 3]) for i in range(0, len(U), 3)]

        plain = speeds(lambda *x: x, "(1 0 0)")
        for place, along in (
                (lambda a, b, c: (c + 3, a - 5, b + 7), "(0 1 0)"),
                (lambda a, b, c: (-b, -c, a), "(0 0 1)"),
                (lambda a, b, c: (0.6 * a - 0.8 * b, 0.8 * a + 0.6 * b, c),
                 "(0.6 0.8 0)")):
            self.assertLess(distance(speeds(place, along), plain), 1e-8)

    def test_a_pipe_keeps_its_flow_rate_and_its_axis(self):
        case = self.case(
            Wedge((6, 8), section=lambda x, y: (4 * x, y)), p=PIPE["p"], nu=1,
            U={**PIPE["U"], "xMin": "type flowRateInletVelocity;"
               f"volumetricFlowRate {math.sin(0.4) / 2};"
               "value uniform (0 0 0);"},
            dt=0.1, end=3, functions="""probes { type feProbes; fields (U);
            probeLocations ((4 0 0) (4 0.6 0.1)); }""").run()

        on_axis, *across, off_axis, _, _ = case.rows("probes", "U")[1][-1][1:]
        self.assertAlmostEqual(on_axis, 2, delta=1e-3)
        self.assertAlmostEqual(off_axis, 2 * (1 - 0.37), delta=1e-3)
        self.assertLess(max(map(abs, across)), 1e-12)
        self.assertAlmostEqual(sum(case.field("phi", "xMax")),
                               math.sin(0.4) / 2, delta=1e-8)

    def test_stock_fields_have_the_swirl_at_their_own_place(self):
        mesh = Wedge((2, 2), section=annulus)
        case = self.case(mesh, **SWIRLING).run()
        self.assertLess(distance(
            case.field("pointU"),
            [u for _, y, z in mesh.points
             for u in (1.3 - y * y - z * z, -z, y)]), 1e-7)

    def test_curved_walls_give_the_torque_on_a_turning_sphere(self):
        def error(n):
            case = self.case(
                Shell(n), U={"yMin": expression(vector([0, -z, y]))}, nu=1000,
                dt=1, end=50, ddt="steadyState", functions="""torque {
                type feForces; patches (yMin); rhoInf 1; rho rhoInf;
                CofR (0 0 0); }""",
                solution="SIMPLE { residualControl { U 1e-9; } }").run()
            moment = case.rows("torque", "moment.dat")[1][-1][1]
            return abs(moment / (-0.4 * 4 * 1000 * 8 / 7) - 1)

        found = [error(n) for n in (4, 8)]
        self.assertLess(found[1], 1e-4)
        self.assertGreater(orders(found)[0], 3)

    def test_a_periodic_pipe_of_a_thinning_fluid(self):
        case = self.case(
            Wedge((2, 12), types=cyclic("x")), dt=1, end=200, ddt="steadyState",
            nu="transportModel powerLaw; k 1; n 0.5; nuMin 1e-6; nuMax 1e4;",
            expressions='bodyForce "vector(2, 0, 0)";',
            solution="SIMPLE { residualControl { U 1e-6; } }",
            functions="""probes { type feProbes; fields (U);
            probeLocations ((0.5 0 0)); }""").run()
        self.assertAlmostEqual(case.rows("probes", "U")[1][-1][1], 1 / 3,
                               delta=1e-3)

    def test_a_wedge_off_its_middle_plane_stays_in_3D(self):
        c, s = math.cos(0.004), math.sin(0.004)
        case = self.case(
            Wedge((4, 16), angle=0.01,
                  place=lambda x, y, z: (x, c * y - s * z, s * y + c * z)),
            **SWIRLING).run()
        self.assertIn("in 3D", case.log)
        self.assertLess(errors(case)["U_L2"], 1e-7)

    def test_pure_swirl_on_a_coarse_mesh_gets_no_warning(self):
        case = self.case(
            Wedge((2, 6), section=lambda x, y: (x, 1 + y), types=cyclic("x")),
            U={"yMin": "type rotatingWallVelocity; origin (0 0 0);"
               "axis (1 0 0); omega 1;"}, dt=2, end=40).run()
        self.assertFalse(warnings(case.log))

    def test_a_migration_still_sees_a_changed_U(self):
        case = stored_sample(self, "1Wedge")
        case.replace("0.4/U", r"(?s)internalField.*?;",
                     "internalField uniform (0 0 0);")
        self.assertIn("does not match the U", case.run().log)

    def test_a_run_that_was_stored_in_3D_opens_whole(self):
        for ranks in (1, 2):
            case = stored_sample(self, "1Wedge")
            self.assertIn("Continuing from the restart data in 0.4",
                          case.call(SOLVER, "-postProcess"))
            case.call("rm", "-r", "postProcessing")

            self.assertIn("Continuing from", case.run(ranks).log)
            found = case.table("error", "error.dat", "0.4")
            self.assertLess(max(found["U_H1"] + found["p_L2"]), 1e-7)
