# SPDX-License-Identifier: GPL-3.0-or-later
"""OpenFOAM's own turbulent tutorials, against their own solvers."""

import math
import os
import re
import shutil
import sys
from dataclasses import dataclass
from pathlib import Path

from fields import cell_values, write_geometry
from report import Report
from runs import SOLVER, Case

M4 = "m4 system/blockMeshDict.m4 > system/blockMeshDict"
SNAPPY = "surfaceFeatureExtract; snappyHexMesh -overwrite"


@dataclass
class Tutorial:
    path: str
    solver: str
    dimensions: int = 2
    before: str = ""
    after: str = ""
    """What its Allrun does before and after blockMesh."""
    U: str = "U"
    finer_stock: str = ""
    """Controls without which the stock solver diverges on a finer mesh."""


def flow(solver: str, path: str, dimensions: int = 2, **rest: str) -> Tutorial:
    return Tutorial(f"incompressible/{solver}/{path}", solver, dimensions,
                    **rest)


def room(solver: str) -> Tutorial:
    return Tutorial(f"heatTransfer/{solver}/hotRoom", solver, 3,
                    after="cp 0/T.orig 0/T; setFields")


TUTORIALS = {
    "pitzDaily": flow("simpleFoam", "pitzDaily"),
    "airFoil2D": flow("simpleFoam", "airFoil2D"),
    "backwardFacingStep2D": flow("simpleFoam", "backwardFacingStep2D"),
    "mixerVessel2D": flow("simpleFoam", "mixerVessel2D", before=M4),
    "cavity": flow("pisoFoam", "RAS/cavity"),
    "TJunction": flow("pimpleFoam", "RAS/TJunction", 3),
    "steadyHotRoom": room("buoyantBoussinesqSimpleFoam"),
    "hotRoom": room("buoyantBoussinesqPimpleFoam"),
    "angledDuct": flow("porousSimpleFoam", "angledDuct/implicit", 3, before=M4),
    "rotor2D": flow("SRFPimpleFoam", "rotor2D", before=M4, U="Urel",
                    finer_stock="deltaT 1e-4;"),
    "windAroundBuildings": flow("simpleFoam", "windAroundBuildings", 3,
                                after=SNAPPY),
}


def refine(case: Case, factor: int) -> None:
    """Multiply the cells of each block, in the directions that have several."""
    def finer(block: re.Match[str]) -> str:
        counts = (n * factor if n > 1 else 1
                  for n in map(int, block[2].split()))
        return f"{block[1]}({' '.join(map(str, counts))})"

    file = case.folder / "system/blockMeshDict"
    file.write_text(re.sub(r"(hex\s*\([^)]*\)\s*\w*\s*)\(([\d\s]+)\)", finer,
                           file.read_text()))


def prepared(name: str, factor: int = 1, label: str = "") -> Case:
    """A copy with its mesh."""
    tutorial = TUTORIALS[name]
    source = Path(os.environ["FOAM_TUTORIALS"]) / tutorial.path
    if not source.exists():
        sys.exit(f"{source} is missing: install OpenFOAM's tutorials")

    case = Case(name + label, source.parent / "common", source)
    for folder in (source.parent / "common/0.orig", source / "0.orig"):
        if folder.exists():
            shutil.copytree(folder, case.folder / "0", dirs_exist_ok=True)

    case.append("system/controlDict", "writeFormat ascii;")
    if factor > 1 and "simple" in tutorial.solver.lower():
        control = (case.folder / "system/controlDict").read_text()
        end = int(re.findall(r"endTime\s+(\d+);", control)[0]) * factor ** 2
        case.append("system/controlDict", f"endTime {end};")

    case.run("sh", "-ec", tutorial.before)
    if (case.folder / "system/blockMeshDict").exists():
        refine(case, factor)
        case.run("blockMesh")
    case.run("sh", "-ec", tutorial.after)
    return case


def difference(case: Case, right: Case, name: str) -> float:
    """In the volume-weighted L2 norm, in per cent."""
    volumes = cell_values(right, "V")
    pairs = list(zip(cell_values(case, name), cell_values(right, name)))
    volumes *= len(pairs) // 3 // len(volumes)
    return 100 * math.sqrt(
        sum(volumes[i // 3] * (a - b) ** 2 for i, (a, b) in enumerate(pairs))
        / sum(volumes[i // 3] * b ** 2 for i, (_, b) in enumerate(pairs)))


def compare(name: str, factor: int = 1) -> tuple[float, float, float]:
    """The difference in U, our seconds, and the stock solver's."""
    tutorial = TUTORIALS[name]
    ours, stock = prepared(name, factor), prepared(name, factor, "Stock")
    if factor > 1:
        stock.append("system/controlDict", tutorial.finer_stock)
    seconds = (ours.run(SOLVER, "-noFunctionObjects").seconds,
               stock.run(tutorial.solver, "-noFunctionObjects").seconds)
    write_geometry(stock)
    return difference(ours, stock, tutorial.U), *seconds


def against_stock(report: Report) -> None:
    """The RAS tutorials of OpenFOAM, unchanged, against their own solvers.

    One that differs by over 5% is run again with twice the cells each way, and
    if it is steady with four times the iterations.
    """
    rows: list[tuple[object, ...]] = []
    for name, tutorial in TUTORIALS.items():
        coarse, ours, stock = compare(name)
        report.at_most(f"{name}: time over the stock solver's", ours / stock,
                       1.5)
        if coarse <= 5 or tutorial.after == SNAPPY:
            rows.append((name, coarse, "", ours, stock))
            report.at_most(f"{name}: difference, %", coarse, 5)
        else:
            fine = compare(name, 2)[0]
            rows.append((name, coarse, fine, ours, stock))
            report.at_most(f"{name}: difference when refined, %", fine,
                           round(max(coarse / 2, 5), 1))
    report.table(["tutorial", "difference in U, %", "refined", "CPU time, s",
                  "the stock solver's"], rows)
