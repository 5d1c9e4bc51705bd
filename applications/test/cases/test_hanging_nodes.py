# SPDX-License-Identifier: GPL-3.0-or-later
"""A hexahedron beside a finer level is one element, and nothing is lost."""

import math
import re
from pathlib import Path

from foamcase import (GRADIENT, TIGHT, CaseTest, distance, expression, fixed,
                      numbers, orders)
from manufactured import errors, exact_flow, x, y, z
from meshes import Mesh
from test_space_orders import EXPECTED, ethier_steinman

REFINE = """
castellatedMesh true; snap false; addLayers false; mergeTolerance 1e-6;
geometry { inner { %s } }
castellatedMeshControls {
    maxLocalCells 100000; maxGlobalCells 100000; minRefinementCells 0;
    nCellsBetweenLevels 1; resolveFeatureAngle 30; features ();
    refinementSurfaces {} allowFreeStandingZoneFaces false;
    refinementRegions { inner { mode inside; levels ((1 %d)); } }
    locationInMesh (0.11 0.12 0.13); }
snapControls { nSmoothPatch 3; tolerance 2; nSolveIter 30; nRelaxIter 5; }
addLayersControls { layers {} relativeSizes true; expansionRatio 1; nGrow 0;
    finalLayerThickness 0.3; minThickness 0.1; featureAngle 60;
    maxFaceThicknessRatio 0.5; nBufferCellsNoExtrude 0; nLayerIter 50; }
meshQualityControls { #includeEtc "caseDicts/meshQualityDict"
    nSmoothScale 4; errorReduction 0.75; }"""

BOX = "type searchableBox; min (0.33 0.33 0.33); max (0.67 0.67 0.67);"

# Its steps reach the boundary, and two levels meet at some edges
BALL = "type searchableSphere; centre (0.42 0.5 0.55); radius 0.13;"


def sheared(a, b, c):
    return a + 0.05 * b, b + 0.05 * c, c


def counts(case):
    cells = re.search(r"cells: +(\d+)", case.call("checkMesh"))[1]
    return int(cells), int(re.search(r"Elements: (\d+)", case.log)[1])


class HangingNodes(CaseTest):
    def refined(self, mesh, region=BOX, level=1, **settings):
        case = self.case(mesh, **settings)
        case.write("system/snappyHexMeshDict", REFINE % (region, level))
        case.call("snappyHexMesh", "-overwrite")
        return case

    def test_each_cell_is_one_element(self):
        for ranks in (1, 3):
            case = self.refined(Mesh((6, 6, 6)), end=0.1).run(ranks)
            self.assertEqual(counts(case), (272, 272))

    def test_a_polynomial_flow_is_exact_at_each_order(self):
        """It is slow, as the rules miss a little of its convection."""
        for order, ranks, outlet in ((1, 3, False), (2, 1, False), (2, 3, True),
                                     (3, 2, False), (4, 1, True)):
            u = [0.01 * part for part in (1 + y**order, z**order, x**order)]
            n = 6 if order < 4 else 5
            case = self.refined(
                Mesh((n, n, n), transform=None if outlet else sheared),
                BALL, 2 if order < 3 else 1, fe=f"order {order};", end=0.02,
                dt=0.01, tolerance=TIGHT, splitting="continuityTolerance 1e-8;",
                **exact_flow(u, 0.01 * (y - x), 0.1, outlet))
            found = errors(case.run(ranks))
            with self.subTest(order=order, ranks=ranks):
                self.assertLess(found["U_H1"], 1e-8)
                self.assertLess(found["p_L2"], 1e-8)

    def test_the_orders_in_space(self):
        for pair, least in EXPECTED.items():
            found = [errors(self.refined(
                Mesh((n, n, n)), dt=0.002, end=0.02, ddt="BDF3",
                fe=f"elements {pair};", tolerance=1e-10,
                **exact_flow(*ethier_steinman(0.1), 0.1, forced=False)).run())
                for n in (6, 12)]
            for norm, order in least.items():
                self.assertGreater(orders([row[norm] for row in found])[0],
                                   order, (pair, norm))

    def duct(self, order, **settings):
        return self.refined(
            Mesh((6, 6, 6)), BALL, 2, fe=f"order {order};", nu=0.02, dt=0.05,
            U={"xMin": expression("vector(sin(pi()*pos().y())"
                                  "*sin(pi()*pos().z()), 0, 0)"),
               "xMax": GRADIENT}, p={"xMax": fixed(0)},
            functions="psi { type psiMonitor; log no; writePrecision 12; }",
            **settings)

    def test_mass_is_kept_and_the_ranks_make_no_difference(self):
        for order in (1, 2):
            one, three = (
                self.duct(order, end=0.1, tolerance=TIGHT,
                          splitting="continuityTolerance 1e-7;").run(ranks)
                for ranks in (1, 3))
            self.assertLess(distance(one.field("U"), three.field("U")), 1e-6)
            self.assertLess(distance(one.field("phi"), three.field("phi")),
                            1e-7)
            self.assertAlmostEqual(
                three.table("psi", "psi.dat")["flux_xMax"][-1], 4 / math.pi**2,
                delta=1e-7)

    def test_each_face_has_its_own_flux(self):
        case = self.refined(
            Mesh((6, 6, 6)), U={".*": fixed("(1 1 1)")}, initial="(1 1 1)",
            end=0.1).run(3)
        text = (case.folder / "0.1/phi").read_text()
        fluxes = numbers(re.search(r"(?s)\n\((.*?)\)", text)[1])
        self.assertEqual({round(1 / abs(flux)) for flux in fluxes}, {36, 144})

    def test_a_run_that_was_stored_on_split_cells_opens_whole(self):
        case = self.copy(Path(__file__).parent / "restartFormat4Levels")
        case.append("system/controlDict", "endTime 0.02;")
        self.assertIn("Continuing from the restart", case.run(2).log)
        self.assertEqual(counts(case), (132, 132))
        self.assertLess(case.table("error", "error.dat", "0.01")["U_L2"][0],
                        1e-9)

    def test_a_restart_on_other_ranks_is_exact(self):
        settings = dict(tolerance=TIGHT, control="writeInterval 0.05;")
        whole = self.duct(2, end=0.1, **settings).run()
        parts = self.duct(2, end=0.05, **settings).run(2)
        parts.append("system/controlDict", "endTime 0.1;")
        self.assertIn("Continuing from the restart", parts.run(3).log)
        self.assertLess(distance(parts.field("U"), whole.field("U")), 1e-7)
