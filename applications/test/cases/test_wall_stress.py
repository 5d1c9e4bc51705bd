# SPDX-License-Identifier: GPL-3.0-or-later
"""The stress on a wall of tetrahedra is smooth, and adds up to the force."""

from foamcase import CaseTest, distance, expression
from meshes import Mesh

NU = 0.01
FUNCTIONS = """
    shear { type wallShearStress; libs (fieldFunctionObjects); }
    f { type forces; patches (yMin); rho rhoInf; rhoInf 1; CofR (0 0 0); }"""


class WallStress(CaseTest):
    def layer(self, n, ranks=1):
        """Suction holds it steady, with a stress of 6 nu on the floor."""
        flow = expression(f"vector(1 - exp(-6*pos().y()), {-6 * NU}, 0)")
        return self.case(
            Mesh((n, n, n), "tet", 0.2, types={"yMin": "type wall;"}),
            U={".*": flow}, nu=NU, ddt="steadyState", dt=1, end=40,
            tolerance=1e-12, functions=FUNCTIONS).run(ranks)

    def test_it_converges_on_every_face(self):
        for n, bound in ((3, 0.05), (6, 0.016)):
            along = self.layer(n).field("wallShearStress", "yMin")[::3]
            self.assertLess(max(abs(x / (6 * NU) + 1) for x in along), bound)

    def test_its_integral_is_the_force(self):
        case = self.layer(4)
        case.append("system/controlDict", """#remove functions functions {
            sum { type surfaceFieldValue; libs (fieldFunctionObjects);
                  regionType patch; name yMin; operation areaIntegrate;
                  fields (wallShearStress); writeFields no; } }""")
        case.call("postProcess", "-field", "wallShearStress", "-latestTime")
        total = case.rows("sum", "surfaceFieldValue.dat", "40")[1][-1][1]
        self.assertAlmostEqual(-total, case.rows("f", "force.dat")[1][-1][1],
                               delta=1e-6 * NU)

    def test_the_ranks_make_no_difference(self):
        serial, parallel = (self.layer(4, n).field("wallShearStress", "yMin")
                            for n in (1, 3))
        self.assertLess(distance(serial, parallel), 1e-5 * NU)
