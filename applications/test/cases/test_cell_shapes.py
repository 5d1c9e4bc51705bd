# SPDX-License-Identifier: GPL-3.0-or-later
"""Every shape of cell passes the patch test, and converges."""

import math
import re

from foamcase import CaseTest, distance, fixed, orders
from manufactured import errors, exact_flow, x, y, z
from meshes import Mesh, cyclic
from test_space_orders import EXPECTED, ethier_steinman

PAIRS = ("TaylorHood", "equalOrder")

# No quadrature is exact for convection on all cells, so the flow is slow
SLOW = 1e-6


def linear_flow(dim):
    u = [x + 2 * y + z, 1 - 2 * y + x, z + y] if dim == 3 else [x + y, 1 - y]
    return exact_flow([SLOW * v for v in u], SLOW * (x - y + 3), 0.1, True)


def boundary_layer(x, y, z):
    """Cells of aspect ratio 1000 and more on a wavy wall."""
    return x, 1e-3 * y + y ** 6 + 0.1 * math.sin(5 * x * z), z


class CellShapes(CaseTest):
    def patch_test(self, case, ranks=(1, 3)):
        """A linear flow stays exact, with both pairs and on several ranks."""
        for pair, n in zip(PAIRS, ranks * 2):
            copy = self.copy(case.folder)
            copy.append("system/fvSchemes",
                        f"feSchemes {{ elements {pair}; curvedWalls no; }}")
            found = errors(copy.run(n))
            self.assertLess(found["U_H1"], 1e-7 * SLOW, (pair, n))
            self.assertLess(found["p_L2"], 1e-7 * SLOW, (pair, n))

    def test_prisms_pyramids_and_mixed_meshes(self):
        for shape in ("prism", "pyramid", "mixed", "all"):
            self.patch_test(
                self.case(Mesh((3, 3, 2), shape, 0.15), **linear_flow(3)),
                ranks=(2,) if shape == "all" else (1,))

    def test_simplices_of_each_shape(self):
        self.patch_test(
            self.case(Mesh((3, 3, 2), "all", 0.15), **linear_flow(3),
                      fe="cellShapes simplices;"), ranks=(1,))

    def test_polyhedra_of_a_dual_mesh(self):
        case = self.case(Mesh((3, 3, 3), "tet", 0.1), **linear_flow(3))
        case.call("polyDualMesh", "-overwrite", "-doNotPreserveFaceZones", "60")
        self.assertNotIn("polyhedra:     0", case.call("checkMesh"))
        self.patch_test(case)

    def refined(self, n, dim, **settings):
        """A mesh with hanging nodes around its middle."""
        case = self.case(Mesh((n,) * dim), **settings)
        case.write("system/topoSetDict", """actions ({ name middle;
            type cellSet; action new; source boxToCell;
            box (0.25 0.25 -1) (0.75 2 0.75); });""")
        case.write("system/refineMeshDict", f"""set middle;
            coordinateSystem global;
            globalCoeffs {{ tan1 (1 0 0); tan2 (0 1 0); }}
            directions (tan1 tan2 {"normal" * (dim - 2)});
            useHexTopology yes; geometricCut no; writeMesh no;""")
        case.call("topoSet")
        case.call("refineMesh", "-overwrite", "-dict", "system/refineMeshDict")
        return case

    def test_polygons_and_polyhedra_with_hanging_nodes(self):
        for dim in (2, 3):
            self.patch_test(self.refined(4, dim, **linear_flow(dim)))

    def test_flat_polyhedra_need_few_iterations(self):
        case = self.refined(
            4, 3, U={"yMax": "type fixedValue; value uniform (1 0 0);"},
            nu=1e-4, tolerance=1e-6,
            splitting="momentumPreconditioner lowOrderILU;")
        case.call("transformPoints", "-scale", "(1 0.05 1)")
        iterations = re.findall(r"for Ux,.* (\d+)\n", case.run().log)

        # A lattice in the slivers needs over 50
        self.assertLess(max(map(int, iterations)), 42)

    def test_polyhedra_make_no_more_elements_than_they_must(self):
        def count(case, ranks=1):
            return int(re.search(r"Elements: (\d+)", case.run(ranks).log)[1])

        # A pentagon is a quadrilateral and a triangle, in a layer too
        self.assertEqual(count(self.case(Mesh((3, 2), "pentagons"))), 6 * 3)
        for ranks in (1, 3):
            case = self.case(Mesh((2, 2, 6), "pentagons", 0.1))
            self.assertEqual(count(case, ranks), 24 * 3)

    def test_periodic_layers_on_polygons(self):
        flow = exact_flow([SLOW * (x + y), SLOW * (1 - y), SLOW * x],
                          SLOW * (x - y), 0.1, True)
        mesh = Mesh((2, 2, 4), "pentagons", types=cyclic("z"))
        self.patch_test(self.case(mesh, **flow), ranks=(3,))

    def test_warped_thin_layers(self):
        for shape in ("hex", "prism"):
            mesh = Mesh((3, 6, 3), shape, transform=boundary_layer)
            self.patch_test(self.case(mesh, **linear_flow(3)), ranks=(1,))

    def test_warped_thin_layers_on_polygons(self):
        def layers(x, y, z):
            x, z, y = boundary_layer(x, z, y)
            return x, y, z

        mesh = Mesh((3, 3, 6), "pentagons", transform=layers)
        self.patch_test(self.case(mesh, **linear_flow(3)), ranks=(2,))

    def test_orders_on_prisms_and_pyramids(self):
        for shape in ("prism", "pyramid"):
            for pair, sizes in zip(PAIRS, ((3, 6), (6, 12))):
                found = [errors(self.case(
                    Mesh((n,) * 3, shape, 0.1), dt=0.002, end=0.04, ddt="BDF3",
                    fe=f"elements {pair};", tolerance=1e-9, **exact_flow(
                        *ethier_steinman(0.1), 0.1, forced=False)).run())
                    for n in sizes]
                for norm, least in EXPECTED[pair].items():
                    (observed,) = orders([row[norm] for row in found])
                    self.assertGreater(observed, least, (shape, pair, norm))

    def test_an_inverted_cell_is_named_and_written_to_a_set(self):
        for n in ((3, 3), (3, 3, 3)):
            mesh = Mesh(n)
            for at, index in mesh.index.items():
                if at[:2] == (1, 1):
                    mesh.points[index] = 0.9, 0.9, mesh.points[index][2]
            case = self.case(mesh)
            self.assert_refused(case, "inverted", "invalidElements")
            cells = (case.folder / "constant/polyMesh/sets/invalidElements")
            self.assertTrue(re.search(r"\(\s*\d", cells.read_text()))

    def test_one_small_patch_may_hold_both_sides_of_a_baffle(self):
        def run(back, ranks=1):
            case = self.case(Mesh((4, 4, 3)), U={"yMax": fixed("(1 0 0)")})
            case.add_baffle("source boxToFace;"
                            "box (0.49 0.25 -1) (0.51 0.75 0.67);", back)
            return case.run(ranks).field("U")

        for ranks in (1, 2):
            self.assertLess(distance(run("plate", ranks), run("back")), 1e-7)

    def test_a_baffle_with_shared_points_is_as_one_that_is_split(self):
        for mesh, ranks in ((Mesh((4, 4)), 2), (Mesh((4, 4, 3), "tet"), 3)):
            case = self.case(mesh, U={"yMax": "type fixedValue;"
                                      "value uniform (1 0 0);"},
                             splitting="continuityTolerance 1e-7;")
            case.add_baffle("source boxToFace;"
                            "box (0.49 0 -1) (0.51 0.75 0.67);")
            split, parallel = self.copy(case.folder), self.copy(case.folder)
            split.call("mergeOrSplitBaffles", "-split", "-overwrite")

            right = split.run().field("p")
            self.assertLess(distance(case.run().field("p"), right), 1e-5)
            self.assertLess(distance(parallel.run(ranks).field("p"), right),
                            1e-5)
            self.assertEqual(set(case.field("phi", "plate")), {0})

            parallel.append("system/controlDict", "endTime 0.6;")
            self.assertIn("Continuing from", parallel.run().log)
