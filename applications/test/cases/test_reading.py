# SPDX-License-Identifier: GPL-3.0-or-later
"""A case is read as its own solver reads it, and nothing is lost in silence."""

import re

from channel import PARABOLA, SLIP, ChannelTest, probes
from foamcase import SOLVER, distance

BOM = b"\xef\xbb\xbf"
PUSH = """push { type vectorSemiImplicitSource; selectionMode all;
    volumeMode specific; injectionRateSuSp { U ((2 0 0) 0); } }"""


def steps(log):
    return len(re.findall("\nTime = ", log))


def coded(name, add="", constrain="", correct=""):
    return f"""source {{ type vectorCodedSource; selectionMode all; fields (U);
        name {name}; codeInclude #{{\n#include "fvm.H"\n#}};
        codeAddSup #{{ {add} #}}; codeConstrain #{{ {constrain} #}};
        codeCorrect #{{ {correct} #}}; }}"""


class Application(ChannelTest):
    def test_only_some_solvers_adjust_the_step(self):
        for name, adjusts in (("icoFoam", False), ("pisoFoam", False),
                              ("pimpleFoam", True), (SOLVER, True),
                              ("myFoam", True)):
            log = self.channel(dt=0.01, control=f"application {name};"
                               "adjustTimeStep yes; maxCo 5;").run().log
            self.assertEqual(steps(log) < 30, adjusts, name)
            self.assertEqual("read them: adjustTimeStep" in log, not adjusts)

    def test_simpleFoam_is_steady_whatever_its_time_scheme(self):
        for ddt in ("Euler", "localEuler", "none"):
            log = self.channel(
                ddt=ddt, dt=1, end=300, control="application simpleFoam;",
                solution="SIMPLE { residualControl { p 1e-4; U 1e-4; } }"
            ).run().log
            self.assertIn("SIMPLE solution converged", log)
            self.assertEqual(f"ddt(U) {ddt}" in log, ddt != "none")

    def test_which_final_entries_count(self):
        for name, read in (("simpleFoam", ""), ("icoFoam", "p"),
                           ("pimpleFoam", "Up"), (SOLVER, "Up")):
            log = self.channel(control=f"application {name};", solution="""
                solvers { "(U|p)Final" { solver petsc; petsc { options {
                    ksp_type preonly; pc_type lu; } } } }""").run().log
            self.assertEqual(
                "".join(re.findall(r"Solver for (\w): petsc", log)), read)

    def test_probes_need_no_libs(self):
        case = self.channel(functions=probes("probes", (1, 0.4))).run()
        self.assertEqual(len(case.rows("at", "U")[1]), 3)


class Solvers(ChannelTest):
    def log(self, entry):
        return self.channel(solution=f"solvers {{ {entry} }}").run().log

    def test_a_coupled_solver(self):
        self.assertNotIn("Warning", self.log(
            "U { type coupled; solver PBiCCCG; preconditioner DILU;"
            "tolerance (1e-8 1e-8 1e-8); relTol (0 0 0); }"))

    def test_a_misspelt_keyword(self):
        log = self.log("p { solver PCG; tolerence 1e-9; nCorr 2; }")
        self.assertEqual(re.findall(r"Unknown keyword (\w+)", log),
                         ["tolerence"])

    def test_options_of_petsc_that_do_not_count(self):
        log = self.log("p { solver petsc; petsc { options { ksp_type cg;"
                       "pc_type jacobi; ksp_max_it 2; ksp_atol 1e-2; } } }")
        self.assertIn("ksp_max_it is not used", log)
        self.assertIn("ksp_atol is not used", log)
        self.assertIn("PETSC_OPTIONS", self.channel().call(
            "env", "PETSC_OPTIONS=-pc_type lu", SOLVER))


