# SPDX-License-Identifier: GPL-3.0-or-later
"""feScalarTransport."""

import math

from channel import SLIP, ChannelTest, channel_mesh, for_pimple
from convection import add_scalar, last, restarted, set_cells
from foamcase import GRADIENT, distance, expression, fixed, orders, warnings
from manufactured import (cos, diff, errors, exp, sin, t, variables, x, y)
from meshes import Mesh, Wedge, cyclic

LID = {"yMax": fixed("(1 0 0)")}
OUTLET = "type inletOutlet; inletValue uniform 0;"
PLUG = dict(U=SLIP, initial="(1 0 0)")


def history(case, name="s"):
    return case.table(name, f"{name}.dat")


class Fronts(ChannelTest):
    def assert_bounded(self, case, low=0, high=1):
        table = history(case)
        values = [*table["min"], *table["max"]]
        for time in case.times()[1:]:
            values += case.field("s", time=time)
        self.assertGreater(min(values), low - 0.005 * (high - low))
        self.assertLess(max(values), high + 0.005 * (high - low))

    def test_a_front_stays_sharp_and_overshoots_on_no_mesh_at_no_step(self):
        for n, shape in (((24, 3), "hex"), ((24, 3), "prism"),
                         ((24, 2, 2), "tet"), ((24, 2, 2), "all")):
            for dt in (0.005, 0.25):
                case = add_scalar(
                    self.channel(
                        channel_mesh(n, shape=shape, distortion=0.15), dt=dt,
                        end=1, U={"[yz].*": "type slip;"}, initial="(1 0 0)",
                        control="writeInterval 0.25;", tolerance=1e-6,
                        functions="at { type feProbes; fields (s);"
                        " probeLocations ((0.8 0.5 0.5) (1.2 0.5 0.5)); }"),
                    {"xMin": fixed(301)}, initial=300).run()
                with self.subTest(shape=shape, dt=dt):
                    self.assert_bounded(case, 300, 301)
                    if dt < 0.1:
                        self.assertLess(distance(
                            case.rows("at", "s")[1][-1][1:], [301, 300]), 0.02)

    def stirred(self, mesh, **settings):
        case = add_scalar(self.case(mesh, **{
            "U": LID, "nu": 0.005, "dt": 0.1, "end": 5, "tolerance": 1e-6,
            **settings}), entries="alphaD 1e-3;")
        return set_cells(case, "s", lambda x, y, z: int(x < 0.5))

    def test_a_closed_vessel_keeps_its_scalar(self):
        for mesh, settings in (
                (Mesh((10, 10), "mixed"), {}),
                (Mesh((4, 4, 4), "tet"), {"ddt": "BDF3", "end": 2}),
                (Mesh((16, 16)), {"fe": "elements equalOrder;"})):
            case = self.stirred(mesh, **settings).run()
            totals = history(case)["integral"]
            self.assertLess(distance(totals, [0.5] * len(totals)), 1e-7)
            self.assert_bounded(case)

    def test_a_uniform_scalar_stays_so_behind_a_step(self):
        case = self.channel(
            channel_mesh((12, 6), solid=lambda i, j, k: i < 3 and j < 3),
            nu=0.01, end=2, tolerance=1e-5)
        add_scalar(case, {"xMin": fixed(7)}, initial=7)
        add_scalar(case, name="other", initial=-2).run()
        for name, value in (("s", 7), ("other", -2)):
            table = history(case, name)
            self.assertLess(max(table["max"]) - min(table["min"]), 1e-10)
            self.assertAlmostEqual(table["max"][-1], value, 10)

    def test_three_ranks_and_a_restart_change_nothing(self):
        def make():
            return self.stirred(Mesh((8, 8), "mixed", 0.1), end=2,
                                control="writeInterval 1;", tolerance=1e-12)

        whole = make().run().field("s")
        self.assertLess(distance(make().run(3).field("s"), whole), 1e-8)
        self.assertLess(distance(restarted(make(), 1).field("s"), whole), 1e-9)


