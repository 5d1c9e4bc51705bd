# SPDX-License-Identifier: GPL-3.0-or-later
"""What a user sees of a run: VTK files, the log and the plot."""

import json
import re

from foamcase import (GRADIENT, SOLVER, TIGHT, CaseTest, distance, fixed,
                      warnings)
from meshes import Mesh

VTK = "flow { type feVTK; }"
LID = {"yMax": fixed("(1 0 0)")}


def series(case, extension):
    file = case.folder / f"postProcessing/flow/flow.{extension}.series"
    return {x["time"]: x["name"] for x in json.loads(file.read_text())["files"]}


def assert_as_probed(test, cells, mesh, settings):
    """VTK finds in its cells what probes find there in a serial run."""
    points = " ".join("({} {} {})".format(*x["x"]) for x in cells)
    probed = test.case(
        mesh, functions="at { type feProbes; fields (U p); "
        f"probeLocations ({points}); }}", **settings).run()
    for name in ("U", "p"):
        test.assertLess(distance(
            [x for cell in cells for x in cell[name]],
            probed.rows("at", name)[1][-1][1:]), 1e-8, settings["fe"])


class Results(CaseTest):
    def test_vtk_interpolates_as_the_elements_do(self):
        for mesh, ranks, types in (
                (Mesh((4, 3), "mixed", 0.15), 1, ({22, 28}, {5, 9})),
                (Mesh((3, 2, 2), "all", 0.1), 3, ({72, 73}, {12, 73, 14})),
                (Mesh((2, 2, 2), "tet", 0.1), 1, ({24}, {10}))):
            for pair, wanted in zip(("TaylorHood", "equalOrder"), types):
                settings = dict(U=LID, end=0.2, fe=f"elements {pair};",
                                tolerance=TIGHT)
                case = self.case(mesh, functions=VTK, **settings).run(ranks)
                files = series(case, "pvtu" if ranks > 1 else "vtu")
                cells = case.vtk_cells(f"postProcessing/flow/{files[0.2]}")

                self.assertEqual({cell["type"] for cell in cells}, wanted)
                self.assertGreater(min(cell["size"] for cell in cells), 0)
                self.assertAlmostEqual(sum(cell["size"] for cell in cells), 1,
                                       delta=0.01)

                assert_as_probed(self, cells, mesh, settings)

    def test_a_restart_continues_the_series(self):
        case = self.case(Mesh((3, 3)), U=LID, end=0.2, functions=VTK).run()
        case.append("system/controlDict", "endTime 0.5;")
        case.run()
        case.append("system/controlDict",
                    "startFrom startTime; startTime 0.2; endTime 0.4;")
        self.assertEqual(list(series(case.run(), "vtu")), [0.1, 0.2, 0.3, 0.4])

    def test_templates_give_what_the_entries_do(self):
        loads = "patches (yMin); rhoInf 1; CofR (0 0 0);"
        case = self.case(Mesh((3, 3)), U=LID, functions=f"""
            #includeFunc feVTK
            #includeFunc psiMonitor
            #includeFunc feProbes
            #includeFunc feError
            #includeFunc feForces(patches=(yMin))
            #includeFunc feForceCoeffs(patches=(yMin),magUInf=2,lRef=1,Aref=3)
            forces {{ type feForces; {loads} }}""").run()
        self.assertFalse(warnings(case.log))

        force = case.table("forces", "force.dat")
        self.assertEqual(
            case.table("feForces(patches=(yMin))", "force.dat"), force)
        coefficients = case.table(
            "feForceCoeffs(patches=(yMin),magUInf=2,lRef=1,Aref=3)",
            "coefficient.dat")
        for name, part in (("Cd", "total_x"), ("Cl", "total_y")):
            self.assertLess(distance(
                coefficients[name], [x / 6 for x in force[part]]), 1e-12)

        self.assertAlmostEqual(
            case.table("feError", "error.dat")["U_L2"][-1]**2 / 2,
            case.table("psiMonitor", "psi.dat")["kineticEnergy"][-1])
        self.assertLess(
            distance(case.rows("feProbes", "U")[1][-1], [0.3, 0, 0, 0]), 1e-14)
        self.assertEqual([file.name for file in case.folder.glob("*/*/*.vtu")],
                         ["feVTK_0.3.vtu"])

        self.assert_refused(
            self.case(Mesh((2, 2)), functions="#includeFunc feForces\n"),
            "patches")

    def test_the_log_has_a_summary_and_the_progress(self):
        log = self.case(Mesh((3, 3)), U=LID, dt=0.001, end=0.3,
                        splitting="gamma 7;").run().log
        self.assertIn("alpha auto, gamma 7", log.partition("\nTime = ")[0])

        shown = re.findall(r"Progress: (\d+)%, about \d+ s remaining", log)
        self.assertEqual(sorted(set(map(int, shown))), list(range(1, 101)))
        self.assertLess(len(shown), 103)

    def test_the_help_names_the_keywords_and_the_tools(self):
        text = self.scratch().call(SOLVER, "-help")
        for word in ("feSchemes", "feVTK", "consistentSplitPlot", "-dry-run"):
            self.assertIn(word, text)

    def test_the_plot_takes_whatever_a_case_has(self):
        case = self.case(
            Mesh((4, 3)), U={"xMin": fixed("(1 0 0)"), "xMax": GRADIENT},
            p={"xMax": fixed(0)})
        self.assertIn("no table", case.call("consistentSplitPlot", status=1))

        (case.folder / "log.run").write_text(case.run().log + "Time = 0.")
        self.assertIn("Plotted outflow, local error, psi in",
                      case.call("consistentSplitPlot"))

        loads = "patches (yMin); rho rhoInf; rhoInf 1; CofR (0 0 0);"
        case.append("system/controlDict", f"""endTime 0.6; functions {{
            stock {{ type forces; libs ("libforces.so"); {loads} }}
            at {{ type feProbes; fields (U p); probeLocations ((1 0.4 0.5)); }}
            ours {{ type feForceCoeffs; {loads} magUInf 1; lRef 1; Aref 1;
                    dragDir (1 0 0); liftDir (0 1 0); }} }}""")
        case.run().append("postProcessing/ours/0.3/coefficient.dat", "")
        self.assertIn("drag coefficient, force, lift coefficient, moment,"
                      " at: U, at: p, outflow, local error, psi",
                      case.call("consistentSplitPlot", "-output", "a b.png"))
        self.assertIn(b"PNG", (case.folder / "a b.png").read_bytes()[:4])
