# SPDX-License-Identifier: GPL-3.0-or-later
"""The cost of a step, in the cubic cavity at Re 1000."""

from pathlib import Path
from typing import Callable

from report import Report
from runs import CASES, PEER, SOLVER, Case, Run

COURANT = 0.32


def cube(name: str, n: int, *layers: Path, steps: int = 40,
         step: float = 0) -> Case:
    """By default the lid crosses a share COURANT of a cell in a step."""
    step = step or COURANT / n
    case = Case(name, CASES / "common", CASES / "cavity", *layers)
    case.set("system/blockMeshDict", n=n)
    case.set("system/controlDict", deltaT=step, endTime=steps * step,
             writeInterval=steps)
    case.run("blockMesh")
    return case


def quickest(*runs: Callable[[], Run]) -> list[Run]:
    """Each run's better of two turns, since a shared machine's speed drifts."""
    turns = [[run() for run in runs] for _ in range(2)]
    return [min(pair, key=Run.step) for pair in zip(*turns)]


def against_peer(report: Report) -> None:
    """A step of the cavity against pimpleFoam's, and on two ranks."""
    ours = cube("cavity", 32)
    ours.run("decomposePar")
    stock = cube("cavityPeer", 64, step=0.01)
    one, peer, two = quickest(lambda: ours.run(SOLVER), lambda: stock.run(PEER),
                              lambda: ours.run(SOLVER, ranks=2))

    report.table(
        ["run", "step, ms", "set-up, s", "peak memory of a rank, MB"],
        [(name, 1000 * run.step(), run.set_up(), run.megabytes)
         for name, run in (("32^3", one), ("32^3 on two ranks", two),
                           (f"{PEER}, 64^3", peer))])
    report.at_most("cavity: step over pimpleFoam's",
                   one.step() / peer.step(), 1)
    report.at_most("cavity: memory over pimpleFoam's",
                   one.megabytes / peer.megabytes, 1)
    report.at_most("cavity: set-up over pimpleFoam's",
                   one.set_up() / peer.set_up(), 1.2)
    report.at_least("cavity: speed on two ranks over one",
                    one.step() / two.step(), 1.6)


def ten_times_the_cells(report: Report) -> None:
    """The cavity on 20^3 and 43^3 cells, at one Courant number."""
    cases = [cube(f"scaling_{n}", n) for n in (20, 43)]
    small, large = quickest(lambda: cases[0].run(SOLVER),
                            lambda: cases[1].run(SOLVER))

    measures: list[tuple[str, Callable[[Run], float], float]] = [
        ("step, s", Run.step, 13),
        ("set-up, s", Run.set_up, 13),
        ("memory, MB", lambda run: run.megabytes, 13),
        ("iterations for U", lambda run: run.iterations("Ux"), 1.5),
        ("iterations for p", lambda run: run.iterations("p"), 1.5),
        ("iterations for pSplit", lambda run: run.iterations("pSplit"), 1.5)]

    report.table(["", "20^3", "43^3"],
                 [(name, of(small), of(large)) for name, of, _ in measures])
    for name, of, bound in measures:
        report.at_most(f"ten times the cells: {name.split(',')[0]}, ratio",
                       of(large) / of(small), bound)


def other_shapes(report: Report) -> None:
    """The cavity on tetrahedra, and around a sphere from snappyHexMesh.

    The lid has one Courant number in all three.
    """
    hexes = cube("hexahedra", 24)
    tets = cube("tetrahedra", 24)
    tets.set("system/fvSchemes", feSchemes="{ cellShapes simplices; }")
    snappy = cube("snappy", 16, CASES / "snappy", step=COURANT / 32)
    snappy.run("snappyHexMesh", "-overwrite")

    names = ("hexahedra", "tetrahedra", "snappyHexMesh")
    runs = quickest(lambda: hexes.run(SOLVER), lambda: tets.run(SOLVER),
                    lambda: snappy.run(SOLVER))
    costs = [1e9 * run.step() / run.unknowns() for run in runs]

    report.table(
        ["mesh", "elements", "unknowns", "iterations for U",
         "step for each unknown, ns"],
        [(name, run.elements(), run.unknowns(), run.iterations("Ux"), cost)
         for name, run, cost in zip(names, runs, costs)])
    for name, cost in zip(names[1:], costs[1:]):
        report.at_most(f"{name}: cost over hexahedra", cost / costs[0], 3)


def stiff_steps(report: Report) -> None:
    """Ten steps on 16^3 cells, with a large step, viscosity or gamma."""
    rows, steps = [], []
    for courant, nu, gamma in ((COURANT, 0.001, "auto"), (3.2, 0.001, "auto"),
                               (16, 0.001, "auto"), (1.6, 1, "auto"),
                               (COURANT, 0.001, "100"),
                               (COURANT, 0.001, "1000")):
        case = cube("stiff", 16, steps=10, step=courant / 16)
        case.set("constant/transportProperties", nu=nu)
        case.set("system/fvSolution",
                 consistentSplitting=f"{{ gamma {gamma}; }}")
        run = case.run(SOLVER)
        steps.append(run.step())
        method = run.log.rpartition(":  Solving for Ux")[0].split()[-1]
        rows.append((courant, round(1 / nu), gamma, method,
                     run.iterations("Ux"), 1000 * run.step()))

    report.table(["Courant number", "Re", "gamma", "method",
                  "iterations for U", "step, ms"], rows)
    report.at_most("a step at a Courant number of 16 over one at 0.32",
                   steps[2] / steps[0], 4)