class Mixing(ChannelTest):
    """Two streams in a plug flow, 10 widths long, at a Peclet number of 1e4."""

    def streams(self, **settings):
        mesh = Mesh((20, 16), transform=lambda x, y, z: (10 * x, y, z),
                    rename=lambda side, box: "dye" if side == "xMin"
                    and box[1] >= 8 else side)
        return self.channel(mesh, U={**SLIP, "dye": fixed("(1 0 0)")},
                            initial="(1 0 0)", **settings)

    def error(self, case):
        """Of the means over the outlet's faces."""
        def integral(y):
            return y / 2 - sum(
                2 * math.sin(k / 2) / k ** 2 * math.sin(k * y)
                * math.exp(10 * (1 - math.sqrt(1 + 4e-8 * k * k)) / 2e-4)
                for k in (n * math.pi for n in range(1, 200)))

        return distance(
            case.field("s", "xMax"),
            [16 * (integral((j + 1) / 16) - integral(j / 16))
             for j in range(16)])

    def test_the_outlet_has_the_profile_of_the_series(self):
        inlets = {"xMin": fixed(0), "dye": fixed(1), "xMax": OUTLET}
        for settings in (dict(ddt="steadyState", dt=1, end=10),
                         dict(dt=0.1, end=20)):
            case = add_scalar(self.streams(**settings), inlets, "D 1e-4;").run()
            self.assertLess(self.error(case), 0.02)
            self.assertLess(max(history(case)["max"]), 1.005)

        for scheme in ("limitedLinear 1", "linear"):
            stock = add_scalar(
                for_pimple(self.streams(dt=0.1, end=20)), inlets,
                "D 1e-4; libs (solverFunctionObjects); schemesField U;"
                " writeControl writeTime;")
            stock.replace("system/controlDict", "feScalarT", "scalarT")
            stock.append("system/fvSchemes",
                         f"divSchemes {{ div(phi,U) Gauss {scheme}; }}")
            stock.call("pimpleFoam")
            self.assertGreater(self.error(stock), 0.07)


