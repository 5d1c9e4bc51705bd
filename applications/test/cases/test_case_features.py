# SPDX-License-Identifier: GPL-3.0-or-later
"""Dictionaries, options and stock function objects that users rely on."""

import re

from foamcase import GRADIENT, SOLVER, TIGHT, CaseTest, distance, fixed
from meshes import Mesh
from test_channel import POISEUILLE

LID = dict(U={"yMax": fixed("(1 0 0)")})
FIELD = 'libs ("libfieldFunctionObjects.so");'

FORCES = "f { type feForces; patches (yMin); rhoInf 1; CofR (0 0 0); }"


class Dictionaries(CaseTest):
    def test_the_names_of_openfoam_org(self):
        usual = self.case(Mesh((3, 3)), **LID).run()
        case = self.case(Mesh((3, 3)), **LID)
        (case.folder / "constant/transportProperties").unlink()
        case.write("constant/physicalProperties",
                   "viscosityModel constant; nu [0 2 -1 0 0 0 0] 0.1;")
        case.write("constant/momentumTransport", "simulationType laminar;")
        self.assertEqual(case.run().field("U"), usual.field("U"))

    def test_crank_nicolson_runs_as_bdf2(self):
        usual = self.case(Mesh((3, 3)), **LID).run()
        case = self.case(Mesh((3, 3)), **LID, ddt="bounded CrankNicolson 0.9")
        self.assertEqual(case.run().field("U"), usual.field("U"))
        self.assertIn("runs as BDF2", case.log)

    def test_changes_during_a_run(self):
        for file, text, expected in (
                ("system/fvSolution", "consistentSplitting { gamma 77; }",
                 "gamma = 77"),
                ("constant/transportProperties", "nu 0.4;", None),
                ("system/fvSchemes", "feSchemes { elements equalOrder; }",
                 "only at a restart"),
                ("system/controlDict", "stopAt writeNow;", None)):
            case = self.case(Mesh((3, 3)), end=5, **POISEUILLE,
                             control="runTimeModifiable yes;")
            case.edit_after("Time = 0.2\n", file, text)
            if expected:
                self.assertIn(expected, case.log)
            elif "nu" in text:
                self.assertAlmostEqual(case.field("p")[0], 11, places=3)
            else:
                self.assertLess(float(case.times()[-1]), 4)
                self.assertAlmostEqual(case.field("p")[0], 8)

    def test_a_steady_case_stops_at_its_residuals(self):
        for pair in ("TaylorHood", "equalOrder"):
            case = self.case(
                Mesh((16, 16)), **LID, nu=0.01, dt=1, end=2000,
                ddt="steadyState", fe=f"elements {pair};",
                solution="SIMPLE { residualControl { p 1e-6; U 1e-6; } }",
                functions="""probe { type feProbes; fields (U);
                    probeLocations ((0.5 0.4531 0.5)); }""").run()
            self.assertIn("converged in", case.log)
            self.assertLess(float(case.times()[-1]), 500)

            # Ghia, Ghia and Shin (1982), Table I
            self.assertAlmostEqual(case.rows("probe", "U")[1][-1][1], -0.2109,
                                   delta=0.005 if pair[0] == "T" else 0.03)


