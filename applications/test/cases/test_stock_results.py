# SPDX-License-Identifier: GPL-3.0-or-later
"""Stock function objects get the values of the elements, and lose no result."""

import json
import math
import re
import xml.etree.ElementTree

from channel import PARABOLA, ChannelTest, channel_mesh, probes
from foamcase import RELEASE, SOLVER, distance, expression
from meshes import Mesh, cyclic
from test_curved_walls import sector

FIELD = 'libs ("libfieldFunctionObjects.so"); writeControl writeTime;'
FORCES = "patches (yMin); rho rhoInf; rhoInf 2; CofR (0.3 0.1 0); pRef 5;"
COEFFS = "dragDir (1 0 0); liftDir (0 1 0); magUInf 1; lRef 1; Aref 1;"
POINTS = (0.3, 0.1), (1.3, 0.6)


def derived(*types):
    return "".join(f"{name} {{ type {name}; {FIELD} }}" for name in types)


class Accuracy(ChannelTest):
    def poiseuille(self, functions, shape="mixed", **settings):
        return self.channel(
            channel_mesh(shape=shape), U={"xMin": PARABOLA}, dt=1, end=100,
            ddt="steadyState", functions=functions, **settings)

    def test_poiseuille_flow_is_exact(self):
        functions = derived("wallShearStress", "vorticity") + probes(
            "probes", *POINTS, entries="interpolationScheme cellPoint;")

        # On triangles no rule is exact for convection, so there the flow creeps
        for shape, nu, ranks in (("hex", 0.1, 1), ("hex", 0.1, 2),
                                 ("mixed", 100, 1), ("mixed", 100, 2)):
            case = self.poiseuille(functions, shape, nu=nu).run(ranks)
            self.assertLess(distance(case.field("wallShearStress", "yMin"),
                                     [-6 * nu, 0, 0] * 8), 1e-5 * nu)
            self.assertAlmostEqual(case.field("vorticity")[2], -4.5, places=5)
            self.assertLess(distance(case.rows("at", "U")[1][-1][1:],
                                     [0.54, 0, 0, 1.44, 0, 0]), 1e-6)
            self.assertLess(distance(case.rows("at", "p")[1][-1][1:],
                                     [20.4 * nu, 8.4 * nu]), 1e-5 * nu)

        case = self.poiseuille(functions, splitting="stockResults cells;").run()
        self.assertGreater(case.field("wallShearStress", "yMin")[0], -0.55)
        self.assertGreater(abs(case.rows("at", "U")[1][-1][1] - 0.54), 0.01)

    def test_other_gradients_keep_their_scheme(self):
        found = [self.poiseuille(f"g {{ type grad; field p; {FIELD} }}",
                                 splitting=f"stockResults {kind};").run()
                 .field("grad(p)") for kind in ("elements", "cells")]
        self.assertEqual(*found)

    def test_forces_are_ours_in_the_stock_columns(self):
        functions = f"""f {{ type forces; {FORCES} }}
            g {{ type feForces; {FORCES} }}
            c {{ type forceCoeffs; {FORCES} {COEFFS} }}
            d {{ type feForceCoeffs; {FORCES} {COEFFS} }}"""
        bump = Mesh((10, 4), types={"yMin": "type wall;"}, transform=(
            lambda x, y, z: (2 * x, y + 0.2 * (1 - y) * math.sin(6 * x), z)))
        for ranks in (1, 3):
            case = self.channel(bump, functions=functions).run(ranks)
            for file in ("force.dat", "moment.dat"):
                stock, ours = (case.rows(name, file)[1][-1] for name in "fg")
                self.assertLess(distance(stock, ours), 1e-6)

            stock, ours = (case.table(name, "coefficient.dat") for name in "cd")
            self.assertNotEqual(list(stock), list(ours))
            for column in ours:
                self.assertLess(distance(stock[column], ours[column]), 1e-6)

    def test_the_stress_on_a_curved_wall(self):
        case = self.case(
            Mesh((3, 8), transform=sector(),
                 types={"xMin": "type wall;", **cyclic("y")}), nu=1, end=3,
            U={"xMin": expression("vector(-pos().y(), pos().x(), 0)")},
            functions=derived("wallShearStress") + """f { type forces;
                patches (xMin); rho rhoInf; rhoInf 1; CofR (0 0 0); }""").run()
        self.assertAlmostEqual(
            math.hypot(*case.field("wallShearStress", "xMin")[:3]), 8 / 3,
            delta=0.01)
        self.assertAlmostEqual(case.rows("f", "moment.dat")[1][-1][3],
                               -4 * math.pi / 3, delta=0.004)

    def test_a_function_object_that_is_added_late(self):
        case = self.channel(U={"xMin": PARABOLA}, dt=0.5, end=60,
                            control="runTimeModifiable yes;")
        case.edit_after("Time = 20\n", "system/controlDict", "functions { "
                        + probes("probes", (1.1, 0.4)) + " }")
        start, = (case.folder / "postProcessing/at").iterdir()
        self.assertAlmostEqual(case.rows("at", "U", start.name)[1][0][1], 1.375,
                               places=5)


