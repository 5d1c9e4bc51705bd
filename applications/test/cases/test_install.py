# SPDX-License-Identifier: GPL-3.0-or-later
"""Building, installing and packaging, in copies of the built project."""

import os
import shlex
import time
import unittest

from foamcase import MPI_SETTINGS, PROJECT, SOLVER, CaseTest, warnings

SHARED = f"share/{SOLVER}"
OBJECT = ("applications/solvers/feLaplacianFoam/Make/"
          f"{os.environ['WM_OPTIONS']}/readDiffusivity.o")

# So that a clone leaves this shell's own programs alone
IN_PREFIX = ("env", "FOAM_MODULE_APPBIN=../opt/bin",
             "FOAM_MODULE_LIBBIN=../opt/lib")


def shell(case, script, status=0):
    """Run some commands with no environment, as a user with no OpenFOAM."""
    return case.call(
        "env", "-i", f"HOME={case.folder}", "PATH=/usr/bin:/bin",
        *map("=".join, MPI_SETTINGS.items()),
        "bash", "-c", f"cd {shlex.quote(str(case.folder))}; {script}",
        status=status)


class Cloned(CaseTest):
    def clone(self):
        """With the objects, so that only the linking is left."""
        place = self.scratch()
        (place.folder / "clone").mkdir()
        place.call("bash", "-c", 'tar -C "$0" -c --format=posix --exclude=.git '
                   "--exclude=benchmarks . | tar -x -C clone", PROJECT)
        return place


class Install(Cloned):
    def test_a_prefix_works_without_the_sources(self):
        place = self.clone()
        place.call("clone/tutorials/heatPulse/Allclean")
        place.call("mkdir", "clone/tutorials/heatPulse/5")
        place.call("clone/Allwmake", "-prefix=opt")
        place.call("rm", "-r", "clone")
        self.assertEqual(
            sorted(os.listdir(
                place.folder / f"opt/{SHARED}/tutorials/heatPulse")),
            ["0", "Allclean", "Allrun", "constant", "plot.gp", "system"])

        log = shell(place, f"""set -e; . opt/{SHARED}/etc/bashrc
            cp -r opt/{SHARED}/tutorials/womersley .
            echo 'endTime 0.1; writeInterval 0.1;
                  functions {{ #includeFunc feVTK }}
                 ' >> womersley/system/controlDict
            blockMesh -case womersley; {SOLVER} -case womersley

            cp -r opt/{SHARED}/applications/solvers/feLaplacianFoam mine
            sed -i 's/feLaplacianFoam$/myFoam/' mine/Make/files
            sed -i "/^PROJECT_DIR/s|=.*|= $PWD/opt/{SHARED}|" mine/Make/options
            CXX_EXTRA=-O0 wmake mine
            cp -r opt/{SHARED}/tutorials/heatPulse .
            heatPulse/Allrun; myFoam -case heatPulse""")
        self.assertIn("womersley/postProcessing/feVTK/feVTK_0.1.vtu", log)
        self.assertIn("Largest error of the heat", log)
        self.assertIn("Integral of T", log)

        # Another build's libraries, in LD_LIBRARY_PATH, must not be taken
        self.assertRegex(place.call("ldd", f"opt/bin/{SOLVER}"),
                         r"libfiniteElement.so => \S*/opt/")

    def test_what_another_or_a_killed_build_has_left_is_made_again(self):
        place = self.clone()
        for name in (f"lib/.{SOLVER}", "lib/libfiniteElement.so"):
            place.write(f"opt/{name}", "newer, and for another release")
        place.call("clone/Allwmake", "-prefix=opt")
        self.assertIn("feVTK", place.call(f"opt/bin/{SOLVER}", "-help"))

        place.call(*IN_PREFIX, "clone/etc/build/objects", "begin")
        time.sleep(0.05)
        for file in (f"clone/{OBJECT}", "opt/lib/libfiniteElement.so"):
            (place.folder / file).write_text("half")

        self.assertIn("cut short", place.call("clone/Allwmake", "-prefix=opt"))
        self.assertIn("laplacianFoam",
                      place.call("opt/bin/feLaplacianFoam", "-help"))
        self.assertNotIn("cut short",
                         place.call("clone/Allwmake", "-prefix=opt"))

    def test_objects_for_another_openfoam_are_dropped(self):
        place = self.clone()
        for settings, kept in (((), True), (("FOAM_API=9912",), False)):
            for end in ("begin", "end"):
                place.call(*IN_PREFIX, *settings, "clone/etc/build/objects",
                           end)
            self.assertEqual(
                (place.folder / "clone" / OBJECT).exists(), kept)

    def test_other_releases_are_refused_at_once(self):
        place = self.scratch()
        for version, word in (("11", "openfoam.org"), ("dev", "openfoam.org"),
                              ("4.1", "foam-extend"), ("v1812", "too old"),
                              ("v2412", "openfoam2412-dev")):
            for script in ("Allwmake", "Allrun", "Alltest"):
                self.assertIn(word, shell(
                    place, f"WM_PROJECT_DIR=$PWD WM_PROJECT_VERSION={version} "
                    f"{PROJECT / script}", status=1))

    def test_a_missing_or_mismatched_petsc_is_refused(self):
        place = self.scratch()
        root = place.folder / "arch"
        (root / "lib/pkgconfig").mkdir(parents=True)

        def refusal(*settings):
            return place.call("env", "-u", "PETSC_DIR", *settings,
                              PROJECT / "Allwmake", "-prefix=opt", status=1)

        named = (f"PETSC_DIR={place.folder}", "PETSC_ARCH=arch")
        self.assertIn("correct or unset", refusal(*named))
        (place.folder / "pkg-config").symlink_to("/bin/false")
        self.assertIn("PETSc was not found", refusal(
            f"PATH={place.folder}:{os.environ['PATH']}", "PETSC_ARCH_PATH="))

        for version, macros, labels, word in (
                ("3.12.4", "", 32, "3.15 or later"),
                ("3.21.0", "USE_COMPLEX", 32, "complex"),
                ("3.21.0", "USE_REAL_SINGLE", 32, "double"),
                ("3.21.0", "USE_REAL_DOUBLE", 64, "--with-64-bit-indices"),
                ("3.21.0", "USE_REAL_DOUBLE HAVE_MPIUNI", 32, "has no MPI")):
            (root / "lib/pkgconfig/petsc.pc").write_text(
                f"libdir={root}/lib\nName: PETSc\nDescription: a mock\n"
                f"Version: {version}\nCflags: -I{root}\nLibs: -lpetsc\n")
            (root / "petscconf.h").write_text(
                "".join(f"#define PETSC_{x} 1\n" for x in macros.split()))
            for found in (named, (f"PETSC_ARCH_PATH={root}",)):
                message = refusal(*found, f"WM_LABEL_SIZE={labels}")
                self.assertIn(word, message)
                self.assertIn(str(root), message)

        (root / "petscconf.h").write_text("#define PETSC_USE_REAL_DOUBLE 1\n")
        place.call("bash", "-c", "cd arch/lib; C=${GXX:-g++}; "
                   "$C -shared -x c++ /dev/null -o "
                   "libmpi.so.12; $C -shared -o libpetsc.so -Wl,--no-as-needed "
                   "-L. -l:libmpi.so.12 -Wl,-rpath,$PWD")
        self.assertIn("libmpi.so.12, and OpenFOAM loads", refusal(*named))


