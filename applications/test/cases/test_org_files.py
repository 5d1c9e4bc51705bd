# SPDX-License-Identifier: GPL-3.0-or-later
"""A case in the files of openfoam.org gives what its twin in ours does."""

import math

import turbulent
from channel import ChannelTest, channel_mesh
from convection import restarted
from foamcase import TIGHT, distance, fixed, warnings
from meshes import cyclic
from motions import linear, move_rigidly
from test_frames import in_zone, quarter_ring

FRAME = "origin (0 0 0); e1 (1 0 0); e2 (0 1 0);"


def as_org(case, nu="0.1 [m^2/s]", transport="simulationType laminar;",
           **files):
    """Headers without a version, and dimensions by name."""
    for name in ("transportProperties", "turbulenceProperties", "fvOptions"):
        (case.folder / "constant" / name).unlink(missing_ok=True)
    case.write("constant/physicalProperties",
               f"viscosityModel constant; nu {nu};")
    case.write("constant/momentumTransport", transport)
    case.append("system/controlDict",
                "application foamRun; solver incompressibleFluid;")
    for name, text in files.items():
        case.write(("constant/" if name in ("fvModels", "MRFProperties")
                    else "system/") + name, text)

    case.replace("0/U", r"\[0 1 -1 0 0 0 0\]", "[velocity]")
    case.replace("0/p", r"\[0 2 -2 0 0 0 0\]", "[m^2 s^-2]")
    for path in ("0/U", "constant/physicalProperties", "system/controlDict",
                 "constant/polyMesh/faces"):
        case.replace(path, "version 2.0;", "")
    return case


def contents(case):
    return {file: file.read_bytes() for folder in ("0", "constant", "system")
            for file in (case.folder / folder).rglob("*") if file.is_file()}


