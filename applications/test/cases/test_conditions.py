# SPDX-License-Identifier: GPL-3.0-or-later
"""OpenFOAM's conditions for inlets, walls and open boundaries."""

import math

from foamcase import GRADIENT, CaseTest, distance, expression, fixed
from meshes import Mesh
from test_curved_walls import sector

OUTLET = dict(p={"xMax": fixed(0)})
ZERO = "value uniform (0 0 0);"
INLET_OUTLET = f"type inletOutlet; inletValue uniform (0 0 0); {ZERO}"
PRESSURE_VELOCITY = f"type pressureInletOutletVelocity; {ZERO}"


def total(p0):
    return f"type totalPressure; p0 uniform {p0}; value uniform 0;"


class FixedValues(CaseTest):
    def inlet(self, condition, mesh=Mesh((3, 4, 3), "all", 0.1), **settings):
        return self.case(mesh, U={"xMin": condition, "xMax": GRADIENT},
                         **OUTLET, **settings)

    def assert_rate(self, case, rate):
        self.assertAlmostEqual(sum(case.field("phi", "xMin")), -rate, places=10)

    def test_the_flow_rate_is_kept_exactly(self):
        for condition, rate in (
                ("type uniformFixedValue; uniformValue table "
                 "((0 (0 0 0)) (1 (10 0 0)));", 3),
                ("type flowRateInletVelocity; volumetricFlowRate table "
                 f"((0 1) (1 2)); {ZERO}", 1.3),
                ("type flowRateInletVelocity; volumetricFlowRate 2;"
                 f"extrapolateProfile yes; {ZERO}", 2),
                ("type surfaceNormalFixedValue; refValue uniform -4;", 4),
                # Only OpenFOAM knows weightAverage
                (expression("vector(weightAverage(pos().y()), 0, 0)"), 0.5)):
            for pair, ranks in (("TaylorHood", 1), ("equalOrder", 2)):
                with self.subTest(condition, pair=pair):
                    self.assert_rate(self.inlet(
                        condition, fe=f"elements {pair};").run(ranks), rate)

    def test_the_flow_rate_through_a_curved_inlet(self):
        case = self.inlet(
            f"type flowRateInletVelocity; volumetricFlowRate 2; {ZERO}",
            Mesh((3, 6), transform=sector())).run()
        self.assert_rate(case, 2)

    def test_time_varying_mapped_values(self):
        case = self.inlet("type timeVaryingMappedFixedValue; offset (0 0 0);"
                          "setAverage no; mapMethod nearest;")
        data = case.folder / "constant/boundaryData/xMin"
        for time, speed in ((0, 1), (1, 11)):
            (data / str(time)).mkdir(parents=True)
            (data / str(time) / "U").write_text(f"(({speed} 0 0))")
        (data / "points").write_text("((0 0.5 0.5))")
        self.assert_rate(case.run(), 4)

    def test_coded_values_from_a_library_of_the_users(self):
        case = self.inlet(f"""type codedFixedValue; name ramp; {ZERO} code #{{
            operator==(vector(10*this->db().time().value(), 0, 0)); #}};""")
        case.run_as_ordinary_user()
        self.assert_rate(case, 3)

    def test_a_rotating_wall_has_the_torque_of_couette_flow(self):
        case = self.case(
            Mesh((6, 24), transform=sector(), types={
                "yMin": "type cyclic; neighbourPatch yMax;",
                "yMax": "type cyclic; neighbourPatch yMin;"}),
            U={"xMin": "type rotatingWallVelocity; origin (0 0 0);"
               "axis (0 0 1); omega 1;"}, nu=1, dt=0.05, end=2,
            functions="f { type feForces; patches (xMin); rhoInf 1;"
            "CofR (0 0 0); }").run()
        self.assertAlmostEqual(case.table("f", "moment.dat")["total_z"][-1],
                               -4 * math.pi / 3, delta=0.01)


