# SPDX-License-Identifier: GPL-3.0-or-later
"""Dependencies point one way, in the order of docs/architecture.md."""

import re
import unittest

from foamcase import PROJECT

SOURCES = [file for file in (PROJECT / "src").rglob("*.[CH]")
           if not {"lnInclude", "Make"} & set(file.parts)]


class Layers(unittest.TestCase):
    def test_a_folder_includes_only_from_those_above_it_in_the_manual(self):
        table = (PROJECT / "docs/architecture.md").read_text()
        layers = [PROJECT / folder
                  for folder in re.findall(r"(?m)^\| `(src/\S+)` \|", table)]
        self.assertCountEqual(layers, {file.parent for file in SOURCES})

        layer = {file.name: layers.index(file.parent) for file in SOURCES}
        for file in SOURCES:
            for name in re.findall(r'#include "(.*)"', file.read_text()):
                self.assertLessEqual(layer.get(name, 0), layer[file.name],
                                     f"{file.name} includes {name}")

    def test_petsc_and_the_release_are_each_seen_in_one_place(self):
        for pattern, place in ((r"\b(Petsc[A-Z]|MPI_[A-Z])", "linearSolvers"),
                               (r"#.*\bOPENFOAM\b", "foamCompatibility.H")):
            found = [f for f in SOURCES if re.search(pattern, f.read_text())]
            self.assertTrue(found)
            for file in found:
                self.assertIn(place, file.parts)

    def test_only_some_files_ask_which_rank_they_are_on(self):
        """Others use onMaster, which lets no reduction hang."""
        self.assertCountEqual(
            [file.name for file in SOURCES if re.search(
                r"Pstream::(master|myProcNo)\b", file.read_text())],
            ["onMaster.H", "rankMessages.C", "nodalFile.C", "nodalFileWrite.C",
             "vtkSeries.C", "meshLocation.C", "wallStencils.C", "timeFolders.C",
             "fluxCorrection.C"])
