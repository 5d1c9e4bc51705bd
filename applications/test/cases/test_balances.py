# SPDX-License-Identifier: GPL-3.0-or-later
"""What goes in comes out, and the stock function objects can show it."""

import math
import random
import re

import turbulent
from channel import SLIP, ChannelTest, channel_mesh, probes
from convection import add_scalar, last, set_cells
from foamcase import GRADIENT, WALL, expression, fixed, numbers
from meshes import Mesh, cyclic
from test_frames import FORCES, STEADY, in_frame, in_zone, quarter_ring

LIBRARY = 'libs ("libfieldFunctionObjects.so"); writeFields false; log false;'


def on_patch(name, patch, operation, field="s", weight=None):
    weighting = f"weightField {weight};" if weight else ""
    return (f"{name} {{ type surfaceFieldValue; {LIBRARY} regionType patch;"
            f" name {patch}; operation {operation}; fields ({field});"
            f" {weighting} }}")


def in_volume(name, operation, region="regionType all;"):
    return (f"{name} {{ type volFieldValue; {LIBRARY} {region}"
            f" operation {operation}; fields (s); }}")


def values(case, name):
    """Those of a stock function object, for each step."""
    file, = (case.folder / "postProcessing" / name).glob("*/*.dat")
    rows = [numbers(line)[1:] for line in file.read_text().splitlines()
            if not line.startswith("#")]
    return [row[0] if len(row) == 1 else row for row in rows]


def balance(log, name):
    row = re.search(rf"(?m)^    {name} +((?: +[-+.e\d]+){{5}})$", log)
    return dict(zip(("in", "out", "sources", "stored", "left"),
                    numbers(row[1])))


class Drawn(ChannelTest):
    """Dye in a channel with an obstacle, counted by function objects alone."""

    def draw(self, seed):
        pick = random.Random(seed).choice
        order = pick((1, 2, 2, 3))
        shape = pick(("hex", "prism", "mixed", "pentagons", "tet", "all"))
        n = (6, 3, 2) if shape in ("tet", "all") else (10, 6)
        mesh = channel_mesh(
            n, shape=shape, distortion=pick((0, 0.2)) * (shape != "pentagons"),
            solid=lambda i, j, k: i == 2 and j < n[1] // 3,
            rename=lambda side, box: "dye" if side == "xMin" and box[1] == 1
            else side)
        dt = pick((0.02, 0.3, 20, None))
        timing = dict(ddt="Euler", dt=dt, end=6 * dt) if dt else dict(
            STEADY, solution="SIMPLE { residualControl { s 1e-6; } }")
        points = [(1.05 + 0.0153 * i, 0.0166 * i + 0.01) for i in range(59)]
        case = self.channel(
            mesh, U={"dye": fixed("(1 0 0)")}, nu=0.05, fe=f"order {order};",
            **timing, functions=" ".join((
                on_patch("out", "xMax", "weightedSum", weight="phi"),
                on_patch("rate", "xMax", "sum", "phi"),
                on_patch("fed", "dye", "sum", "phi"),
                in_volume("held", "volIntegrate"),
                probes("feProbes", *points, fields="s"),
                'q { type feWallHeatFlux; field s; patches (".*"); }')))

        base = pick((0, 300))
        wall = pick((GRADIENT, fixed(base + 1), "type mixed; refGradient"
                     f" uniform 0; refValue uniform {base + 0.5};"
                     " valueFraction uniform 0.3;"))
        add_scalar(case, {"xMin": fixed(base), "dye": fixed(base + 1),
                          "solid": wall},
                   f"D {pick((0, 1e-4, 0.02))};", initial=base)
        if pick((False, False, True)):
            in_zone(case, mesh, 0.5, still='".*"',
                    holds=lambda i, j, k: i in (3, 4) and j == n[1] - 2)
        return case.run(pick((1, 1, 2))), dt, base

    def test_the_dye_adds_up_and_keeps_its_range(self):
        for seed in range(24):
            with self.subTest(seed=seed):
                case, dt, base = self.draw(seed)
                fed = -values(case, "fed")[-1]
                out = (values(case, "out")[-1]
                       - base * values(case, "rate")[-1])
                diffused = sum(
                    value for name, value
                    in last(case, "q", "wallHeatFlux.dat").items()
                    if name.startswith("integral"))
                held = values(case, "held")
                stored = (held[-1] - held[-2]) / dt if dt else 0
                self.assertAlmostEqual((out + stored - diffused) / fed, 1,
                                       delta=0.002)

                found = [value - base for row in case.rows("at", "s")[1][
                    0 if dt else -1:] for value in row[1:]]
                self.assertGreater(min(found), -0.01)
                self.assertLess(max(found), 1.01)

                logged = balance(case.log, "s")
                self.assertAlmostEqual(logged["stored"], stored, 6)
                self.assertLess(abs(logged["left"]), 0.002 * logged["in"])


