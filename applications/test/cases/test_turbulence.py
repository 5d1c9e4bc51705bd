# SPDX-License-Identifier: GPL-3.0-or-later
"""OpenFOAM's turbulence models and wall functions, on the elements."""

import math
import re
import statistics
import unittest

from foamcase import (GRADIENT, RELEASE, SOLVER, CaseTest, distance, fixed,
                      warnings)
from meshes import Mesh, cyclic
from turbulent import (FIELDS, add_heat, channel_mesh, friction, set_up,
                       settled)

WALLS = """
shear { type wallShearStress; libs (fieldFunctionObjects);
    writeControl writeTime; }
plus { type yPlus; libs (fieldFunctionObjects); writeControl writeTime; }
ours { type feForces; patches (yMin); rhoInf 1; CofR (0 0 0); }
stock { type forces; libs (forces); patches (yMin); rho rhoInf; rhoInf 1;
    CofR (0 0 0); writeControl writeTime; }"""

WAVES = ('initialU "vector(1 + 0.2*sin(2*pi()*pos().z()),'
         ' 0, 0.2*sin(2*pi()*pos().x()))*(1 - pow(pos().y(), 4))";')


class Channel(CaseTest):
    def channel(self, mesh=None, **settings):
        return set_up(self.scratch(), mesh or channel_mesh(), **settings)

    def assert_near(self, ours, right, share, message=None):
        self.assertAlmostEqual(ours / right, 1, delta=share, msg=message)


class WallFunctions(Channel):
    def beside_simpleFoam(self, mesh=None, orders=(1, 2), **settings):
        """Our friction over the stock one, at each order."""
        right = friction(settled(self.channel(mesh, **settings)))
        ratios = []
        for order in orders:
            case = self.channel(mesh, fe=f"order {order};", **settings).run()
            self.assertEqual(warnings(case.log), [])
            ratios.append(friction(case.log) / right)
        return ratios

    def assert_alike(self, ratios, others=(1, 1), share=0.025):
        self.assertLess(distance(ratios, others), share)

    def test_the_friction_from_y_plus_30_to_300(self):
        for nu in (8e-5, 2e-5, 6e-6):
            self.assert_alike(self.beside_simpleFoam(nu=nu))

    def test_the_friction_at_orders_3_and_4(self):
        self.assert_alike(self.beside_simpleFoam(orders=(3, 4)))

    def test_other_models_and_functions(self):
        for model, wall in (("kOmegaSST", "nutUWallFunction"),
                            ("SpalartAllmaras", "nutUSpaldingWallFunction")):
            self.assert_alike(self.beside_simpleFoam(model=model, wall=wall))

    def test_a_variant_and_a_roughness_each_change_the_friction_alike(self):
        variant = self.beside_simpleFoam(model="realizableKE")
        self.assert_alike(variant, self.beside_simpleFoam())
        self.assert_alike(variant, self.beside_simpleFoam(
            model="realizableKE",
            wall="nutkRoughWallFunction; Ks uniform 0.002; Cs uniform 0.5"))

    def test_resolved_walls(self):
        for model, wall in (("kOmegaSST", "nutUSpaldingWallFunction"),
                            ("SpalartAllmaras", "nutLowReWallFunction")):
            self.assert_alike(self.beside_simpleFoam(
                channel_mesh((2, 100), 2.5), nu=1e-4, model=model, wall=wall),
                share=0.02)

    def test_a_moving_wall_drags_as_a_moving_fluid_does(self):
        still = self.channel().run()
        moving = self.channel(U={"y.*": fixed("(-1 0 0)")})
        moving.replace("constant/fvOptions", r"\(1 0 0\)", "(1e-6 0 0)")
        self.assert_near(friction(moving.run().log), friction(still.log), 1e-3)

    def test_function_objects_give_the_traction_that_acted(self):
        for shape in ("hex", "prism"):
            case = self.channel(channel_mesh(shape=shape), functions=WALLS,
                                wall="nutUSpaldingWallFunction").run()
            stress = friction(case.log)
            mean = [sum(case.field("wallShearStress", patch)[::3]) / 2
                    for patch in ("yMin", "yMax")]
            self.assert_near(-sum(mean) / 2, stress, 1e-3)
            for name in ("ours", "stock"):
                self.assert_near(case.rows(name, "force.dat")[1][-1][1],
                                 -mean[0], 1e-3)
            if shape == "hex":
                self.assert_near(case.field("yPlus", "yMin")[0],
                                 0.05 * math.sqrt(stress) / 1e-5, 0.03)

    def test_heat_crosses_the_channel_as_in_finite_volumes(self):
        for low, Pr in ((fixed(310), 0.7), (fixed(310), 7),
                        ("type fixedGradient; gradient uniform 100;", 0.7),
                        ("type mixed; refValue uniform 310; refGradient"
                         " uniform 50; valueFraction uniform 0.4;", 0.7)):
            stock = add_heat(self.channel(), low, Pr)
            settled(stock, "buoyantBoussinesqSimpleFoam")
            case = add_heat(self.channel(), low, Pr).run()

            rise = stock.field("T")[0] - 300
            self.assertLess(distance(case.field("T"), stock.field("T")),
                            0.03 * rise)
            if "mixed" in low:
                self.assert_near(case.field("T", "yMin")[0] - 300,
                                 stock.field("T", "yMin")[0] - 300, 0.02)

    def plug(self, types, n=6, **settings):
        return self.channel(
            Mesh((12, n), transform=lambda x, y, z: (3 * x, y, z), types={
                **types, **dict.fromkeys(("yMin", "yMax"), "type wall;")}),
            model="WALE", kind="LES", entries="delta cubeRootVol;",
            wall="nutUSpaldingWallFunction", steady=False, dt=0.1, **settings)

    def drag_behind_an_inlet(self, program, **settings):
        case = self.plug(
            {}, end=8, U={"xMin": fixed("(1 0 0)"), "xMax": GRADIENT},
            p={"xMax": fixed(0)}, **settings,
            functions=WALLS.replace("feForces;", "feForces; enabled no;"))
        case.write("constant/fvOptions", "")
        case.append("0/nut", 'boundaryField { "x.*" { %s } }' % GRADIENT)
        case.call(program)
        return case.rows("stock", "force.dat")[1][-1][1]

    def test_a_uniform_inlet_adds_no_drag_to_the_wall_beside_it(self):
        """Along the wall, the layer grows as it does in time with no inlet."""
        stock = [self.drag_behind_an_inlet("pimpleFoam", n=n) for n in (6, 24)]
        for fe in ("order 1;", "order 2;"):
            drags = [self.drag_behind_an_inlet(SOLVER, fe=fe, n=n)
                     for n in (6, 24)]
            plug = self.plug(cyclic("x"), end=3, fe=fe, functions=WALLS).run()
            forces = plug.table("ours", "force.dat")
            without = statistics.mean(forces["total_x"])

            # The corner's node may spoil the first of twelve faces, no more
            self.assert_near(drags[0], without, 1 / 12)

            # The solvers differ while the layer is thinner than its cell
            coarse, fine = (abs(a / b - 1) for a, b in zip(drags, stock))
            self.assertLess(fine, coarse / 2)


