# SPDX-License-Identifier: GPL-3.0-or-later
"""A run with no answer ends with an error, and says where that came from."""

import math
import re
import struct

import turbulent
from channel import SLIP, ChannelTest, channel_mesh
from convection import HeatTest, add_scalar
from foamcase import GRADIENT, expression, fixed
from meshes import Mesh, cyclic

STEADY = dict(ddt="steadyState", dt=1, end=300,
              solution='SIMPLE { residualControl { ".*" 1e-3; } }')
PUSH = 'bodyForce "vector(1, 0, 0)";'


class Steady(ChannelTest, HeatTest):
    def assert_runs_away(self, case, field):
        log = case.launch(status=1)
        self.assertIn(f"{field} has run away", log)
        self.assertNotIn("converged", log)
        self.assertGreater(
            min(map(float, re.findall(r"local error = (\S+)", log)[1:])), 0.1)

    def test_a_flow_that_nothing_brakes(self):
        for case in (
                self.driven(U=SLIP, nu=1e-5, **STEADY),
                self.driven(U=SLIP, nu=1, fe="order 1;", **STEADY),
                self.case(Mesh((4, 4), "mixed", types=cyclic("x")), U=SLIP,
                          expressions=PUSH, **STEADY)):
            self.assert_runs_away(case, "U")
            self.assertGreater(min(case.field("U")[::3]), 0)

    def test_a_push_that_a_short_step_does_not_show(self):
        self.assert_runs_away(self.case(
            Mesh((4, 4), types=cyclic("x")), U=SLIP, nu=1e-5, **STEADY,
            expressions='initialU "vector(2, 0, 0)";'
            ' bodyForce "vector(1e-9, 0, 0)";'), "U")

    def test_one_that_turns_unstable_on_its_way(self):
        self.assert_runs_away(self.driven(
            mesh=channel_mesh((4, 3, 2), distortion=0.2), nu=1e-3,
            U={"[yz].*": "type slip;"}, **dict(STEADY, end=40)), "U")

    def test_a_turbulent_one(self):
        case = turbulent.set_up(self.scratch(), turbulent.channel_mesh((2, 4)),
                                U={"y.*": "type slip;"}, expressions=PUSH)
        case.write("constant/fvOptions", "")
        for name in (*turbulent.FIELDS, "nut"):
            case.append(f"0/{name}",
                        'boundaryField { "y.*" { %s } }' % GRADIENT)
        self.assertIn("U has run away", case.launch(status=1))

    def test_a_weak_brake_is_enough(self):
        case = self.case(Mesh((2, 4), types=cyclic("x")), nu=1e-4,
                         expressions=PUSH, **STEADY).run()
        self.assertIn("converged", case.log)
        self.assertAlmostEqual(self.rate(case) * 12e-4, 1, delta=2e-3)

    def test_a_source_with_no_way_out(self):
        lid = dict(U={"yMax": fixed("(1 0 0)")})
        self.assert_runs_away(add_scalar(self.case(
            Mesh((4, 4)), **lid, **STEADY), entries='D 0.1; source "1";'), "s")
        self.assert_runs_away(self.heated(
            Mesh((4, 4)), **lid, **STEADY, expressions='sourceT "1";'), "T")

    def test_a_condition_that_is_ramped_up_is_no_runaway(self):
        case = self.channel(**dict(STEADY, end=1600), U={
            "xMin": "type uniformFixedValue; uniformValue table"
                    " ((0 (0 0 0)) (1500 (1 0 0)));"}).run()
        self.assertIn("converged in 15", case.log)


class Factorisations(ChannelTest):
    def test_one_that_fails_stops_the_run_at_once(self):
        for field, ranks in (("U", 1), ("p", 1), ("p", 2)):
            case = self.channel(solution="""solvers { %sFinal { solver petsc;
                petsc { options { ksp_type gmres; pc_type bjacobi;
                sub_pc_type lu;
                sub_pc_factor_zeropivot 1e20; } } } }""" % field)
            if ranks > 1:
                case.decompose(ranks)
            log = case.launch(ranks, status=1)
            self.assertRegex(log, f"solver for {field}.*failed factorisation")
            self.assertLess(log.count("\nTime = "), 2)