class Physics(ChannelTest):
    def test_arrhenius_is_refused(self):
        self.assert_refused(self.channel(
            nu="transportModel ArrheniusNewtonian; nu 0.1; alpha 0.1;"
            "Talpha 1;"), "ArrheniusNewtonian", "transportProperties")

    def test_code_that_constrains_corrects_or_couples_cells(self):
        def when(word, code):
            found = f'mesh().time().controlDict().found("{word}")'
            return f"if ({found}) {{ {code} }}"

        case = self.channel()
        case.write("constant/fvOptions", coded(
            "each",
            constrain=when("codeConstrain", "eqn.setValues(cells(),"
                           " vectorField(cells().size(), Zero));"),
            correct=when("codeCorrect",
                         "for (vector& u : fld) u /= max(mag(u)/50, 1.0);"),
            add=when("codeAddSup", "eqn += fvm::laplacian(dimensionedScalar("
                     '"extra", dimViscosity, 0.1), eqn.psi());')))
        for word in ("codeConstrain", "codeCorrect", "codeAddSup"):
            case.append("system/controlDict", f"{word} yes;")
            log = case.run_as_ordinary_user(status=1).log
            self.assertEqual(steps(log), 0)
            self.assertIn(f"its {word}", log)
            case.replace("system/controlDict", f"{word} yes;", "")

    def test_a_function_object_that_changes_U(self):
        case = self.driven(U=SLIP, dt=0.02, end=1, functions="""lim {
            type limitFields; libs ("libfieldFunctionObjects.so"); fields (U);
            limit max; max 0.205; }""")
        self.assertIn("lim (limitFields)", case.launch(status=1))
        self.assertIn("0.42", case.call("find", "-name", "p"))
        self.assertAlmostEqual(self.rate(case), 0.21, places=6)

    def test_a_porous_zone_from_a_cell_set_counts_once(self):
        case = self.channel(
            U=SLIP, initial="(1 0 0)", end=1,
            functions=probes("feProbes", (1, 0.5)) + """f { type forces;
                patches (yMin); rho rhoInf; rhoInf 1; CofR (0 0 0);
                porosity yes; }""")
        case.write("system/topoSetDict", """actions (
            { name all; type cellSet; action new; source boxToCell;
              box (-9 -9 -9) (9 9 9); }
            { name all; type cellZoneSet; action new; source setToCellZone;
              set all; });""")
        case.call("topoSet")
        case.write("constant/fvOptions", """block {
            type explicitPorositySource; explicitPorositySourceCoeffs {
            selectionMode cellSet; cellSet all; type DarcyForchheimer;
            d (10 10 10); f (0 0 0); coordinateSystem { origin (0 0 0);
            e1 (1 0 0); e2 (0 1 0); } } }""")
        case.run()
        self.assertAlmostEqual(case.rows("at", "p")[1][-1][1], 1, places=4)
        self.assertAlmostEqual(case.rows("f", "force.dat")[1][-1][10], 2,
                               places=4)

    def test_keywords_of_the_stock_function_objects(self):
        forces = "patches (yMin); rhoInf 1; CofR (0 0 0);"
        self.assert_refused(self.channel(
            functions=f"f {{ type feForces; {forces} U UMean; }}"), "UMean")
        log = self.channel(functions=probes(
            "feProbes", (1, 0.5), entries="interpolationScheme cell;")
            + f"""c {{ type feForceCoeffs; {forces} coefficients (Cd); lRef 1;
            Aref 1; magUInf 1; dragDir (1 0 0); liftDir (0 1 0); }}"""
        ).run().log
        self.assertIn("whatever interpolationScheme", log)
        self.assertIn("whatever coefficients", log)


class Encodings(ChannelTest):
    def saved(self, path, change):
        case = self.channel(
            U={"xMin": PARABOLA},
            expressions='// A force\nbodyForce "vector(0, pos().x(), 0)";')
        case.write("constant/fvOptions", PUSH)
        case.write("constant/turbulenceProperties", "simulationType laminar;")
        file = case.folder / path
        file.write_bytes(change(b"// A comment\n" + file.read_bytes()))
        return case

    def test_a_byte_order_mark_and_any_line_ends_in_optional_files(self):
        right = self.saved("0/U", bytes).run().field("p")
        for change in (lambda data: BOM + data,
                       lambda data: data.replace(b"\n", b"\r")):
            for name, ranks in (("flowExpressions", 1), ("fvOptions", 2)):
                case = self.saved(f"constant/{name}", change).run(ranks)
                self.assertLess(distance(case.field("p"), right), 1e-3)

        # OpenFOAM reads this one for itself
        self.assert_refused(self.saved(
            "constant/turbulenceProperties",
            lambda data: BOM + data.replace(b"laminar", b"RAS")),
            "turbulenceProperties")

    def test_a_file_that_cannot_be_read_is_named(self):
        own = ["constant/" + name for name in
               ("flowExpressions", "fvOptions", "turbulenceProperties")]
        stock = ["system/controlDict", "system/fvSchemes", "system/fvSolution",
                 "constant/transportProperties", "0/U", "0/p"]
        for change, paths in (
                (lambda data: data.decode().encode("utf-16"), own + stock),
                (lambda data: data.replace(b"\n", b"\r"), stock),
                (lambda data: BOM + data, stock),
                (lambda data: re.sub(b"FoamFile.*", b"", data), own)):
            for path in paths:
                with self.subTest(path=path, start=change(b"//\n")):
                    self.assert_refused(self.saved(path, change), path)

    def test_links_includes_and_empty_files(self):
        case = self.channel()
        options = case.folder / "constant/fvOptions"
        options.symlink_to("nowhere")
        self.assert_refused(case, "Cannot read", "fvOptions")

        options.unlink()
        case.write("constant/fvOptions", '#include "push"')
        (case.folder / "constant/push").write_bytes(BOM + b"speed 1;")
        self.assert_refused(case, "fvOptions", "byte-order mark")

        options.write_text("// Nothing yet\n")
        self.assertAlmostEqual(self.rate(case.run()), 1, places=9)
