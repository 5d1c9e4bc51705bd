# SPDX-License-Identifier: GPL-3.0-or-later
"""Heat: conditions, fvOptions, parallel runs, restarts and refusals."""

from channel import WALLS, ZERO
from convection import CONVERGED, HEAT_FLUX, HeatTest, restarted, wall_heat
from foamcase import GRADIENT, TIGHT, distance, fixed, warnings
from meshes import Mesh

STOCK_SOLUTION = """solvers {
    "p_rgh.*" { solver PCG; preconditioner DIC; tolerance 1e-9; }
    "(U|T).*" { solver PBiCGStab; preconditioner DILU; tolerance 1e-9; } }
    PIMPLE { nOuterCorrectors 2; nCorrectors 2; pRefCell 0; pRefValue 0; }"""


def coarsened(values, n, factor, width=1):
    """The means of a field of n by n boxes of factor by factor cells."""
    return [sum(values[width * (n * factor * (factor * j + b) + factor * i + a)
                       + c] for a in range(factor) for b in range(factor))
            / factor ** 2
            for j in range(n) for i in range(n) for c in range(width)]


class Conduction(HeatTest):
    """A slab from x = 0 to 1, with a diffusivity of 0.05 and no gravity."""

    def slab(self, T, options="", **settings):
        mesh = Mesh((4, 2))
        case = self.heated(
            mesh, T=T, g="(0 0 0)", Pr=2, **{
                "ddt": "steadyState", "dt": 1, "end": 10, **settings},
            functions=HEAT_FLUX + "at { type feProbes; fields (T);"
            " probeLocations ((0 0.3 0.5) (0.6 0.3 0.5) (1 0.3 0.5)); }")
        case.write("constant/fvOptions", options)
        return case.write_zones(mesh, left=lambda i, j, k: i < 1)

    def check(self, case, T, inflow):
        self.assertLess(distance(case.rows("at", "T")[1][-1][1:], T), 1e-5)
        self.assertAlmostEqual(wall_heat(case)["integral(xMax)"], inflow, 6)

    def test_a_given_gradient(self):
        self.check(self.slab({
            "xMin": fixed(1), "xMax": "type fixedGradient; gradient uniform 2;"
        }).run(), [1, 2.2, 3], 0.1)

    def test_a_mixed_condition_is_that_of_the_first_cell(self):
        # The gradient is 1 + 8 (3 - T)/4 at the wall
        self.check(self.slab({
            "xMin": fixed(1), "xMax": "type mixed; refValue uniform 3;"
            " refGradient uniform 1; valueFraction uniform 0.2;"
        }).run(), [1, 2, 8 / 3], 0.05 * 5 / 3)

    def test_a_source_leaves_through_the_walls(self):
        self.check(self.slab(
            {"x.*": fixed(0)}, "heater { type scalarSemiImplicitSource;"
            " selectionMode all; volumeMode absolute;"
            " injectionRateSuSp { T (0.1 0); } }").run(), [0, 0.24, 0], -0.05)

    def test_a_coded_source_with_a_sink(self):
        self.check(self.slab({}, """heater { type scalarCodedSource;
            selectionMode all; fields (T); name relaxT; codeInclude #{ #};
            codeCorrect #{ #}; codeSetValue #{ #}; codeConstrain #{ #};
            codeAddSup #{ eqn.source() -= 6*mesh_.V().field();
                          eqn.diag() -= 2*mesh_.V().field(); #}; }""")
                   .run_as_ordinary_user(), [3, 3, 3], 0)

    def test_a_zone_of_fixed_temperature(self):
        self.check(self.slab(
            {"xMax": fixed(0)}, "block { type scalarFixedValueConstraint;"
            " selectionMode cellZone; cellZone left; fieldValues { T 3; } }"
        ).run(), [3, 1.6, 0], -0.2)


class BesideTheStockSolver(HeatTest):
    def chimney(self, n, top):
        """A hot wall draws fluid in below, and drives it out above."""
        total = "type totalPressure; p0 uniform 0;"
        case = self.heated(
            Mesh((n, n), types=dict.fromkeys(("xMin", "xMax"), "type wall;")),
            U={"y.*": f"type pressureInletOutletVelocity; {ZERO}"},
            p={"yMin": total, "yMax": top or total},
            T={"xMin": "type uniformFixedValue; uniformValue table"
               " ((0 300) (0.5 310));",
               "y.*": "type inletOutlet; inletValue uniform 300;"
               " value uniform 300;"},
            T0=300, TRef=300, beta=0.01, g="(0 -10 0)", nu=0.02, Pr=0.7,
            dt=0.02, end=3, tolerance=1e-8)
        case.write("constant/hRef", "dimensions [0 1 0 0 0 0 0]; value 1.3;",
                   "uniformDimensionedScalarField")
        return case

    def test_a_chimney_with_open_ends(self):
        for top in (None, fixed(0.02)):
            ours = self.chimney(12, top).run()
            stock = self.chimney(48, top)
            stock.write("system/fvSolution", STOCK_SOLUTION)
            stock.write("constant/turbulenceProperties",
                        "simulationType laminar;")
            stock.write_field("alphat", "volScalarField", "0 2 -1", "uniform 0",
                              {".*": GRADIENT})
            stock.call("buoyantBoussinesqPimpleFoam")

            for name, width in (("U", 3), ("T", 1), ("p_rgh", 1), ("p", 1)):
                theirs = coarsened(stock.field(name), 12, 4, width)
                gaps = [abs(a - b) for a, b in zip(ours.field(name), theirs)]
                self.assertEqual(warnings(ours.log), [])
                with self.subTest(top=top, field=name):
                    self.assertLess(sum(gaps) / len(gaps),
                                    0.01 * (max(theirs) - min(theirs)))


