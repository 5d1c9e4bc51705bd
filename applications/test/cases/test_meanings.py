# SPDX-License-Identifier: GPL-3.0-or-later
"""Stock function objects, conditions and controls mean what they do there."""

import math
import re

import turbulent
from channel import PARABOLA, SLIP, ZERO, ChannelTest, channel_mesh
from convection import HeatTest, add_scalar
from foamcase import GRADIENT, RELEASE, distance, fixed
from meshes import Mesh, cyclic
from test_frames import (AT_REST, FORCES, STEADY, in_frame, in_zone,
                         quarter_ring, torque)

FIELDS = 'libs ("libfieldFunctionObjects.so");'
SCALAR = """s { type scalarTransport; field s;
    libs ("libsolverFunctionObjects.so"); }"""


def mean(values):
    return sum(values) / len(values)


def stock_scalar(case):
    case.write_field("s", "volScalarField", "0 0 0", "uniform 0",
                     {".*": GRADIENT, "xMin": fixed(1)})
    case.append("system/fvSolution", "solvers { s { solver PBiCGStab;"
                " preconditioner DILU; tolerance 1e-12; } }")
    case.append("system/fvSchemes", "divSchemes { default Gauss upwind; }")
    return case


class FunctionObjects(ChannelTest):
    def test_under_ico_foam_a_scalar_has_no_diffusion_but_a_wall_a_stress(self):
        case = stock_scalar(self.channel(
            U=SLIP, initial="(1 0 0)", nu=10, ddt="Euler", dt=0.01, end=0.2,
            control="application icoFoam;", functions=SCALAR
            + f"tau {{ type wallShearStress; {FIELDS} }}")).run()

        # v1912 writes it before its last step
        self.assertAlmostEqual(mean(case.field("s")),
                               0.095 if RELEASE < 2006 else 0.1, 6)
        self.assertTrue((case.folder / "0.2/wallShearStress").exists())

    def test_write_objects_finds_the_fields_that_are_written(self):
        case = self.channel(end=0.4, functions="""w { type writeObjects;
            libs ("libutilityFunctionObjects.so"); objects (U p);
            writeOption autoWrite; writeInterval 2; }""").run()
        self.assertEqual(case.field("U", time="0.2"),
                         self.channel(end=0.2).run().field("U"))

    def test_a_time_derivative_is_right_from_the_first_step(self):
        ramp = "type uniformFixedValue; uniformValue table ((0 (0 0 0))" \
            " (1 (3 0 0)));"
        case = self.channel(U={"xMin": ramp, **SLIP}, ddt="Euler", end=0.1,
                            functions=f"d {{ type ddt; field U; {FIELDS}"
                            " result rate; }").run()
        self.assertLess(distance(case.field("rate"), [3, 0, 0] * 32), 0.01)

    def test_a_particle_rides_the_velocity_of_the_elements(self):
        case = self.channel(
            U={"xMin": PARABOLA}, end=0.5, control="writeFormat ascii;",
            expressions='initialU "vector(6*pos().y()*(1 - pos().y()), 0, 0)";',
            nu="nu 0.1; rhoInf 1; rho 1;", functions="""tracks {
            type icoUncoupledKinematicCloud;
            libs ("liblagrangianFunctionObjects.so"); }""")
        case.write("constant/g", "dimensions [0 1 -2 0 0 0 0]; value (0 0 0);",
                   "uniformDimensionedVectorField")
        case.write("constant/start", "((0.1 0.1 0.5))", "vectorField")
        case.write("constant/kinematicCloudProperties", """
            solution { active yes; coupled no; transient yes;
                cellValueSourceCorrection no; integrationSchemes { U Euler; }
                interpolationSchemes { rho cell; U cellPoint; mu cell; } }
            constantProperties { rho0 1; youngsModulus 1; poissonsRatio 0.3; }
            subModels { particleForces { sphereDrag; } dispersionModel none;
                patchInteractionModel none; surfaceFilmModel none;
                stochasticCollisionModel none; collisionModel none;
                injectionModels { a { type manualInjection; SOI 0; U0 (0 0 0);
                    positionsFile "start"; massTotal 0; nParticle 1;
                    parcelBasisType fixed; sizeDistribution { type fixedValue;
                    fixedValueDistribution { value 1e-5; } } } } }""")
        case.append("system/controlDict", "writeInterval 0.1;")
        text = (case.run().folder / "0.5/lagrangian/kinematicCloud/U")
        speed = re.search(r"[({]\s*\((\S+) ", text.read_text().split("}", 1)[1])
        self.assertAlmostEqual(float(speed[1]), 0.54, 3)


class Controls(ChannelTest):
    def test_a_scalar_waits_for_its_trigger(self):
        setter = """go { type runTimeControl; satisfiedAction setTrigger;
            libs ("libutilityFunctionObjects.so"); trigger 1;
            conditions { a { type maxDuration; duration %g; } } }"""

        def amount(functions, **settings):
            case = self.channel(U=SLIP, initial="(1 0 0)", functions=functions,
                                **{"end": 1, **settings})
            add_scalar(case, {"xMin": fixed(1)},
                       "D 0; controlMode trigger; triggerStart 1;")
            return mean(case.run().field("s"))

        self.assertEqual(amount(""), 0)
        self.assertAlmostEqual(amount(setter % 0.45), 0.2, delta=0.06)
        self.assertAlmostEqual(amount(setter % 30, **STEADY), 1, 3)

    def test_a_relaxed_model_has_its_outer_correctors(self):
        types = {**cyclic("x"), **cyclic("y")}
        case = turbulent.set_up(self.scratch(), Mesh((2, 2), types=types),
                                steady=False, dt=0.02, end=2)
        (case.folder / "constant/fvOptions").unlink()
        for name, value in (("k", 1), ("epsilon", 1)):
            case.replace(f"0/{name}", "internalField [^;]*",
                         f"internalField uniform {value}")
        case.append("system/fvSolution", """relaxationFactors { equations {
            ".*" 0.5; } } PIMPLE { nOuterCorrectors 20;
            turbOnFinalIterOnly no; }""")
        self.assertAlmostEqual(case.run().field("k")[0], 2.84 ** (-1 / 0.92), 2)

    def test_what_the_stock_solver_passes_over_stops_nothing(self):
        case = self.channel(control="application icoFoam;",
                            solution="solvers { U { relTol 1; } }")
        case.write("constant/dynamicMeshDict",
                   "dynamicFvMesh dynamicMotionSolverFvMesh;")
        self.assertRegex(case.run().log, "Left aside.*dynamicMeshDict")
        self.assertEqual(case.field("U"), self.channel().run().field("U"))


