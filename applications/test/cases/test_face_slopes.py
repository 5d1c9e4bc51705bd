# SPDX-License-Identifier: GPL-3.0-or-later
"""Pressures, gradients and mixed data that are given face by face."""

from channel import probes
from convection import add_scalar
from foamcase import GRADIENT, CaseTest, distance, expression, fixed, warnings
from meshes import Mesh, Wedge, turned
from test_curved_walls import sector
from test_frames import in_frame

ORDERS = (2, 3, 4)
STEADY = dict(ddt="steadyState", dt=1, end=100,
              solution='SIMPLE { residualControl { "U|s" 1e-9; } }')
ZERO = "value uniform (0 0 0);"


def list_on(case, field, patch, **entries):
    """Give entries of a patch their functions' values at its face centres."""
    case.call("postProcess", "-func", "writeCellCentres", "-time", "0")
    centres = case.field("C", patch, "0")
    for keyword, value_at in entries.items():
        values = [value_at(*centres[i:i + 3])
                  for i in range(0, len(centres), 3)]
        kind = "vector" if isinstance(values[0], tuple) else "scalar"
        text = " ".join(map(str, values)).replace(",", "")
        case.replace(f"0/{field}", rf'("{patch}" {{[^}}]*)}}',
                     rf"\1 {keyword} nonuniform List<{kind}> {len(values)}"
                     f"({text}); }}")
    return case


def error_of(exact):
    return f'error {{ type feError; U "{exact}"; p "0"; }}'


def error(case):
    return case.table("error", "error.dat")["U_L2"][-1]


class Pressures(CaseTest):
    def tank(self, mesh, order, condition="type fixedValue;", keyword="value",
             digits=17):
        case = self.case(
            mesh, U={"xMax": f"type pressureInletOutletVelocity; {ZERO}"},
            p={"xMax": condition}, nu=1e-6, dt=0.01, end=0.05,
            fe=f"order {order};", expressions='bodyForce "vector(0, -10, 0)";')
        return list_on(case, "p", "xMax", **{
            keyword: lambda x, y, z: float(f"{-10 * y:.{digits}g}")})

    def assert_at_rest(self, case):
        self.assertLess(max(map(abs, case.field("U"))), 1e-8)

    def test_water_rests_behind_a_graded_opening(self):
        mesh = Mesh((3, 6), "mixed",
                    transform=lambda x, y, z: (x, 0.1 * y ** 3, z))
        for order in (1, *ORDERS):
            self.assert_at_rest(self.tank(mesh, order).run())
        self.assert_at_rest(
            self.tank(mesh, 3, "type totalPressure;", "p0").run())

    def test_water_rests_behind_a_tilted_or_round_opening(self):
        for mesh in (Mesh((2, 4, 3), "all", 0.2, turned(0.4, 3)),
                     Mesh((2, 3, 3), "tet", transform=sector(1))):
            for ranks in (1, 3):
                self.assert_at_rest(self.tank(mesh, 3).run(ranks))

    def test_rounded_pressures_leave_still_water_without_a_warning(self):
        for order in (2, 3):
            case = self.tank(Mesh((2, 3, 3), "tet", transform=sector(1)), order,
                             digits=6).run()
            self.assertLess(max(map(abs, case.field("U"))), 1e-5)
            self.assertFalse(warnings(case.log))

    def driven(self, mesh, outlet):
        return self.case(mesh, U={"x.*": GRADIENT}, fe="order 3;",
                         p={"xMin": fixed(2), "xMax": outlet})

    def test_a_jump_stays_a_jump(self):
        """Even beside the edge, where one neighbour would suggest a slope."""
        mesh = Mesh((2, 5))

        def run(*values):
            case = self.driven(mesh, "type fixedValue;")
            return list_on(case, "p", "xMax", value=lambda x, y, z: values[
                int(5 * y)]).run().field("U")

        split = self.driven(
            Mesh((2, 5), rename=lambda side, box: "low" if (
                side, box[1]) == ("xMax", 0) else side), fixed(1))
        split.append("0/U", f"boundaryField {{ low {{ {GRADIENT} }} }}")
        split.append("0/p", f"boundaryField {{ low {{ {fixed(0)} }} }}")
        self.assertLess(
            distance(run(0, 1, 1, 1, 1), split.run().field("U")), 1e-8)

    def test_no_slope_crosses_a_baffle(self):
        for ranks in (1, 2):
            case = self.case(
                Mesh((4, 2)), U={".*": "type slip;", "x.*": GRADIENT},
                p={"xMin": "type fixedValue;", "xMax": fixed(0)})
            case.add_baffle("source boxToFace; box (0 0.49 -9) (1 0.51 9);")
            list_on(case, "p", "xMin", value=lambda x, y, z: int(y < 0.5))
            self.assertLess(distance(sorted(case.run(ranks).field("U")[::3]),
                                     [0] * 4 + [0.3] * 4), 1e-3)

    def test_three_ranks_limit_the_slopes_as_one_does(self):
        def run(ranks):
            case = self.driven(Mesh((1, 5, 5), "tet"), "type fixedValue;")
            list_on(case, "p", "xMax",
                    value=lambda x, y, z: y * z * z + (y + z > 1.5))
            return case.run(ranks).field("U")

        self.assertLess(distance(run(1), run(3)), 1e-7)

    def test_a_resistance_on_each_face_leaves_a_shear_as_it_is(self):
        shear = "vector(pos().y(), 0, 0)"
        for order in ORDERS:
            case = self.case(
                Mesh((2, 4)), U={".M..": expression(shear), "xMax": GRADIENT},
                p={"xMax": expression("10*(phi/area() - pos().y())", 0)},
                fe=f"order {order};", functions=error_of(shear),
                expressions=f'initialU "{shear}";')
            self.assertLess(error(case.run()), 1e-6)


