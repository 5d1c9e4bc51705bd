# SPDX-License-Identifier: GPL-3.0-or-later
"""Walls, inlets and expressions mean what they mean in OpenFOAM."""

import math

from channel import SLIP, ZERO, ChannelTest, channel_mesh, outflows, probes
from foamcase import (GRADIENT, RELEASE, TIGHT, distance, expression, fixed,
                      orders)
from meshes import Mesh, Wedge, cyclic
from test_curved_walls import sector

BALANCE = "psi { type psiMonitor; log no; }"


class Slip(ChannelTest):
    def assert_balanced(self, case):
        residuals = case.table("psi", "psi.dat")["energyResidual"]
        self.assertLess(max(map(abs, residuals)), 1e-6)

    def test_slip_is_the_same_for_every_viscosity_model(self):
        for model in ("Newtonian", "powerLaw"):
            case = self.case(
                Mesh((6, 12), transform=sector(), types=cyclic("y")), end=6,
                nu=f"transportModel {model}; nu 1; powerLawCoeffs"
                " { k 1; n 1; nuMin 1e-3; nuMax 1e3; }",
                U={"xMin": expression("vector(-pos().y(), pos().x(), 0)"),
                   "xMax": "type slip;"},
                functions=probes("feProbes", (2, 0)) + BALANCE
                + "f { type feForces; patches (xMax); rhoInf 1;"
                " CofR (0 0 0); }",
                tolerance=TIGHT).run()
            self.assertAlmostEqual(case.rows("at", "U")[1][-1][2] / 2, 0.4,
                                   delta=0.001)
            self.assertAlmostEqual(case.table("f", "moment.dat")["total_z"][-1],
                                   0.8 * math.pi, delta=0.01)
            self.assert_balanced(case)

    def test_partialSlip_has_the_slip_length_of_its_mesh(self):
        for fraction in (0, 0.2, 1):
            wall = f"type partialSlip; valueFraction uniform {fraction};"
            case = self.driven(
                U={"yMin": wall, "yMax": "type noSlip;"}, nu=1, end=8,
                tolerance=TIGHT,
                functions=BALANCE + "f { type feForces; patches (\"y.*\");"
                "rhoInf 1; CofR (0 0 0); }").run()
            share = (1 - fraction) / 8 / (fraction + (1 - fraction) / 8)
            self.assertAlmostEqual(self.rate(case), (1 + 3 * share) / 24,
                                   places=5)
            self.assertAlmostEqual(case.table("f", "force.dat")["total_x"][-1],
                                   1, places=4)
            self.assert_balanced(case)

    def test_fixedNormalSlip_gives_only_the_normal_velocity(self):
        for pair, ranks in (("TaylorHood", 1), ("equalOrder", 2)):
            case = self.channel(
                channel_mesh(types=cyclic("y")), initial="(2 3 0)", end=1,
                U={"xMin": "type fixedNormalSlip; fixedValue uniform (2 7 0);"},
                fe=f"elements {pair};", functions=BALANCE).run(ranks)
            self.assertLess(distance(case.field("U"), [2, 3, 0] * 32), 1e-8)
            self.assertAlmostEqual(self.rate(case, "xMin"), -2, places=9)
            self.assert_balanced(case)

        case = self.channel(
            U={"y.*": "type fixedNormalSlip; fixedValue uniform (5 0 0);"},
            initial="(1 0 0)").run()
        self.assertLess(distance(case.field("U"), [1, 0, 0] * 32), 1e-9)


