# SPDX-License-Identifier: GPL-3.0-or-later
"""Cases in scratch folders: writing them, running them, reading results."""

import fcntl
import functools
import json
import math
import os
import re
import shutil
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

SOLVER = "consistentSplitSAVFoam"
PROJECT = Path(__file__).resolve().parents[3]

RELEASE = int(os.environ["FOAM_API"])

# Any exit status but zero. That of mpirun depends on which rank ends first.
FAILURE = object()

WALL = "type noSlip;"
GRADIENT = "type zeroGradient;"

# For the solvers of a test that compares to rounding, or finds an order
TIGHT = 1e-12

# There may be more ranks than cores, and no network is looked for
MPI_SETTINGS = {"OMPI_MCA_rmaps_base_oversubscribe": "1",
                "OMPI_MCA_hwloc_base_binding_policy": "none",
                "OMPI_MCA_mpi_yield_when_idle": "1", "OMPI_MCA_pml": "ob1",
                "HWLOC_COMPONENTS": "no_os,stop", "UCX_TLS": "self,sm",
                "UCX_MEM_EVENTS": "no"}
if os.geteuid() == 0:
    MPI_SETTINGS.update(OMPI_ALLOW_RUN_AS_ROOT="1",
                        OMPI_ALLOW_RUN_AS_ROOT_CONFIRM="1")


@functools.cache
def mishaps():
    """The setting that preloads the library of mishaps.C."""
    source = Path(__file__).with_name("mishaps.C")
    library = (source.parent / "__pycache__"
               / f"mishaps.{RELEASE}.{source.stat().st_mtime_ns}.so")
    if not library.exists():
        library.parent.mkdir(exist_ok=True)
        own = library.with_suffix(f".{os.getpid()}")
        subprocess.run([os.environ.get("GXX", "g++"), "-shared", "-fPIC",
                        source, "-o", own, "-ldl"], check=True)
        own.replace(library)
    return f"LD_PRELOAD={library}"


def stock_file(name):
    """Each release keeps its tutorials' meshes in another folder."""
    return next(Path(os.environ["FOAM_TUTORIALS"]).rglob(name))


def fixed(value):
    return f"type fixedValue; value uniform {value};"


def expression(text, zero="(0 0 0)"):
    return f'type exprFixedValue; valueExpr "{text}"; value uniform {zero};'


def warnings(log):
    """Without those of later releases against exprFixedValue."""
    return re.findall(r"Warning(?!\W*DEPRECATED).{0,300}", log, re.S)


def numbers(text):
    return [float(x) for x in re.sub("[()]", " ", text).split()]


def distance(a, b):
    """The largest difference between two lists of one length."""
    assert len(a) == len(b) > 0
    gaps = [abs(x - y) for x, y in zip(a, b)]
    assert not any(map(math.isnan, gaps))
    return max(gaps)


def orders(errors, ratio=2):
    return [math.log(a / b, ratio) for a, b in zip(errors, errors[1:])]


