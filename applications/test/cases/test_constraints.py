# SPDX-License-Identifier: GPL-3.0-or-later
"""Slip, symmetry and cyclic patches."""

import math

from foamcase import GRADIENT, TIGHT, CaseTest, distance, expression, fixed
from manufactured import errors, exact_flow, x, y
from meshes import SIDES, Mesh, cyclic, turned
from test_curved_walls import COUETTE, sector

PAIRS = ("TaylorHood", "equalOrder")

VORTICES = dict(
    dt=0.005, end=0.1, nu=0.02, functions="psi { type psiMonitor; }",
    expressions="""variables ("x = 2*pi()*pos().x()" "y = 2*pi()*pos().y()");
    initialU "vector(1 + sin(x)*cos(y), 0.5 - cos(x)*sin(y), 0)";""")


def energy(case):
    return case.table("psi", "psi.dat")["kineticEnergy"][-1]


class Slip(CaseTest):
    def test_any_orientation_gives_the_same_flow(self):
        for n, shape in (((4, 3), "mixed"), ((3, 3, 2), "all")):
            for kind, pair in (("slip", "equalOrder"), ("slip", "TaylorHood"),
                               ("symmetry", "TaylorHood"),
                               ("symmetryPlane", "TaylorHood")):
                results = []
                for angle, ranks in ((0, 1), (0.7, 2 if kind == "slip" else 1)):
                    turn = turned(angle, len(n))
                    sides = ["yMax", "zMin"][:len(n) - 1]
                    types = {} if kind == "slip" else {
                        side: f"type {kind};" for side in sides}
                    case = self.case(
                        Mesh(n, shape, 0.1, turn, types), p={"xMax": fixed(0)},
                        U={"xMin": fixed("({} {} {})".format(*turn(1, 0, 0))),
                           "xMax": GRADIENT,
                           **{side: f"type {kind};" for side in sides}},
                        fe=f"elements {pair};").run(ranks)
                    results.append(case.field("p"))
                    self.assertLess(max(map(abs, case.field("phi", "yMax"))),
                                    1e-12)
                self.assertLess(distance(*results), 1e-7, (n, kind, pair))

    def test_a_baffle_along_the_stream_leaves_it_uniform(self):
        turn = turned(0.7, 3)
        stream = "({} {} {})".format(*turn(1, 0, 0))
        for pair, ranks in zip(PAIRS, (1, 3)):
            mesh = Mesh((6, 4, 4), transform=turn)
            case = self.case(
                mesh, p={"xMax": fixed(0)}, fe=f"elements {pair};",
                expressions=f'initialU "vector{turn(1, 0, 0)}";',
                U={"xMin": fixed(stream), "xMax": GRADIENT,
                   **{side: "type slip;" for side in SIDES[2:]}})
            case.add_baffle("source labelToFace; value (%s);" % " ".join(
                str(face) for face, (cells, _) in enumerate(mesh.faces()[0])
                if [mesh.boxes[c] for c in cells] in [
                    [(i, 1, k), (i, 2, k)] for i in (2, 3) for k in (1, 2)]))
            case.append("0/U", 'boundaryField { "plate|back" { type slip; } }')

            self.assertLess(distance(case.run(ranks).field("U"),
                                     turn(1, 0, 0) * len(mesh.cells)), 1e-7)

    def test_a_symmetry_plane_gives_half_of_the_whole_flow(self):
        inlet = expression("vector(1 - sqr(pos().y()), 0, 0)")
        half = self.case(
            Mesh((5, 4), types={"yMin": "type symmetryPlane;"}),
            U={"xMin": inlet, "xMax": GRADIENT}, p={"xMax": fixed(0)},
            splitting="alpha 2; gamma 3;", tolerance=TIGHT).run()
        whole = self.case(
            Mesh((5, 8), transform=lambda x, y, z: (x, 2 * y - 1, z)),
            U={"xMin": inlet, "xMax": GRADIENT}, p={"xMax": fixed(0)},
            splitting="alpha 1; gamma 3;", tolerance=TIGHT).run()
        self.assertLess(distance(half.field("U"), whole.field("U")[60:]), 1e-9)

    def test_flow_follows_a_curved_slip_wall(self):
        # A potential vortex has no vorticity, and nearly no viscosity here
        u = [-y * (x * x + y * y) ** -1, x * (x * x + y * y) ** -1]
        settings = exact_flow(u, -0.5 * (x * x + y * y) ** -1, 1e-6,
                              forced=False)
        settings["U"]["x.*"] = "type slip;"
        found = errors(self.case(Mesh((8, 12), transform=sector()), dt=0.02,
                                 end=0.4, **settings).run())
        self.assertLess(found["U_L2"], 2e-3)
        self.assertLess(found["p_L2"], 2e-3)


class Periodic(CaseTest):
    def test_translation_in_serial_and_cut_between_ranks(self):
        types = {**cyclic("x"), **cyclic("y")}
        for n, shape, fe in ((8, "hex", ""),
                             (24, "mixed", "elements equalOrder;"),
                             (8, "hex", "cellShapes simplices;")):
            runs = [self.case(Mesh((n, n), shape, 0.1, types=types), fe=fe,
                              **VORTICES).run(ranks) for ranks in (1, 3)]
            self.assertLess(distance(*(r.field("U") for r in runs)), 1e-8)

            exact = 0.625 + 0.25 * math.exp(-16 * math.pi ** 2 * 0.02 * 0.1)
            self.assertAlmostEqual(energy(runs[0]), exact,
                                   delta=0.01 if fe else 2e-3)

    def test_one_cell_across_is_the_2D_flow(self):
        types = {**cyclic("x"), **cyclic("y")}
        flat = self.case(Mesh((4, 4), types=types), **VORTICES).run()
        for ranks in (1, 2):
            # That is the default only in 2D
            thick = self.case(Mesh((4, 4, 1), types={**types, **cyclic("z")}),
                              fe="stabilisation auto;", **VORTICES).run(ranks)
            self.assertLess(distance(flat.field("U"), thick.field("U")), 1e-8)

    def test_each_shape_in_a_periodic_channel(self):
        settings = exact_flow([1e-6 * y * (1 - y), 0, 1e-6 * y], 0, 0.1)
        for shape, fe in (("all", ""), ("tet", ""),
                          ("all", "cellShapes simplices;")):
            mesh = Mesh((2, 2, 2), shape, types={**cyclic("x"), **cyclic("z")})
            found = errors(self.case(mesh, fe=fe, **settings).run(2))
            self.assertLess(found["U_H1"], 1e-13, (shape, fe))

    def test_rotation(self):
        types = cyclic("y", "transform rotational; rotationAxis (0 0 1);"
                       "rotationCentre (0 0 0);")
        for n, ranks in (((8, 8), 1), ((8, 8), 3), ((8, 8, 1), 2)):
            mesh = Mesh(n, transform=sector(1), types={
                **types, **(cyclic("z") if len(n) == 3 else {})})
            settings = exact_flow(COUETTE, 0, 1, forced=False)
            settings["expressions"] = ""
            case = self.case(mesh, dt=0.02, end=1.6, **settings).run(ranks)
            self.assertLess(errors(case)["U_L2"], 2e-4, (n, ranks))