class Accuracy(ChannelTest):
    def test_a_smooth_field_keeps_its_order_at_any_peclet_number(self):
        for D in (0, 1e-4, 3e-3, 0.1):
            s = exp(-25 * D * t) * sin(4 * (x - t)) * cos(3 * (y - 0.5 * t))
            found = []
            for n in (12, 24):
                case = self.case(
                    Mesh((n, n), "mixed", 0.15), U={".*": fixed("(1 0.5 0)")},
                    initial="(1 0.5 0)", ddt="BDF3", dt=0.05 / n, end=0.25,
                    functions=f'error {{ type feError; s "{s}"; log false;'
                    " writeControl writeTime; }")
                found.append(errors(add_scalar(
                    case, {".*": expression(s, 0)},
                    f'D {D}; initial "{s}";').run())["s_L2"])
            self.assertGreater(orders(found)[0], 2.7)

    def test_a_heated_pipe_as_a_wedge(self):
        # The developed profile under a uniform flux
        s = 4e-2 * x + y * y - y * y * y * y * 0.25
        flow = expression("vector(2*(1 - sqr(pos().y()) - sqr(pos().z())),"
                          " 0, 0)")
        case = self.channel(
            Wedge((4, 8), angle=0.04), U={"xMin": flow}, ddt="steadyState",
            dt=1, end=30, functions=f'error {{ type feError; s "{s}"; }}')
        add_scalar(case, {
            "xMin": expression(s, 0),
            "xMax": "type fixedGradient; gradient uniform 0.04;",
            "yMax": "type fixedGradient; gradient uniform 1;"}, "D 0.02;").run()
        self.assertLess(errors(case)["s_L2"], 2e-5)

    def test_sources_and_times_have_their_stock_meaning(self):
        case = self.case(Mesh((2, 2), types=cyclic("x")), dt=0.01, end=1)
        add_scalar(case, initial=1, entries="timeStart 0.51; fvOptions { decay"
                   " { type scalarSemiImplicitSource; selectionMode all;"
                   " volumeMode specific; injectionRateSuSp { s (1 -2); } } }")
        add_scalar(case, name="age", initial=5, entries=variables(
            f'resetOnStartUp yes; source "{diff(t * t, t)}";')).run()
        self.assertAlmostEqual(case.field("s")[0], (1 + math.exp(-1)) / 2, 3)
        self.assertAlmostEqual(case.field("age")[0], 1, 3)

    def test_what_enters_and_leaves_adds_up(self):
        case = self.channel(
            channel_mesh((16, 8), solid=lambda i, j, k: i == 5 and j < 4),
            U={"xMin": expression("vector(6*pos().y()*(1 - pos().y()), 0, 0)")},
            nu=0.02, ddt="steadyState", dt=1, end=60,
            functions='q { type feWallHeatFlux; field s; patches (".*"); }')
        add_scalar(case, {"xMin": fixed(0), "solid": fixed(1), "xMax": OUTLET},
                   "D 0.01;").run()
        inflow = sum(value for name, value
                     in last(case, "q", "wallHeatFlux.dat").items()
                     if name.startswith("integral"))
        outflow = sum(a * b for a, b in zip(case.field("phi", "xMax"),
                                            case.field("s", "xMax")))
        self.assertAlmostEqual(outflow / inflow, 1, delta=0.02)

    def test_an_unresolved_layer_settles_and_its_flux_gets_a_warning(self):
        for D, warns in ((1e-5, True), (1e-3, False)):
            case = self.case(
                Mesh((12, 12)), U=LID, nu=0.01, ddt="steadyState", dt=1, end=60,
                solution="SIMPLE { residualControl { s 1e-5; } }",
                functions="q { type feWallHeatFlux; field s; patches (xMin); }")
            add_scalar(case, {"xMin": fixed(1), "xMax": fixed(0)},
                       f"D {D};").run()
            self.assertIn("solution converged", case.log)
            self.assertEqual("does not resolve" in case.log, warns)

    def test_a_uniform_scalar_does_not_hold_up_a_steady_run(self):
        def iterations(value):
            case = self.case(
                Mesh((8, 6)), U={"xMin": fixed("(1 0 0)"), "xMax": GRADIENT},
                p={"xMax": fixed(0)}, nu=0.02, ddt="steadyState", dt=1, end=60,
                solution='SIMPLE { residualControl { ".*" 1e-8; } }')
            add_scalar(case, {"xMin": fixed(value)}, "D 1e-4;", initial=value)
            return case.run().log.count("\nTime = ")

        self.assertEqual(iterations(300), iterations(0))

    def test_backflow_through_a_zero_gradient_makes_up_no_scalar(self):
        case = self.driven(p={"xMin": expression("8*cos(3*time())", 0)},
                           dt=0.02, end=6)
        s = 0.5 + 0.3 * cos(math.pi * x)
        add_scalar(case, entries=f'D 1e-5; initial "{s}";').run()
        self.assertEqual(warnings(case.log), [])
        table = history(case)
        self.assertLess(distance([min(table["min"]), max(table["max"])],
                                 [0.2, 0.8]), 0.005 * 0.6)


class Settings(ChannelTest):
    def test_a_scalar_may_join_a_run_and_leave_it(self):
        case = self.channel(**PLUG, end=0.2).run()
        case.append("system/controlDict", "endTime 0.4;")
        add_scalar(case, {"xMin": fixed(1)})
        (case.folder / "0/s").rename(case.folder / "0.2/s")
        self.assertIn("Starting s from its cell values", case.run().log)
        self.assertIn("Continuing from the restart", case.log)

        case.append("system/controlDict",
                    "endTime 0.6; functions { s { enabled false; } }")
        self.assertIn("Continuing from the restart", case.run().log)

    def test_another_name_for_the_diffusivity_gets_a_warning(self):
        case = add_scalar(self.channel(), entries="DT 1e-9;").run()
        self.assertIn("DT is not read", case.log)

    def test_bad_input_is_refused_by_name(self):
        for entries, *words in (
                ("D -1;", "negative"), ("phase alpha;", "phase"),
                ("phi flux;", "flux"), ("nut nut;", "nut"),
                ("field missing;", "missing"), ("field p;", "taken"),
                ("executeInterval 5;", "executeInterval"),
                ("resetOnStartup yes;", "resetOnStartUp"),
                ("fvOptions { a { type heatExchanger; } }", "heatExchanger")):
            with self.subTest(entries=entries):
                self.assert_refused(
                    add_scalar(self.channel(), {"xMax": GRADIENT}, entries),
                    *words)
