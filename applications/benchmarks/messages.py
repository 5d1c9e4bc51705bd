# SPDX-License-Identifier: GPL-3.0-or-later
"""What each rank sends and holds, by Open MPI's and PETSc's counts."""

import re

from cavity import cube
from report import Report
from runs import SOLVER, Case

MONITOR = ("--oversubscribe --mca mpi_yield_when_idle 1"
           " --mca pml_monitoring_enable 2 --mca pml_monitoring_enable_output 3"
           " --mca pml_monitoring_filename counts -x PETSC_OPTIONS=-log_view")


def totals(case: Case, rank: int) -> list[int]:
    """A rank's collective calls, messages and bytes in a whole run."""
    text = (case.folder / f"counts.{rank}.prof").read_text()
    sent = re.findall(rf"(?m)^E\t\d+\t(?!{rank}\t)\d+\t(\d+) bytes\t(\d+)",
                      text)
    calls = re.findall(r"(?m)^A2A\t\d+\t\d+ bytes\t(\d+)", text)
    return [sum(map(int, calls)), sum(int(count) for _, count in sent),
            sum(int(size) for size, _ in sent)]


def weak_scaling(report: Report) -> None:
    """Messages and memory on 2 to 32 ranks, with about 2000 cells on each.

    The counts are the busiest rank's, for each of steps 11 to 19.
    """
    rows = []
    for ranks, n in ((2, 16), (8, 25), (32, 40)):
        counts, persistent = [], []
        for steps in (10, 19):
            case = cube("messages", n, steps=steps)
            case.set("system/controlDict", writeControl="none")
            case.set("system/decomposeParDict", numberOfSubdomains=ranks)
            case.run("decomposePar")
            run = case.run(SOLVER, ranks=ranks, mpi_options=MONITOR)
            counts.append([totals(case, rank) for rank in range(ranks)])
            persistent.append(run.numbers(r"\nMPI M[^:]*: +(\S+)"))

        calls, messages, size = (
            max(late[i] - early[i] for early, late in zip(*counts)) / 9
            for i in range(3))

        # The monitoring misses PETSc's persistent requests; its log has them
        early, late = persistent
        messages += (late[0] - early[0]) / 9
        size += (late[1] - early[1]) / 9
        rows.append((ranks, f"{n}^3", run.iterations("Ux"), run.iterations("p"),
                     calls, messages, size / 1024,
                     int(run.numbers(r"any rank: (\d+)")[0])))

    report.table(["ranks", "cells", "iterations for U", "for p", "reductions",
                  "messages", "kB sent", "peak memory, MB"], rows)
    report.at_most("messages in a step on 32 ranks", messages, 3700)
