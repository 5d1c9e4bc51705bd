# SPDX-License-Identifier: GPL-3.0-or-later
"""The Windkessel, Womersley's inlet and the indices of wall shear."""

import cmath
import math

from channel import SLIP, ZERO, ChannelTest, channel_mesh
from convection import last, restarted
from foamcase import GRADIENT, TIGHT, distance, expression, orders, warnings
from meshes import Mesh, Wedge

NU = 0.05
OMEGA = 2 * math.pi
INDICES = "shear { type feWallShearIndices; log false; %s }"


def windkessel(entries):
    return f"type windkessel; value uniform 0; {entries}"


def pulse(mean, amplitude):
    """The flow rate mean + amplitude sin(2 pi t)."""
    rows = " ".join(f"({t} {mean + amplitude * math.sin(OMEGA * t)})"
                    for t in (i / 400 for i in range(401)))
    return f"type womersleyVelocity; period 1; flowRate table ({rows}); {ZERO}"


def bessel(order, z):
    return sum((z / 2) ** (2 * k + order)
               / math.factorial(k) / math.factorial(k + order)
               for k in range(60))


class Windkessel(ChannelTest):
    def plug(self, entries="Rp 2; Rd 4; C 0.1; pDistal 1;", **settings):
        """A plug flow of sin(t), so that the last cell has a known pressure."""
        inlet = expression("vector(sin(time()), 0, 0)")
        return self.channel(U={"xMin": inlet, **SLIP}, tolerance=TIGHT,
                            p={"xMax": windkessel(entries)}, **settings)

    def test_it_has_the_order_of_the_time_scheme(self):
        def error(case, t, tau=0.4):
            stored = math.sin(t) - tau * (math.cos(t) - math.exp(-t / tau))
            exact = 1 + 2 * math.sin(t) + 4 * stored / (1 + tau ** 2)
            return abs(case.field("p", "xMax", f"{t:g}")[0] - exact)

        for ddt, order in (("Euler", 1), ("backward", 2), ("BDF3", 3)):
            cases = [self.plug(ddt=ddt, dt=dt, end=4,
                               control="writeInterval 1;",
                               splitting="continuityTolerance 1e-9;").run()
                     for dt in (0.025, 0.0125)]
            errors = [max(error(case, t) for t in (3, 4)) for case in cases]
            self.assertAlmostEqual(orders(errors)[0], order, delta=0.3)

    def test_it_restarts_onto_other_ranks(self):
        whole = self.plug(end=1, control="writeInterval 0.5;").run()
        for ranks in (1, 2):
            case = restarted(self.plug(end=1), 0.5, ranks)
            self.assertLess(distance(case.field("p"), whole.field("p")), 1e-8)

    def test_pascals_take_a_density(self):
        case = self.plug("Rp 2e3; Rd 4e3; C 1e-4; pDistal 1e3; rho 1e3;").run()
        self.assertLess(
            distance(case.field("p"), self.plug().run().field("p")), 1e-9)

    def test_stiff_outlets_divide_the_flow_by_their_resistances(self):
        mesh = channel_mesh(rename=lambda side, box: "top" if side == "xMax"
                            and box[1] > 1 else side)
        for ddt, C in (("steadyState", 1), ("backward", 1e-7)):
            case = self.channel(
                mesh, U={"top": GRADIENT}, ddt=ddt, dt=1, end=20,
                p={"xMax": windkessel(f"Rp 1e4; Rd 2e4; C {C};"),
                   "top": windkessel(f"Rp 1e4; Rd 8e4; C {C};")}).run()
            self.assertAlmostEqual(self.rate(case), 0.75, 3)
            self.assertAlmostEqual(case.field("p", "top")[0] / 22500, 1, 3)

    def test_bad_values_are_refused(self):
        self.assert_refused(self.plug("Rp 1; Rd 0; C 1;"), "xMax", "0/p", "Rd")


class Womersley(ChannelTest):
    def pipe(self, mean=0.0, end=3, functions=INDICES % "timeStart 2.01;"):
        """A sector of radius one, with a mean speed of mean + sin(2 pi t)."""
        mesh = Wedge((2, 12), angle=0.02, types={"yMax": "type wall;"},
                     section=lambda x, y: (x, y * (1.6 - 0.6 * y)))
        area = math.sin(0.02) * math.cos(0.02)
        return self.channel(mesh, U={"xMin": pulse(mean * area, area)}, nu=NU,
                            dt=0.01, end=end, functions=functions)

    def test_a_pipe_has_the_exact_pressure_and_shear(self):
        z = cmath.sqrt(1j * OMEGA / NU)
        ratio = bessel(1, z) / bessel(0, z)
        flow = 1 - 2 * ratio / z
        case = self.pipe().run()

        # At t = 3 the phasor of the mean speed is -i
        p = case.field("p")
        self.assertAlmostEqual((p[0] - p[1]) / 0.5 / (OMEGA / flow).real, 1, 2)

        means = last(case, "shear", "indices.dat")
        self.assertAlmostEqual(means["TAWSS(yMax)"] / (
            2 / math.pi * abs(NU * z * ratio / flow)), 1, 2)
        self.assertAlmostEqual(means["OSI(yMax)"], 0.5, 2)

    def test_a_round_inlet_has_the_profile_and_the_flow_rate(self):
        def onto_disc(x, y, z):
            a, b = 2 * y - 1, 2 * z - 1
            return (x, a * math.sqrt(1 - b * b / 2),
                    b * math.sqrt(1 - a * a / 2))

        mesh = Mesh((2, 6, 6), transform=onto_disc,
                    types={"wall": "type wall;"},
                    rename=lambda side, box: side if side[0] == "x" else "wall")
        z = cmath.sqrt(1j * OMEGA / 0.3)
        middle = (1 - 1 / bessel(0, z)) / (
            1 - 2 * bessel(1, z) / bessel(0, z) / z)
        for ranks in (1, 2):
            case = self.channel(
                mesh, U={"xMin": pulse(math.pi, math.pi)}, nu=0.3, dt=0.05,
                end=0.25, functions="at { type feProbes; fields (U);"
                " probeLocations ((1e-9 0 0)); }").run(ranks)
            self.assertAlmostEqual(self.rate(case, "xMin"), -2 * math.pi, 3)
            self.assertAlmostEqual(
                case.rows("at", "U")[1][-1][1] / (2 + middle.real), 1, 2)

    def test_a_steady_run_in_a_channel_has_the_mean(self):
        case = self.channel(U={"xMin": pulse(1, 5)}, ddt="steadyState", dt=1,
                            end=20).run()
        self.assertLess(distance(case.field("p")[:8],
                                 [2.25 - 0.3 * i for i in range(8)]), 1e-3)

    def test_the_indices_survive_a_restart(self):
        def build():
            return self.pipe(0.2, 1, INDICES % "rho 1000;")

        whole = build().run()
        means = last(whole, "shear", "indices.dat")
        self.assertAlmostEqual(means["RRT(yMax)"] * means["TAWSS(yMax)"]
                               * (1 - 2 * means["OSI(yMax)"]), 1, delta=0.1)
        case = restarted(build(), 0.5, 2)
        self.assertFalse(warnings(case.log))
        for name in ("TAWSS", "OSI", "RRT"):
            ours, theirs = (c.field(name, "yMax") for c in (case, whole))
            self.assertLess(distance(ours, theirs), 0.01 * max(theirs))