class Velocities(CaseTest):
    def test_a_linear_gradient(self):
        """The force is cubic, so order 2 does not hold it."""
        exact = "vector(1 + pos().x()*pos().y(), -sqr(pos().y())/2, 0)"
        for order in (3, 4):
            case = self.case(
                Mesh((2, 4), transform=lambda x, y, z: (x, y * y, z)), nu=1,
                U={".M..": expression(exact), "xMax": "type fixedGradient;"},
                p={"xMax": fixed(0)}, fe=f"order {order};", **STEADY,
                functions=error_of(exact), expressions="""
                variables ("x = pos().x()" "y = pos().y()");
                bodyForce "vector(y + x*y*y/2, 1 + y*y*y/2, 0)";""")
            list_on(case, "U", "xMax", gradient=lambda x, y, z: (y, 0, 0))
            self.assertLess(error(case.run()), 1e-6)

    def test_a_linear_tangential_inflow(self):
        exact = "vector(pos().x(), -pos().y(), 0)"
        for order in (3, 4):
            case = self.case(
                Mesh((4, 2)), nu=0.01, fe=f"order {order};",
                U={".M..": expression(exact),
                   "yMax": f"type pressureInletOutletVelocity; {ZERO}"},
                p={"yMax": expression("-magSqr(pos().x())/2", 0)},
                functions=error_of(exact), expressions=f'initialU "{exact}";')
            list_on(case, "U", "yMax",
                    tangentialVelocity=lambda x, y, z: (x, 0, 0))
            self.assertLess(error(case.run()), 1e-6)

    def test_a_shear_enters_a_rotating_frame(self):
        ys = [0.25 + i / 11 for i in range(6)]
        case = self.case(
            Mesh((2, 4)), p={"xMax": fixed(0)}, fe="order 4;", end=0.1,
            U={".M..": expression("vector(3*pos().y(), -2*pos().x(), 0)"),
               "xMin": f"type SRFVelocity; relative no; {ZERO}",
               "xMax": GRADIENT},
            functions=probes("feProbes", *((0, y) for y in ys), fields="Urel"))
        list_on(case, "U", "xMin", inletValue=lambda x, y, z: (y, 0, 0))
        found = in_frame(case, 2).run().rows("at", "Urel")[1][-1][1::3]
        self.assertLess(distance(found, [3 * y for y in ys]), 1e-9)


class Scalars(CaseTest):
    def test_linear_gradients_and_mixed_data(self):
        points = [(1, i / 7) for i in range(8)]
        for condition, lists in (
                ("type fixedGradient;", dict(gradient=lambda x, y, z: y)),
                ("type mixed; valueFraction uniform 0.5; value uniform 0;",
                 dict(refValue=lambda x, y, z: y,
                      refGradient=lambda x, y, z: y))):
            case = self.case(
                Mesh((2, 4), "mixed"), fe="order 3;", **STEADY,
                functions=probes("feProbes", *points, fields="s"))
            add_scalar(case, {".M..": expression("pos().x()*pos().y()", 0),
                              "xMax": condition}, "D 1;")
            found = list_on(case, "s", "xMax", **lists).run().rows("at", "s")
            self.assertLess(
                distance(found[1][-1][1:], [y for _, y in points]), 1e-6)

    def test_both_sides_of_a_baffle_in_one_patch(self):
        case = self.case(
            Mesh((8, 2)), fe="order 3;", **STEADY,
            functions='error { type feError; s "pos().x()*pos().y()"; }')
        case.add_baffle("source boxToFace; box (0.25 0.49 -9) (0.75 0.51 9);",
                        back="plate")
        add_scalar(case, {".M..": expression("pos().x()*pos().y()", 0),
                          "plate": "type fixedGradient;"}, "D 1;")
        sides = iter([1] * 4 + [-1] * 4)
        list_on(case, "s", "plate", gradient=lambda x, y, z: next(sides) * x)
        errors = case.run().table("error", "error.dat")
        self.assertLess(errors["s_L2"][-1], 1e-7)

    def test_a_ramp_that_enters_keeps_its_range(self):
        case = self.case(
            Mesh((4, 4)), initial="(1 0 0)", p={"xMax": fixed(0)},
            U={"xMin": fixed("(1 0 0)"), "y.*": "type slip;", "xMax": GRADIENT},
            functions=probes("feProbes", (0, 0), (0, 1), fields="s"))
        add_scalar(case, {"xMin": "type inletOutlet; value uniform 0;"})
        list_on(case, "s", "xMin", inletValue=lambda x, y, z: (8 * y - 1) / 6)
        found = case.run().rows("at", "s")[1][-1][1:]

        # Its slope would lead to -1/6 and 7/6
        self.assertTrue(-0.002 < found[0] < 0.03 and 0.97 < found[1] < 1.002,
                        found)

    def test_a_wedge_takes_the_whole_of_a_listed_flux(self):
        def content(gradient):
            case = self.case(Wedge((2, 4)), ddt="Euler", functions="""
                sum { type volFieldValue; libs ("libfieldFunctionObjects.so");
                    operation volIntegrate; fields (s); writeFields false; }""")
            add_scalar(case, {"xMax": "type fixedGradient;"}, "D 1;")
            list_on(case, "s", "xMax", gradient=gradient)
            return case.run().rows("sum", "volFieldValue.dat")[1][-1][1]

        # The rings' areas are as 1 : 3 : 5 : 7, so the list has the mean 50/16
        listed = content(lambda x, y, z: 1 + int(4 * y))
        self.assertAlmostEqual(listed / content(lambda x, y, z: 1), 50 / 16,
                               delta=1e-7)
