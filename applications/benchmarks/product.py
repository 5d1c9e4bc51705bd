# SPDX-License-Identifier: GPL-3.0-or-later
"""The momentum operator alone."""

import os
import re

from cavity import cube
from report import Report
from runs import Case

PROGRAM = "Benchmark-momentumOperator"


def figures(case: Case, *options: str) -> dict[str, float]:
    log = case.run(PROGRAM, *options).log
    return {name: float(value)
            for name, value in re.findall(r"figure (\w+) (\S+)", log)}


def against_assembled(report: Report) -> None:
    """The momentum operator on 32^3 deformed hexahedra, against PETSc's."""
    case = cube("operator", 32)
    found = figures(case)
    os.environ["FOAM_FE_INSTRUCTIONS"] = "AVX2"
    narrow = figures(case, "-matrixFree")
    del os.environ["FOAM_FE_INSTRUCTIONS"]

    report.table(
        ["product", "ms", "speed over AIJ"],
        [(name, 1000 * seconds, found["AIJ"] / seconds) for name, seconds in (
            ("PETSc, AIJ", found["AIJ"]),
            ("PETSc, BAIJ", found["BAIJ"]),
            ("matrix-free", found["matrixFree"]),
            ("matrix-free, at most AVX2", narrow["matrixFree"]))])
    report.table(
        ["rate", "matrix-free", "one core's most", "share, %"],
        [(unit, rate / 1e9, found[peak] / 1e9, 100 * rate / found[peak])
         for unit, rate, peak in (
             ("GB/s", found["bytes"] / found["matrixFree"], "bandwidth"),
             ("Gflop/s", found["operations"] / found["matrixFree"], "peak"))])

    report.at_least("operator: speed over PETSc's assembled product",
                    found["AIJ"] / found["matrixFree"], 6)
    report.at_most("operator: difference from it", found["difference"], 1e-12)