class Numbers(HeatTest):
    def test_an_absurd_one_is_refused_by_name(self):
        for path, text, word in (
                ("0/U", "internalField uniform (1e200 0 0);", "internalField"),
                ("0/U", "boundaryField { yMax { %s } }" % fixed("(1e30 0 0)"),
                 "yMax"),
                ("0/U", "boundaryField { yMax { %s } }"
                 % expression("vector(1e100, 0, 0)"), "valueExpr"),
                ("0/T", "internalField nonuniform List<scalar> 4(1 1 1e99 1);",
                 "internalField"),
                ("0/T", "internalField uniform nan;", "internalField"),
                ("0/U", "internalField uniform (1e400 0 0);", "internalField"),
                ("constant/transportProperties", "nu 1e300;", "nu"),
                ("constant/transportProperties", "nu 1e400;", "nu"),
                ("constant/transportProperties", "nu nan;", "entry nu"),
                ("constant/transportProperties", "nu -Inf;", "entry nu"),
                ("constant/transportProperties", "nu 1e-200;", "nu is"),
                ("constant/transportProperties", "Pr 1e-200;", "Pr is"),
                ("constant/transportProperties", "beta -1e200;", "beta"),
                ("constant/g", "value (0 1e300 0);", "value"),
                ("constant/fvOptions", "a { type vectorSemiImplicitSource;"
                 " selectionMode all; volumeMode specific;"
                 " injectionRateSuSp { U ((1e300 0 0) 0); } }", "U"),
                ("system/controlDict", "deltaT 1e300;", "deltaT"),
                ("system/controlDict", "deltaT 1e-300;", "deltaT"),
                ("system/fvSolution", "consistentSplitting { gamma 1e300; }",
                 "gamma"),
                ("system/fvSolution", "PIMPLE { pRefValue 1e300; }",
                 "pRefValue"),
                ("system/fvSchemes", "feSchemes { stabilisation 1e300; }",
                 "stabilisation")):
            case = self.cavity(1e3, n=2)
            if (case.folder / path).exists():
                case.append(path, text)
            else:
                case.write(path, text)
            with self.subTest(text):
                self.assert_refused(case, path, word)

    def test_so_is_one_that_only_a_binary_file_can_hold(self):
        for value in (math.nan, math.inf):
            case = self.cavity(1e3, n=2)
            file = case.folder / "0/T"
            file.write_bytes(
                file.read_bytes().replace(b"ascii", b"binary")
                + b"internalField nonuniform List<scalar> 4("
                + struct.pack("<4d", 1, 1, value, 1) + b");")
            self.assert_refused(case, "0/T", "internalField")

    def test_and_one_in_a_field_of_a_turbulence_model(self):
        case = turbulent.set_up(self.scratch(), turbulent.channel_mesh())
        case.append("0/k", "internalField uniform 1e100;")
        self.assert_refused(case, "0/k", "internalField")

    def test_and_one_that_is_put_in_during_the_run(self):
        case = self.case(Mesh((2, 2)), U={"yMax": fixed("(1 0 0)")}, end=100,
                         control="runTimeModifiable yes;")
        case.edit_after("Starting time loop\n", "constant/transportProperties",
                        "nu 1e40;", status=1)
        self.assertIn("entry nu in", case.log)

    def test_a_huge_limit_stands_for_none(self):
        case = self.case(
            Mesh((2, 2)), control="maxDeltaT 1e300;",
            nu="transportModel powerLaw; k 1; n 1; nuMin 1e-300; nuMax 1e300;",
            U={"yMax": "type uniformFixedValue; uniformValue table"
                       " ((0 (1 0 0)) (1e30 (1 0 0)));"},
            functions="psi { type psiMonitor; timeEnd 1e300; }").run()
        self.assertEqual(case.field("U", "yMax")[0], 1)
