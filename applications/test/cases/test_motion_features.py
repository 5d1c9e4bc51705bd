# SPDX-License-Identifier: GPL-3.0-or-later
"""A mesh that moves, with scalars, heat, models, restarts and ranks."""

import math
import re
import shutil
from pathlib import Path

import turbulent
from convection import HeatTest, add_scalar, last, restarted
from foamcase import (GRADIENT, TIGHT, CaseTest, distance, expression, fixed,
                      numbers, orders, warnings)
from manufactured import cos, diff, sin, t, variables, vector, x, y
from meshes import Mesh
from motions import (MOVING_WALL, Ring, deform, linear, move_rigidly, rotating,
                     wag)

TOTAL = """total { type volFieldValue; libs (fieldFunctionObjects);
    operation volIntegrate; fields (s); writeFields false; log false; }"""
FORCES = """f { type feForces; patches (xMin); rhoInf 1; CofR (0 0 0);
    log false; }"""


def balance(case, name):
    """In, out, sources, stored and left."""
    return numbers(re.findall(rf"\n    {name} ( .*)", case.log)[-1])


def swinging(case, omega=4):
    """The inner wall of a Ring swings, and the outer one stays."""
    return deform(case, {"xMin": "type oscillatingDisplacement; amplitude"
                         f" (0.15 0.1 0); omega {omega};"
                         "value uniform (0 0 0);"})


class Scalars(CaseTest):
    def test_sealed_dye_is_conserved(self):
        for settings in ({}, dict(ddt="Euler"), dict(ddt="BDF3", fe="order 3;"),
                         dict(fe="elements equalOrder;")):
            case = self.case(Ring((4, 16)), U={"xMin": MOVING_WALL}, nu=0.01,
                             dt=0.05, end=1, functions=TOTAL, **settings)
            add_scalar(case, entries='D 1e-4; initial "1 + pos().x()";')
            add_scalar(case, name="one", initial=1)
            swinging(case).run()
            totals = case.rows("total", "volFieldValue.dat")[1]
            with self.subTest(**settings):
                self.assertLess(max(row[1] for row in totals)
                                - min(row[1] for row in totals), 1e-9)
                self.assertLess(max(abs(s - 1) for s in case.field("one")),
                                1e-9)
                self.assertEqual(warnings(case.log), [])

    def test_piston_pushes_out_what_it_sweeps(self):
        case = self.case(
            Mesh((6, 3)), U={"xMin": MOVING_WALL, "xMax": GRADIENT},
            p={"xMax": fixed(0)}, dt=0.05, end=1)
        add_scalar(case, initial=2)
        deform(case, {"xMin": fixed("(0.5 0 0)"), "y.*": "type slip;"},
               "velocityLaplacian").run()
        self.assertLess(distance(balance(case, "mass"), [0, 0.5, 0, -0.5, 0]),
                        1e-3)
        self.assertLess(distance(balance(case, "s"), [0, 1, 0, -1, 0]), 2e-3)
        into, *_, left = balance(case, "momentum x")
        self.assertLess(abs(left), 0.01 * into)

    def test_orders_in_time(self):
        s = (1 + sin(2 * t + 0.5)) * (x - 2 * y) + cos(t)
        u = [1 + 0.3 * sin(3 * t), 0.5]
        source = diff(s, t) + u[0] * diff(s, x) + u[1] * diff(s, y)
        for order, ddt in enumerate(("Euler", "backward", "BDF3"), 1):
            found = []
            for dt in (0.01, 0.005):
                case = self.case(
                    Mesh((3, 3), "mixed"), U={".*": expression(vector(u))},
                    initial="(1 0.5 0)", dt=dt, end=0.5, ddt=ddt,
                    tolerance=TIGHT, functions="error { type feError;"
                    + variables(f's "{s}";') + "log false; }")
                add_scalar(case, {".*": variables(expression(s, 0))}, variables(
                    f'D 0.01; initial "{s}"; source "{source}";'))
                deform(case, {"xMin": wag(0.3, 3), "y.*": GRADIENT}).run()
                found.append(last(case, "error", "error.dat")["s_L2"])
            self.assertGreater(orders(found)[0], order - 0.2)


