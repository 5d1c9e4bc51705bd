# SPDX-License-Identifier: GPL-3.0-or-later
"""fvOptions that follow the flow, fix it, or only limit it."""

import math
import re

from channel import SLIP, WALLS, ChannelTest, channel_mesh
from foamcase import RELEASE, distance, fixed, warnings
from meshes import cyclic

ZONE = "selectionMode cellZone; cellZone zone; fields (U);"


def disk(area, upstream):
    """Its thrust is area u^2/2, against the flow."""
    return (f"a {{ type actuationDiskSource; {ZONE} diskDir (1 0 0); Cp 0.25;"
            f" Ct 0.5; diskArea {area}; upstreamPoint ({upstream} 0.4 0.5); }}")


class Options(ChannelTest):
    def with_option(self, text, build=None, **settings):
        mesh = channel_mesh()
        case = (build or self.channel)(mesh=mesh, **{"U": SLIP, **settings})
        case.write_zones(mesh, zone=lambda i, j, k: i == 4)
        case.write("constant/fvOptions", text)
        return case

    def test_an_actuation_disk_has_its_thrust(self):
        for ranks in (1, 2):
            case = self.with_option(disk(3, 0.3), initial="(1 0 0)").run(ranks)
            self.assertAlmostEqual(case.field("p")[0], 1.5, 3)

    def test_a_stiff_disk_is_implicit(self):
        # Explicit, it would need a step of under 0.02
        for ddt in ("backward", "steadyState"):
            case = self.with_option(disk(2e4, 1.1), self.driven, ddt=ddt, dt=1,
                                    end=20).run()
            self.assertAlmostEqual(self.rate(case) / 0.01, 1, 2)
            self.assertFalse(warnings(case.log))

    def test_a_disk_writes_one_row_in_a_step(self):
        if RELEASE < 2006:
            self.skipTest("its disks write no file")
        case = self.with_option(disk(3, 0.3)).run()
        file, = (case.folder / "postProcessing/a/0").iterdir()
        self.assertEqual([row[0] for row in case.rows("a", file.name)[1]],
                         [0.1, 0.2, 0.3])

    def test_a_fixed_velocity_holds_in_its_cells(self):
        case = self.with_option(
            f"a {{ type vectorFixedValueConstraint; {ZONE}"
            " fieldValues { U (2 0 0); } }", self.driven, end=1).run()
        self.assertAlmostEqual(self.rate(case), 2, 2)

    def test_a_limiter_does_not_act_and_says_when_it_would(self):
        free = self.channel(end=1).run()
        for kind in ("limitVelocity; max", "velocityDampingConstraint; UMax"):
            for limit, count in ((2, 0), (1.2, 1)):
                case = self.with_option(
                    f"cap {{ type {kind} {limit}; selectionMode all; }}",
                    U={}, end=1).run()
                self.assertEqual(case.field("U"), free.field("U"))
                self.assertEqual(len(warnings(case.log)), count)
                self.assertEqual(len(re.findall(
                    "cap would have acted", case.log)), 2 * count)

    def test_the_mean_over_a_patch_is_held(self):
        # The section is half as high at the patch as in the middle
        mesh = channel_mesh((32, 8), types={**WALLS, **cyclic("x")})
        mesh.points = [(x, y * (1.5 - math.cos(math.pi * x) / 2), z)
                       for x, y, z in mesh.points]
        for ranks in (1, 2):
            case = self.case(mesh, U={"xM..": "type cyclic;"},
                             p={"xM..": "type cyclic;"}, end=1)
            case.write("constant/fvOptions", "a { type patchMeanVelocityForce;"
                       " selectionMode all; fields (U); Ubar (3 0 0);"
                       " patch xMin; }")
            self.assertAlmostEqual(self.rate(case.run(ranks)) / 3, 1, 2)

    def test_fan_pressure_finds_its_operating_point(self):
        # The walls lose 2.4 Q, and the fan sucks from a static pressure
        for slope, ddt in ((1, "steadyState"), (1e3, "backward")):
            fan = """type fanPressure; direction out; p0 uniform 0;
                value uniform 0; outOfBounds clamp; file "<constant>/curve";"""
            case = self.driven(p={"xMin": fixed(0), "xMax": fan}, ddt=ddt, dt=1,
                               end=40)
            (case.folder / "constant/curve").write_text(
                f"((0 {2.4 + slope}) (2 {2.4 - slope}))")
            self.assertAlmostEqual(self.rate(case.run()), 1, 3)

    def test_an_option_sees_the_field_of_a_stock_scalar(self):
        case = self.with_option(
            "a { type explicitPorositySource; explicitPorositySourceCoeffs {"
            f" {ZONE} type solidification; T s; D table ((0 0) (1 8));"
            " coordinateSystem { origin (0 0 0); e1 (1 0 0); e2 (0 1 0); } } }",
            initial="(1 0 0)",
            functions="""s { type scalarTransport; field s; D 0;
                libs ("libsolverFunctionObjects.so"); }""")
        case.write_field("s", "volScalarField", "0 0 0", "uniform 1",
                         {".*": fixed(1)})
        case.append("system/fvSolution", "solvers { s { solver PBiCGStab;"
                    " preconditioner DILU; tolerance 1e-9; } }")
        self.assertLess(distance(case.run().field("p")[:4], [2] * 4), 2e-3)
