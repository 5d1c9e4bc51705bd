# SPDX-License-Identifier: GPL-3.0-or-later
"""Which OpenFOAM the scripts take, and what they do with conda-forge's."""

import os
import re
import unittest
from pathlib import Path

from channel import PARABOLA, ChannelTest
from convection import add_scalar
from foamcase import PROJECT, SOLVER, CaseTest, distance, warnings
from test_install import shell

CACHE = Path(os.environ["SAV_CACHE"])
CONDA = CACHE / "conda/openfoam-2412"


def program(place, name, body):
    file = place.folder / name
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(f"#!/bin/sh\n{body}\n")
    file.chmod(0o755)


class Choice(CaseTest):
    def machine(self, *releases, client=None):
        """With mocks of some finished trees, and of a client."""
        place = self.scratch()
        for release in releases:
            tree = f".cache/{SOLVER}/OpenFOAM-{release}"
            program(place, f"{tree}/.complete", "")
            program(place, f"{tree}/etc/bashrc", f"echo sourced {release}")
        if client:
            program(place, f"mock/{client}", 'echo "$*" > ~/asked; exit 1')
        return place

    def chosen(self, place, settings=""):
        return shell(place, f"""PATH=$PWD/mock:$PATH; {settings}
            . {PROJECT}/etc/bashrc; echo "chose ${{SAV_OPENFOAM##*-}}" """)

    def test_the_newer_of_those_that_are_set_up(self):
        for releases, right in ((["v1912"], "v1912"), (["v2412"], "v2412"),
                                (["v1912", "v2412"], "v2412")):
            self.assertIn(f"sourced {right}", self.chosen(
                self.machine(*releases, client="conda")))

    def test_else_conda_forge_s_if_there_is_a_client(self):
        for client in ("micromamba", "mamba", "conda", None):
            self.assertIn("chose v2412" if client else "chose v1912",
                          self.chosen(self.machine(client=client)))

    def test_the_variable_chooses_unless_one_is_sourced(self):
        place = self.machine("v1912", "v2412")
        self.assertIn("sourced v1912", self.chosen(place, "SAV_RELEASE=v1912"))
        self.assertIn("No OpenFOAM v2412", self.chosen(self.machine("v1912"),
                                                       "SAV_RELEASE=v2412"))
        self.assertIn("give v1912 or v2412", shell(
            place, f"SAV_RELEASE=2412 {PROJECT}/Allrun", status=1))

        program(place, "own/wmake/wmake", "")
        log = self.chosen(place, "WM_PROJECT_DIR=$PWD/own WM_OPTIONS=o"
                          " SAV_RELEASE=v1912")
        self.assertIn("Keeping the OpenFOAM", log)
        self.assertNotIn("sourced v", log)

    def test_conda_forge_alone_is_asked_and_nothing_is_downloaded(self):
        place = self.machine(client="conda")
        for name in ("apt-get", "sudo", "curl", "wget"):
            program(place, f"mock/{name}", "touch ~/called")
        self.assertIn("That failed", shell(
            place, f"PATH=$PWD/mock:$PATH {PROJECT}/Allrun", status=1))
        self.assertRegex((place.folder / "asked").read_text(),
                         f"^create --yes --prefix {place.folder}/.cache/\\S+"
                         " --override-channels --channel conda-forge openfoam")

        (place.folder / "mock/conda").unlink()
        self.assertIn("Put micromamba", shell(
            place, f"PATH=$PWD/mock:$PATH SAV_RELEASE=v2412 {PROJECT}/Allrun",
            status=1))
        self.assertFalse((place.folder / "called").exists())


@unittest.skipUnless(os.environ.get("MPI_ARCH_PATH") == str(CONDA),
                     "this OpenFOAM is not the one from conda-forge")
class Activated(CaseTest):
    def test_an_environment_of_the_user_builds_and_is_left_as_it_is(self):
        place = self.scratch()
        (place.folder / "before").touch()
        program(place, "a/Make/files", "")
        (place.folder / "a/Make/files").write_text(
            "a.C\nEXE = $(FOAM_USER_APPBIN)/a\n")
        (place.folder / "a/Make/options").touch()
        (place.folder / "a/a.C").write_text(
            '#include "word.H"\nint main() { return Foam::word("").size(); }')

        log = shell(place, f"""set -e; export CONDA_PREFIX={CONDA}
            PATH={CONDA}/bin:$PATH
            . {CONDA}/etc/conda/activate.d/openfoam_activate.sh
            {PROJECT}/etc/setup/all -noPackages; . {PROJECT}/etc/bashrc
            {PROJECT}/etc/setup/petsc --check; wmake a; a; ldd "$(which a)"
            find {CONDA} -newer before -printf 'changed %p'""")
        self.assertRegex(log, r"libPstream.so => \S*/mpich-")
        self.assertNotIn("changed", log)


class SideBySide(ChannelTest):
    def other(self):
        """The start of a command under the other release."""
        release = "v2412" if os.environ["FOAM_API"] == "1912" else "v1912"
        start = ["env", "-i", "PATH=/usr/bin:/bin", f"SAV_RELEASE={release}",
                 f"HOME={os.environ['HOME']}", f"XDG_CACHE_HOME={CACHE.parent}",
                 "bash", "-c", f'cd "$PWD"; . {PROJECT}/etc/bashrc; "$@"', "-"]
        built = self.scratch().call(
            *start, "bash", "-c", 'echo "$FOAM_USER_LIBBIN"').strip()
        linked = max((file.stat().st_mtime
                      for file in Path(built).glob("lib*.so")), default=0)
        if any(file.stat().st_mtime > linked
               for file in PROJECT.glob("src/*/*/*.[CH]")):
            self.skipTest(f"these sources are not built for {release}")
        return start

    def test_neither_release_loads_a_library_of_the_other(self):
        def loaded(*start):
            log = self.scratch().call(*start, "sh", "-c",
                                      f'ldd "$(command -v {SOLVER})"')
            return {os.path.realpath(path) for path in re.findall(
                r"lib(?:Open|Pstream|fin|con|fe|petsc|mpi)\S* => (\S+)", log)}

        ours, theirs = loaded(), loaded(*self.other())
        self.assertGreater(min(len(ours), len(theirs)), 7)
        self.assertFalse(ours & theirs)

    def test_a_run_goes_from_one_to_the_other_and_back(self):
        other = self.other()
        for form in ("ascii; writePrecision 6", "binary"):
            whole = add_scalar(self.channel(
                U={"xMin": PARABOLA}, end=0.6, tolerance=1e-12,
                control=f"writeInterval 0.2; writeFormat {form};",
                functions="a { type feFieldAverage; writeControl writeTime;"
                " fields (U {} s {}); }"), entries='D 0.1; source "pos().x()";')
            case = self.copy(whole.folder)
            for end, start in ((0.2, []), (0.4, other), (0.6, [])):
                case.append("system/controlDict", f"endTime {end};")
                self.assertFalse(warnings(case.call(*start, SOLVER)))

            for own in (case, whole.run()):
                own.append("system/controlDict",
                           "writeFormat ascii; writePrecision 12;")
                own.call("foamFormatConvert", "-latestTime")
            for name in ("U", "s", "UMean", "sMean"):
                self.assertLess(distance(case.field(name), whole.field(name)),
                                1e-9)