class OpenBoundaries(CaseTest):
    def test_total_pressure_gives_bernoullis_speed(self):
        for U, p in ((GRADIENT, total(4.5)), (PRESSURE_VELOCITY, total(4.5)),
                     (f"type pressureInletVelocity; {ZERO}", total(4.5)),
                     (GRADIENT, "type uniformTotalPressure; value uniform 0;"
                      "p0 table ((0 0) (1 4.5));")):
            case = self.case(
                Mesh((3, 2)), p={"xMin": p, "xMax": fixed(0)}, end=8,
                splitting="continuityTolerance 1e-5;",
                U={"xMin": U, "xMax": INLET_OUTLET, "y.*": "type slip;"}).run()
            self.assertAlmostEqual(case.field("U")[0], 3, places=5)
            self.assertAlmostEqual(case.field("p")[0], 0, places=5)

    def test_a_static_pressure_has_no_dynamic_head(self):
        case = self.case(
            Mesh((3, 2)), p={"xMin": fixed(2), "xMax": fixed(0)}, end=3,
            U={"x.*": PRESSURE_VELOCITY, "y.*": "type slip;"}).run()
        self.assertAlmostEqual(case.field("U")[0], 6, places=5)

    def test_freestream_enters_and_leaves(self):
        stream = "freestreamValue uniform (2 1 0); value uniform (2 1 0);"
        for U, p in (("freestreamVelocity", "freestreamPressure"),
                     ("freestream", "freestreamPressure")):
            for ranks in (1, 2):
                case = self.case(
                    Mesh((4, 4), "mixed", 0.1), dt=0.05, end=4,
                    U={".*": f"type {U}; {stream}"},
                    p={".*": f"type {p}; freestreamValue uniform 5;"})
                case.run(ranks)
                self.assertIn("yMin: given velocity", case.log)
                self.assertIn("yMax: open", case.log)
                self.assertLess(distance(case.field("U"), [2, 1, 0] * 24), 1e-4)
                self.assertLess(distance(case.field("p"), [5] * 24), 1e-4)

    def test_freestream_follows_another_condition(self):
        stream = """type freestream; value uniform (0 0 0); freestreamBC {
            type uniformFixedValue; value uniform (0 0 0);
            uniformValue table ((0 (1 0.5 0)) (1 (2 1 0))); }"""
        for ranks in (1, 2):
            case = self.case(
                Mesh((4, 4), "mixed", 0.1), dt=0.05, end=5, U={".*": stream},
                p={".*": "type freestreamPressure; freestreamValue uniform 5;"})
            case.run(ranks)
            self.assertIn("yMin: given velocity", case.log)
            self.assertIn("yMax: open", case.log)
            self.assertLess(distance(case.field("U"), [2, 1, 0] * 24), 1e-4)

    def test_vortices_leave_and_fluid_comes_back(self):
        dipole = """variables ("x = pos().x() - 0.6" "a = pos().y() - 0.6"
            "b = pos().y() - 0.4" "A = 40*exp(-100*(x*x + a*a))"
            "B = 40*exp(-100*(x*x + b*b))");
            initialU "vector(b*B - a*A, x*A - x*B, 0)";"""
        for U, p in ((INLET_OUTLET, fixed(0)), (PRESSURE_VELOCITY, total(0)),
                     (PRESSURE_VELOCITY, fixed(0))):
            case = self.case(
                Mesh((40, 40)), U={"xMax": U}, p={"xMax": p}, nu=2e-4,
                dt=0.005, end=1.5, tolerance=1e-10, expressions=dipole,
                functions="""psi { type psiMonitor; log no; }
                out { type feProbes; fields (U);
                      probeLocations ((1 0.3 0.5) (1 0.5 0.5)); }""").run()

            table = case.table("psi", "psi.dat")
            energy = table["kineticEnergy"]
            self.assertLess(max(energy), 1.01 * energy[0], (U, p))
            self.assertLess(energy[-1], 0.3 * energy[0])
            self.assertLess(max(map(abs, table["energyResidual"])), 1e-6)
            self.assertLess(min(r[1] for r in case.rows("out", "U")[1]), -0.2)

    def test_the_backward_facing_step_keeps_its_mass(self):
        for ddt, times, band in (("backward", dict(dt=0.05, end=30), 0.01),
                                 ("steadyState", dict(dt=1, end=400), 0.015)):
            case = self.case(
                Mesh((1, 1)), nu=0.02, tolerance=1e-7, ddt=ddt, **times,
                U={"inlet": expression("vector(6*(pos().y() - 1)"
                                       "*(2 - pos().y()), 0, 0)"),
                   "outlet": GRADIENT}, p={"outlet": fixed(0)},
                functions="cut { type feProbes; fields (U p);"
                "writeControl writeTime; probeLocations ((-2 1.5 0.5)"
                + "".join(f"(0.5 {j / 16} 0.5)" for j in range(33)) + "); }")
            corners = "(-2 1 z) (0 1 z) (10 1 z) (-2 2 z) (0 2 z) (10 2 z)" \
                "(0 0 z) (10 0 z)"
            case.write("system/blockMeshDict", f"""vertices (
                {corners.replace("z", "0")} {corners.replace("z", "1")});
                blocks (hex (0 1 4 3 8 9 12 11) (16 8 1) simpleGrading (1 1 1)
                    hex (1 2 5 4 9 10 13 12) (80 8 1) simpleGrading (1 1 1)
                    hex (6 7 2 1 14 15 10 9) (80 8 1) simpleGrading (1 1 1));
                defaultPatch {{ name sides; type empty; }}
                boundary (inlet {{ type patch; faces ((0 8 11 3)); }}
                    outlet {{ type patch; faces ((2 5 13 10) (7 2 10 15)); }}
                    walls {{ type wall; faces ((0 1 9 8) (6 14 9 1) (6 7 15 14)
                                               (3 11 12 4) (4 12 13 5)); }});
                """)
            case.call("blockMesh")
            case.run()

            u = case.rows("cut", "U")[1][-1][4::3]
            rate = sum(u[j] + 4 * u[j + 1] + u[j + 2]
                       for j in range(0, 32, 2)) / 48
            self.assertAlmostEqual(rate, 1, delta=0.003)
            self.assertAlmostEqual(case.rows("cut", "p")[1][-1][1], 0.4455,
                                   delta=0.4455 * band)
