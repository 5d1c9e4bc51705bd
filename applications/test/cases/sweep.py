# SPDX-License-Identifier: GPL-3.0-or-later
"""Run seeded cases of narrow passages and many scales, and judge each.

A case is right if each flow rate and pressure drop is within 1% of the exact
answer or, failing that, of the coupled solution on the same mesh and step.
"""

import argparse
import collections
import math
import random
import re
import shutil
import statistics
import subprocess
import sys
import tempfile

from foamcase import GRADIENT, Case, expression, fixed, warnings
from passages import FAMILIES, Draw
from run import one_on_each_core

STEPS = 24

# The first steps of an impulsive start have no answer to speak of
SETTLING = 2

SOLVERS = (
    "",
    "U { solver smoothSolver; tolerance 1e-5; } "
    "p { solver PCG; preconditioner DIC; tolerance 1e-6; relTol 0.05; }",
    '"U|p" { solver GAMG; tolerance 1e-5; relTol 0.1; maxIter 3; }')

COUPLED = ('solvers { "(U|p)Final" { tolerance 1e-11; } }'
           "consistentSplitting { continuityTolerance 1e-5; }")

UNSETTLED = "corrections have left.*may be wrong|iterations have ended"


class Sample:
    def __init__(self, seed, index, order=None):
        self.random = r = random.Random(f"{seed} {index}")
        self.family = FAMILIES[index % len(FAMILIES)]
        self.name = f"{seed}.{index} {self.family.__name__}"

        H, nu = 10 ** r.uniform(-5, 0), 10 ** r.uniform(-6, -2)
        self.Re = 10 ** r.uniform(-3, 3)
        self.fourier = 10 ** r.uniform(-3, 6)
        self.draw = Draw(
            H, H * 10 ** r.uniform(0, 4), self.Re * nu / H, nu,
            r.choice(("hexahedra", "tetrahedra", "polyhedra")),
            r.choice((1, 10 ** r.uniform(0, 4))),
            r.choice(("along", "across")), r)
        self.passage = self.family(self.draw)

        self.time = r.choice(("steady", "started", "pulsing"))
        self.ddt = r.choice(("Euler", "backward", "backward", "BDF3"))
        self.inlet = r.choice(("developed", "uniform", "pressure"))
        self.ranks = r.choice((1, 1, 1, 3))
        self.solvers = r.choice(SOLVERS)
        self.bound = r.choice((1e-2, 1e-3, 1e-5))
        self.dt = float(f"{self.fourier * H**2 / nu:.2g}")
        self.order = order or r.choice((1, 2, 2, 2))

    def __str__(self):
        d = self.draw
        return (f"{self.name}: {d.shape} of order {self.order},"
                f" L/H {d.L / d.H:.2g},"
                f" Re {self.Re:.2g}, grading {d.grading:.2g} {d.graded},"
                f" {self.time}"
                + (f" {self.ddt}, nu dt/H^2 {self.fourier:.2g}"
                   * (self.time != "steady"))
                + f", {self.inlet} inlet, {self.ranks} rank(s)")

    def conditions(self):
        d, passage = self.draw, self.passage
        swing = (f"(1 + 0.8*sin({2 * math.pi / (16 * self.dt)}*time()))"
                 if self.time == "pulsing" else "1")

        def velocity(profile):
            return expression(f"{d.U}*{swing}*({profile})*{passage.direction}")

        U = {name: GRADIENT for name in ("xMin", *passage.flows)}
        p = {name: fixed(0) for name in U}
        if self.inlet == "pressure" and passage.drive:
            p["xMin"] = expression(f"{passage.drive}*{swing}", 0)
        elif passage.profile:
            plain = self.inlet == "uniform" and passage.profile.startswith("6*")
            U["xMin"] = velocity(1 if plain else passage.profile)
            del p["xMin"]

        for name, kind in passage.walls.items():
            U[name] = "type slip;" if kind == "slip" else velocity(1)
        return U, p

    def write(self, case, solution):
        passage = self.passage
        steady = self.time == "steady"
        U, p = self.conditions()
        points = "".join("({} {} {})".format(*point)
                         for ends, _ in passage.drops for point in ends)
        case.set_up(
            passage.mesh, U, p, self.draw.nu, 1 if steady else self.dt,
            500 if steady else STEPS * self.dt,
            "steadyState" if steady else self.ddt,
            f"order {self.order}; {passage.fe}",
            control="timePrecision 6;",
            functions="psi { type psiMonitor; log no; } probes { type feProbes;"
            f" fields (p); probeLocations ({points}); }}")
        case.write("system/fvSolution", f"solvers {{ {self.solvers} }} SIMPLE "
                   f'{{ residualControl {{ "U|p" {self.bound}; }} }} '
                   + solution)

        if passage.porous:
            cells, d, f = passage.porous
            case.write("constant/polyMesh/cellZones",
                       "1 (plug { type cellZone; cellLabels List<label> "
                       f"{len(cells)} ({' '.join(map(str, cells))}); }})",
                       "regIOobject")
            case.write("constant/fvOptions", f"""plug {{
                type explicitPorositySource; explicitPorositySourceCoeffs {{
                selectionMode cellZone; cellZone plug; type DarcyForchheimer;
                d ({d} {d} {d}); f ({f} {f} {f}); coordinateSystem {{
                origin (0 0 0); e1 (1 0 0); e2 (0 1 0); }} }} }}""")
        return case

    def solve(self, folder, ranks, solution=""):
        """The history of each flow rate and pressure drop, and the log."""
        case = self.write(Case(folder), solution)
        case.patience = 120
        if ranks > 1:
            case.decompose(ranks)
        log = case.launch(ranks)
        (case.folder / "log").write_text(log)

        fluxes = case.table("psi", "psi.dat")
        rows = case.rows("probes", "p")[1]
        series = [fluxes["flux_" + name] for name in self.passage.flows] + [
            [row[2 * i + 1] - row[2 * i + 2] for row in rows]
            for i in range(len(self.passage.drops))]
        first = -1 if self.time == "steady" else SETTLING - STEPS
        return [values[first:] for values in series], log

    def exact(self):
        """What the histories are, if the flow follows its drive at once."""
        steady = [*self.passage.flows.values(),
                  *(value for _, value in self.passage.drops)]
        steps = [0] if self.time == "steady" else range(SETTLING + 1, STEPS + 1)
        swing = 0.8 * (self.time == "pulsing")
        return [[value * (1 + swing * math.sin(2 * math.pi * step / 16))
                 for step in steps] for value in steady]

    def error(self, found, right):
        """Relative to each value or the late mean; if it pulses, its peak."""
        def scale(value, values):
            sizes = [abs(x) for x in values]
            if self.time == "pulsing":
                return max(sizes)
            return max(abs(value), statistics.mean(sizes[len(sizes) // 2:]))

        return max(abs(a - b) / scale(b, theirs)
                   for ours, theirs in zip(found, right)
                   for a, b in zip(ours, theirs))


def parts(log):
    """The times of the steps that were rejected, and so made in parts."""
    return re.findall(r"Step rejected. At time (\S+)", log)


def judge(seed, index, keep=None, order=None):
    """The verdict, and a line that describes the case and its result."""
    sample = Sample(seed, index, order)
    folder = tempfile.mkdtemp(prefix=f"sweep{seed}.{index}.", dir=keep)
    try:
        found, log = sample.solve(folder + "/case", sample.ranks)
        against, error = "exact", sample.error(found, sample.exact())
        if not error <= 0.01:
            right, coupled = sample.solve(folder + "/coupled", 1, COUPLED)
            against, error = "coupled", sample.error(found, right)
            if re.search(UNSETTLED, coupled):
                against = "unsettled coupled"
            elif parts(log) != parts(coupled) and error > 0.01:
                against = "coupled on other steps"
    except (AssertionError, subprocess.TimeoutExpired) as stop:
        return "stopped", f"{sample}: {' '.join(str(stop).split())[-300:]}"
    finally:
        if not keep:
            shutil.rmtree(folder)

    warned = bool(warnings(log))
    if error <= 0.01:
        verdict = f"right, by the {against}" + ", with a warning" * warned
    elif against != "coupled" and not warned:
        verdict = "without a reference"
    else:
        verdict = "wrong, with a warning" if warned else "wrong in silence"
    work = re.search(r"Corrections: (\d+)(?s:.*)in (\d+) steps", log)
    return verdict, (f"{sample}: {100 * error:.2g}% off, {work[2]} steps, "
                     f"{work[1]} corrections")


def main():
    parser = argparse.ArgumentParser("Allsweep", description=__doc__)
    parser.add_argument("-seed", type=int, default=1)
    parser.add_argument("-count", type=int, default=500)
    parser.add_argument("-only", type=int, nargs="+", metavar="INDEX")
    parser.add_argument("-order", type=int, help="in place of the drawn one")
    parser.add_argument("-keep", metavar="DIR", help="leave the cases in DIR")
    options = parser.parse_args()
    indices = options.only or range(options.count)

    counts = collections.Counter()
    with one_on_each_core() as pool:
        for job in [pool.submit(judge, options.seed, i, options.keep,
                                options.order) for i in indices]:
            verdict, line = job.result()
            counts[verdict] += 1
            print(f"{verdict:22} {line}", flush=True)

    print(*(f"\n{n:4} {verdict}" for verdict, n in sorted(counts.items())))
    right = counts["right, by the exact"] + counts["right, by the coupled"]
    sys.exit(counts["wrong in silence"] > 0 or right < 0.99 * len(indices))


if __name__ == "__main__":
    main()