class Profiles(ChannelTest):
    def inflow(self, speed, mesh=None, **settings):
        case = self.channel(mesh, U={"xMin": expression(
            f"vector({speed}, 0, 0)")}, **settings).run()
        return -self.rate(case, "xMin")

    def test_a_jump_keeps_its_flow_rate(self):
        for pair in ("TaylorHood", "equalOrder"):
            for low, high, digits in ((0.25, 0.75, 9), (0.3, 0.67, 4)):
                self.assertAlmostEqual(self.inflow(
                    f"pos().y() > {low} && pos().y() < {high} ? 1 : 0",
                    channel_mesh((8, 8)), fe=f"elements {pair};"),
                    high - low, places=digits)

    def test_a_round_jet(self):
        jet = "hypot(pos().y() - 0.5, pos().z() - 0.5) < 0.3 ? 1 : 0"
        for shape in ("hex", "tet", "pyramid"):
            self.assertAlmostEqual(self.inflow(jet, Mesh((2, 4, 4), shape)),
                                   0.09 * math.pi, delta=3e-4)
        self.assertAlmostEqual(
            self.inflow("pos().y() < 0.6 ? 1 : 0", Wedge((3, 4))),
            0.36 * math.sin(0.4) / 2, places=4)

    def test_a_value_that_is_not_used_need_not_be_finite(self):
        narrow = Mesh((8, 4), transform=lambda x, y, z: (x, 0.1 + 0.3 * y, z))
        self.assertAlmostEqual(
            self.inflow("sqrt(1 - sqr((pos().y() - 0.25)/0.15))", narrow),
            0.075 * math.pi, places=4)
        self.assertAlmostEqual(
            self.inflow("3 + log(pos().y())", expressions=(
                'initialU "vector(3 + log(pos().y()), 0, 0)";')), 2, places=3)

    def test_zero_over_zero_is_zero(self):
        case = self.channel(
            U=SLIP, initial="(1 0 0)",
            expressions='bodyForce "vector(0/(pos().x() - 1), 1 % 0, 0)";')
        self.assertLess(distance(case.run().field("p"), [0] * 32), 1e-9)

    def test_bad_expressions(self):
        lost = expression("vector($Umeen + 1, 0, 0)") + "Umean 5;"
        self.assert_refused(self.channel(U={"xMin": lost}), "Umeen", "0/U")
        for text, word in (("2 $Umeen - 1", "Umeen"), ("1e999", "1e999")):
            self.assert_refused(
                self.channel(expressions=f'bodyForce "vector({text}, 0, 0)";'),
                word, "flowExpressions")

    def test_macros_of_the_file(self):
        inlet = expression("vector($Umean + 1, 0, 0)") if RELEASE < 2006 else (
            "type uniformFixedValue; uniformValue { type expression;"
            ' expression "vector($Umean + 1, 0, 0)"; }')
        case = self.channel(U={"xMin": "Umean 5;" + inlet})
        self.assertAlmostEqual(self.rate(case.run()), 6, places=8)
        case.append("system/controlDict", "endTime 0.6;")
        self.assertAlmostEqual(self.rate(case.run()), 6, places=8)

    def test_exprMixed_without_a_fraction_is_a_fixed_value(self):
        self.assert_refused(self.channel(U={
            "xMax": 'type exprMixed; valueExpr "vector(0, 0, 0)";'
            f'gradientExpr "vector(0, 0, 0)"; {ZERO}'}), "xMax", "exprMixed")


class Updates(ChannelTest):
    def test_a_flow_rate_may_start_from_zero(self):
        ramp = f"volumetricFlowRate table ((0 0) (1 1)); {ZERO}"
        for U, p in (
                ({"xMin": "type flowRateInletVelocity; extrapolateProfile yes;"
                  + ramp}, {}),
                ({"xMin": GRADIENT, "xMax": "type flowRateOutletVelocity;"
                  + ramp}, {"xMin": fixed(0), "xMax": GRADIENT})):
            case = self.channel(U=U, p=p, end=1).run()
            self.assertAlmostEqual(self.rate(case), 1, places=8)

    def test_data_may_begin_with_the_first_step(self):
        case = self.channel(U={
            "xMin": "type timeVaryingMappedFixedValue; offset (0 0 0);"
            f"setAverage no; mapMethod nearest; {ZERO}"})
        data = case.folder / "constant/boundaryData/xMin"
        for time, speed in ((0.1, 1), (1, 10)):
            (data / str(time)).mkdir(parents=True)
            (data / str(time) / "U").write_text(f"(({speed} 0 0))")
        (data / "points").write_text("((0 0.5 0.5))")
        self.assertAlmostEqual(self.rate(case.run()), 3, places=8)

    def test_a_velocity_that_follows_the_flow(self):
        # At the start, and at a restart, the code must not run
        inlet = f"""type codedFixedValue; name follower; {ZERO} code #{{
            const Time& time = db().time();
            if (time.value() <= time.startTime().value()) std::abort();
            const scalar Q = -gSum(
                patch().lookupPatchField<surfaceScalarField, scalar>("phi"));
            operator==(vector(Q/2 + pow3(time.value())/2, 0, 0)); #}};"""
        case = self.channel(U={"xMin": inlet, **SLIP}, end=1)
        errors = []
        for dt in (0.05, 0.025, 0.0125):
            case.call("rm", "-rf", "1")
            case.append("system/controlDict", f"deltaT {dt};")
            errors.append(abs(self.rate(case.run_as_ordinary_user()) - 1))
        self.assertGreater(min(orders(errors)), 1.7)

        case.append("system/controlDict", "endTime 1.2;")
        self.assertAlmostEqual(
            outflows(case.run_as_ordinary_user().log, "xMax")[-1], 1.728,
            delta=0.005)