class Runs(CaseTest):
    def stirred(self, n=(4, 16), **settings):
        case = self.case(Ring(n, shape="mixed"), **{
            "U": {"xMin": MOVING_WALL}, "nu": 0.02, "dt": 0.05, "end": 0.6,
            "functions": FORCES, "tolerance": TIGHT, **settings})
        add_scalar(case, entries='D 0.01; initial "pos().x()";')
        return swinging(case)

    def assert_same(self, case, other, bound, names="Ups"):
        for name in names:
            self.assertLess(distance(case.field(name), other.field(name)),
                            bound, name)

    def test_restart_and_ranks(self):
        for settings in ({}, dict(ddt="BDF3", fe="order 3;"),
                         dict(fe="elements equalOrder;")):
            whole = self.stirred(**settings)
            whole.append("system/controlDict", "writeInterval 0.3;")
            whole.run()
            with self.subTest(**settings):
                self.assert_same(restarted(self.stirred(**settings), 0.3),
                                 whole, 1e-7)
                self.assert_same(restarted(self.stirred(**settings), 0.3, 3),
                                 whole, 1e-7)

    def test_stored_sample(self):
        case = self.stirred(end=0.3, n=(2, 8), control="writeInterval 0.15;")
        shutil.copytree(Path(__file__).with_name("restartFormat7Moving"),
                        case.folder / "0.15")
        self.assertIn("Continuing from the restart", case.run().log)
        self.assert_same(case, self.stirred(end=0.3, n=(2, 8)).run(), 0.01)

    def test_restart_from_rounded_points(self):
        """A motion by velocities goes on from the points as they are."""
        def piston():
            case = self.case(
                Mesh((4, 3)), U={"xMin": MOVING_WALL, "xMax": GRADIENT},
                p={"xMax": fixed(0)}, dt=1e-4, end=6e-4, functions=FORCES,
                control="writePrecision 6;")
            return deform(case, {"xMin": fixed("(0.123456 0 0)"),
                                 "y.*": "type slip;"}, "velocityLaplacian")

        whole = piston().run().table("f", "force.dat")["total_x"]
        rest = restarted(piston(), 3e-4).table("f", "force.dat", "0.0003")
        self.assertLess(distance(rest["total_x"][-3:], whole[-3:]),
                        0.01 * abs(whole[-1]))

    def test_post_processing_has_the_moved_mesh(self):
        case = self.stirred(control="writeInterval 0.2;", functions=FORCES + """
            Co { type CourantNo; libs (fieldFunctionObjects); log false;
                 writeControl writeTime; }""").run()
        force = last(case, "f", "force.dat")
        courant = case.field("Co")
        (case.folder / "0.6/Co").unlink()
        case.call(case.program, "-postProcess", "-latestTime")
        again = last(case, "f", "force.dat", "0.6")
        self.assertLess(distance(list(again.values()), list(force.values())),
                        1e-6)
        self.assertLess(distance(case.field("Co"), courant),
                        0.02 * max(courant))

    def test_post_processing_samples_each_time_where_it_was(self):
        case = self.case(
            Mesh((6, 2)), end=0.2, control="writeInterval 0.1;",
            U={".*": expression("vector(0, sin(3*pos().x()), 0)")})
        move_rigidly(case, linear("(-2 0 0)")).run()
        case.write("system/line", """type sets; libs (sampling); fields (U);
            interpolationScheme cellPoint; setFormat raw; sets (at {
            type cloud; axis xyz; points ((0.5 1e-6 0.5)); });""")
        case.call(case.program, "-postProcess", "-func", "line")
        text = (case.folder / "postProcessing/line/0.2/at_U.xy").read_text()
        self.assertAlmostEqual(numbers(text)[4], math.sin(1.5), delta=1e-3)

    def test_motion_starts_from_a_run_at_rest(self):
        case = self.case(Mesh((3, 3)), U={".*": MOVING_WALL}).run()
        case.append("system/controlDict", "endTime 0.6;")
        move_rigidly(case, "solidBodyMotionFunction oscillatingLinearMotion;"
                     f"amplitude (0.1 0 0); omega {math.pi / 0.3};")
        case.append("system/controlDict", "deltaT 0.005;")
        case.run()
        self.assertIn("Continuing from the restart", case.log)
        self.assertAlmostEqual(case.field("U")[0], 0.1 * math.pi / 0.3,
                               delta=2e-3)

    def test_rejected_steps(self):
        case = self.stirred(
            dt=0.04, tolerance=None, splitting="timeTolerance 1e-5;",
            control="adjustTimeStep yes; maxCo 1e3;"
            "writeControl adjustableRunTime;").run()
        fine = self.stirred(dt=0.002).run()
        self.assertNotIn("Steps rejected: 0", case.log)
        self.assert_same(case, fine, 2e-3, "Us")

    def test_folder_has_the_points_and_meshPhi(self):
        case = self.case(Mesh((2, 2)), U={".*": MOVING_WALL}, ddt="BDF3",
                         end=0.1)
        move_rigidly(case, linear("(2 0 0)")).run()
        text = (case.folder / "0.1/polyMesh/points").read_text()
        self.assertIn("(0.2 0 0)", text)
        self.assertLess(distance(case.field("meshPhi", "xMax"), [1, 1]), 1e-12)
        self.assertLess(max(map(abs, case.field("phi"))), 1e-9)

    def test_probes_stay_or_follow(self):
        probes = "".join(
            f"{name} {{ type feProbes; fields (U); fixedLocations {stays};"
            "probeLocations ((0.7 0 0.5)); }"
            for name, stays in (("stays", "true"), ("follows", "false")))
        case = self.case(Ring((2, 24)), U={".*": MOVING_WALL}, dt=0.01, end=1,
                         functions=probes, expressions='initialU "vector('
                         '-pos().y(), pos().x(), 0)";')
        move_rigidly(case, rotating(1)).run()
        for name, angle in (("stays", 0), ("follows", 1)):
            self.assertLess(distance(case.rows(name, "U")[1][-1][1:], [
                -0.7 * math.sin(angle), 0.7 * math.cos(angle), 0]), 1e-3)


