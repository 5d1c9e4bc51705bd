# SPDX-License-Identifier: GPL-3.0-or-later
"""Try each of OpenFOAM's tutorials for three steps, in a copy.

A tutorial's own Allrun prepares it. Stand-ins for the stock solvers end that
script at its first call of one, and ours takes over from there.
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

from foamcase import SOLVER, Case

STOCK = ("icoFoam nonNewtonianIcoFoam pisoFoam pimpleFoam simpleFoam"
         " porousSimpleFoam SRFPimpleFoam SRFSimpleFoam"
         " buoyantBoussinesqPimpleFoam buoyantBoussinesqSimpleFoam").split()

STAND_IN = """#!/bin/sh
pwd >> "$REACHED"
kill -TERM -- "-$(cat "$REACHED.group")"
"""

DEFAULT_ALLRUN = "[ -d 0 ] || cp -r 0.orig 0; blockMesh; icoFoam"

FEW_STEPS = """
startFrom latestTime; stopAt nextWrite; writeControl timeStep;
writeInterval 3; #remove functions"""


def call(command, folder, limit, **variables):
    """The status and the output; no status if the time is up."""
    with tempfile.TemporaryFile() as log, subprocess.Popen(
            command, shell=True, cwd=folder, stdin=subprocess.DEVNULL,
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


def prepare(case, scratch, limit):
    """The folder in which the tutorial calls its solver, if it gets there."""
    (scratch / "bin").mkdir()
    for name in STOCK:
        (scratch / "bin" / name).write_text(STAND_IN)
        (scratch / "bin" / name).chmod(0o755)

    reached = scratch / "reached"
    script = "bash ./Allrun" if (case / "Allrun").exists() else DEFAULT_ALLRUN
    call(f'echo $$ > "$REACHED.group"; {script}', case, limit,
         REACHED=str(reached), PATH=f"{scratch}/bin:{os.environ['PATH']}",
         OMPI_MCA_rmaps_base_oversubscribe="1",
         OMPI_MCA_orte_tmpdir_base=str(scratch))

    # In parallel, each rank may have left a line
    lines = reached.read_text().splitlines() if reached.exists() else []
    folder = lines and Path(lines[0])
    meshed = folder and any(folder.glob("**/polyMesh/faces*"))
    return folder if meshed else None


def judge(status, log):
    if status is None:
        return "too slow", f"{log.count(chr(10) + 'Time = ')} steps begun"
    if status == 0:
        return "run", ""
    error = re.search(r"FOAM FATAL[^\n]*\n(.+)", log)
    refused = error and status == 1 and "\nTime = " not in log
    reason = error[1] if error else log[-300:]
    return "refused" if refused else "CRASHED", reason


def attempt(root, name, limit):
    with tempfile.TemporaryDirectory(prefix="savTutorial") as top:
        # Some take files from the folder beside their own
        shutil.copytree(root / name.parent, Path(top) / name.parent)
        folder = prepare(Path(top) / name, Path(top), limit)
        if not folder:
            return "not prepared", "its scripts made no mesh in time"

        Case(folder).append("system/controlDict", FEW_STEPS)
        ranks = len(list(folder.glob("processor[0-9]*")))
        return judge(*call(
            f"mpirun --oversubscribe -np {ranks} {SOLVER} -parallel" if ranks
            else SOLVER, folder, limit))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("-limit", type=float, default=600,
                        help="seconds for each mesh, and for each run")
    parser.add_argument("patterns", nargs="*", default=[""])
    options = parser.parse_args()

    root = Path(os.environ["FOAM_TUTORIALS"])
    names = [name for name in find(root)
             if name.parts[0] in ("incompressible", "heatTransfer")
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
