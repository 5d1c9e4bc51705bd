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


def over_orders(report: Report) -> None:
    """The momentum operator at orders 2, 3 and 4, on 97^3 nodes."""
    found = {order: figures(cube("operator", 96 // order), "-matrixFree",
                            "-order", str(order)) for order in (2, 3, 4)}
    each = {order: x["matrixFree"] / x["unknowns"]
            for order, x in found.items()}
    share = {order: 100 * x["operations"] / x["matrixFree"] / x["peak"]
             for order, x in found.items()}

    report.table(
        ["order", "ns for each unknown", "share of the peak, %",
         "diagonal over product"],
        [(order, 1e9 * each[order], share[order],
          x["diagonal"] / x["matrixFree"]) for order, x in found.items()])
    for order in (3, 4):
        row = f"operator of order {order}: "
        report.at_most(row + "time for each unknown over order 2's",
                       each[order] / each[2], 1)
        report.at_least(row + "share of the peak, %", share[order], 50)
