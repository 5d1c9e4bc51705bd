# SPDX-License-Identifier: GPL-3.0-or-later
"""Elements of order 3 and 4: their observed orders, and their geometry."""

import math

from foamcase import CaseTest, expression, orders
from manufactured import cos, errors, exact_flow, x, y, z
from meshes import Mesh, Wedge
from test_curved_walls import COUETTE, SPHERES, sector, shell, volume
from test_space_orders import ethier_steinman, taylor_green
from test_wedges import R2, SMOOTH

HIGH = (3, 4)

STEADY = dict(ddt="steadyState", dt=1, end=100,
              splitting="continuityTolerance 1e-9;",
              solution="SIMPLE { residualControl { U 1e-9; } }")


class OrderTest(CaseTest):
    def assert_orders(self, found, sizes, order):
        """U has one more than the elements, and its gradient and p as many."""
        for norm in found[0].keys() & {"U_L2", "U_H1", "p_L2"}:
            (observed,) = orders([row[norm] for row in found],
                                 sizes[1] / sizes[0])
            with self.subTest(order=order, norm=norm):
                self.assertGreater(observed, order + (norm == "U_L2") - 0.35)


class Distorted(OrderTest):
    def check(self, flow, dim, shape, sizes, order, open_outlet=False):
        found = [errors(self.case(
            Mesh((n,) * dim, shape, 0.15), fe=f"order {order};", **STEADY,
            **exact_flow(*flow(0), 1, open_outlet)).run()) for n in sizes]
        self.assert_orders(found, sizes, order)

    def test_2D(self):
        for order in HIGH:
            for shape in ("hex", "prism"):
                self.check(taylor_green, 2, shape, (8, 16), order)

    def test_2D_with_an_open_boundary(self):
        for order in HIGH:
            self.check(taylor_green, 2, "mixed", (8, 16), order, True)

    def test_3D(self):
        for order in HIGH:
            for shape in ("hex", "tet", "all"):
                self.check(ethier_steinman, 3, shape, (3, 6), order)

    def test_wedges(self):
        for order in HIGH:
            found = [errors(self.case(
                Wedge((n, n), "mixed"), fe=f"order {order};", **STEADY,
                **exact_flow(SMOOTH, cos(x + R2), 1, True)).run())
                for n in (4, 8)]
            self.assert_orders(found, (4, 8), order)

    def test_a_polynomial_of_the_order_is_exact_on_each_shape(self):
        for order in HIGH:
            # So viscous that convection, which no rule holds, does not count
            u = [(y + 0.5 * z)**order, (z - x)**order, (0.3 * x + y)**order]
            p = 1e8 * (x - 0.5 * y + 0.2 * z + 1)**(order - 1)
            for shape in ("all", "tet", "pentagons"):
                found = errors(self.case(
                    Mesh((2, 2, 2), shape), fe=f"order {order};", **STEADY,
                    **exact_flow(u, p, 1e8, True)).run())
                with self.subTest(order=order, shape=shape):
                    self.assertLess(found["U_H1"], 1e-6)
                    self.assertLess(found["p_L2"], 1e-6 * 1e8)


class Curved(OrderTest):
    def turning(self, mesh, u, fe):
        """The walls know only their own speed, wherever their nodes lie."""
        case = self.case(mesh, fe=fe, **STEADY, **exact_flow(u, 0, 1))
        radius = ("mag(pos())" if len(mesh.n) == 3 and mesh.n[2] > 1 else
                  "mag(vector(pos().x(), pos().y(), 0))")
        case.append("0/U", f"""boundaryField {{ xMax {{ type noSlip; }} xMin {{
            {expression(f"vector(-pos().y(), pos().x(), 0)/{radius}")} }} }}""")
        return errors(case.run())

    def test_between_cylinders(self):
        for order in HIGH:
            for shape in ("hex", "prism"):
                found = [self.turning(
                    Mesh((n, 2 * n), shape, transform=sector()), COUETTE,
                    f"order {order};") for n in (6, 12)]
                self.assert_orders(found, (6, 12), order)

    def test_between_spheres(self):
        spin = (8 * (x * x + y * y + z * z)**-1.5 - 1) * (1 / 7)
        for order in HIGH:
            for surfaces in ("", SPHERES):
                found = [self.turning(
                    Mesh((n, n, n), transform=shell(0.4)),
                    [-y * spin, x * spin, 0], f"order {order}; {surfaces}")
                    for n in (5, 7)]
                self.assert_orders(found, (5, 7), order)

    def missed_volumes(self, mesh, exact, surfaces=""):
        """At the orders 2 and 4."""
        return [abs(volume(self.case(
            mesh, U={".*": expression("vector(1, 0, 0)")}, end=0.1,
            initial="(1 0 0)", fe=f"order {order}; {surfaces}", tolerance=1e-6,
            functions="psi { type psiMonitor; }").run()) - exact)
            for order in (2, 4)]

    def test_the_volume_of_a_shell_gains_with_the_order(self):
        for shape in ("hex", "tet"):
            for surfaces in ("", SPHERES):
                low, high = self.missed_volumes(
                    Mesh((1, 6, 6), shape, transform=shell(math.pi / 4)),
                    7 * 4 * math.pi / 18, surfaces)
                self.assertLess(high, 0.01 * low)

    def vault(self, shape, n, length, taper=0):
        """A box whose side xMax is an arc of two radians."""
        def place(s, t, z):
            r, angle = 1 + taper * z, 2 * t - 1
            return (s * (r * math.cos(angle) + 1) - 1, r * math.sin(angle),
                    length * z)

        return self.missed_volumes(
            Mesh((1, *n), shape, transform=place),
            length * (2 * math.sin(1) * (1 + taper / 2)
                      + (1 + math.sin(2) / 2) * (1 + taper + taper**2 / 3)))

    def test_a_cylinder_of_long_cells_is_recovered(self):
        for shape in ("hex", "tet"):
            for n, length in (((5, 2), 1), ((5, 2), 4), ((8, 3), 8)):
                low, high = self.vault(shape, n, length)
                self.assertLess(high, 0.03 * low, (shape, n, length))

    def test_a_cone_with_too_few_rows_of_points_loses_nothing(self):
        for shape in ("hex", "tet"):
            for n, length in (((5, 1), 3), ((5, 2), 4), ((8, 3), 8)):
                low, high = self.vault(shape, n, length, taper=0.5)
                self.assertLess(high, 1.1 * low, (shape, n, length))