class Physics(HeatTest):
    def test_heated_box_as_in_its_own_frame(self):
        still, moving = (self.cavity(1e4, n=4, dt=0.01, end=0.1, **settings)
                         for settings in ({}, dict(U={".*": MOVING_WALL},
                                                   initial="(3 2 0)")))
        move_rigidly(moving, linear("(3 2 0)"))
        self.assertLess(distance(moving.run().field("T"),
                                 still.run().field("T")), 1e-4)

    def test_slip_walls_turn(self):
        """The mesh turns against a fluid that goes round as a body."""
        body = '"vector(-pos().y(), pos().x(), 0)"'
        still, turning = (self.case(
            Ring((3, 24)), U={".*": "type slip;"}, nu=1e-6, dt=0.02, end=1,
            expressions=f"initialU {body};",
            functions=f"error {{ type feError; U {body}; log false; }}")
            for _ in range(2))
        move_rigidly(turning, rotating(-0.7))
        self.assertLess(last(turning.run(), "error", "error.dat")["U_L2"],
                        1.5 * last(still.run(), "error", "error.dat")["U_L2"])

    def test_turbulence_model_as_in_its_own_frame(self):
        found = []
        for speed in (0, 2):
            case = turbulent.set_up(
                self.scratch(), turbulent.channel_mesh((2, 8)), steady=False,
                U={"y.*": MOVING_WALL}, dt=0.05, end=0.5)
            case.replace("0/U", r"\(1 0 0\)", f"({1 + speed} 0 0)")
            case.replace("constant/fvOptions", r"\(1 0", f"({1 + speed} 0")
            found.append(move_rigidly(case, linear(f"({speed} 0 0)")).run()
                         .field("k"))
        self.assertLess(distance(*found), 1e-4 * max(found[0]))

    def test_wall_function_on_a_body_as_in_its_own_frame(self):
        found = []
        for stream in (1, 0):
            case = turbulent.set_up(
                self.scratch(), Ring((6, 16), outer=5), steady=False, dt=0.05,
                end=0.5, functions=FORCES, p={"xMax": fixed(0)}, U={
                    "xMin": MOVING_WALL,
                    "xMax": f"type inletOutlet; inletValue uniform ({stream}"
                    f" 0 0); value uniform ({stream} 0 0);"})
            (case.folder / "constant/fvOptions").unlink()
            case.replace("0/U", r"internalField uniform \(1",
                         f"internalField uniform ({stream}")
            for name in ("k", "epsilon", "nut"):
                case.replace(f"0/{name}", r'"y\.\*"',
                             f'".*" {{ {GRADIENT} }} xMin')
            if not stream:
                move_rigidly(case, linear("(-1 0 0)"))
            found.append(case.run().table("f", "force.dat")["total_x"])
        self.assertLess(distance(*found), 1e-3 * found[0][-1])


