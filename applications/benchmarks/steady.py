# SPDX-License-Identifier: GPL-3.0-or-later
"""Steady flows, against simpleFoam."""

import math
import re
from typing import Callable

from report import Report
from runs import CASES, SOLVER, TUTORIALS, Case, Run

PEER = "simpleFoam"


def settle(case: Case, program: str) -> Run:
    case.set("system/controlDict", deltaT=1, endTime=5000, writeInterval=5000)
    return case.run(program)


def cavity(n: int, mesh: str, program: str) -> Run:
    case = Case("steadyCavity", *(CASES / layer for layer in
                                  ("common", "cavity", mesh, "steady")))
    case.set("system/blockMeshDict", n=n)
    case.run("blockMesh")
    return settle(case, program)


def cavities(report: Report) -> None:
    """The steady cavity at Re 1000, against simpleFoam on as many nodes."""
    coarse = cavity(16, "square", SOLVER)
    rows: list[tuple[object, ...]] = [
        ("16^2", len(coarse.clock()), coarse.seconds, "", "")]

    for name, n, mesh, bound in (("64^2", 64, "square", 0.25),
                                 ("24^3", 24, "cavity", 0.5)):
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


def tutorial(name: str) -> Case:
    """Its mesh and its flow, with settings that serve both solvers."""
    case = Case(name, TUTORIALS / name, CASES / "common", CASES / "steady")
    case.take(CASES / "cavity", "system/controlDict")
    case.set("constant/transportProperties", transportModel="Newtonian")
    return case


def obstacle(scale: float, program: str) -> tuple[int, float, float]:
    case = tutorial("cylinder3D")
    counts = dict(n=6, nRing=4, nSide=2, nInlet=4, nWake=10, nSpan=8)
    case.set("system/blockMeshDict",
             **{name: round(scale * n) for name, n in counts.items()})
    case.run("blockMesh")
    return measure_drag(case, program, "cylinder", 0.2, 0.1 * 0.41)


def sphere(scale: float, program: str) -> tuple[int, float, float]:
    case = tutorial("sphere")
    n = round(12 * scale)
    blocks = case.folder / "system/blockMeshDict"
    blocks.write_text(re.sub(r"\(36 12 12\)", f"({3 * n} {n} {n})",
                             blocks.read_text()))
    case.run("blockMesh")
    case.run("snappyHexMesh", "-overwrite")
    return measure_drag(case, program, "sphere", 1, 0.19634954)


def ladder(report: Report, name: str,
           flow: Callable[[float, str], tuple[int, float, float]],
           right: float, percent: float,
           scales: dict[str, tuple[float, ...]]) -> None:
    """A mesh counts if it and each finer one are within some percent."""
    rows = []
    enough: dict[str, float] = {}
    for program, some_scales in scales.items():
        for scale in some_scales:
            cells, drag, seconds = flow(scale, program)
            error = 100 * (drag / right - 1)
            rows.append((name, program, cells, f"{error:+.2f}%", seconds))
            if abs(error) <= percent:
                enough.setdefault(program, seconds)
            else:
                enough.pop(program, None)

    report.table(["flow", "solver", "cells", "error of the drag",
                  "CPU time, s"], rows)
    report.at_most(
        f"{name}: time to {percent}% over simpleFoam's"
        + ("" if PEER in enough else " last run, which falls short"),
        enough.get(SOLVER, math.inf) / enough.get(PEER, seconds), 0.1)


def drags(report: Report) -> None:
    """Time to the drag of a sphere at Re 100, and of Schaefer-Turek 3D-1Z."""
    # The sides of the box add 1% to the 1.087 of a free sphere. The finest
    # meshes here give 1.097 for us and 1.099 for simpleFoam.
    ladder(report, "sphere", sphere, 1.098, 1,
           {SOLVER: (0.5, 0.75, 1), PEER: (0.5, 0.75, 1, 1.5)})
    ladder(report, "3D-1Z", obstacle, 6.18533, 0.1,
           {SOLVER: (0.75, 1, 1.5), PEER: (2, 3, 4.5)})
