# SPDX-License-Identifier: GPL-3.0-or-later
"""Boundary values that are given face by face, at orders 3 and 4."""

import math

from channel import probes
from convection import add_scalar
from foamcase import GRADIENT, CaseTest, distance, expression, fixed
from meshes import Mesh
from test_curved_walls import STEADY, sector
from test_high_orders import HIGH


def listed(kind, values):
    return (f"type fixedValue; value nonuniform List<{kind}> {len(values)}"
            f" ({' '.join(map(str, values))});")


class FaceValues(CaseTest):
    def test_a_parabola_has_no_steps(self):
        n = 24
        ys = [(6 + i / 6) / n for i in range(7)]
        inlet = listed("vector", [f"({6 * y * (1 - y)} 0 0)" for y in
                                  ((i + 0.5) / n for i in range(n))])
        for order in HIGH:
            case = self.case(
                Mesh((4, n)), U={"xMin": inlet, "xMax": GRADIENT},
                p={"xMax": fixed(0)}, fe=f"order {order};", **STEADY,
                functions=probes("feProbes", *((0, y) for y in ys))).run()
            for y, u, p in zip(ys, case.rows("at", "U")[1][-1][1::3],
                               case.rows("at", "p")[1][-1][1:]):
                self.assertAlmostEqual(u, 6 * y * (1 - y), delta=0.003)
                self.assertAlmostEqual(p, 1.2, delta=0.1)

    def turning(self, mesh, order, points, ranks=1):
        """The velocities at some points, when the outer wall turns."""
        return self.case(
            mesh, U={"xMax": "type rotatingWallVelocity; origin (0 0 0);"
                     " axis (0 0 1); omega 0.5;", "y.*": GRADIENT},
            p={"y.*": fixed(0)}, fe=f"order {order};", end=0.1,
            functions=probes("feProbes", *points, fields="U")
        ).run(ranks).rows("at", "U")[1][-1][1:]

    def test_nothing_crosses_a_turning_wall(self):
        angles = [math.pi / 12 * (2 + i / 7) for i in range(7)]
        points = [(1.99999 * math.cos(a), 1.99999 * math.sin(a))
                  for a in angles]
        for order in HIGH:
            for n, shape in (((2, 6), "mixed"), ((1, 6, 3), "all")):
                mesh = Mesh(n, shape, transform=sector())
                U = self.turning(mesh, order, points)
                for a, u, v in zip(angles, U[::3], U[1::3]):
                    self.assertLess(abs(u * math.cos(a) + v * math.sin(a)),
                                    0.015 if len(n) == 3 else 0.005)
                self.assertLess(
                    distance(U, self.turning(mesh, order, points, 3)), 1e-8)

    def scalar_on_wall(self, condition):
        case = self.case(
            Mesh((4, 2)), fe="order 4;", end=0.1, functions=probes(
                "feProbes", *((i / 20, 0) for i in range(21)), fields="s"))
        add_scalar(case, {"yMin": condition}, "D 1;")
        return case.run().rows("at", "s")[1][-1][1:]

    def test_a_linear_scalar_is_linear_within_the_range_of_its_faces(self):
        found = self.scalar_on_wall(
            listed("scalar", [(i + 0.5) / 4 for i in range(4)]))
        self.assertLess(distance(found, self.scalar_on_wall(
            expression("min(max(pos().x(), 0.125), 0.875)", 0))), 1e-9)

    def test_a_jump_stays_at_the_edge_of_its_faces_and_keeps_its_range(self):
        found = self.scalar_on_wall(listed("scalar", [0, 0, 1, 1]))
        self.assertLess(distance(found, self.scalar_on_wall(
            expression("pos().x() > 0.5 ? 1 : 0", 0))), 1e-9)
        self.assertLess(distance([min(found), max(found)], [0, 1]), 0.005)
