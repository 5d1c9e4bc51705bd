# SPDX-License-Identifier: GPL-3.0-or-later
"""OpenFOAM's tutorial channel395, against direct numerical simulation."""

import math
import os
import re
import statistics
from dataclasses import dataclass
from pathlib import Path

from fields import cell_values
from report import Report
from runs import PEER, SOLVER, Case

SOURCE = "incompressible/pimpleFoam/LES/channel395"
BULK_SPEED = 0.1335
START, END = 800, 1600

# In each half of the channel
FINE = (40, 25, 30)
COARSE = (20, 12, 15)


@dataclass
class Flow:
    name: str
    nu: float
    friction: float
    peak: float
    """Of the streamwise fluctuation, over the friction velocity."""


# Moser, Kim and Mansour, Phys. Fluids 11 (1999) 943-945. Their bulk Re of 6882
# is taken to the tutorial's by Dean's law.
HIGH = Flow("395", 2e-5, 6.4973e-3 * (6882 / 6675) ** 0.25, 2.739)
LOW = Flow("180", BULK_SPEED / 2793, 8.1359e-3, 2.658)


def tutorial(name: str, cells: tuple[int, int, int]) -> Case:
    case = Case(name, Path(os.environ["FOAM_TUTORIALS"]) / SOURCE)
    mesh = case.folder / "system/blockMeshDict"
    mesh.write_text(mesh.read_text().replace(
        "(40 25 30)", f"({' '.join(map(str, cells))})"))
    case.run("blockMesh")
    return case


def coarse_case(flow: Flow, model: bool) -> Case:
    case, fine = tutorial("channel", COARSE), tutorial("channelStart", FINE)
    case.run("sh", "-ec", "rm -r 0; cp -rL $FOAM_TUTORIALS/"
             f"{SOURCE}/0.orig 0")
    case.run("mapFields", str(fine.folder), "-consistent", "-sourceTime", "0")

    case.append("constant/transportProperties", f"nu {flow.nu};")
    case.append("system/controlDict", "deltaT 0.5;")
    if not model:
        case.append("constant/turbulenceProperties", "simulationType laminar;")
    return case


def measure(case: Case, program: str, flow: Flow,
            cells: tuple[int, int, int]) -> tuple[float, float, float]:
    """The errors of the friction and of the peak in per cent, and the time."""
    kind = ("type feFieldAverage;" if program == SOLVER else
            'type fieldAverage; libs ("libfieldFunctionObjects.so");')
    case.append("system/controlDict", f"""#remove functions
        endTime {END}; writeControl runTime; writeInterval {END};
        functions {{ means {{ {kind} timeStart {START}; writeControl writeTime;
            fields (U {{ mean on; prime2Mean on; base time; }}); }} }}""")
    run = case.run(program)

    # The walls hold what drives the flow, and the half height is one
    steps = run.log.split("\nTime = ")[1:]
    stress = statistics.mean(
        float(re.findall(r"pressure gradient = (\S+)", step)[-1])
        for step in steps if float(step.split()[0]) > START)

    nx, ny, _ = cells
    squares = cell_values(case, "UPrime2Mean")[::6]
    layers = [0.0] * ny
    for i, square in enumerate(squares):
        j = i // nx % ny
        layers[j if 2 * i < len(squares) else -1 - j] += square
    peak = math.sqrt(max(layers) * ny / len(squares) / stress)
    return (100 * (2 * stress / BULK_SPEED ** 2 / flow.friction - 1),
            100 * (peak / flow.peak - 1), run.seconds)


def against_dns(report: Report) -> None:
    """The turbulent channel on 20 x 24 x 15 cells, averaged from t = 800 on.

    pimpleFoam runs the tutorial as it is: WALE on 40 x 50 x 30 cells.
    """
    peer = measure(tutorial("channelStock", FINE), PEER, HIGH, FINE)
    rows = [(PEER, HIGH.name, "WALE", *peer)]
    for flow in (HIGH, LOW):
        for model in ("none", "WALE"):
            friction, peak, seconds = measure(
                coarse_case(flow, model != "none"), SOLVER, flow, COARSE)
            rows.append((SOLVER, flow.name, model, friction, peak, seconds))
            if model == "none":
                name = f"channel at Re_tau {flow.name}: "
                report.at_most(name + "error of Cf, %", abs(friction), 4)
                report.at_most(name + "error of u_rms, %", abs(peak), 8)
                report.at_most(name + "time over pimpleFoam's",
                               seconds / peer[2], 0.5)
    report.table(["solver", "Re_tau", "model", "error of Cf, %",
                  "of the peak u_rms, %", "CPU time, s"], rows)
