# SPDX-License-Identifier: GPL-3.0-or-later
"""Quadratic elements follow curved walls, and keep sharp edges."""

import math
import re

from foamcase import (GRADIENT, CaseTest, distance, expression, fixed, orders,
                      warnings)
from manufactured import errors, exact_flow, x, y
from meshes import Mesh, cyclic

R2 = x * x + y * y

# Between radii 1 and 2, with the inner cylinder turning at a speed of one
SPIN = (4 * R2 ** -1 - 1) * (1 / 3)
COUETTE = [-y * SPIN, x * SPIN]


def sector(angle=math.pi / 2, grading=1):
    def place(s, t, z):
        r = 1 + s ** grading
        return r * math.cos(angle * t), r * math.sin(angle * t), z
    return place


SPHERES = """geometry {
    a { type searchableSphere; centre (0 0 0); radius 1; patches (xMin); }
    b { $a; radius 2; patches (xMax); } }"""


def shell(half_angle):
    """A part of the space between spheres of radius one and two."""
    def place(s, a, b):
        v = (1, math.tan(half_angle * (2 * a - 1)),
             math.tan(half_angle * (2 * b - 1)))
        return [(1 + s) * c / math.hypot(*v) for c in v]
    return place


STEADY = dict(ddt="steadyState", dt=1, end=100,
              solution="SIMPLE { residualControl { U 1e-6; } }")

DRIVEN = dict(U={"y.*": GRADIENT}, p={"yMin": fixed(1), "yMax": fixed(0)},
              functions="psi { type psiMonitor; }")


def volume(case):
    """From the kinetic energy of a uniform flow."""
    return 2 * case.table("psi", "psi.dat")["kineticEnergy"][-1]


