# SPDX-License-Identifier: GPL-3.0-or-later
"""The mesh's registry holds what that of the case's stock solver does."""

import re
import shutil
from pathlib import Path

from foamcase import PROJECT, SOLVER, CaseTest

TUTORIALS = {
    "icoFoam": "icoFoam/cavity/cavity",
    "nonNewtonianIcoFoam": "nonNewtonianIcoFoam/offsetCylinder",
    "pisoFoam": "pisoFoam/RAS/cavity",
    "pimpleFoam": "pimpleFoam/RAS/TJunction",
    "simpleFoam": "pisoFoam/RAS/cavity",
    "porousSimpleFoam": "pisoFoam/RAS/cavity",
    "SRFSimpleFoam": "SRFSimpleFoam/mixer",
    "SRFPimpleFoam": "SRFSimpleFoam/mixer",
    "buoyantBoussinesqSimpleFoam": "buoyantBoussinesqSimpleFoam/hotRoom",
    "buoyantBoussinesqPimpleFoam": "buoyantBoussinesqPimpleFoam/hotRoom"}

# What OpenFOAM makes when it is first asked for, the parts of the mesh itself,
# and the model of a radiation that is refused unless it is none
UNCOMPARED = re.compile(".*(_0|PrevIter)|.*GAMG.*|fvSchemes|fvSolution|data"
                        "|radiationProperties")


class Registry(CaseTest):
    def build(self):
        library = self.scratch()
        shutil.copy(Path(__file__).with_name("registry.C"), library.folder)
        (library.folder / "Make").mkdir()
        (library.folder / "Make/files").write_text(
            f"registry.C\nLIB = {library.folder}/libregistry\n")
        (library.folder / "Make/options").write_text(
            f"PROJECT_DIR = {PROJECT}\n"
            "include $(PROJECT_DIR)/etc/wmake-options\n"
            "EXE_INC = $(FE_INC)\nLIB_LIBS = -lfiniteVolume\n")
        library.call("wmake", "libso")
        return library.folder / "libregistry.so"

    def listed(self, case, program):
        """The class and the write option by name, and the order of models."""
        rows = [line.split()[1:] for line in case.call(program).splitlines()
                if line.startswith("registered ")]
        rows = [row for row in rows if not UNCOMPARED.fullmatch(row[0])]
        models = [row[0] for row in sorted(rows, key=lambda row: int(row[3]))
                  if row[0].endswith(("Properties", "fvOptions"))]
        return {row[0]: row[1:3] for row in rows}, models

    def test_each_application_has_the_stock_objects(self):
        library = self.build()
        self.maxDiff = None
        for program, tutorial in TUTORIALS.items():
            with self.subTest(program):
                case = self.stock(tutorial, "heatTransfer" if "buoy" in program
                                  else "incompressible")
                case.call("blockMesh")
                if not (case.folder / "0/T").exists():
                    for spare in case.folder.glob("0/T.orig"):
                        spare.rename(case.folder / "0/T")
                case.append("system/fvSolution",
                            """SIMPLE { pRefCell 0; pRefValue 0; }
                    PIMPLE { a 0; } solvers { ".*Final" { solver smoothSolver;
                    smoother GaussSeidel; tolerance 1e-3; } }""")
                case.append("system/controlDict", f"""application {program};
                    stopAt noWriteNow; libs ("{library}"); #remove functions
                    functions {{ list {{ type listRegistry; }} }}""")

                ours = self.listed(case, SOLVER)
                self.assertIn("phi", ours[0])
                self.assertEqual(ours, self.listed(case, program))