@unittest.skipUnless(
    os.environ["WM_PROJECT_DIR"] == f"{os.environ['SAV_CACHE']}/OpenFOAM-v1912",
    "the package is for Debian's OpenFOAM")
class Package(Cloned):
    def test_the_package_needs_no_environment(self):
        place = self.clone()
        place.call("env", "DPKG_DEB_COMPRESSOR_TYPE=none", "clone/Allpackage",
                   ".")
        place.call("rm", "-r", "clone")
        [package] = place.folder.glob("*.deb")
        self.assertRegex(place.call("dpkg-deb", "-f", package, "Depends"),
                         r"openfoam \(= .*libpetsc-real.*libscotch")

        # In place of the diversions that installing it makes
        place.call("dpkg-deb", "-x", package, "root")
        stock = place.folder / f"root/usr/lib/{SOLVER}/stock"
        installed = f"/usr/lib/{SOLVER}/stock"
        stock.symlink_to(installed if os.path.isdir(installed) else "/usr/bin")

        place.call("cp", "-r", self.stock("icoFoam/cavity/cavity").folder, "c")
        place.write("c/system/decomposeParDict",
                    "numberOfSubdomains 2; method scotch;")
        place.append("c/system/controlDict",
                     "functions { #includeFunc psiMonitor }")
        log = shell(place, f"""set -e; PATH=$PWD/root/usr/bin:$PATH; cd c
            blockMesh; decomposePar; export TMPDIR=$PWD
            mpirun -np 2 {SOLVER} -parallel
            reconstructPar; consistentSplitPlot""")
        self.assertFalse(warnings(log))
        self.assertIn("Plotted", log)
        self.assertTrue((place.folder / "c/0.5/U").exists())
