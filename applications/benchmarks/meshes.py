# SPDX-License-Identifier: GPL-3.0-or-later
"""The cost of a step on meshes as people have them, against pimpleFoam's."""

import shutil
import sys

from cavity import cube
from report import Report
from runs import CASES, PEER, SOLVER, Case, Run

STEPS = 40
HEADER = ["mesh", "cells", "elements", "unknowns", "iterations for U",
          "step, s", "over pimpleFoam's", "with equal order"]


def through_flow(name: str, mesh: str, step: float, nu: float,
                 speed: float = 1) -> Case:
    """A uniform flow that starts at once, from the inlet to the outlet."""
    case = Case(name, *(CASES / layer for layer in
                        ("common", "cavity", "throughFlow", mesh)))
    case.set("0/U", speed=speed)
    case.set("constant/transportProperties", nu=nu)
    case.set("system/controlDict", deltaT=step, endTime=STEPS * step,
             writeControl="none")
    return case


def equal_order(case: Case) -> Run:
    case.set("system/fvSchemes", feSchemes="{ elements equalOrder; }")
    return case.run(SOLVER)


def compare(report: Report, name: str, case: Case,
            bound: float) -> tuple[Run, list[object]]:
    """Our default run, and its row of the table."""
    cells = int(case.run("checkMesh").numbers(r"cells: +(\d+)")[0])
    ours, peer, linear = case.run(SOLVER), case.run(PEER), equal_order(case)
    report.at_most(f"{name}: step over pimpleFoam's",
                   ours.step() / peer.step(), bound)
    return ours, [name, cells, ours.elements(), ours.unknowns(),
                  ours.iterations("Ux"), ours.step(), ours.step() / peer.step(),
                  linear.step() / peer.step()]


def graded_duct(report: Report) -> None:
    """A duct at Re 1000 and a Courant number of 0.3, graded to two walls."""
    runs, rows = [], []
    for ratio in (1, 50, 1000):
        case = through_flow("duct", "duct", 0.0375, 1e-3)
        case.set("system/blockMeshDict", ratio=ratio, inverse=1 / ratio)
        case.run("blockMesh")
        run, row = compare(report, f"duct graded by {ratio}", case, 3)
        runs.append(run)
        rows.append(row)

    report.table(HEADER, rows)
    report.at_most("duct: step at a grading of 1000 over none",
                   runs[2].step() / runs[0].step(), 4)


def wedge(report: Report) -> None:
    """The entry of a pipe at Re 100 and a Courant number of 0.3."""
    case = through_flow("wedge", "wedge", 0.0075, 1e-2)
    case.run("blockMesh")
    report.table(HEADER, [compare(report, "wedge", case, 0.5)[1]])


def vessel(report: Report) -> None:
    """Blood in a branching vessel, meshed by snappyHexMesh and by gmsh.

    Re is 570, and the inflow crosses 0.5 mm in a step.
    """
    if not shutil.which("gmsh"):
        sys.exit("The benchmark `vessel` needs gmsh: install that package.")

    layered, tetrahedra = (through_flow(name, "vessel", 0.005, 3.5e-6, 0.1)
                           for name in ("vessel", "vesselGmsh"))
    (layered.folder / "constant/triSurface").mkdir()
    layered.run("gmsh", "system/vessel.geo", "-2", "-clmax", "1e-3", "-o",
                "constant/triSurface/vessel.stl")
    layered.run("blockMesh")
    layered.run("snappyHexMesh", "-overwrite")

    tetrahedra.run("gmsh", "system/vessel.geo", "-3", "-setnumber", "trim", "1",
                   "-clmax", "1.6e-3", "-format", "msh2", "-o", "vessel.msh")
    tetrahedra.run("gmshToFoam", "vessel.msh")
    tetrahedra.run("renumberMesh", "-overwrite")

    report.table(HEADER, [
        compare(report, "vessel from snappyHexMesh", layered, 18)[1],
        compare(report, "vessel from gmsh", tetrahedra, 5)[1]])


def linear_elements(report: Report) -> None:
    """Equal order in the cavity on 64^3 cells, at pimpleFoam's tolerances."""
    case = cube("equalOrder", 64, step=0.01)
    peer, ours = case.run(PEER), equal_order(case)

    report.table(["run", "step, ms", "set-up, s", "peak memory, MB"],
                 [(name, 1000 * run.step(), run.set_up(), run.megabytes)
                  for name, run in (("equal order", ours), (PEER, peer))])
    report.at_most("equal order: step over pimpleFoam's",
                   ours.step() / peer.step(), 1.5)
    report.at_most("equal order: memory over pimpleFoam's",
                   ours.megabytes / peer.megabytes, 2)
