# SPDX-License-Identifier: GPL-3.0-or-later
"""A mesh that moves as it is told: exact flows, orders and forces."""

import math

from foamcase import (GRADIENT, TIGHT, WALL, CaseTest, distance, fixed, orders,
                      warnings)
from manufactured import cos, errors, exact_flow, sin, t, x, y, z
from meshes import Mesh, Wedge
from motions import (MOVING_WALL, Ring, deform, linear, move_rigidly,
                     oscillating, rotating, wag)

SCHEMES = {1: "Euler", 2: "backward", 3: "BDF3"}
FORCES = """f { type feForces; patches (%s); rhoInf 1; CofR (0 0 0);
    log false; }"""


class MotionTest(CaseTest):
    def deforming(self, mesh, side="xMin", **settings):
        """One side wags, and the one opposite stays."""
        free = "[yz].*" if mesh.dim == 3 else "y.*"
        return deform(self.case(mesh, **settings),
                      {side: wag(0.3, 3), free: GRADIENT})

    def assert_quiet(self, case):
        self.assertEqual(warnings(case.log), [])


class ExactFlows(MotionTest):
    def test_uniform_flow_stays_to_rounding(self):
        for mesh, fe in ((Mesh((4, 4), "mixed", 0.2), ""),
                         (Mesh((4, 4), "pentagons"), "order 3;"),
                         (Mesh((4, 4), "hex", 0.2), "elements equalOrder;"),
                         (Mesh((2, 2, 2), "all"), ""),
                         (Mesh((2, 2, 2), "tet"), "")):
            u = [1, 0.5, -0.3][:mesh.dim]
            case = self.deforming(
                mesh, "xMax", fe=fe, tolerance=1e-14, end=0.5,
                **exact_flow(u, 0, 0.1, open_outlet=True)).run()
            with self.subTest(dim=mesh.dim, fe=fe):
                self.assertLess(errors(case)["U_L2"], 1e-11)
                self.assertLess(errors(case)["p_L2"], 1e-10)

    def test_orders_in_time(self):
        swing = 1 + sin(2 * t + 0.5)
        flow = exact_flow([swing * (x + 2 * y), swing * (0.5 * x - y)],
                          cos(3 * t) * (x - 2 * y + 1), 0.1, open_outlet=True)
        for control in ("", "divergenceControl none; alpha 1; gamma 5;"):
            for order, scheme in SCHEMES.items():
                found = [errors(self.deforming(
                    Mesh((3, 3), "mixed"), dt=dt, end=0.5, ddt=scheme,
                    tolerance=1e-14, **flow,
                    splitting=f"pressureExtrapolation {order}; {control}"
                ).run()) for dt in (0.0025, 0.00125)]
                for norm in ("U_L2", "p_L2"):
                    (observed,) = orders([row[norm] for row in found])
                    with self.subTest(order=order, norm=norm, control=control):
                        self.assertGreater(observed, order - 0.2)

    def test_orders_in_space(self):
        flows = {2: [sin(2 * x) * cos(2 * y), -cos(2 * x) * sin(2 * y)],
                 3: [sin(2 * y) * cos(z), sin(2 * z) * cos(x), sin(2 * x)]}
        for dim, order, sizes in ((2, 2, (6, 12)), (2, 3, (4, 8)),
                                  (3, 2, (3, 6))):
            found = [errors(self.deforming(
                Mesh((n,) * dim), dt=0.01, end=0.3, ddt="BDF3",
                fe=f"order {order};", tolerance=TIGHT,
                **exact_flow(flows[dim], sin(x + y), 0.1)).run())
                for n in sizes]
            for norm, least in (("U_L2", order + 1), ("p_L2", order)):
                (observed,) = orders([row[norm] for row in found])
                with self.subTest(dim=dim, order=order, norm=norm):
                    self.assertGreater(observed, least - 0.25)

    def test_couette_flow_in_a_mesh_that_turns(self):
        """The walls stay round, and the inner one has the mesh's velocity."""
        case = self.case(Ring((4, 24)), U={"xMin": MOVING_WALL}, nu=0.5,
                         dt=0.02, end=1, functions=FORCES % "xMin")
        move_rigidly(case, rotating(2)).run()
        torque = case.table("f", "moment.dat")["total_z"][-1]
        self.assertAlmostEqual(
            torque / (-4 * math.pi * 0.5 * 2 * 0.25 / 0.75), 1, delta=2e-3)
        self.assert_quiet(case)

    def test_squeezed_film(self):
        """Of a strip, and of a disc. The gap closes by half."""
        def film(x, y, z):
            return 50 * x, y, z

        for mesh, moving, rim, axis, load in (
                (Mesh((10, 3), transform=film, types={
                    "xMin": "type symmetryPlane;"}), "yMax", "xMax", 1,
                 4 * 50 ** 3),
                (Wedge((3, 10), section=lambda x, y: (x, 50 * y), angle=0.02),
                 "xMax", "yMax", 0, 1.5 * 0.02 * 50 ** 4)):
            speed = ["0"] * 3
            speed[axis] = "-0.5"
            case = self.case(
                mesh, U={moving: MOVING_WALL, rim: GRADIENT},
                p={rim: fixed(0)}, nu=1e3, dt=0.1, end=1,
                functions=FORCES % moving)
            deform(case, {moving: fixed(f"({' '.join(speed)})"),
                          rim: "type slip;"}, "velocityLaplacian").run()
            table = case.table("f", "force.dat")
            for time, force in zip(table["Time"], table["total_" + "xy"[axis]]):
                exact = 1e3 * 0.5 * load / (1 - 0.5 * time) ** 3
                with self.subTest(axis=axis, time=time):
                    self.assertAlmostEqual(force / exact, 1, delta=0.005)
            self.assert_quiet(case)


class OwnFrame(MotionTest):
    def forces(self, moving, **settings):
        stream = "(0 0 0)" if moving else "(1 0.3 0)"
        far = f"type inletOutlet; inletValue uniform {stream};" \
            f" value uniform {stream};"
        case = self.case(
            Ring((10, 20), outer=10), nu=0.02, dt=0.05, end=2, initial=stream,
            U={"xMin": MOVING_WALL if moving else WALL, "xMax": far},
            p={"xMax": fixed(0)}, functions=FORCES % "xMin", **settings)
        if moving:
            move_rigidly(case, linear("(-1 -0.3 0)"))
        table = case.run().table("f", "force.dat")
        self.assert_quiet(case)
        return table["total_x"], table["total_y"]

    def test_body_through_fluid_at_rest(self):
        for settings in ({}, dict(fe="order 3;", ddt="BDF3"),
                         dict(fe="elements equalOrder;")):
            for moved, own in zip(self.forces(True, **settings),
                                  self.forces(False, **settings)):
                with self.subTest(**settings):
                    self.assertLess(distance(moved[4:], own[4:]),
                                    1e-3 * own[-1])

    def test_closed_box_that_is_shaken(self):
        """The fluid moves as a body, and its inertia is the force."""
        case = self.case(Mesh((3, 3), "mixed"), U={".*": MOVING_WALL}, dt=0.01,
                         end=1, functions=FORCES % '".M.."')
        move_rigidly(case, oscillating("(0.1 0 0)", 3)).run()
        table = case.table("f", "force.dat")
        exact = [0.9 * math.sin(3 * time) for time in table["Time"]]
        self.assertLess(distance(table["total_x"][3:], exact[3:]), 1e-3)
        self.assert_quiet(case)