class Refusals(CaseTest):
    def test_what_cannot_move(self):
        for text, word in (("dynamicFvMesh dynamicRefineFvMesh;", "topology"),
                           ("dynamicFvMesh dynamicOversetFvMesh;", "overset")):
            case = self.case(Mesh((2, 2)))
            case.write("constant/dynamicMeshDict", text)
            self.assert_refused(case, "constant/dynamicMeshDict", word)

        case = self.case(Mesh((2, 2)), ddt="steadyState")
        self.assert_refused(move_rigidly(case, linear("(1 0 0)")),
                            "dynamicMeshDict", "steady")

        case = self.case(Mesh((2, 2)))
        move_rigidly(case, rotating(1, axis="(1 0 0)"))
        self.assertIn("leaves the planes", case.launch(status=1))

    def test_fold_ends_the_run_with_its_last_state(self):
        mesh = Mesh((4, 4))
        case = self.case(mesh, U={"yMax": fixed("(1 0 0)")}, end=1)
        case.write_zones(mesh, one=lambda i, j, k: (i, j) == (1, 1))
        move_rigidly(case, linear("(0.7 0 0)"), "one")
        for ranks in (2, 1):
            if ranks > 1:
                case.decompose(ranks)
            log = case.launch(ranks, status=1)
            self.assertRegex(log, r"At time 0.4 the motion turns cell 6 at")
            self.assertIn("The last state before that is in 0.3", log)

        move_rigidly(case, linear("(0.7 0 0)"), "one")
        case.append("system/controlDict", "endTime 0.32; deltaT 0.02;")
        self.assertIn("Continuing from the restart", case.run().log)

    def test_closed_domain_cannot_shrink(self):
        case = self.case(Mesh((3, 3)), U={"xMin": MOVING_WALL})
        deform(case, {"xMin": fixed("(0.5 0 0)"), "y.*": "type slip;"},
               "velocityLaplacian")
        self.assertIn("closed domain", case.launch(status=1))

    def test_clock_that_is_turned_back(self):
        case = self.case(Mesh((2, 2)), end=1, functions="""back { type coded;
            libs (utilityFunctionObjects); name back; codeExecute #{
            Time& time = const_cast<Time&>(mesh().time());
            if (time.timeIndex() == 3) time.setTime(0.2, 2); #}; }""")
        case.run_as_ordinary_user(status=1)
        self.assertIn("has set the time from 0.3 to 0.2", case.log)
        self.assertIn("back (coded)", case.log)