class Models(Channel):
    def eddies(self, model="kEqn", delta="cubeRootVol", end=0.4, **settings):
        entries = f"""delta {delta}; cubeRootVolCoeffs {{}}
            IDDESDeltaCoeffs {{}}
            vanDriestCoeffs {{ delta cubeRootVol; }} filter simple;"""
        return self.channel(
            channel_mesh((4, 6, 4)), model=model, kind="LES", steady=False,
            wall="nutUSpaldingWallFunction", entries=entries, dt=0.05, end=end,
            expressions=WAVES, nu=1e-4, **settings)

    def test_the_filter_width_is_the_spacing_of_the_nodes(self):
        cell = (1 / 4 * 1 / 3 * 1 / 4)**(1 / 3)
        for model, delta, order, width in (
                ("kEqn", "cubeRootVol", 2, cell / 2),
                ("WALE", "cubeRootVol", 1, cell),
                ("WALE", "cubeRootVol", 3, cell / 3),
                ("Smagorinsky", "vanDriest", 2, cell / 2),
                ("SpalartAllmarasIDDES", "IDDESDelta", 2, 1 / 6)):
            case = self.eddies(
                model, delta, fe=f"order {order};",
                functions="d { type writeObjects; objects (delta);"
                          " libs (utilityFunctionObjects); }").run()
            self.assert_near(max(case.field("delta")), width, 1e-9, model)
            self.assertGreater(max(case.field("nut")), 0)

    def test_three_ranks_and_a_restart_change_nothing(self):
        whole = self.eddies().run()
        parted = self.eddies(end=0.2).run()
        parted.append("system/controlDict", "endTime 0.4;")
        for case, share in ((parted.run(), 1e-7), (self.eddies().run(3), 1e-4)):
            for name in ("U", "k", "nut"):
                right = whole.field(name)
                self.assertLess(distance(case.field(name), right),
                                share * max(right), name)

    def test_a_rejected_step_never_reaches_the_model(self):
        case = self.eddies(splitting="timeTolerance 1e-6;").run()
        self.assertIn("Step rejected", case.log)
        self.assertEqual(case.log.count("Solving for k,"),
                         case.log.count("\nTime = "))

    def test_a_transient_run_takes_the_final_solvers(self):
        case = self.eddies()
        case.append("system/fvSolution", "solvers { kFinal { solver PBiCG;"
                    " preconditioner DILU; } }")
        self.assertIn("DILUPBiCG:  Solving for k,", case.run().log)

    def test_fv_options_reach_the_model_s_fields(self):
        case = self.channel(end=20)
        case.append("constant/fvOptions",
                    "hold { type scalarFixedValueConstraint; selectionMode all;"
                    " fieldValues { k 0.0123; } }")
        self.assertAlmostEqual(case.run().field("k")[0], 0.0123, 12)
        self.assertEqual(case.log.count("never used"), 0)

    def test_post_processing_reads_the_model_s_fields(self):
        case = self.channel(functions=WALLS).run()
        right = case.field("wallShearStress", "yMin")
        (case.folder / "600/wallShearStress").unlink()
        case.call(SOLVER, "-postProcess")
        self.assert_near(case.field("wallShearStress", "yMin")[0], right[0],
                         1e-4)

    def test_a_run_that_has_not_settled_says_so(self):
        self.assertIn("the flow may be wrong", self.channel(end=15).run().log)
        self.assertIn("too soon to estimate", self.channel(end=5).run().log)

    def test_no_model_is_dropped_in_silence(self):
        file = "constant/turbulenceProperties"
        case = self.channel(end=3)
        case.replace(file, "simulationType", "simulationtype")
        self.assert_refused(case, file, "kEpsilon", "simulationType")

        (case.folder / file).write_text("")
        self.assertIn("runs as laminar", self.copy(case.folder).run().log)

        case.write("constant/LESProperties", "LESModel Smagorinsky;")
        self.assert_refused(case, "LESProperties", "Smagorinsky")
        case.append("system/controlDict", "application icoFoam;")
        self.assertNotIn("simulationType", case.run().log)

    @unittest.skipIf(RELEASE >= 2312, "its list of wall faces can grow")
    def test_a_baffle_that_would_corrupt_the_memory_is_refused(self):
        case = self.channel(channel_mesh((4, 4)))
        case.add_baffle("source boxToFace; box (0.25 -0.1 -9) (0.75 0.1 9);",
                        back="plate")
        for name in (*FIELDS, "nut"):
            case.replace(f"0/{name}", r'"y\.\*"', '"y.*|plate"')
        self.assert_refused(case, "polyMesh/boundary", "baffle")

    def test_bad_input_is_refused_by_name(self):
        case = self.channel(model="LRR")
        case.write_field("R", "volSymmTensorField", "0 2 -2",
                         "uniform (1 0 0 1 0 1)",
                         {"y.*": "type zeroGradient;"})
        self.assert_refused(case, "turbulenceProperties", "LRR")
        self.assert_refused(self.channel(model="ShihQuadraticKE"),
                            "turbulenceProperties", "ShihQuadraticKE")
        self.assert_refused(self.channel(model="kEpsilom"),
                            "turbulenceProperties", "kEpsilom")

        self.assert_refused(self.channel(U={
            "y.*": "type partialSlip; valueFraction uniform 0.5;"
                   " refValue uniform (0 0 0);"}), "partialSlip", "0/U")

        case = self.channel()
        (case.folder / "0/epsilon").unlink()
        self.assert_refused(case, "0/epsilon")


class Tutorials(CaseTest):
    def test_pitzDaily_is_near_simpleFoam_s(self):
        stock, case = (self.stock("simpleFoam/pitzDaily") for _ in range(2))
        for own in (stock, case):
            own.call("blockMesh")
        stock.call("simpleFoam", "-noFunctionObjects")
        stock.call("postProcess", "-latestTime", "-func", "writeCellVolumes")

        self.assertTrue(re.search("converged in", case.run().log))
        volumes = [v for v in stock.field("V") for _ in range(3)]
        ours, right = case.field("U"), stock.field("U")
        self.assertLess(
            sum(v * (a - b)**2 for v, a, b in zip(volumes, ours, right)),
            0.015**2 * sum(v * b**2 for v, b in zip(volumes, right)))
