# SPDX-License-Identifier: GPL-3.0-or-later
"""Try each of OpenFOAM's tutorials for three steps, in a copy.

A tutorial's own Allrun prepares it. Stand-ins for the stock solvers end that
script where it would solve the case, and ours takes over from there, with the
case's own function objects. Of a tutorial with several set-ups, the first runs.
One that runs in parallel gets two ranks.
"""

import argparse
import collections
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from foamcase import SOLVER, Case, mishaps

STOCK = ("icoFoam nonNewtonianIcoFoam pisoFoam pimpleFoam simpleFoam"
         " porousSimpleFoam SRFPimpleFoam SRFSimpleFoam"
         " buoyantBoussinesqPimpleFoam buoyantBoussinesqSimpleFoam").split()

GROUPS = "incompressible heatTransfer verificationAndValidation IO".split()

# The cause, and a pattern for the files of a case
EXCEPTED = (("overset", r"(?m)^dynamicFvMesh\s+dynamicOversetFvMesh"),
            ("AMI", r"type\s+cyclic(Periodic)?AC?MI"),
            ("film", "velocityFilmShell"))
MOST_CELLS = 1e6

# An earlier case of a chain is left to the stock solver
STAND_IN = """#!/bin/sh
case $PWD in *"$WANTED") ;; *) PATH=${PATH#*:} exec "${0##*/}" "$@" ;; esac
pwd >> "$REACHED"
kill -TERM -- "-$(cat "$REACHED.group")"
"""

DEFAULT_ALLRUN = "[ -d 0 ] || cp -r 0.orig 0; blockMesh; icoFoam"

FATAL = r"FOAM FATAL[^\n]*\n(.+)"

TWO_RANKS = "\nnumberOfSubdomains 2; method scotch;\n"

FEW_STEPS = """
startFrom latestTime; stopAt nextWrite; writeControl timeStep;
writeInterval 3;"""

FAILED_FUNCTION = (r"--> (?:loading|execute..|write..) function object (\S+)"
                   r"|Unknown function type (\S+)")


def call(command, folder, top, limit, **variables):
    """The status and the output; no status if the time is up."""
    with tempfile.TemporaryFile() as log, subprocess.Popen(
            [*Case(top).ordinary_user(), "env", mishaps(), "bash", "-c",
             command], cwd=folder, stdin=subprocess.DEVNULL,
            stdout=log, stderr=log, start_new_session=True,
            env={**Case(folder).environment(), **variables}) as process:
        try:
            status = process.wait(limit)
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL)
            status = None
        log.seek(0)
        return status, log.read().decode(errors="replace")


def find(root):
    for file in sorted(root.rglob("system/controlDict*")):
        name = re.search(r"(?m)^application\s+(\w+)", file.read_text("latin1"))
        if name and name[1] in STOCK and file.name == "controlDict":
            yield file.parents[1].relative_to(root)


def is_ready(case):
    """It has a mesh, and a velocity on the first rank if it is decomposed."""
    first = case / "processor0"
    return (any(case.glob("**/polyMesh/faces*"))
            and (not first.exists() or any(first.glob("*/U*"))))


def starts_later(case):
    """From a time that only the script of its chain provides."""
    start = re.search(r"(?m)^startTime\s+([^;]+)",
                      (case / "system/controlDict").read_text("latin1"))
    return start and float(start[1]) > 0 and not (case / start[1]).exists()


def exception(case):
    text = "".join(file.read_text("latin1") for file in case.rglob("*")
                   if file.is_file() and file.stat().st_size < 1e5)
    return next((cause for cause, pattern in EXCEPTED
                 if re.search(pattern, text)), None)


def count_cells(case):
    files = (list(case.glob("processor*/constant/polyMesh/owner"))
             or case.glob("constant/polyMesh/owner"))
    notes = (re.search(rb"nCells: *(\d+)", file.read_bytes()[:4096])
             for file in files)
    return sum(int(note[1]) for note in notes if note)