class Steady(HeatTest):
    def water(self, mesh, T, **settings):
        return self.heated(mesh, **{
            "T": T, "T0": 293, "TRef": 293, "nu": 1e-6, "Pr": 7, "beta": 2e-4,
            "g": "(0 -9.81 0)", "functions": HEAT_FLUX, "tolerance": 1e-6,
            "ddt": "steadyState", "dt": 1, "end": 100, "solution": CONVERGED,
            **settings})

    def test_convection_in_sand_waits_for_its_slow_heat(self):
        """At a Darcy-Rayleigh number of 100."""
        mesh = Mesh((16, 16))
        case = self.water(
            mesh, {"xMin": fixed(303), "xMax": fixed(293)},
            U={".M..": "type slip;"},
            expressions='initialT "303 - 10*pos().x()";')
        d = 9.81 * 2e-4 * 10 * 7 / 1e-12 / 100
        case.write("constant/porosityProperties", f"""sand {{
            type DarcyForchheimer; cellZone all; d ({d} {d} {d}); f (0 0 0);
            coordinateSystem {{ origin (0 0 0); e1 (1 0 0); e2 (0 1 0); }}
            }}""")
        case.write_zones(mesh, all=lambda *box: True).run()
        self.assertIn("solution converged", case.log)
        self.assertAlmostEqual(wall_heat(case)["mean(xMin)"] * 7e5, 3.11,
                               delta=0.03)

    def test_the_rounding_of_a_uniform_temperature_needs_no_corrections(self):
        for settings in ({}, {"ddt": "backward", "end": 20}):
            case = self.water(Mesh((5, 4, 5)), {"yMin": fixed(293)}, nu=0.05,
                              **settings).run()
            self.assertIn("Corrections: 0\n", case.log)
            self.assertEqual(warnings(case.log), [])

    def test_a_heater_that_starts_in_still_water_moves_no_psi(self):
        mesh = Mesh((6, 6), transform=lambda *x: [0.1 * a for a in x])
        case = self.water(mesh, {}, ddt="backward", end=6, functions="")
        case.write("constant/fvOptions", """heater {
            type scalarSemiImplicitSource; timeStart 2.5; duration 100;
            selectionMode cellZone; cellZone rod; volumeMode specific;
            injectionRateSuSp { T (0.1 0); } }""")
        case.write_zones(mesh, rod=lambda i, j, k: i == j == 2).run()
        self.assertNotIn("psi has", case.log)
        self.assertGreater(max(case.field("U")), 1e-4)

    def test_iterations_settle_while_the_limiter_acts(self):
        mesh = Mesh((10, 5, 10),
                    transform=lambda x, y, z: (10 * x, 5 * y, 10 * z),
                    rename=lambda side, box: "hot" if side == "yMin"
                    and {box[0], box[2]} <= {4, 5} else side)
        case = self.water(mesh, {"y.*": fixed(293), "hot": fixed(593)}, nu=0.05,
                          Pr=0.7, beta=3e-3, end=60, functions="").run()
        self.assertIn("solution converged", case.log)
        self.assertGreater(min(case.field("T")), 293 - 0.61)


