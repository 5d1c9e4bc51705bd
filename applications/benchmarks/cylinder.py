# SPDX-License-Identifier: GPL-3.0-or-later
"""Schaefer and Turek's cylinder 2D-3: the time that an accuracy takes."""

from dataclasses import dataclass

from report import HERE, RESULTS, Report
from runs import CASES, PEER, SOLVER, TUTORIALS, Case

PEAK_DRAG = 2.95092
PEAK_LIFT = 0.47788
PEAK_TIME = 5.693
PRESSURE_DIFFERENCE = -0.11162

SIZES = ("n", "nRing", "nSide", "nWake", "ringGrading", "wakeGrading")

# The order, and those entries of the tutorial's blockMeshDict
MESHES: dict[str, tuple[int, tuple[int, ...]]] = {
    "tutorial": (4, ()),
    "finer mesh": (4, (8, 4, 3, 20, 3, 6)),
    "order 3": (3, (8, 4, 3, 16, 3, 10)),
    "order 3, finer": (3, (12, 6, 4, 28, 3, 8)),
    "order 2": (2, (20, 10, 6, 40, 3, 10)),
    "order 2, finer": (2, (28, 14, 9, 60, 3, 10))}

HEADER = ["run", "peak drag, %", "peak lift, %", "pressure difference, %",
          "lift peaks at", "CPU time, s"]


@dataclass
class Result:
    name: str
    errors: list[float]
    peak_time: float
    seconds: float

    def error(self) -> float:
        return max(abs(x) for x in self.errors)

    def row(self) -> list[object]:
        return [self.name, *(f"{x:+.3f}" for x in self.errors),
                f"{self.peak_time:.4f}", self.seconds]


def solve(name: str, case: Case, solver: str) -> Result:
    case.run("blockMesh")
    seconds = case.run(solver).seconds

    times, drag, lift = (case.column("coeffs/0/coefficient.dat", name)
                         for name in ("Time", "Cd", "Cl"))
    _, front, back = case.rows("probes/*/p")[-1]
    ratios = [max(drag) / PEAK_DRAG, max(lift) / PEAK_LIFT,
              (front - back) / PRESSURE_DIFFERENCE]
    return Result(name, [100 * (x - 1) for x in ratios],
                  times[lift.index(max(lift))], seconds)


def tutorial(mesh: str, step: float) -> Case:
    case = Case(f"cylinder_{step}", TUTORIALS / "cylinder2D")
    order, sizes = MESHES[mesh]
    case.set("system/blockMeshDict", **dict(zip(SIZES, sizes)))
    case.append("system/fvSchemes", f"feSchemes {{ order {order}; }}")
    case.set("system/controlDict", deltaT=step)
    return case


def ours(mesh: str, step: float) -> Result:
    return solve(f"{mesh}, step {step}", tutorial(mesh, step), SOLVER)


def peer(n: int, correctors: int = 1) -> Result:
    case = Case(f"cylinderPeer_{n}_{correctors}", TUTORIALS / "cylinder2D",
                CASES / "common", CASES / "cylinderPeer")
    case.set("system/blockMeshDict", n=n, nRing=3 * n // 4, nSide=n // 2,
             nWake=5 * n, ringGrading=5, wakeGrading=4)
    case.set("system/fvSolution", outerCorrectors=correctors)

    # It is stable only if its largest step shrinks with the square of h
    case.set("system/controlDict", maxDeltaT=min(0.005, 5.12 / n**2))

    name = f"{PEER}, n = {n}" + (", two outer correctors" * (correctors > 1))
    return solve(name, case, PEER)


def time_to_accuracy(report: Report) -> None:
    """The 2D cylinder, to 1% and to 0.05%, against pimpleFoam."""
    results = []
    for mesh, step, error, lateness, n, cost in (
            ("tutorial", 0.00625, 1, 0.025, 16, 0.1),
            ("finer mesh", 0.002, 0.05, 0.002, 32, 0.5)):
        whole, stock, half = ours(mesh, step), peer(n), ours(mesh, step / 2)
        results += [whole, half, stock]

        row = f"cylinder to {error}%: "
        report.at_most(row + "error, %", whole.error(), error)
        report.at_most(row + "error at half the step, %", half.error(),
                       round(1.5 * error, 3))
        report.at_most(row + "error in the time of the peak",
                       abs(whole.peak_time - PEAK_TIME), lateness)
        report.at_most(row + f"CPU time over pimpleFoam's at n = {n}",
                       whole.seconds / stock.seconds, cost)

    lower = [ours(f"order {order}{mesh}", step) for order in (3, 2)
             for mesh, step in (("", 0.004), (", finer", 0.0025))]
    report.table(HEADER, (result.row() for result in results + lower))

    ladder = [line.split()
              for line in (HERE / "ladder.dat").read_text().splitlines()
              if not line.startswith("#")]
    points = [(x.seconds, x.error()) for x in results]
    report.plot("cylinder", [
        points[0::3], points[1::3], points[2::3],
        [(float(ratio) * results[2].seconds, error, n)
         for n, ratio, error, _ in ladder]])


def cost_of_stabilisation(report: Report) -> None:
    """The 2D cylinder at order 2, without stabilisation and with it."""
    def run(stabilisation: str) -> Result:
        case = tutorial("order 2", 0.004)
        case.append("system/fvSchemes",
                    f"feSchemes {{ stabilisation {stabilisation}; }}")
        return solve(f"stabilisation {stabilisation}", case, SOLVER)

    plain, stabilised = run("none"), run("auto")
    report.table(HEADER, [plain.row(), stabilised.row()])
    report.at_most("cylinder: CPU time with stabilisation over without",
                   stabilised.seconds / plain.seconds, 1.1)


def measure_ladder(report: Report) -> None:
    """pimpleFoam's cylinder with two outer correctors, for ladder.dat."""
    sizes = (16, 32, 48)
    unit = peer(16)
    results = [peer(n, 2) for n in sizes]
    report.table(HEADER, (result.row() for result in [unit, *results]))

    (RESULTS / "ladder.dat").write_text(
        "# pimpleFoam with two outer correctors, from Allrun ladder. The time\n"
        "# is over that of n = 16 with one corrector, in the same run.\n"
        "# n, CPU time, largest error in %, time of the lift peak\n"
        + "".join(f"{n} {x.seconds / unit.seconds:.4g} {x.error():.3g} "
                  f"{x.peak_time:.4g}\n" for n, x in zip(sizes, results)))
