# SPDX-License-Identifier: GPL-3.0-or-later
"""Case files give the same result in any form that OpenFOAM reads."""

import gzip

from foamcase import GRADIENT, SOLVER, CaseTest, expression, fixed
from meshes import Mesh


class FileForms(CaseTest):
    def clean(self):
        return self.case(
            Mesh((4, 3), types={"yMin": "type wall;", "yMax": "type wall;"}),
            U={"xMin": expression("vector(1 + time(), 0, 0)"),
               "xMax": GRADIENT}, p={"xMax": fixed(0)}, splitting="gamma 3;",
            expressions='bodyForce #{ vector(0,\n pos().x(), 0) #};')

    def test_line_ends_tabs_comments_and_compression(self):
        expected = self.clean().run().field("U")
        for change, suffix in (
                (lambda data: data.replace(b"\n", b"\r\n"), ""),
                (lambda data: data.replace(b" ", b"\t"), ""),
                (lambda data: data + "// Strömung, 流れ\n".encode(), ""),
                (gzip.compress, ".gz")):
            case = self.clean()
            for file in list(case.folder.rglob("*")):
                if file.is_file() and file.name != "controlDict":
                    data = change(file.read_bytes())
                    file.unlink()
                    file.with_name(file.name + suffix).write_bytes(data)
            self.assertEqual(case.run().field("U"), expected)

    def test_includes_macros_groups_and_regular_expressions(self):
        case = self.clean()
        (case.folder / "values").write_text("speed 1; three 3; nu 0.1;")
        include = '#include "<case>/values"\n'
        case.write("constant/transportProperties", include)
        case.write("constant/flowExpressions", include
                   + 'bodyForce "vector(0, $speed*pos().x(), 0)";')
        case.append("system/fvSolution",
                    include + "consistentSplitting { gamma $three; }")
        case.write("0/U", include + f"""dimensions [0 1 -1 0 0 0 0];
            internalField uniform (0 0 0); boundaryField {{
                "x[M]in" {{ U0 $speed;
                            {expression("vector($U0 + time(), 0, 0)")} }}
                xMax {{ {GRADIENT} }} wall {{ type noSlip; }}
                empty {{ type empty; }} }}""", "volVectorField")
        self.assertEqual(case.run().field("U"), self.clean().run().field("U"))

    def test_trapped_arithmetic_and_poisoned_memory(self):
        case = self.case(
            Mesh((3, 3, 2), "all", 0.1), p={"xMax": fixed(0)}, ddt="BDF3",
            U={"xMin": fixed("(1 0 0)"), "xMax": GRADIENT,
               "yMax": "type slip;"},
            functions="psi { type psiMonitor; } f { type feForces;"
            "patches (yMin); rhoInf 1; CofR (0 0 0); }")
        expected = self.copy(case.folder).run().field("U")

        log = case.call("env", "FOAM_SIGFPE=true", "FOAM_SETNAN=true", SOLVER)
        self.assertIn("setNaN", log)
        self.assertEqual(case.field("U"), expected)

    def test_the_last_entry_of_a_dictionary_may_be_given_twice(self):
        case = self.clean()
        case.replace("0/p", r"value uniform 0;",
                     "value uniform 7; value uniform 0;")
        for name in ("MRFProperties", "porosityProperties", "fvOptions"):
            case.write(f"constant/{name}", "first 1; last 2; last 3;")
        case.call("env", "MALLOC_PERTURB_=85",
                  "GLIBC_TUNABLES=glibc.malloc.tcache_count=0", SOLVER)
        self.assertEqual(case.field("p"), self.clean().run().field("p"))