class OrgFiles(ChannelTest):
    def assert_twins(self, org, ours, names="Up", bound=1e-9):
        before = contents(org)
        org.run()
        ours.run()
        self.assertEqual(contents(org), before)
        self.assertFalse(warnings(org.log))
        for name in names:
            self.assertLess(distance(org.field(name), ours.field(name)), bound)

    def test_units_are_converted(self):
        self.assert_twins(
            as_org(self.channel(U={"xMin": fixed("(100 0 0) [cm/s]")}),
                   "[cSt] 1e5"), self.channel())

    def test_a_viscosity_model_takes_the_fluids_viscosity_at_rest(self):
        for own in ("m 0.4;", "tauStar 0.25;"):
            self.assert_twins(
                as_org(self.channel(), transport="simulationType laminar;"
                       " laminar { model generalisedNewtonian; viscosityModel"
                       f" CrossPowerLaw; nuInf 0.01; n 0.7; {own} }}"),
                self.channel(nu="transportModel CrossPowerLaw;"
                             " CrossPowerLawCoeffs { nu0 0.1; nuInf 0.01;"
                             " m 0.4; n 0.7; }"))

    def test_a_turbulence_model_has_its_coefficients_and_constraints(self):
        def build(**options):
            return turbulent.set_up(self.scratch(), turbulent.channel_mesh(),
                                    end=20, **options)

        ours = build(entries="kEpsilonCoeffs { Cmu 0.12; }")
        ours.write("constant/fvOptions", "a { type meanVelocityForce;"
                   " selectionMode all; fields (U); Ubar (2 0 0); }")
        org = as_org(build(), "1e-5", "simulationType RAS;"
                     " RAS { model kEpsilon; kEpsilon { Cmu 0.12; } }",
                     fvConstraints="a { type meanVelocityForce; cellZone all;"
                     " Ubar (2 0 0); }")
        org.run()
        for name in ("U", "nut"):
            self.assertLess(
                distance(org.field(name), ours.run().field(name)), 1e-9)

    def test_models_act_in_serial_and_after_a_restart(self):
        def build():
            return self.channel(end=0.4, tolerance=TIGHT).write_zones(
                channel_mesh(), plug=lambda i, j, k: i > 3 and j > 1)

        darcy = "type DarcyForchheimer; d (50 50 50); f (0 0 0); cellZone plug;"
        ours = build()
        ours.write("constant/fvOptions", f"""
            a {{ type vectorSemiImplicitSource; selectionMode all;
                volumeMode specific; injectionRateSuSp {{ U ((0 2 0) -1); }} }}
            b {{ type explicitPorositySource; explicitPorositySourceCoeffs {{
                selectionMode cellZone; {darcy}
                coordinateSystem {{ {FRAME} }} }} }}""")

        def theirs():
            case = as_org(build(), fvModels=f"""
                a {{ type semiImplicitSource; select all; volumeMode specific;
                    sources {{ U {{ explicit (0 2 0); implicit -1; }} }} }}
                b {{ type porosityForce; porosityForce {{ {darcy}
                    coordinateSystem own; }} }}""")
            case.write("constant/coordinateSystems", f"own {{ {FRAME} }}")
            return case

        self.assert_twins(theirs(), ours)
        self.assertLess(distance(restarted(theirs(), 0.2).field("U"),
                                 ours.field("U")), 1e-8)

    def test_it_runs_in_parallel_under_each_file_handler(self):
        whole = self.channel(tolerance=TIGHT, nu=0.3).run()
        for handler in ("uncollated", "masterUncollated"):
            case = self.channel(tolerance=TIGHT)
            case.decompose(2)
            (case.folder / "constant/transportProperties").unlink()
            case.write("constant/physicalProperties", "nu 0.3 [m^2/s];")
            case.append("system/controlDict", "OptimisationSwitches {"
                        f" fileHandler {handler}; }}")
            case.launch(2)
            case.call("reconstructPar", "-latestTime")
            self.assertLess(distance(case.field("U"), whole.field("U")), 1e-8)

    def test_only_the_walls_that_say_so_turn_with_a_zone(self):
        mesh = quarter_ring()

        def theirs():
            return as_org(
                self.case(mesh, U={"xMin": "type MRFnoSlip;"}, end=0.4,
                          tolerance=TIGHT),
                MRFProperties="a { cellZone all; origin (0 0 0); axis (0 0 1);"
                " omega 30 [rpm]; }")

        ours = in_zone(self.case(mesh, end=0.4, tolerance=TIGHT), mesh, math.pi)
        self.assert_twins(theirs(), ours)
        self.assertLess(distance(restarted(theirs(), 0.2).field("U"),
                                 ours.field("U")), 1e-8)

    def test_conditions_have_their_own_keywords(self):
        sine = "type uniformFixedValue; uniformValue { type sine; frequency 1;"
        for theirs, ours in (
                ("type flowRateInletVelocity; meanVelocity 2;",
                 fixed("(2 0 0)")),
                (sine + "amplitude (1 0 0); start 0.1; level (2 0 0); }",
                 sine + "amplitude 1; scale (1 0 0); t0 0.1;"
                 " level (2 0 0); }")):
            self.assert_twins(as_org(self.channel(U={"xMin": theirs})),
                              self.channel(U={"xMin": ours}))

    def test_entrainment_takes_only_the_normal_speed_off_the_pressure(self):
        case = as_org(self.case(
            channel_mesh(types=cyclic("y")), initial="(1 1 0)",
            U={"xMin": "type pressureInletOutletVelocity; tangentialVelocity"
               " uniform (0 1 0);", "xMax": fixed("(1 1 0)")},
            p={"xMin": "type entrainmentPressure; p0 uniform 2;"}))
        self.assertAlmostEqual(case.run().field("p")[0], 1.5, 3)

    def test_an_inlet_has_its_profile_after_a_restart_too(self):
        for rate in ("volumetricFlowRate", "meanVelocity"):
            inlet = f"type flowRateInletVelocity; {rate} 1; profile laminarBL;"
            case = restarted(as_org(self.channel(
                channel_mesh((4, 16)), end=0.2, U={"xMin": inlet})), 0.1)
            heights = [min(j + 0.5, 15.5 - j) / 7.5 for j in range(16)]
            shape = [y * (2 - y) for y in heights]
            self.assertLess(
                distance(case.field("phi", "xMin"),
                         [-u / sum(shape) for u in shape]), 2e-3)

    def test_templates_of_function_objects_are_found(self):
        case = as_org(self.channel(), functions="""
            #includeFunc residuals(p, U)
            #includeFunc patchFlowRate(name=out, patch=xMax)
            #includeFunc patchAverage
            (
                name=in,
                patch=xMin, fields=(U)
            )
            #includeFunc fieldAverage(U, prime2Mean = yes)
            #includeFunc graphUniform(name=line, start=(0.1 0.4 0.5),
                end=(1.9 0.4 0.5), nPoints=5, U)
            #includeFunc loads
            #includeFunc somethingElse(p)""", loads="""
            #includeEtc "caseDicts/functions/forces/forcesIncompressible.cfg"
            patches (yMin); rhoInf 1; CofR (0 0 0);""").run()

        for name in ("out", "in"):
            file = next((case.folder / "postProcessing" / name / "0").iterdir())
            self.assertAlmostEqual(case.rows(name, file.name)[1][-1][1], 1, 2)
        for path in ("0.3/UPrime2Mean", "postProcessing/line/0.3",
                     "postProcessing/loads/0/force.dat",
                     "postProcessing/residuals(p,U)/0"):
            self.assertTrue((case.folder / path).exists(), path)
        self.assertEqual(len(warnings(case.log)), 1, warnings(case.log))
        self.assertIn("somethingElse", case.log)

    def test_what_has_no_counterpart_is_refused_by_name(self):
        for words, path, text in (
                (["volumeSource"], "constant/fvModels",
                 "a { type volumeSource; }"),
                (["incompressibleVoF"], "system/controlDict",
                 "solver incompressibleVoF;"),
                (["particles"], "system/functions", "#includeFunc particles"),
                (["flow no"], "system/fvSolution", "PIMPLE { flow no; }"),
                (["furlong"], "constant/physicalProperties", "nu 1 [furlong];"),
                (["Ulower"], "0/U", "boundaryField { xMin { Ulower"
                 " 1; } }"),
                (["mover"], "constant/dynamicMeshDict", "mover { type a; }")):
            with self.subTest(text):
                case = as_org(self.channel())
                exists = (case.folder / path).exists()
                (case.append if exists else case.write)(path, text)
                self.assert_refused(case, *words, path.rpartition("/")[2])

    def test_mover(self):
        org, ours = as_org(self.channel()), self.channel()
        org.write("constant/dynamicMeshDict", """mover { type motionSolver;
            libs ("libfvMeshMovers.so"); motionSolver solidBody;
            solidBodyMotionFunction linearMotion;
            velocity (-30 0 0) [cm/s]; }""")
        self.assert_twins(org, move_rigidly(ours, linear("(-0.3 0 0)")))
        self.assertTrue((org.folder / org.times()[-1] / "meshPhi").exists())

    def test_the_files_of_both_branches_must_not_differ(self):
        case = self.channel()
        case.write("constant/fvOptions", "")
        case.write("constant/fvModels", "a { type semiImplicitSource; }")
        self.assert_refused(case, "fvOptions", "fvModels")

    def test_a_function_object_has_its_window_and_its_zone(self):
        case = as_org(self.channel(), functions="#includeFunc volAverage(U,"
                      " name=mean, startTime=0.2, endTime=0.2)").run()
        file = next((case.folder / "postProcessing/mean/0").iterdir())
        (time, speed, *_), = case.rows("mean", file.name)[1]
        self.assertEqual(time, 0.2)
        self.assertAlmostEqual(speed, 1, 2)
