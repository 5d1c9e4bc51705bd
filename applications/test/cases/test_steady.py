# SPDX-License-Identifier: GPL-3.0-or-later
"""Steady runs where inertia counts."""

import re

from foamcase import CaseTest, distance, fixed, warnings
from meshes import Mesh


class Steady(CaseTest):
    def cavity(self, n, ranks=1, **settings):
        """At Re 1000. Returns the case and its iterations."""
        case = self.case(
            Mesh(n), U={"yMax": fixed("(1 0 0)")}, nu=0.001, ddt="steadyState",
            dt=1, end=200, solution="SIMPLE { residualControl { U 1e-5; } }",
            functions="""probes { type feProbes; fields (U);
            probeLocations ((0.5 0.1717 0.5)); }""", **settings).run(ranks)
        self.assertFalse(warnings(case.log))
        return case, int(re.search(r"converged in (\d+)", case.log)[1])

    def test_iterations_do_not_grow_with_the_mesh(self):
        (_, coarse), (case, fine) = self.cavity((12, 12)), self.cavity((48, 48))
        self.assertLess(fine, 1.3 * coarse)

        # Botella and Peyret (1998)
        self.assertAlmostEqual(case.rows("probes", "U")[1][-1][1], -0.38857,
                               delta=5e-4)

    def test_the_step_stays_while_the_residual_falls(self):
        # The largest change lingers here. A step that grew for that reason
        # would need seven solves in each iteration.
        case, iterations = self.cavity((24, 24), splitting="stabilityTest off;")
        self.assertLess(case.log.count("Solving for Ux"), 4 * iterations)

    def test_a_coarse_cube_settles_alike_on_any_ranks(self):
        # Plain iterations at a long step circle about this flow for ever
        one, two = (self.cavity((12, 12, 12), ranks)[0] for ranks in (1, 2))
        self.assertLess(distance(one.field("U"), two.field("U")), 1e-3)
