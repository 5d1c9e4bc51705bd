# SPDX-License-Identifier: GPL-3.0-or-later
"""The flows in the README's picture."""

import math
import re
from itertools import product

import cylinder
from report import Report
from runs import SOLVER, TUTORIALS, Case
from tutorials import prepared

Pixels = list[tuple[float, float, float]]


def tutorial(name: str) -> Case:
    case = Case(name, TUTORIALS / name)
    case.run("blockMesh")
    return case


def centres(low: float, high: float, size: float) -> list[float]:
    return [low + (i + 0.5) * size for i in range(round((high - low) / size))]


def picture(case: Case, field: str, xs: tuple[float, float],
            ys: tuple[float, float], z: float, pixel: float) -> Pixels:
    """Run a case, and give the magnitude of a field in a plane at its end."""
    case.run(SOLVER, "-noFunctionObjects")
    places = " ".join(f"({x} {y} {z})" for x, y
                      in product(centres(*xs, pixel), centres(*ys, pixel)))
    case.append("system/controlDict", f"""#remove functions
        functions {{ picture {{ type feProbes; fields ({field});
            includeOutOfBounds false; probeLocations ({places}); }} }}""")
    case.run(SOLVER, "-postProcess", "-latestTime")

    lines = case.result(f"picture/*/{field}")
    inside = re.findall(r"Probe \d+ \((\S+) (\S+) \S+\)\n", "\n".join(lines))
    values = re.findall(r"\(.*?\)|\S+", lines[-1])[1:]
    return [(float(x), float(y),
             math.hypot(*map(float, value.strip("()").split())))
            for (x, y), value in zip(inside, values, strict=True)]


def flows(report: Report) -> None:
    """The picture in the README, from the elements' own fields."""
    wake = cylinder.tutorial("finer mesh", 0.002)
    wake.set("system/controlDict", endTime=6)
    wake.run("blockMesh")
    sphere = tutorial("sphere")
    sphere.run("snappyHexMesh", "-overwrite")

    report.plot("gallery", [
        picture(wake, "U", (0, 2.2), (0, 0.41), 0.05, 0.005),
        picture(prepared("pitzDaily"), "U", (-0.0208, 0.29), (-0.0256, 0.0256),
                0, 0.0008),
        picture(sphere, "U", (-1.2, 3.2), (0, 1), 1e-6, 0.0125),
        picture(tutorial("heatedCavity"), "T", (0, 0.1), (0, 0.1), 0.05,
                0.0008)])