class Scalars(ChannelTest):
    def test_a_sealed_vessel_keeps_its_dye_in_a_steady_run(self):
        for order in (1, 2, 3):
            case = add_scalar(self.case(
                Mesh((8, 8)), U={"yMax": fixed("(1 0 0)")}, nu=0.01,
                fe=f"order {order};", **STEADY), entries="D 1e-5;")
            set_cells(case, "s", lambda x, y, z: int(x < 0.25)).run()
            self.assertAlmostEqual(
                last(case, "s", "s.dat")["integral"], 0.25, 9)

    def test_little_false_diffusion_crosses_closed_streamlines(self):
        mesh = quarter_ring((8, 8))
        case = self.case(mesh, nu=0.01, **STEADY, functions="q { type"
                         " feWallHeatFlux; field s; patches (xMin); }")
        add_scalar(in_zone(case, mesh), {"xMin": fixed(1), "xMax": fixed(0)},
                   "D 1e-6;").run()
        flux = last(case, "q", "wallHeatFlux.dat")["integral(xMin)"]
        self.assertAlmostEqual(flux * math.log(2) / (1e-6 * math.pi / 2), 1,
                               delta=0.1)

    def test_the_plume_of_a_fixed_zone_settles(self):
        """Linear elements hold it up to its faces, so it is a cell wider."""
        mesh = channel_mesh((10, 10))
        for order, width in ((1, 0.3), (2, 0.2 + 0.1 / 3)):
            case = self.channel(
                mesh, U=SLIP, initial="(1 0 0)", fe=f"order {order};", dt=0.05,
                end=60, functions=on_patch("out", "xMax", "weightedSum",
                                           weight="phi"))
            case.write_zones(
                mesh, hot=lambda i, j, k: i in (4, 5) and j in (4, 5))
            add_scalar(case, {"xMin": fixed(0)}, "D 1e-5; fvOptions { a { type"
                       " scalarFixedValueConstraint; selectionMode cellZone;"
                       " cellZone hot; fieldValues { s 1; } } }").run()
            late = values(case, "out")[-100:]
            self.assertLess(max(late) - min(late), 1e-3)
            self.assertAlmostEqual(late[-1], width, delta=0.02)

    def test_a_value_on_a_wall_gives_nothing_without_diffusion(self):
        case = add_scalar(self.channel(nu=0.05, end=1),
                          {"xMin": fixed(0), "yMin": fixed(1)}).run()
        self.assertEqual(last(case, "s", "s.dat")["integral"], 0)

    def test_a_step_that_is_long_for_the_whole_field_does_not_overshoot(self):
        case = add_scalar(self.case(Mesh((4, 4)), dt=1, end=6),
                          {"xMin": fixed(1)}, "D 1;").run()
        table = case.table("s", "s.dat")
        self.assertLess(max(table["max"]), 1.005)
        self.assertAlmostEqual(table["min"][-1], 1, delta=0.005)