class CurvedWalls(CaseTest):
    def couette_error(self, n, shape="hex", fe=""):
        settings = exact_flow(COUETTE, 0, 1, forced=False)
        case = self.case(Mesh((n, 2 * n), shape, transform=sector()), dt=0.001,
                         end=0.3, fe=fe, tolerance=1e-10, **settings)

        # The walls know only their own speed, wherever their nodes lie
        case.append("0/U", f"""boundaryField {{ xMax {{ type noSlip; }} xMin {{
            {expression("vector(-pos().y(), pos().x(), 0)"
                        "/mag(vector(pos().x(), pos().y(), 0))")} }} }}""")
        return errors(case.run())["U_L2"]

    def test_taylor_couette_is_third_order(self):
        for shape in ("hex", "prism"):
            found = [self.couette_error(n, shape) for n in (4, 8, 16)]
            self.assertGreater(min(orders(found)), 2.8, found)

    def test_straight_walls_are_second_order(self):
        found = [self.couette_error(n, fe="curvedWalls off;") for n in (4, 8)]
        self.assertAlmostEqual(orders(found)[0], 2, delta=0.2)

    def uniform(self, mesh, fe=""):
        return self.case(
            mesh, U={".*": expression("vector(1, 0, 0)")}, initial="(1 0 0)",
            end=0.1, fe=fe, functions="psi { type psiMonitor; }")

    def test_surfaces_can_be_given(self):
        # Two cells to a quarter circle are too coarse to recover
        mesh = Mesh((2, 2), transform=sector())
        exact = 0.75 * math.pi
        self.assertLess(volume(self.uniform(mesh).run()), 0.92 * exact)

        arc = [(math.cos(k / 100), math.sin(k / 100)) for k in range(-9, 170)]
        case = self.uniform(mesh, """geometry {
            outer { type searchableCylinder; point1 (0 0 -9); point2 (0 0 9);
                    radius 2; patches (xMax); }
            inner.stl { type triSurfaceMesh; patches (xMin); } }""")
        (case.folder / "constant/triSurface").mkdir()
        (case.folder / "constant/triSurface/inner.stl").write_text(
            "solid s\n" + "".join(
                "facet normal 0 0 0\nouter loop\n" + "".join(
                    "vertex {} {} {}\n".format(*v) for v in triangle)
                + "endloop\nendfacet\n"
                for a, b in zip(arc, arc[1:]) for triangle in (
                    ((*a, -1), (*b, -1), (*b, 2)),
                    ((*a, -1), (*b, 2), (*a, 2)))) + "endsolid s\n")
        self.assertAlmostEqual(volume(case.run()), exact, delta=1e-3 * exact)

        self.assert_refused(
            self.uniform(mesh, """geometry { ball { type searchableSphere;
                centre (0 0 0); radius 9; patches (xMax); } }"""), "ball")

    def test_a_spherical_shell_in_serial_and_parallel(self):
        exact = 7 * 4 * math.pi / 18
        for shape in ("hex", "tet"):
            mesh = Mesh((2, 6, 6), shape, transform=shell(math.pi / 4))
            straight = volume(self.uniform(mesh, "curvedWalls off;").run())
            for fe in ("", SPHERES):
                curved = volume(self.uniform(mesh, fe).run())
                self.assertLess(abs(curved - exact),
                                0.1 * abs(straight - exact), (shape, fe))
        self.assertAlmostEqual(volume(self.uniform(mesh).run(4)),
                               volume(self.uniform(mesh).run()), places=9)

    def test_sharp_edges_and_shallow_kinks_stay(self):
        def diffuser(x, y, z):
            return x, y * (1 + 0.3 * max(x - 0.5, 0)), z

        for n in ((6, 3), (6, 3, 3)):
            case = self.uniform(Mesh(n, transform=diffuser)).run()
            self.assertIn(" 0 of them curved", case.log)

    def test_thin_wall_cells_bend_with_the_wall(self):
        for n, shape in (((12, 6), "hex"), ((12, 6, 2), "hex"),
                         ((12, 6), "prism")):
            mesh = Mesh(n, shape, transform=sector(grading=4))
            case = self.uniform(mesh).run()
            self.assertAlmostEqual(volume(case), 0.75 * math.pi, delta=3e-4)
            self.assertLess(max(abs(u - 1) for u in case.field("U")[::3]), 1e-7)
            if shape == "hex":
                curved = int(re.search(r"(\d+) of them curved", case.log)[1])
                self.assertGreater(curved, 3 * len(mesh.cells) / 12)

    def test_a_gap_far_narrower_than_the_bulge_keeps_its_width(self):
        gap = 1e-4

        def skewed(s, t, z):
            r, angle = 1 + gap * s, t + 10 * gap * s * math.sin(math.pi * t)
            return r * math.cos(angle), r * math.sin(angle), z

        def flow(shape):
            case = self.case(Mesh((6, 12), shape, transform=skewed), nu=1e-3,
                             **DRIVEN, **STEADY).run()
            return case.table("psi", "psi.dat")["flux_yMax"][-1] * 12e-3

        self.assertAlmostEqual(flow("hex") / gap**3, 1, delta=0.005)

        # With straight walls, the triangles pass 4% too little
        self.assertAlmostEqual(flow("prism") / gap**3, 1, delta=0.01)

    def test_nothing_leaks_through_a_curved_slip_wall(self):
        def slot(s, t, z):
            return (*sector(math.pi)(s, t, z)[:2], 0.01 * z)

        for level in (0, 1000):
            case = self.case(
                Mesh((5, 12, 3), transform=slot), fe="cellShapes simplices;",
                nu=1e-3, U={"y.*": GRADIENT, "x.*": "type slip;"},
                p={"yMin": fixed(level + 1), "yMax": fixed(level)},
                functions=DRIVEN["functions"], **STEADY).run()
            fluxes = case.table("psi", "psi.dat")
            exact = 1e-6 / 12e-3 * math.log(2) / math.pi
            self.assertAlmostEqual(fluxes["flux_yMax"][-1] / exact, 1,
                                   delta=0.005)
            self.assertAlmostEqual(
                fluxes["flux_yMin"][-1] / fluxes["flux_yMax"][-1], -1,
                delta=1e-4)
            self.assertFalse(warnings(case.log))

    def test_water_rests_under_gravity_and_buoys_its_walls(self):
        slip = "type slip;"
        for n, U, p, time, ranks in (
                ((4, 6), {}, {}, {}, 1),
                ((4, 6), {".*": slip}, {}, STEADY, 2),
                ((4, 6), {"yMin": GRADIENT}, {"yMin": fixed(0)}, STEADY, 1),
                ((3, 4, 3), {"x.*": slip}, {}, {}, 1)):
            case = self.case(
                Mesh(n, "mixed", 0.1, sector(), cyclic("z") if n[2:] else None),
                U=U, p=p, nu=1e-6, **time,
                expressions='bodyForce "vector(0, -10, 0)";',
                functions="""walls { type feForces; patches ("[xy].*");
                rho rhoInf; rhoInf 1; CofR (0 0 0); }""").run(ranks)

            self.assertLess(max(map(abs, case.field("U"))), 1e-9)
            self.assertFalse(warnings(case.log))
            weight = -case.rows("walls", "force.dat")[1][-1][2]
            self.assertAlmostEqual(weight / (7.5 * math.pi), 1, delta=1e-3)

    def test_a_force_along_a_periodic_direction_drives_the_flow(self):
        def flow(gravity):
            return self.case(
                Mesh((3, 4, 2), transform=sector(), types=cyclic("z")),
                expressions=f'bodyForce "vector({gravity}, 0, 1)";', nu=1,
                **STEADY).run().field("U")

        plain = flow(0)
        self.assertGreater(max(plain), 0.05)
        self.assertLess(distance(flow(1000), plain), 1e-5)
