# SPDX-License-Identifier: GPL-3.0-or-later
"""Observed orders in space, on distorted meshes."""

import math

from foamcase import CaseTest, orders
from manufactured import cos, errors, exact_flow, exp, sin, t, x, y, z
from meshes import Mesh

# The least orders: a little under those of the best approximation. Linear
# pressures beside linear velocities are first order.
EXPECTED = {"TaylorHood": {"U_L2": 2.7, "U_H1": 1.8, "p_L2": 1.8},
            "equalOrder": {"U_L2": 1.7, "U_H1": 0.9, "p_L2": 0.9}}


def taylor_green(nu):
    """Shifted, so that the walls have vorticity and flow."""
    a, b = math.pi * (x + 0.25), math.pi * (y + 0.25)
    decay = exp(-2 * math.pi ** 2 * nu * t)
    return ([decay * sin(a) * cos(b), -decay * sin(b) * cos(a)],
            0.25 * decay * decay * (cos(2 * a) + cos(2 * b)))


def ethier_steinman(nu, a=math.pi / 4, d=math.pi / 2):
    decay = exp(-nu * d * d * t)
    u = [-a * decay * (exp(a * p) * sin(a * q + d * r)
                       + exp(a * r) * cos(a * p + d * q))
         for p, q, r in ((x, y, z), (y, z, x), (z, x, y))]
    return u, -0.5 * sum(component * component for component in u)


class SpaceOrders(CaseTest):
    def check(self, flow, dim, shape, sizes, pair, fe="", open_outlet=False):
        found = [errors(self.case(
            Mesh((n,) * dim, shape, 0.15), dt=0.001, end=0.05, ddt="BDF3",
            fe=f"elements {pair}; {fe}", tolerance=1e-10,
            **exact_flow(*flow(0.1), 0.1, open_outlet, forced=False)).run())
            for n in sizes]

        for norm, least in EXPECTED[pair].items():
            (observed,) = orders([row[norm] for row in found],
                                 sizes[1] / sizes[0])
            with self.subTest(shape=shape, pair=pair, norm=norm):
                self.assertGreater(observed, least)

    def test_2D(self):
        for shape in ("hex", "prism"):
            for pair in EXPECTED:
                self.check(taylor_green, 2, shape, (16, 32), pair)

    def test_2D_with_an_open_boundary(self):
        for pair in EXPECTED:
            self.check(taylor_green, 2, "mixed", (16, 32), pair,
                       open_outlet=True)

    def test_3D_hexahedra(self):
        # With the default grad-div, 4 and 8 cells show only 2.6 for U
        self.check(ethier_steinman, 3, "hex", (7, 14), "TaylorHood")
        self.check(ethier_steinman, 3, "hex", (8, 16), "equalOrder")

    def test_3D_tetrahedra(self):
        self.check(ethier_steinman, 3, "tet", (4, 8), "TaylorHood")
        self.check(ethier_steinman, 3, "tet", (8, 16), "equalOrder")

    def test_equal_order_pressure_stays_smooth_as_the_step_vanishes(self):
        for shape in ("hex", "prism"):
            for settings in ("", "divergenceControl none;"):
                found = [errors(self.case(
                    Mesh((16, 16), shape, 0.15), dt=dt, end=0.1,
                    fe="elements equalOrder;", splitting=settings,
                    **exact_flow(*taylor_green(0.1), 0.1, forced=False)).run())
                    for dt in (1e-2, 1e-3, 1e-4)]

                # An oscillation shows most in the gradient
                for norm in ("p_L2", "p_H1"):
                    values = [row[norm] for row in found]
                    self.assertLess(max(values), 1.25 * values[0])
