# SPDX-License-Identifier: GPL-3.0-or-later
"""Fans, porous baffles and given jumps of the pressure across cyclics."""

from channel import PARABOLA, SLIP, WALLS, ChannelTest, channel_mesh
from convection import restarted
from foamcase import TIGHT, distance, warnings
from meshes import cyclic

WHOLE = ("constraints { a { type preservePatches; patches (%s); } }"
         " method simple; coeffs { n (1 2 1); }")


def jump(kind, entries):
    return (f"type {kind}; patchType cyclic; jump uniform 0; value uniform 0;"
            + entries)


def darcy(D, inertia=0):
    return jump("porousBafflePressure", f"D {D}; I {inertia}; length 1;")


def with_jump(case, condition, *patches):
    case.replace("0/p", "boundaryField {", "boundaryField {" + "".join(
        f"{patch} {{ {condition} }}" for patch in patches))
    return case


class Periodic(ChannelTest):
    def loop(self, condition, shape="hex", **settings):
        """A jump of -J at xMin, the owner, drives the flow J/2.4."""
        mesh = channel_mesh(shape=shape, distortion=0.2 * (shape != "hex"),
                            types={**WALLS, **cyclic("x")})
        case = self.case(mesh, **{"ddt": "steadyState", "dt": 1, "end": 40,
                                  **settings})
        return with_jump(case, condition, "xMin", "xMax")

    def test_a_given_jump_drives_poiseuille_flow_exactly(self):
        for shape in ("hex", "prism"):
            case = self.loop(jump("fixedJump", "jump uniform -2.4;"), shape,
                             tolerance=TIGHT).run()
            self.assertAlmostEqual(self.rate(case), 1, 6)
            self.assertLess(distance(
                [a - b for a, b in zip(case.field("p", "xMin"),
                                       case.field("p", "xMax"))],
                [2.4] * 4), 1e-6 if shape == "hex" else 0.1)

    def test_the_cells_beside_it_have_their_own_pressure(self):
        case = self.loop(jump("fixedJump", "jump uniform -2.4;")).run()
        p = case.field("p")[:8]
        self.assertLess(distance([x - p[0] for x in p],
                                 [-0.3 * i for i in range(8)]), 1e-4)

    def test_a_jump_in_time_keeps_the_second_order(self):
        rates = [self.rate(self.loop(
            jump("uniformJump", "jumpTable polynomial ((-2 2));"),
            ddt="backward", dt=dt, end=1, tolerance=TIGHT).run())
            for dt in (0.1, 0.05, 0.025)]
        self.assertAlmostEqual(
            (rates[0] - rates[1]) / (rates[1] - rates[2]), 4, delta=0.5)

    def test_it_restarts_on_two_ranks(self):
        def build():
            return self.loop(jump("fixedJump", "jump uniform -2.4;"),
                             ddt="backward", end=1, dt=0.1, tolerance=TIGHT,
                             control="writeInterval 0.5;")

        whole = build().run()
        for other in (restarted(build(), 0.5), build().run(2, WHOLE % "xMin")):
            for name in "Up":
                self.assertLess(
                    distance(whole.field(name), other.field(name)), 1e-6)

    def test_sides_on_different_ranks_are_refused(self):
        case = self.loop(jump("fixedJump", "jump uniform -2.4;"))
        case.decompose(2, "method simple; coeffs { n (2 1 1); }")
        self.assert_refused(case, "xMin", "preservePatches", ranks=2)


class Baffles(ChannelTest):
    def mesh(self, shape):
        """Distorted, but for the plane x = 1."""
        mesh = channel_mesh((16, 8), shape=shape,
                            distortion=0.25 * (shape != "hex"))
        for at, index in mesh.index.items():
            if at[0] == 8:
                mesh.points[index] = (1, *mesh.points[index][1:])
        return mesh

    def across(self, condition, height=1, shape="hex", build=None, **settings):
        """A baffle at x = 1, from the lower wall up to a height."""
        case = (build or self.channel)(
            mesh=self.mesh(shape), **settings)
        case.write("system/topoSetDict", """actions (
            { name f; type faceSet; action new; source boxToFace;
              box (0.99 0 0.1) (1.01 %g 0.9); }
            { name f; type faceZoneSet; action new; source setToFaceZone;
              faceSet f; });""" % height)
        case.write("system/createBafflesDict", """internalFacesOnly true;
            noFields true; baffles { b { type faceZone; zoneName f; patches {
            master { name front; type cyclic; neighbourPatch back; }
            slave { name back; type cyclic; neighbourPatch front; } } } }""")
        case.call("topoSet")
        case.call("createBaffles", "-overwrite")
        return with_jump(case, condition, "front", "back")

    def drop(self, case):
        """The pressure of the first cell, which lies at the inlet."""
        return case.field("p")[0]

    def test_a_porous_baffle_has_its_drop_however_stiff(self):
        for shape in ("hex", "prism"):
            for D, ddt in ((10, "backward"), (1e6, "backward"),
                           (1e4, "steadyState")):
                with self.subTest(shape=shape, D=D, ddt=ddt):
                    case = self.across(
                        darcy(D, 4), shape=shape, U=SLIP, ddt=ddt, dt=1,
                        end=20).run()
                    self.assertAlmostEqual(
                        self.drop(case) / (0.1 * D + 2), 1, 3)
                    self.assertFalse(warnings(case.log))

    def test_a_stiff_baffle_sets_the_flow_that_a_pressure_drives(self):
        case = self.across(darcy(1e4), build=self.driven, U=SLIP, end=1).run()
        self.assertAlmostEqual(self.rate(case) / 1e-3, 1, 2)

    def test_a_stiff_baffle_evens_out_a_profile(self):
        case = self.across(darcy(1e6), U={"xMin": PARABOLA, **SLIP},
                           dt=0.2, end=6).run()
        self.assertLess(distance(case.field("phi", "front"), [1 / 8] * 8), 2e-3)

    def test_a_fan_finds_its_operating_point(self):
        # Against a unit pressure and walls that lose 2.4 Q
        for slope in (1, 100):
            curve = jump("fan", "uniformJump true; jumpTable polynomial"
                         f" (({3.4 + slope - 2} 0) ({-slope} 1));")
            case = self.across(curve, build=self.driven, ddt="steadyState",
                               dt=1, end=150).run()
            self.assertAlmostEqual(self.rate(case), 1, 2)

    def test_a_fan_with_a_rim_has_its_whole_thrust(self):
        case = self.across(jump("fixedJump", "jump uniform 0.4;"), 0.5, nu=1,
                           U=SLIP, ddt="steadyState", dt=1, end=40).run()
        self.assertAlmostEqual(sum(case.field("p")[::16]) / 8, -0.2, 3)

    def test_the_sides_of_a_fan_with_a_rim_differ_by_its_jump(self):
        case = self.across(jump("fixedJump", "jump uniform 0.4;"), 0.5, U=SLIP,
                           functions="""load { type forces; rho rhoInf;
            libs ("libforces.so"); patches (front back); rhoInf 1;
            CofR (0 0 0); }""").run()
        self.assertAlmostEqual(case.rows("load", "force.dat")[1][-1][4], -0.2)

    def test_a_restart_keeps_both_sides(self):
        def build():
            return self.across(darcy(10), 0.5, end=0.4, tolerance=TIGHT,
                               control="writeInterval 0.2;")

        whole = build().run()
        for name in "Up":
            self.assertLess(distance(restarted(build(), 0.2).field(name),
                                     whole.field(name)), 1e-7)
