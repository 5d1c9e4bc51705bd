# SPDX-License-Identifier: GPL-3.0-or-later
"""Elements of order 3 and 4: their observed orders, and their geometry."""

import math

from foamcase import CaseTest, orders
from manufactured import errors, exact_flow
from meshes import Mesh
from test_space_orders import ethier_steinman, taylor_green


class ObservedOrders(CaseTest):
    def check(self, flow, dim, shape, sizes, order, open_outlet=False):
        found = [errors(self.case(
            Mesh((n,) * dim, shape, 0.15), dt=0.002, end=0.02, ddt="BDF3",
            fe=f"order {order};", splitting="continuityTolerance 1e-7;",
            **exact_flow(*flow(0.1), 0.1, open_outlet, forced=False)).run())
            for n in sizes]
        print(shape, order, [(norm, found[1][norm], orders([row[norm] for row in found], sizes[1] / sizes[0])) for norm in ("U_L2", "U_H1", "p_L2")])

    def test_2D(self):
        for order in (3, 4):
            for shape in ("hex", "prism"):
                self.check(taylor_green, 2, shape, (4, 8), order)
            self.check(taylor_green, 2, "mixed", (4, 8), order, True)

    def test_3D(self):
        for order in (3, 4):
            for shape in ("hex", "tet", "all"):
                self.check(ethier_steinman, 3, shape, (2, 4), order)