class Frames(ChannelTest):
    def test_a_wall_that_updates_itself_wins_over_its_zone(self):
        mesh = quarter_ring()
        back = ("type rotatingWallVelocity; origin (0 0 0); axis (0 0 1);"
                " omega -1;")
        case = in_zone(self.case(mesh, U={"xMax": back}, nu=1, **STEADY,
                                 functions=FORCES.format("xMin")),
                       mesh, still="").run()
        self.assertAlmostEqual(torque(case) / (-8 * math.pi / 3), 1, 3)

    def test_stock_forces_and_vorticity_take_the_absolute_velocity(self):
        case = in_frame(self.case(
            quarter_ring(), U={"xMax": AT_REST}, nu=1, **STEADY,
            functions=f"curl {{ type vorticity; {FIELDS} }}"
            ' loads { type forces; libs ("libforces.so"); patches (xMin);'
            " rho rhoInf; rhoInf 1; CofR (0 0 0); }")).run()
        self.assertAlmostEqual(case.rows("loads", "moment.dat")[1][-1][3],
                               -4 * math.pi / 3, 2)
        self.assertLess(distance(case.field("vorticity")[2::3], [-2 / 3] * 72),
                        2e-3)

    def test_a_total_pressure_is_that_of_the_velocity_that_it_names(self):
        for entry, exact in (("", -2.5), ("U Urel;", -0.5)):
            outflow = "type surfaceNormalFixedValue; refValue uniform 0.5;"
            inflow = f"type pressureInletOutletVelocity; {ZERO}"
            head = f"type totalPressure; p0 uniform 0; value uniform 0; {entry}"
            case = in_frame(self.case(
                quarter_ring(), nu=1e-3, **STEADY, p={"xMin": head},
                U={"xMax": outflow, "xMin": inflow}), 2).run()
            self.assertAlmostEqual(mean(case.field("p", "xMin")), exact,
                                   delta=0.03)


class Heat(HeatTest):
    def duct(self, **settings):
        return self.heated(channel_mesh(), **{
            "U": {"xMin": fixed("(1 0 0)"), "xMax": GRADIENT, **SLIP},
            "p": {"xMax": fixed(0)}, "initial": "(1 0 0)", **settings})

    def test_an_option_sees_the_present_temperature(self):
        case = self.duct(T={"xMin": fixed(1)}, beta=0, end=8)
        case.write_zones(channel_mesh(), zone=lambda *box: True)
        case.write("constant/fvOptions", """a { type explicitPorositySource;
            explicitPorositySourceCoeffs { selectionMode cellZone;
            cellZone zone; type solidification; D table ((-1 -8) (2 16));
            coordinateSystem { origin (0 0 0); e1 (1 0 0); e2 (0 1 0); } } }""")
        self.assertAlmostEqual(case.run().field("p_rgh")[0], 15, 2)

    def test_gravity_and_its_reference_height_are_there(self):
        case = self.duct(functions=f"""head {{ type pressure; {FIELDS}
            mode static; rho rhoInf; rhoInf 1; hydrostaticMode subtract;
            result piezometric; }}""")
        case.write("constant/hRef", "dimensions [0 1 0 0 0 0 0]; value 3;",
                   "uniformDimensionedScalarField")
        self.assertLess(max(map(abs, case.run().field("piezometric"))), 1e-8)

    def test_a_condition_finds_the_effective_diffusivity(self):
        if RELEASE < 2006:
            self.skipTest("it lacks the condition")
        case = self.heated(Mesh((4, 4)), beta=0, Pr=2, end=1, T={"yMin": """
            type atmTurbulentHeatFluxTemperature; heatSource flux; Cp0 4;
            alphaEff alphaEff; q uniform 3; gradient uniform 0;
            value uniform 0;"""})
        self.assertAlmostEqual(mean(case.run().field("T")), 0.75, 3)


class Turbulence(ChannelTest):
    def test_a_pressure_drives_a_channel_from_rest(self):
        mesh = turbulent.channel_mesh((5, 16))
        mesh.types.update(dict.fromkeys(("xMin", "xMax"), "type patch;"))
        case = turbulent.set_up(
            self.scratch(), mesh, U={"x.*": GRADIENT}, end=5000,
            p={"xMin": fixed(2e-3), "xMax": fixed(0)},
            functions=FORCES.format('"y.*"'))
        (case.folder / "constant/fvOptions").unlink()
        case.replace("0/U", r"uniform \(1 0 0\)", "uniform (0 0 0)")
        for name in (*turbulent.FIELDS, "nut"):
            case.append(f"0/{name}",
                        f'boundaryField {{ "x.*" {{ {GRADIENT} }} }}')

        self.assertAlmostEqual(
            case.run().table("loads", "force.dat")["total_x"][-1] / 4e-3, 1, 2)
