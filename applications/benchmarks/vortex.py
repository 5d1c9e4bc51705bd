# SPDX-License-Identifier: GPL-3.0-or-later
"""The periodic Taylor-Green vortex at Re 1600, up to t = 10."""

import math
from dataclasses import dataclass

from report import Report
from runs import CASES, PEER, SOLVER, TUTORIALS, Case

# The mean kinetic energy at t = 1, 2, ... 10 in the 512^3 spectral run of the
# International Workshop on High-Order CFD Methods, case C3.5
SPECTRAL = (0.12452, 0.12392, 0.12302, 0.12151, 0.11844,
            0.11358, 0.10702, 0.09829, 0.08640, 0.07448)


@dataclass
class Result:
    name: str
    seconds: float
    energies: list[tuple[float, float]]

    def error(self) -> float:
        """The largest, in per cent of the initial energy."""
        at = {round(time, 6): energy for time, energy in self.energies}
        return max(abs(at[i + 1] - energy) / 0.125 * 100
                   for i, energy in enumerate(SPECTRAL))


def solve(solver: str, n: int, steps: int, order: int = 2) -> Result:
    layers = [CASES / "common", CASES / "vortexPeer"] * (solver == PEER)
    case = Case(f"vortex_{solver}_{n}_{steps}", TUTORIALS / "taylorGreen3D",
                *layers)
    case.set("system/blockMeshDict", n=n)
    case.set("system/controlDict", endTime=10, deltaT=10 / steps,
             writeControl="none")
    if order > 2:
        case.append("system/fvSchemes", "ddtSchemes { ddt(U) BDF3; }"
                    f" feSchemes {{ order {order}; }}")
    case.run("blockMesh")

    if solver == PEER:
        case.set("constant/transportProperties", transportModel="Newtonian")
        case.run("setExprFields")
        seconds = case.run(PEER).seconds
        energies = [(t, square / 2) for t, square in case.rows("mean/0/*")]
    else:
        seconds = case.run(SOLVER).seconds
        energies = [(row[0], row[2] / (2 * math.pi)**3)
                    for row in case.rows("psi/0/psi.dat")]
    name = solver if solver == PEER else f"order {order}"
    return Result(f"{name}, {n}^3, {steps} steps", seconds, energies)


def against_peer(report: Report) -> None:
    """The energy of the 3D vortex at each order, against pimpleFoam's.

    pimpleFoam runs at a Courant number of 0.5, and on 64^3 also at 0.25.
    """
    coarse, fine = solve(SOLVER, 32, 250), solve(SOLVER, 40, 320)
    third, fourth = solve(SOLVER, 24, 250, 3), solve(SOLVER, 16, 250, 4)
    half = solve(SOLVER, 24, 500, 3)
    pairs = [(coarse, solve(PEER, 64, 200)), (coarse, solve(PEER, 64, 400)),
             (fine, solve(PEER, 96, 300))]
    results = [coarse, fine, third, fourth, *(peer for _, peer in pairs)]

    report.table(["run", "largest error, % of the initial energy",
                  "CPU time, s"],
                 [(x.name, x.error(), x.seconds) for x in results])
    report.plot("vortex", [
        enumerate(SPECTRAL, 1),
        *([(f'"{x.name}"', '""'), *x.energies] for x in results)])

    report.at_most("vortex at order 3: error, %", third.error(), 3)
    report.at_most("vortex at order 3: error at half the step, %",
                   half.error(), 4.5)
    report.at_most("vortex at order 3: CPU time over order 2's on 40^3",
                   third.seconds / fine.seconds, 1)
    for ours, peer in pairs:
        report.at_most(f"vortex: error over that of {peer.name}",
                       ours.error() / peer.error(), 1)
        report.at_most(f"vortex: CPU time over that of {peer.name}",
                       ours.seconds / peer.seconds, 1)