def run_script(script, folder, scratch, limit, wanted=""):
    """The meshed folder in which it calls a solver, or else why it does not."""
    reached = scratch / "reached"
    reached.write_text("")
    status, output = call(
        f'echo $$ > "$REACHED.group"; {script}', folder, scratch, limit,
        REACHED=str(reached), PATH=f"{scratch}/bin:{os.environ['PATH']}",
        WANTED=wanted, OMPI_MCA_orte_tmpdir_base=str(scratch))

    # In parallel, each rank may have left a line
    lines = reached.read_text().splitlines()
    if lines and is_ready(Path(lines[0])):
        return Path(lines[0]), ""
    if status is None:
        return None, "its scripts made no mesh in time"

    last_line = output.strip().rpartition("\n")[2]
    for log in sorted(folder.glob("log.*"), key=os.path.getmtime):
        output += log.read_text("latin1")
    error = re.search(FATAL, output)
    return None, error[1].strip() if error else f"its script ends: {last_line}"


def prepare(source, case, scratch, limit):
    (scratch / "bin").mkdir()
    for name in STOCK:
        (scratch / "bin" / name).write_text(STAND_IN)
        (scratch / "bin" / name).chmod(0o755)

    if case.parent.name == "setups.orig":
        return run_script("bash ./Allrun", case.parents[1], scratch, limit)

    own = "bash ./Allrun" if (case / "Allrun").exists() else DEFAULT_ALLRUN
    folder, reason = run_script(own, case, scratch, limit)
    if (folder and not starts_later(folder)
            or not (case.parent / "Allrun").exists()):
        return folder, reason

    # One script serves a chain of cases
    shutil.rmtree(case)
    shutil.copytree(source, case, symlinks=True)
    return run_script("bash ./Allrun", case.parent, scratch, limit, case.name)


def judge(status, log):
    if status is None:
        return "too slow", f"{log.count(chr(10) + 'Time = ')} steps begun"
    if status == 0:
        failed = {"".join(names) for names in re.findall(FAILED_FUNCTION, log)}
        return "run", " ".join(["without", *sorted(failed)] if failed else [])
    error = re.search(FATAL, log)
    refused = error and status == 1 and "\nTime = " not in log
    reason = error[1] if error else log[-300:]
    return "refused" if refused else "CRASHED", reason


def attempt(root, name, limit):
    if cause := exception(root / name):
        return "excepted", cause

    with tempfile.TemporaryDirectory(prefix="savTutorial") as scratch:
        # Some take files from the folder beside their own
        top = Path(scratch)
        around = name.parents[int(name.parent.name == "setups.orig")]
        shutil.copytree(root / around, top / around, symlinks=True)
        for file in top.rglob("decomposeParDict"):
            file.write_text(file.read_text("latin1") + TWO_RANKS, "latin1")
        folder, reason = prepare(root / name, top / name, top, limit)
        if not folder:
            return "not prepared", reason
        if count_cells(folder) > MOST_CELLS:
            return "excepted", "over a million cells"

        Case(folder).append("system/controlDict", FEW_STEPS)
        ranks = len(list(folder.glob("processor[0-9]*")))
        return judge(*call(
            f"mpirun -np {ranks} {SOLVER} -parallel" if ranks
            else SOLVER, folder, top, limit))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("-limit", type=float, default=600,
                        help="seconds for each mesh, and for each run")
    parser.add_argument("patterns", nargs="*", default=[""])
    options = parser.parse_args()

    root = Path(os.environ["FOAM_TUTORIALS"])
    names = [name for name in find(root)
             if name.parts[0] in GROUPS
             and any(pattern in str(name) for pattern in options.patterns)]

    counts = collections.Counter()
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for name, (verdict, reason) in zip(names, pool.map(
                lambda name: attempt(root, name, options.limit), names)):
            counts[verdict] += 1
            print(f"{verdict:13}{name}  {reason}".rstrip(), flush=True)

    print(", ".join(f"{n} {verdict}" for verdict, n in counts.most_common()))
    return counts["CRASHED"] > 0


if __name__ == "__main__":
    sys.exit(main())