class StockValues(ChannelTest):
    def test_they_see_what_varies_inside_two_faces(self):
        """s is y^2 in Poiseuille's flow, and both are exact."""
        flow = "vector(6*pos().y()*(1 - pos().y()), 0, 0)"
        exact = {
            on_patch("a", "xMax", "weightedAverage", weight="phi"): 0.3,
            on_patch("b", "xMax", "absWeightedSum", weight="phi"): 0.3,
            on_patch("c", "xMax", "weightedAreaAverage", weight="U"): 0.3,
            on_patch("d", "xMax", "areaAverage"): 1 / 3,
            on_patch("e", "xMax", "CoV"): math.sqrt(0.8),
            in_volume("f", "CoV"): math.sqrt(0.8),
            in_volume("g", "volAverage", "regionType cellZone; name low;"):
                1 / 12}
        mesh = channel_mesh((3, 2))
        for ranks in (1, 2):
            case = self.channel(
                mesh, U={"xMin": expression(flow)}, tolerance=1e-12,
                expressions=f'initialU "{flow}";', functions=" ".join(exact)
                + on_patch("h", "xMax", "weightedSum", "U", "phi")
                + on_patch("i", "xMax", "min"))
            case.write_zones(mesh, low=lambda i, j, k: j == 0)
            add_scalar(case, {"xMin": expression("sqr(pos().y())", 0)},
                       'D 0; initial "sqr(pos().y())";').run(ranks)
            for entry, value in exact.items():
                self.assertAlmostEqual(values(case, entry[0])[-1], value, 6)
            self.assertAlmostEqual(values(case, "h")[-1][0], 1.2, 6)

            # What was lent has been taken back
            self.assertAlmostEqual(values(case, "i")[-1], 1 / 12, 6)

    def test_a_periodic_channel_has_its_bulk_value(self):
        flow = "vector(6*pos().y()*(1 - pos().y()), 0, 0)"
        case = self.case(
            Mesh((2, 2), types=cyclic("x")), tolerance=1e-12,
            expressions=f'initialU "{flow}"; bodyForce "vector(1.2, 0, 0)";',
            functions=on_patch("bulk", "xMax", "weightedAverage", weight="phi"))
        add_scalar(case, entries='D 0; initial "sqr(pos().y())";').run()
        self.assertAlmostEqual(values(case, "bulk")[-1], 0.3, 6)

    def test_a_round_vessel_has_its_own_volume(self):
        case = self.case(quarter_ring((2, 4)), end=0.1,
                         functions=in_volume("held", "volIntegrate"))
        add_scalar(case, initial=1).run()
        self.assertAlmostEqual(
            values(case, "held")[-1] / (0.75 * math.pi), 1, 3)


class Momentum(ChannelTest):
    def test_the_log_closes_it_with_the_walls_a_force_and_the_inertia(self):
        case = self.channel(
            channel_mesh((16, 8), solid=lambda i, j, k: i == 5 and j < 2),
            nu=0.1, dt=0.02, end=0.2, U={"xMin": expression(
                "vector(6*pos().y()*(1 - pos().y())*(1 + time()), 0, 0)")},
            expressions='bodyForce "vector(2, 0, 0)";').run()
        mass, along = balance(case.log, "mass"), balance(case.log, "momentum x")
        self.assertAlmostEqual(mass["in"], 1.2, 6)
        self.assertAlmostEqual(mass["out"], 1.2, 3)
        self.assertAlmostEqual(along["sources"], 2 * (2 - 1 / 32), 5)
        self.assertAlmostEqual(along["stored"], 2, delta=0.05)
        self.assertLess(abs(along["left"]), 0.01 * along["in"])

    def test_the_torques_of_couettes_flow_are_equal_across_a_zones_border(self):
        for nu, n in ((1e-3, 8), (1e-4, 16)):
            mesh = quarter_ring((n, n))
            case = self.case(
                mesh, nu=nu, **STEADY, functions=FORCES.format("xMin")
                + FORCES.format("xMax").replace("loads", "stator"))
            in_zone(case, mesh, holds=lambda i, j, k: 2 * i < n).run()
            exact = math.pi * nu * 4 / 3
            for name, sign in (("loads", -1), ("stator", 1)):
                self.assertAlmostEqual(
                    last(case, name, "moment.dat")["total_z"] / exact, sign,
                    delta=0.02)

    def test_a_frames_rotation_does_not_brake_a_plane_vortex(self):
        def energy(omega):
            case = self.case(
                Mesh((16, 16)), U={".M..": "type slip;"}, nu=1e-3, dt=0.02,
                end=2, fe="order 1;", functions="psi { type psiMonitor; }",
                expressions='variables ("x = 2*pi()*pos()"); initialU "0.25*'
                'vector(sin(x.x())*cos(x.y()), -cos(x.x())*sin(x.y()), 0)";')
            return last(in_frame(case, omega).run(), "psi",
                        "psi.dat")["kineticEnergy"]

        self.assertAlmostEqual(energy(2.5) / energy(0), 1, delta=0.03)


