# SPDX-License-Identifier: GPL-3.0-or-later
"""A wall that snappyHexMesh has left without layers gets one of elements."""

from foamcase import GRADIENT, CaseTest, expression, fixed, warnings
from manufactured import errors, exact_flow, x, y, z
from meshes import Mesh, Wedge
from test_wall_surfaces import (BACKGROUND, SNAPPY, snap_to_throat,
                                throat_radius)

BARE = SNAPPY.replace("addLayers true", "addLayers false")
FINER = Mesh((16, 8, 8), transform=lambda a, b, c: (
    2.6 * a - 0.3, 1.3 * b - 0.65, 1.3 * c - 0.65))
LAYERED = "Patch pipe gets a layer of elements"


class WallLayers(CaseTest):
    def stenosis(self, mesh, fe=""):
        return self.case(
            mesh, nu=0.02, ddt="steadyState", dt=1, end=100, fe=fe,
            U={"xMin": expression("vector(max(2 - 8*(sqr(pos().y())"
                                  " + sqr(pos().z())), 0), 0, 0)"),
               "xMax": GRADIENT}, p={"xMax": fixed(0)},
            splitting="stabilityTest off;",
            solution="SIMPLE { residualControl { U 1e-4; } }",
            functions="at { type feProbes; fields (p);"
            " probeLocations ((-0.2 0.01 0)); }")

    def drop(self, case, ranks=1):
        self.assertFalse(warnings(case.run(ranks).log))
        return case.rows("at", "p")[1][-1][1]

    def test_a_coarse_stenosis_has_the_drop_of_a_fine_wedge(self):
        right = self.drop(self.stenosis(Wedge((52, 10), section=lambda s, t: (
            2.6 * s - 0.3, t * throat_radius(2.6 * s - 0.3)))))
        for settings in (BARE, SNAPPY):
            case = snap_to_throat(self.stenosis(BACKGROUND), settings)
            parallel, bare = self.copy(case.folder), self.copy(case.folder)
            bare.append("system/fvSchemes", "feSchemes { wallLayers off; }")

            found = self.drop(case)
            self.assertIn(LAYERED, case.log)
            self.assertAlmostEqual(found / right, 1, delta=0.03)
            self.assertAlmostEqual(self.drop(parallel, 3) / found, 1,
                                   delta=0.001)

        # The mesh's own layers end before the throat
        self.assertGreater(self.drop(bare) / right, 1.1)
        self.assertNotIn(LAYERED, bare.log)

    def test_a_turning_wall_takes_the_fluid_round_as_a_body(self):
        turning = ("type rotatingWallVelocity; origin (0 0 0); axis (1 0 0);"
                   " omega 2;")
        settings = exact_flow([0 * x, -2 * z, 2 * y], 2 * (y * y + z * z), 1,
                              forced=False)
        settings["U"]["pipe"] = turning
        case = snap_to_throat(self.case(BACKGROUND, end=0.2, **settings))
        self.assertLess(errors(case.run(2))["U_L2"], 1e-3)

    def test_a_change_of_level_beside_snapped_cells_leaves_no_gap(self):
        for middle in (0.7, 1.6):
            settings = SNAPPY.replace("level (1 1)", "level (0 0)").replace(
                "geometry {", f"""geometry {{ box {{ type searchableBox;
                min ({middle - 0.3} -1 -0.1); max ({middle + 0.3} 0.1 1); }}"""
            ).replace("refinementRegions {}", "refinementRegions { box {"
                      " mode inside; levels ((1 1)); } }")
            case = snap_to_throat(self.case(
                FINER, end=0.1, **exact_flow([1 + y, z, x], x - y, 0.1)),
                settings)
            self.assertLess(errors(case.run())["U_L2"], 1e-3)

    def test_a_run_goes_on_when_it_gains_or_loses_its_layer(self):
        case = snap_to_throat(self.case(
            BACKGROUND, dt=0.01, end=0.01, control="writeInterval 0.01;",
            **exact_flow([1 + y, z, x], x - y, 0.1)), BARE).run()
        for step, ranks, layers in ((2, 2, "off"), (3, 1, "on")):
            case.append("system/controlDict", f"endTime {step / 100};")
            case.append("system/fvSchemes",
                        f"feSchemes {{ wallLayers {layers}; }}")
            self.assertIn("Continuing from the restart", case.run(ranks).log)
            found = case.table("error", "error.dat", str((step - 1) / 100))
            self.assertLess(found["U_L2"][-1], 2 * errors(case)["U_L2"] + 1e-4)