class Case:
    program = SOLVER
    patience = 900

    def __init__(self, folder):
        self.folder = Path(folder)

    def write(self, path, body, kind="dictionary"):
        file = self.folder / path
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(f"FoamFile {{ version 2.0; format ascii; class {kind}; "
                        f"object {file.name}; }}\n{body}\n")

    def add_baffle(self, source, back="back"):
        """Make the walls plate and back, of the faces of a topoSet source."""
        self.write("system/topoSetDict", """actions (
            { name f; type faceSet; action new; %s }
            { name f; type faceZoneSet; action new; source setToFaceZone;
              faceSet f; });""" % source)
        self.write("system/createBafflesDict", """internalFacesOnly true;
            noFields true; baffles { b { type faceZone; zoneName f;
            patches { master { name plate; type wall; }
                      slave { name %s; type wall; } } } }""" % back)
        self.call("topoSet")
        self.call("createBaffles", "-overwrite")

    def append(self, path, text):
        with open(self.folder / path, "a") as file:
            file.write(text + "\n")

    def replace(self, path, pattern, new):
        file = self.folder / path
        text, count = re.subn(pattern, new, file.read_text())
        assert count, f"no {pattern} in {path}"
        file.write_text(text)

    def write_field(self, name, kind, dimensions, internal, patches):
        self.write(
            f"0/{name}",
            f"dimensions [{dimensions} 0 0 0 0]; internalField {internal};\n"
            "boundaryField {\n"
            + "".join(f'"{k}" {{ {v} }}\n' for k, v in patches.items())
            + '#includeEtc "caseDicts/setConstraintTypes"\n}', kind)

    def set_up(self, mesh, U=None, p=None, nu=0.1, dt=0.1, end=0.3,
               ddt="backward", fe="", splitting="", functions="", control="",
               expressions="", tolerance=None, initial="(0 0 0)",
               solution=""):
        """U and p: the conditions of the patches that are not walls."""
        mesh.write(self)
        self.write_field("U", "volVectorField", "0 1 -1", f"uniform {initial}",
                         {".*": WALL, **(U or {})})
        self.write_field("p", "volScalarField", "0 2 -2", "uniform 0",
                         {".*": GRADIENT, **(p or {})})
        self.write("constant/transportProperties",
                   nu if isinstance(nu, str) else f"nu {nu};")
        self.write("constant/flowExpressions", expressions)
        self.write(
            "system/controlDict",
            f"startFrom latestTime; endTime {end}; deltaT {dt};\n"
            f"writeControl runTime; writeInterval {end}; writePrecision 16;\n"
            f"timePrecision 12; {control}\nfunctions {{ {functions} }}")
        self.write(
            "system/fvSchemes",
            f"ddtSchemes {{ default {ddt}; }} feSchemes {{ {fe} }}\n"
            "gradSchemes { default Gauss linear; }\n"
            "divSchemes { default Gauss linear; }\n"
            "laplacianSchemes { default Gauss linear corrected; }\n"
            "interpolationSchemes { default linear; }\n"
            "snGradSchemes { default corrected; }")
        entry = f"tolerance {tolerance};" if tolerance else ""
        self.write(
            "system/fvSolution",
            f'solvers {{ "U|p" {{ {entry} }} }}\n'
            f"consistentSplitting {{ {splitting} }} {solution}")
        return self

    def write_zones(self, mesh, **zones):
        """Each cellZone has a function that is true for its boxes."""
        entries = []
        for name, holds in zones.items():
            cells = [str(i) for i, box in enumerate(mesh.boxes) if holds(*box)]
            entries.append(f"{name} {{ type cellZone; cellLabels List<label> "
                           f"{len(cells)}({' '.join(cells)}); }}")
        self.write("constant/polyMesh/cellZones",
                   f"{len(zones)} ({' '.join(entries)})", "regIOobject")
        return self

    def environment(self):
        # Runs of mpirun that start together would race for one scratch folder
        return {**os.environ, **MPI_SETTINGS, "PWD": str(self.folder),
                "OMPI_MCA_orte_tmpdir_base": str(self.folder),
                # The code of a case compiles in half the time
                "MAKEFLAGS": "c++OPT=-O0"}

    def call(self, *command, status=0):
        """Run a program in the case, and return what it printed."""
        done = subprocess.run(
            command, cwd=self.folder, text=True, errors="replace",
            timeout=self.patience, stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
            env=self.environment())
        assert (done.returncode != 0 if status is FAILURE
                else done.returncode == status), (
            f"{command} ended with {done.returncode}:\n{done.stdout[-1500:]}")
        return done.stdout

    def decompose(self, ranks, method="method scotch;"):
        self.write("system/decomposeParDict",
                   f"numberOfSubdomains {ranks}; {method}")
        self.call("decomposePar", "-force", "-latestTime")

    def command(self, ranks=1, last=()):
        """last: settings of mishaps.C, or a command, for the last rank."""
        if ranks == 1:
            return ["env", mishaps(), *last, self.program] if last else [
                self.program]
        return ["mpirun", "-np", str(ranks - 1), "env", mishaps(),
                self.program, "-parallel", ":", "-np", "1", "env", mishaps(),
                *last, self.program, "-parallel"]

    def launch(self, ranks=1, status=0, last=()):
        return self.call(*self.command(ranks, last),
                         status=FAILURE if status and ranks > 1 else status)

    def run(self, ranks=1, method="method scotch;"):
        if ranks > 1:
            self.decompose(ranks, method)
        self.log = self.launch(ranks)
        if ranks > 1:
            self.call("reconstructPar", "-latestTime")
        return self

    def run_as_ordinary_user(self, status=0):
        self.log = self.call(*self.ordinary_user(), self.program, status=status)
        return self

    def ordinary_user(self):
        """OpenFOAM compiles no code for root. So hand the folder to a user who
        may read root's files, and return what starts a command as that one."""
        if os.geteuid() != 0:
            return []
        self.call("chown", "-R", "nobody", ".")
        return [
            "setpriv", "--reuid=nobody", "--regid=nogroup", "--clear-groups",
            "--securebits=+no_setuid_fixup", "--inh-caps=-all,+dac_read_search",
            "--ambient-caps=+dac_read_search"]

    def start(self, *command, **options):
        """Start the solver. It can get no further than its log is read."""
        process = subprocess.Popen(
            command or [SOLVER], cwd=self.folder, stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT, bufsize=0,
            env=self.environment(), **options)
        fcntl.fcntl(process.stdout, fcntl.F_SETPIPE_SZ, 4096)
        return process

    def act_after(self, line, action, *command):
        """Run the solver, and call action(process) once it prints a line."""
        with self.start(*command) as process:
            self.log = ""
            while not self.log.endswith(line):
                printed = process.stdout.readline()
                assert printed, self.log
                self.log += printed.decode()
            action(process)
            self.log += process.stdout.read().decode()
        return process.returncode

    def edit_after(self, line, path, text, ranks=1, status=0):
        def edit(_):
            self.append(path, text)

            # OpenFOAM overlooks a change within seconds of the last one
            later = time.time() + 100
            os.utime(self.folder / path, (later, later))

        ended = self.act_after(line, edit, *self.command(ranks))
        assert ended == status, self.log[-1500:]

    def times(self):
        return sorted((f.name for f in self.folder.iterdir()
                       if re.fullmatch(r"\d[-+.e\d]*", f.name)), key=float)

    def field(self, name, patch=None, time=None):
        """The components of a written field, inside or on a patch."""
        text = (self.folder / (time or self.times()[-1]) / name).read_text()
        start = (rf"(?s)\n    {patch}\n(?:(?!\n    }}).)*?\bvalue" if patch
                 else "internalField")
        uniform, values = re.search(
            start + r"\s+(?:(uniform)|nonuniform List<\w+>\s*\d+)([^;]*);",
            text).groups()
        if uniform and patch:
            boundary = (self.folder / "constant/polyMesh/boundary").read_text()
            size = re.search(rf"{patch}\s*{{[^}}]*nFaces\s+(\d+)", boundary)
            return numbers(values) * int(size[1])
        return numbers(values)

    def rows(self, name, file, time="0"):
        text = (self.folder / "postProcessing" / name / time / file).read_text()
        lines = text.splitlines()
        return ([x for x in lines if x.startswith("#")][-1][1:].split(),
                [numbers(x) for x in lines if not x.startswith("#")])

    def table(self, name, file, time="0"):
        """The columns of a function object's file, by name."""
        header, rows = self.rows(name, file, time)
        return dict(zip(header, zip(*rows)))

    def vtk_cells(self, file):
        """What VTK itself finds in a file."""
        own = Path(os.environ["SAV_CACHE"], "conda/vtk-base/bin/python")
        return json.loads(self.call(
            own if own.exists() else "/usr/bin/python3",
            Path(__file__).with_name("read_vtk.py"), file).splitlines()[-1])


class CaseTest(unittest.TestCase):
    def scratch(self):
        folder = tempfile.mkdtemp(prefix="savTest")
        self.addCleanup(shutil.rmtree, folder)
        return Case(folder)

    def case(self, mesh, **settings):
        return self.scratch().set_up(mesh, **settings)

    def copy(self, source):
        case = self.scratch()
        shutil.copytree(source, case.folder, dirs_exist_ok=True)
        return case

    def stock(self, path, group="incompressible"):
        """A copy of one of OpenFOAM's tutorials."""
        case = self.copy(Path(os.environ["FOAM_TUTORIALS"]) / group / path)
        if not (case.folder / "0").exists():
            (case.folder / "0.orig").rename(case.folder / "0")
        return case

    def assert_refused(self, case, *words, ranks=1, status=1):
        """The solver stops before its first step, and names the words."""
        log = case.launch(ranks, status)
        self.assertNotIn("\nTime = ", log)
        message = log[log.index("FOAM FATAL"):]
        for word in words:
            self.assertIn(word, message)