class Options(CaseTest):
    def test_dry_run_writes_no_time(self):
        case = self.case(Mesh((3, 3)), **LID, end=0.1)
        self.assertIn("Solving for p", case.call(SOLVER, "-dry-run"))
        self.assertEqual(case.times(), ["0"])

    def test_post_process_repeats_the_runs_forces(self):
        case = self.case(Mesh((4, 4), "mixed"), **LID, functions=FORCES,
                         control="writeInterval 0.1;").run()
        during = case.rows("f", "force.dat")[1]
        case.call("rm", "-r", "postProcessing")

        case.call(SOLVER, "-postProcess", "-noZero")
        (file,) = case.folder.glob("postProcessing/f/*/force.dat")
        after = case.rows("f", "force.dat", file.parent.name)[1]
        self.assertLess(distance(sum(after, []), sum(during, [])), 1e-9)

        case.call(SOLVER, "-postProcess", "-func", "vorticity")
        self.assertLess(min(case.field("vorticity")), -1)

    def test_collated_files(self):
        serial = self.case(Mesh((4, 4)), **LID, end=0.4, tolerance=TIGHT).run()
        case = self.case(
            Mesh((4, 4)), **LID, end=0.2, tolerance=TIGHT,
            control="OptimisationSwitches { fileHandler collated; }")
        case.decompose(2)
        case.launch(2)
        case.append("system/controlDict", "endTime 0.4;")
        self.assertIn("Continuing from", case.launch(2))
        self.assertTrue((case.folder / "processors2/0.4/U").exists())
        case.call("reconstructPar", "-latestTime")
        self.assertLess(distance(case.field("U"), serial.field("U")), 1e-9)


class StockFunctionObjects(CaseTest):
    def test_fields_samples_and_residuals(self):
        case = self.case(
            Mesh((4, 40), types={"yMin": "type wall;"}), **POISEUILLE,
            functions=f"""
            shear {{ type wallShearStress; {FIELD} }}
            vorticity {{ type vorticity; {FIELD} }} Q {{ type Q; {FIELD} }}
            mean {{ type fieldAverage; {FIELD} writeControl writeTime; fields
                (U {{ mean on; prime2Mean off; base time; }}); }}
            info {{ type solverInfo; libs ("libutilityFunctionObjects.so");
                    fields (U p); }}
            line {{ type sets; libs ("libsampling.so"); setFormat raw;
                interpolationScheme cell; fields (p); sets (a {{ type uniform;
                axis x; start (0.1 0.51 0.5); end (0.9 0.51 0.5); nPoints 4;
                }}); }}
            cut {{ type surfaces; libs ("libsampling.so"); surfaceFormat raw;
                interpolationScheme cell; fields (p);
                surfaces (a {{ type patch; patches (xMin); }}); }}""").run()

        self.assertAlmostEqual(case.field("wallShearStress", "yMin")[0], -0.6,
                               delta=0.012)
        self.assertAlmostEqual(case.field("vorticity")[3 * 40 + 2], -2.85,
                               places=6)
        self.assertLess(max(map(abs, case.field("Q"))), 1e-8)
        self.assertLess(distance(case.field("UMean"), case.field("U")), 1e-9)

        def text(pattern):
            file = next(case.folder.glob("postProcessing/" + pattern))
            return file.read_text()

        self.assertIn("LUFGMRES", text("info/0/*"))
        self.assertAlmostEqual(float(text("line/0.3/*").split()[1]), 8.05)
        self.assertAlmostEqual(float(text("cut/0.3/*").split()[-1]), 8.2)

    def test_a_uniform_scalar_stays_uniform(self):
        for mesh, ranks, settings in (
                (Mesh((6, 6), "mixed", 0.2), 1, LID),
                (Mesh((4, 3, 3), "all", 0.1), 2, dict(
                    U={"xMin": fixed("(1 0 0)"), "xMax": GRADIENT,
                       "yMax": "type slip;"}, p={"xMax": fixed(0)}))):
            case = self.case(
                mesh, **settings, end=1, solution="solvers { s { solver "
                "PBiCGStab; preconditioner DILU; tolerance 1e-14; } }",
                functions="""s { type scalarTransport; field s; D 1e-3;
                    libs ("libsolverFunctionObjects.so");
                    writeControl writeTime; }""")
            case.write_field("s", "volScalarField", "0 0 0", "uniform 1",
                             {".*": GRADIENT, "xMin": fixed(1)})
            case.run(ranks)
            self.assertEqual(len(re.findall("Solving for s,", case.log)), 10)
            self.assertLess(max(abs(s - 1) for s in case.field("s")), 1e-8)
