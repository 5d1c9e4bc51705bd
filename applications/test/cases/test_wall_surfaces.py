# SPDX-License-Identifier: GPL-3.0-or-later
"""Walls follow the surfaces of snappyHexMeshDict, and no others."""

import math
import re

from foamcase import CaseTest, expression, warnings
from meshes import Mesh
from test_curved_walls import sector, volume

SNAPPY = """
castellatedMesh true; snap true; addLayers true; mergeTolerance 1e-6;
geometry { pipe.stl { type triSurfaceMesh; name pipe; } }
castellatedMeshControls {
    maxLocalCells 100000; maxGlobalCells 100000; minRefinementCells 0;
    nCellsBetweenLevels 1; resolveFeatureAngle 30; features ();
    refinementSurfaces { pipe { level (1 1); } } refinementRegions {}
    locationInMesh (0.11 0.01 0.02); allowFreeStandingZoneFaces false; }
snapControls { nSmoothPatch 3; tolerance 2; nSolveIter 30; nRelaxIter 5; }
addLayersControls {
    layers { pipe { nSurfaceLayers 2; } } relativeSizes true;
    expansionRatio 1.3; finalLayerThickness 0.4; minThickness 0.1; nGrow 0;
    featureAngle 130; slipFeatureAngle 30; nRelaxIter 5;
    nSmoothSurfaceNormals 1; nSmoothNormals 3; nSmoothThickness 10;
    maxFaceThicknessRatio 0.5; maxThicknessToMedialRatio 0.3;
    minMedialAxisAngle 90; nBufferCellsNoExtrude 0; nLayerIter 50; }
meshQualityControls {
    #includeEtc "caseDicts/meshQualityDict"
    nSmoothScale 4; errorReduction 0.75; }"""


def write_surface(case, name, *sheets):
    """Each sheet is a list of rows of points."""
    folder = case.folder / "constant/triSurface"
    folder.mkdir(exist_ok=True)
    (folder / name).write_text("solid s\n" + "".join(
        "facet normal 0 0 0\nouter loop\n"
        + "".join("vertex {} {} {}\n".format(*v) for v in triangle)
        + "endloop\nendfacet\n"
        for rows in sheets for a, b in zip(rows, rows[1:])
        for j in range(len(a) - 1)
        for triangle in ((a[j], a[j + 1], b[j + 1]), (a[j], b[j + 1], b[j])))
        + "endsolid s\n")


def throat_radius(x):
    """That of a pipe falls from 0.5 to 0.25 and back, over 2."""
    return 0.5 - (0 < x < 2) * (1 - math.cos(math.pi * x)) / 8


BACKGROUND = Mesh((8, 4, 4), transform=lambda x, y, z: (
    2.6 * x - 0.3, 1.3 * y - 0.65, 1.3 * z - 0.65))


def snap_to_throat(case, settings=SNAPPY):
    write_surface(case, "pipe.stl", [
        [(x, throat_radius(x) * math.cos(j * math.pi / 90),
          throat_radius(x) * math.sin(j * math.pi / 90)) for j in range(181)]
        for x in (-1, *(i / 25 for i in range(51)), 3)])
    case.write("system/snappyHexMeshDict", settings)
    case.call("snappyHexMesh", "-overwrite")
    return case


def distance_left(case):
    return float(re.search(r"largest distance left is (\S+)", case.log)[1])