class Rims(ChannelTest):
    def slot(self, cells, **settings):
        """In the plane of a wall, and at the height 0.5."""
        mesh = channel_mesh(
            (12, 12 + cells % 2), rename=lambda side, box: "slot"
            if side == "xMin" and 0 <= box[1] - 6 + cells // 2 < cells
            else side)
        return dict(settings, mesh=mesh, functions=probes("feProbes", (0, 0.5)))

    def test_a_slot_blows_at_its_given_speed(self):
        for order, ranks in ((1, 1), (2, 1), (2, 3), (3, 1), (4, 1)):
            case = self.channel(
                U={"xMin": WALL, "slot": fixed("(1 0 0)")},
                **self.slot(2, fe=f"order {order};")).run(ranks)
            self.assertAlmostEqual(case.rows("at", "U")[1][-1][1], 1, 5)
            self.assertAlmostEqual(self.rate(case, "slot"), -1 / 6, 9)
            self.assertLess(max(map(abs, case.field("phi", "xMin"))), 1e-7)
            self.assertAlmostEqual(self.rate(case), 1 / 6, 3)

    def test_so_it_does_in_a_wall_that_slips(self):
        case = self.channel(U={"xMin": "type slip;", "slot": fixed("(1 0 0)")},
                            **self.slot(1)).run()
        self.assertAlmostEqual(case.rows("at", "U")[1][-1][1], 1, 5)
        self.assertEqual(max(map(abs, case.field("phi", "xMin"))), 0)
        self.assertAlmostEqual(self.rate(case), 1 / 13, 3)

    def test_only_the_slot_brings_in_dye(self):
        for shape in ("hex", "tet"):
            mesh = channel_mesh((4, 3, 3), shape=shape, rename=lambda side, box:
                                "slot" if side == "xMin" and box[1:] == (1, 1)
                                else side)
            case = self.channel(
                mesh, U={"xMin": WALL, "slot": fixed("(1 0 0)")}, ddt="Euler",
                functions=in_volume("held", "volIntegrate")
                + on_patch("wall", "xMin", "weightedSum", weight="phi"))
            add_scalar(case, {"slot": fixed(1)}).run()
            self.assertAlmostEqual(values(case, "held")[-1], 0.3 / 9, 4)
            self.assertAlmostEqual(values(case, "wall")[-1], 0, 6)

    def test_an_intake_of_one_face_works_with_linear_elements(self):
        case = self.channel(U={"xMin": WALL, "slot": fixed("(-1 0 0)")},
                            **self.slot(1, fe="order 1;")).run()
        self.assertAlmostEqual(self.rate(case, "slot"), 1 / 13, 9)
        self.assertAlmostEqual(self.rate(case), -1 / 13, 3)

    def test_a_slot_has_its_speed_beside_a_wall_function_too(self):
        settings = self.slot(4)
        case = turbulent.set_up(
            self.scratch(), settings.pop("mesh"), steady=False, dt=0.01,
            end=0.05, U={"xMin": WALL, "slot": fixed("(1 0 0)"),
                         "xMax": GRADIENT}, p={"xMax": fixed(0)}, **settings)
        (case.folder / "constant/fvOptions").unlink()
        case.replace("constant/polyMesh/boundary",
                     r"(xMin\s*{\s*type) patch", r"\1 wall")
        for name in (*turbulent.FIELDS, "nut"):
            case.replace(f"0/{name}", r'"y\.\*"', '"y.*|xMin"')
            case.append(f"0/{name}", 'boundaryField { "slot|xMax" { %s } }'
                        % GRADIENT)
        self.assertAlmostEqual(case.run().rows("at", "U")[1][-1][1], 1, 5)
        self.assertAlmostEqual(self.rate(case), 1 / 3, 2)
