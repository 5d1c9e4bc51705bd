# SPDX-License-Identifier: GPL-3.0-or-later
"""Steady flows, against simpleFoam."""

import re
from typing import Callable

from report import Report
from runs import CASES, SOLVER, TUTORIALS, Case, Run

PEER = "simpleFoam"
COMMON = (CASES / "common", CASES / "cavity")


def settle(case: Case, program: str) -> Run:
    case.set("system/controlDict", deltaT=1, endTime=5000, writeInterval=5000)
    return case.run(program)


def cavity(n: int, mesh: str, program: str) -> Run:
    case = Case("steadyCavity", *COMMON, CASES / mesh, CASES / "steady")
    case.set("system/blockMeshDict", n=n)
    case.run("blockMesh")
    return settle(case, program)


def cavities(report: Report) -> None:
    """The steady cavity at Re 1000, against simpleFoam on as many nodes."""
    coarse = cavity(16, "square", SOLVER)
    rows: list[tuple[object, ...]] = [
        ("16^2", len(coarse.clock()), coarse.seconds, "", "")]

    for name, n, mesh, bound in (("64^2", 64, "square", 0.2),
                                 ("24^3", 24, "cavity", 0.33)):
        ours, peer = cavity(n, mesh, SOLVER), cavity(2 * n, mesh, PEER)
        rows.append((name, len(ours.clock()), ours.seconds,
                     len(peer.clock()), peer.seconds))
        report.at_most(f"steady cavity, {name}: time over simpleFoam's",
                       ours.seconds / peer.seconds, bound)
        if mesh == "square":
            report.at_most("steady cavity: iterations on 64^2 over 16^2",
                           len(ours.clock()) / len(coarse.clock()), 1.3)

    report.table(["cells", "iterations", "CPU time, s",
                  "simpleFoam's iterations", "its CPU time, s"], rows)


def measure_drag(case: Case, program: str, patch: str, speed: float,
                 area: float) -> tuple[int, float, float]:
    """The cells, the drag coefficient and the seconds of a run."""
    kind = ("type feForceCoeffs;" if program == SOLVER
            else 'type forceCoeffs; libs ("libforces.so");')
    case.set("system/controlDict", functions=f"""{{ drag {{ {kind} log no;
        writeControl writeTime; patches ({patch}); rho rhoInf; rhoInf 1;
        CofR (0 0 0); liftDir (0 1 0); dragDir (1 0 0); pitchAxis (0 0 1);
        magUInf {speed}; lRef 1; Aref {area}; }} }}""")

    # The drag has settled to well within either target by then
    case.set("system/fvSolution", bound=1e-4, relax=0.9)
    run = settle(case, program)
    return (int(case.run("checkMesh").numbers(r"cells: +(\d+)")[0]),
            case.column("drag/0/coefficient.dat", "Cd")[-1], run.seconds)


def obstacle(scale: float, program: str) -> tuple[int, float, float]:
    case = Case("obstacle", *COMMON, CASES / "throughFlow", CASES / "obstacle",
                CASES / "steady")
    counts = dict(n=6, nRing=4, nSide=3, nFront=4, nWake=10, nSpan=4)
    case.set("system/blockMeshDict",
             **{name: round(scale * n) for name, n in counts.items()})
    case.run("blockMesh")
    return measure_drag(case, program, "cylinder", 0.2, 0.1 * 0.205)


def sphere(scale: float, program: str) -> tuple[int, float, float]:
    case = Case("sphere", TUTORIALS / "sphere", *COMMON, CASES / "steady")
    case.take(TUTORIALS / "sphere", "0/U", "0/p",
              "constant/transportProperties", "system/blockMeshDict")
    case.set("constant/transportProperties", transportModel="Newtonian")

    n = round(12 * scale)
    blocks = case.folder / "system/blockMeshDict"
    blocks.write_text(re.sub(r"\(36 12 12\)", f"({3 * n} {n} {n})",
                             blocks.read_text()))
    case.run("blockMesh")
    case.run("snappyHexMesh", "-overwrite")
    return measure_drag(case, program, "sphere", 1, 0.19634954)


def ladder(report: Report, name: str,
           flow: Callable[[float, str], tuple[int, float, float]],
           published: float, percent: float,
           scales: dict[str, tuple[float, ...]]) -> None:
    """Refine for each solver until its drag is within some percent."""
    rows, seconds, reached = [], {}, {}
    for program, ladder_of_scales in scales.items():
        for scale in ladder_of_scales:
            cells, drag, seconds[program] = flow(scale, program)
            error = 100 * (drag / published - 1)
            rows.append((name, program, cells, f"{error:+.2f}%",
                         seconds[program]))
            reached[program] = abs(error) <= percent
            if reached[program]:
                break

    report.table(["flow", "solver", "cells", "error of the drag",
                  "CPU time, s"], rows)
    report.at_most(
        f"{name}: time to {percent}% over simpleFoam's"
        + ("" if reached[PEER] else " last run, which falls short"),
        seconds[SOLVER] / seconds[PEER] if reached[SOLVER] else float("inf"),
        0.1)


def drags(report: Report) -> None:
    """Time to the drag of a sphere at Re 100, and of Schaefer-Turek 3D-1Z."""
    ladder(report, "sphere", sphere, 1.087, 1,
           {SOLVER: (0.5, 0.75, 1, 1.5), PEER: (1, 1.5, 2, 3)})
    ladder(report, "3D-1Z", obstacle, 6.18533, 0.1,
           {SOLVER: (0.7, 1, 1.5, 2), PEER: (2, 3, 4.5)})