class WallSurfaces(CaseTest):
    def uniform(self, mesh, fe=""):
        return self.case(
            mesh, U={".*": expression("vector(1, 0, 0)")}, initial="(1 0 0)",
            end=0.1, fe=fe, functions="psi { type psiMonitor; }")

    def throat(self, fe=""):
        return snap_to_throat(self.uniform(BACKGROUND, fe))

    def without_dictionary(self, case):
        plain = self.copy(case.folder)
        (plain.folder / "system/snappyHexMeshDict").unlink()
        return volume(plain.run())

    def test_a_coarse_throat_has_the_volume_of_its_surface(self):
        exact = math.pi * (0.6 / 4 + 2 * (0.375**2 + 0.125**2 / 2))
        source = self.throat()
        recovered = self.without_dictionary(source)

        found = []
        for ranks in (1, 3):
            case = self.copy(source.folder).run(ranks)
            self.assertIn("Patch pipe follows pipe.stl of snappyHexMeshDict",
                          case.log)
            self.assertLess(distance_left(case), 0.01)
            self.assertFalse(warnings(case.log))
            self.assertLess(max(abs(u - 1) for u in case.field("U")[::3]), 1e-6)
            found.append(volume(case))

        # Eight quadratic arcs round the throat miss a thousandth of its area
        self.assertAlmostEqual(found[0] / exact, 1, delta=2e-3)
        self.assertLess(abs(found[0] - exact), abs(recovered - exact) / 3)
        self.assertAlmostEqual(found[1] / found[0], 1, delta=1e-5)

    def test_a_mesh_that_was_scaled_or_moved_keeps_its_own_walls(self):
        source = self.throat()
        for change in (("-scale", "(1.1 1.1 1.1)"),
                       ("-translate", "(0 0.05 0)")):
            case = self.copy(source.folder)
            case.call("transformPoints", *change)
            expected = self.without_dictionary(case)
            self.assertEqual(volume(case.run()), expected)
            self.assertIn("Patch pipe does not follow", case.log)

    def test_a_dictionary_whose_surface_is_gone_is_passed_over(self):
        for ranks in (1, 2):
            case = self.uniform(Mesh((4, 4)))
            case.write("system/snappyHexMeshDict", SNAPPY)
            self.assertAlmostEqual(volume(case.run(ranks)), 1, places=9)
            self.assertRegex(case.log, "(?s)cannot be read.*pipe.stl")

    def test_geometry_wins_and_curved_walls_can_be_off(self):
        case = self.throat("""geometry { pipe.stl { type triSurfaceMesh;
            patches (pipe); } }""")
        off = self.copy(case.folder)
        self.assertIn("follows pipe.stl of geometry with", case.run().log)

        off.replace("system/fvSchemes", r"(?s)geometry.*?\} \}",
                    "curvedWalls off;")
        self.assertIn(" 0 of them curved", off.run().log)

    def test_the_rims_of_a_cylinder_stay_sharp(self):
        case = self.uniform(Mesh((2, 2, 2), transform=sector()), """geometry {
            can { type searchableCylinder; point1 (0 0 0); point2 (0 0 1);
                  radius 2; patches (xMax "z.*"); } }""").run()

        # The outer wall is two parabolas. The inner one is too coarse to
        # recover, and stays two chords.
        chord, rise = 4 * math.sin(math.pi / 8), 2 - 2 * math.cos(math.pi / 8)
        self.assertAlmostEqual(
            volume(case), 3 * math.sqrt(0.5) + 4 / 3 * chord * rise, delta=1e-4)

    def test_a_gap_narrower_than_the_bulge_keeps_its_two_sides(self):
        gap = 1e-3
        case = self.uniform(
            Mesh((2, 6), transform=lambda s, t, z: (
                (1 + gap * s) * math.cos(t), (1 + gap * s) * math.sin(t), z)),
            """geometry { gap.stl { type triSurfaceMesh;
            patches ("x.*"); } }""")
        write_surface(case, "gap.stl", *(
            [[(r * math.cos(j / 600), r * math.sin(j / 600), z)
              for j in range(-9, 610)] for z in heights]
            for r, heights in ((1, (-1, 2)), (1 + gap, (2, -1)))))
        self.assertAlmostEqual(volume(case.run()) / gap, 1, delta=0.005)

    def round_wall(self, radius, n, angle):
        case = self.uniform(Mesh((2, n), transform=sector(angle)), f"""
            geometry {{ wall {{ type searchableCylinder; point1 (0 0 -9);
            point2 (0 0 9); radius {radius}; patches (xMax); }} }}""")
        case.append("system/controlDict", f"""functions {{ at {{ type feProbes;
            fields (U); probeLocations (({0.99 * radius} 0.01 0.5)); }} }}""")
        return case.run()

    def test_points_that_miss_a_given_surface_are_brought_to_it(self):
        case = self.round_wall(2.1, 6, math.pi / 2)
        self.assertAlmostEqual(volume(case), math.pi / 4 * (2.1**2 - 1),
                               delta=1e-3)
        self.assertFalse(warnings(case.log))

        # That place lies outside every cell
        self.assertAlmostEqual(case.rows("at", "U")[1][-1][1], 1, delta=1e-6)

    def test_a_wall_that_is_too_coarse_to_follow_is_warned_of(self):
        case = self.round_wall(2, 1, 2.6)
        self.assertGreater(distance_left(case), 0.05)
        self.assertIn("xMax is off its surface", case.log)

    def test_a_short_throat_between_straight_tapers_stays_straight(self):
        def nozzle(x, y, z):
            rise = min(max(abs(9 * x - 4.5) - 0.5, 0), 2)
            return 9 * x, y * (1 + 0.45 * rise), z

        for n in ((9, 3), (9, 3, 3)):
            case = self.uniform(Mesh(n, transform=nozzle)).run()
            self.assertIn(" 0 of them curved", case.log)