class Running(HeatTest):
    def plume(self, **settings):
        """T is near zero, since 300 K would cost its range three digits."""
        case = self.cavity(
            1e5, mesh=Mesh((6, 6), "mixed", 0.15, types=WALLS), dt=0.002,
            end=0.04, U={"yMax": GRADIENT}, p={"yMax": fixed(0)},
            tolerance=TIGHT, TRef=0, T0=0.5,
            T={"xMin": fixed(1), "xMax": fixed(0), "yMax":
               "type inletOutlet; inletValue uniform 0.5;"}, **settings)
        case.append("system/controlDict", "writeInterval 0.02;")
        case.write("constant/hRef", "dimensions [0 1 0 0 0 0 0]; value 1.1;",
                   "uniformDimensionedScalarField")
        return case

    def assert_alike(self, case, other, tolerance):
        for name in ("U", "T", "p", "p_rgh"):
            values = other.field(name)
            self.assertLess(distance(case.field(name), values),
                            tolerance * (max(values) - min(values)), name)

    def test_three_ranks_and_a_restart_change_nothing(self):
        for ddt in ("backward", "BDF3"):
            whole = self.plume(ddt=ddt).run()
            self.assert_alike(self.plume(ddt=ddt).run(3), whole, 1e-7)
            self.assert_alike(restarted(self.plume(ddt=ddt), 0.02), whole, 1e-9)
        self.assert_alike(restarted(self.plume(ddt=ddt), 0.02, 3), whole, 1e-7)

    def test_a_steady_run_in_3d_and_in_parallel(self):
        mesh = Mesh((6, 6, 6), "all")
        heats = [wall_heat(self.steady_cavity(1e4, mesh=mesh).run(ranks))
                 for ranks in (1, 3)]
        self.assertAlmostEqual(heats[0]["mean(xMin)"] / 2.054, 1, delta=0.01)
        self.assertAlmostEqual(heats[0]["mean(xMin)"], heats[1]["mean(xMin)"],
                               3)

    def test_post_processing_gives_the_heat_flux_of_the_run(self):
        case = self.cavity(1e5, dt=0.002, end=0.04).run()
        during = wall_heat(case)["integral(xMin)"]
        case.call("rm", "-r", "postProcessing")
        case.call(case.program, "-postProcess", "-latestTime")
        [file] = case.folder.glob("postProcessing/q/*/wallHeatFlux.dat")
        self.assertAlmostEqual(
            wall_heat(case, file.parent.name)["integral(xMin)"] / during, 1, 6)

    def test_a_function_object_that_limits_T_stops_the_run(self):
        case = self.cavity(1e3, n=4, dt=0.01, end=0.1, functions="""cap {
            type limitFields; libs ("libfieldFunctionObjects.so"); fields (T);
            limit max; max 300.6; }""")
        self.assertIn("a function object has changed", case.launch(status=1))

    def test_post_processing_without_restart_data_has_the_static_pressure(self):
        case = self.cavity(1e3, dt=0.01, end=0.1, control="writeInterval 0.05;",
                           functions="at { type probes; fields (p);"
                           " probeLocations ((0.3 0.3 0.5)); }").run()
        during = case.rows("at", "p")[1][-1][1]
        case.call("rm", "-r", "postProcessing", "0.05/uniform", "0.1/uniform")
        case.call(case.program, "-postProcess", "-time", "0:")
        [file] = case.folder.glob("postProcessing/at/*/p")
        self.assertAlmostEqual(
            case.rows("at", "p", file.parent.name)[1][-1][1] / during, 1, 3)

    def test_a_rejected_step_leaves_no_trace_in_T(self):
        def run(**settings):
            return self.cavity(1e5, end=0.04, **settings).run()

        case = run(dt=0.01, splitting="timeTolerance 5e-6;")
        self.assertIn("Step rejected", case.log)
        self.assertLess(distance(case.field("T"), run(dt=1e-4).field("T")),
                        2e-3)

    def test_equal_order_and_the_papers_scheme(self):
        for settings in ({"n": 32, "fe": "elements equalOrder;"},
                         {"splitting": "divergenceControl none;"}):
            case = self.cavity(1e4, dt=0.005, end=0.6, **settings).run()
            self.assertAlmostEqual(wall_heat(case)["mean(xMin)"] / 2.243, 1,
                                   delta=0.01)

    def test_bad_input_is_refused_by_name(self):
        for path, text, *words in (
                ("0/T", "boundaryField { xMin { type advective; } }",
                 "xMin", "advective", "0/T"),
                ("0/T", "boundaryField { xMin { type calculated; } }",
                 "xMin", "calculated"),
                ("0/p_rgh", "boundaryField { xMin { type prghPressure;"
                 " p uniform 0; } }", "prghPressure", "p_rgh"),
                ("constant/transportProperties", "Pr 0;", "Pr", "positive"),
                ("constant/g", "dimensions [0 1 0 0 0 0 0];", "constant/g"),
                ("constant/radiationProperties", "radiationModel P1;", "P1"),
                ("constant/fvOptions", "a { type limitTemperature; }",
                 "limitTemperature"),
                ("constant/fvOptions", "a { type scalarSemiImplicitSource;"
                 " selectionMode all; volumeMode absolute;"
                 " injectionRateSuSp { h (1 0); } }", "must act on", "(T U)"),
                ("constant/flowExpressions", 'sourceT "pos()";', "sourceT")):
            case = self.cavity(1e3, n=2)
            if (case.folder / path).exists():
                case.append(path, text)
            else:
                case.write(path, text)
            with self.subTest(text=text):
                self.assert_refused(case, *words)

        for path in ("0/T", "constant/g"):
            case = self.cavity(1e3, n=2)
            (case.folder / path).unlink()
            self.assert_refused(case, path)

    def test_under_a_solver_without_heat_the_log_says_what_is_left_aside(self):
        case = self.cavity(1e3, n=2, functions="",
                           control="application pimpleFoam;")
        case.write_field("p", "volScalarField", "0 2 -2", "uniform 0",
                         {".*": GRADIENT})
        self.assertIn("does not read them: p_rgh and T", case.run().log)
        self.assertEqual(max(map(abs, case.field("U"))), 0)