class Results(ChannelTest):
    def last_time(self, function, field, limit):
        log = self.channel(end=1, functions=f"""f {{ {function} }} stop {{
            type runTimeControl; libs ("libutilityFunctionObjects.so");
            conditions {{ c {{ type minMax; functionObject f; mode maximum;
            fields ("{field}"); value {limit}; }} }} }}""".replace(
                '("', "(").replace('")', ")")).run().log
        return float(re.findall("\nTime = (.*)", log)[-1])

    def test_run_time_control_sees_ours(self):
        for function, field in (
                (f"type feForces; {FORCES}",
                 "tangentialForce" if RELEASE < 2206 else "viscousForce"),
                (f"type feForceCoeffs; {FORCES} {COEFFS}", "CdViscous"),
                ("type psiMonitor;", "kineticEnergy"),
                ('type feError; p "9";', "p_L2"),
                ("type feProbes; fields (p); probeLocations ((0 0.5 0.5));",
                 "max(p)")):
            self.assertEqual(self.last_time(function, field, 1000), 1)
            self.assertLess(self.last_time(function, field, 0.01), 1)

    def test_post_processing_overwrites_no_history(self):
        case = self.channel(end=1, control="startFrom startTime; startTime 0;"
                            "writeInterval 0.5;",
                            functions=probes("feProbes", *POINTS) + f"""
            f {{ type feForces; {FORCES} }}
            v {{ type feVTK; writeControl writeTime; }}
            s {{ type probes; fields (U); probeLocations ((1 0.4 0.5)); }}""")
        case.run().run()
        results = case.folder / "postProcessing"
        kept = {f: f.read_bytes() for name in ("at", "f")
                for f in (results / name).glob("*/*")}

        for times in (["-latestTime"], [], ["-time", "0.5"]):
            case.call(SOLVER, "-postProcess", *times)
        for file, data in kept.items():
            self.assertEqual(file.read_bytes(), data)
        self.assertEqual(len(case.rows("at", "U", "1")[1]), 1)
        self.assertEqual(len(case.rows("s", "U", "0.run")[1]), 10)

        series = json.loads((results / "v/v.vtu.series").read_text())
        self.assertEqual([f["time"] for f in series["files"]], [0, 0.5, 1])

    def test_pieces_of_distributed_roots_with_any_name(self):
        case = self.channel(functions="U&p<1> { type feVTK; }", end=0.1)
        case.decompose(2)
        root = self.scratch().folder
        (root / case.folder.name).mkdir()
        case.call("mv", "processor1", root / case.folder.name)
        case.call("cp", "-r", "system", "constant", root / case.folder.name)
        case.append("system/decomposeParDict",
                    f'distributed yes; roots ("{root}");')
        case.launch(2)

        index, = case.folder.glob("postProcessing/*/*.pvtu")
        pieces = [index.parent / piece.get("Source") for piece in
                  xml.etree.ElementTree.parse(index).iter("Piece")]
        self.assertEqual(sum(
            int(next(xml.etree.ElementTree.parse(file).iter("Piece"))
                .get("NumberOfCells")) for file in pieces), 32)

    def test_a_name_stays_text_in_a_plot(self):
        case = self.channel()
        folder = case.folder / 'a\nprint "RAN " . "AS CODE"\n#'
        folder.mkdir()
        (folder / "log").write_text(case.run().log)
        self.assertNotIn("RAN AS", case.call("consistentSplitPlot", "-case",
                                             folder))
        self.assertIn(b"PNG", (folder / "postProcessing/history.png")
                      .read_bytes()[:8])
