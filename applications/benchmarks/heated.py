# SPDX-License-Identifier: GPL-3.0-or-later
"""The heated cavity, against buoyantBoussinesqSimpleFoam."""

import math

from fields import cell_values, write_geometry
from report import Report
from runs import SOLVER, TUTORIALS, Case

PEER = "buoyantBoussinesqSimpleFoam"

# Le Quere (1991), and the errors in percent that are allowed
RIGHT = (8.825, 64.83, 220.6)
ALLOWED = (0.1, 0.3, 0.3)

# The tutorial's diffusivity over its width, in m/s
SPEED = 2e-4


def peak(places: list[float], values: list[float]) -> float:
    """The top of the parabola through the largest value and its neighbours."""
    i = values.index(max(values))
    (a, b, c), (f, g, h) = places[i - 1:i + 2], values[i - 1:i + 2]
    curvature = ((h - g) / (c - b) - (g - f) / (b - a)) / (c - a)
    slope = (g - f) / (b - a) + curvature * (b - a)
    return g - slope ** 2 / (4 * curvature)


def from_cells(case: Case, n: int) -> tuple[float, float, float]:
    write_geometry(case)
    x = cell_values(case, "Cx")[:n]
    T, U = cell_values(case, "T"), cell_values(case, "U")

    widths = [2 * x[0]]
    for centre in x[1:]:
        widths.append(2 * (centre - sum(widths)))
    gradient = sum((300 - T[n * j]) / x[0] * widths[j] for j in range(n))

    # The centre lines run between two rows of cells
    middle = (n // 2 - 1, n // 2)
    u = [sum(U[3 * (n * j + i)] for i in middle) / 2 for j in range(n)]
    v = [sum(U[3 * (n * j + i) + 1] for j in middle) / 2 for i in range(n)]
    return gradient / 10, peak(x, u) / SPEED, peak(x, v) / SPEED


def from_elements(case: Case) -> tuple[float, float, float]:
    case.take(TUTORIALS / "heatedCavity", "system/controlDict")
    case.run(SOLVER, "-postProcess", "-latestTime")
    flux = case.column("heat/*/wallHeatFlux.dat", "mean(hot)")[-1]
    return (flux / (10 * SPEED),
            max(row[1] for row in case.rows("lines/*/up_U.xy")) / SPEED,
            max(row[2] for row in case.rows("lines/*/across_U.xy")) / SPEED)


def cavity(report: Report) -> None:
    """Time to the Nusselt number and the peak speeds of the heated cavity.

    A mesh counts if it and each finer one are within 0.1% and 0.3%. The timed
    runs have no function objects.
    """
    rows = []
    enough: dict[str, float] = {}
    for program, sizes in ((SOLVER, (16, 20, 24, 32)),
                           (PEER, (96, 112, 128, 144))):
        for n in sizes:
            case = Case("heatedCavity", TUTORIALS / "heatedCavity")
            case.set("system/blockMeshDict", n=n)
            control = case.folder / "system/controlDict"
            control.write_text(control.read_text().split("functions")[0])
            case.run("blockMesh")
            run = case.run(program)

            found = (from_cells(case, n) if program == PEER
                     else from_elements(case))
            errors = [100 * (a / b - 1) for a, b in zip(found, RIGHT)]
            rows.append((program, f"{n}^2", len(run.clock()),
                         *(f"{error:+.3f}%" for error in errors), run.seconds))
            if all(abs(a) <= b for a, b in zip(errors, ALLOWED)):
                enough.setdefault(program, run.seconds)
            else:
                enough.pop(program, None)

    report.table(["solver", "cells", "iterations", "error of Nu", "of u",
                  "of v", "CPU time, s"], rows)
    report.at_most(
        "heated cavity: time over the stock solver's"
        + ("" if PEER in enough else " last run, which falls short"),
        enough.get(SOLVER, math.inf) / enough.get(PEER, run.seconds), 0.1)
