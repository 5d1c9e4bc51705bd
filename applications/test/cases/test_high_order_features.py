# SPDX-License-Identifier: GPL-3.0-or-later
"""The rest of the solver, on elements of order 3 and 4."""

import re

import test_laplacian
import test_parallel
import test_restart
from convection import HeatTest, add_scalar, last, set_cells, wall_heat
from foamcase import (GRADIENT, TIGHT, CaseTest, distance, fixed, orders,
                      warnings)
from manufactured import errors, exact_flow, t, x, y
from meshes import Mesh, cyclic
from test_curved_walls import sector, shell
from test_high_orders import HIGH
from test_results import LID, VTK, assert_as_probed, series
from test_space_orders import taylor_green


class Keyword(CaseTest):
    def test_what_is_no_order_is_refused(self):
        for entry in ("order 5;", "order 0;", "order 2.5;", "order cubic;"):
            self.assert_refused(self.case(Mesh((2, 2)), fe=entry),
                                "fvSchemes", "order must be 2, 3 or 4")
        self.assert_refused(
            self.case(Mesh((2, 2)), fe="order 3; elements equalOrder;"),
            "fvSchemes", "order 3", "equalOrder")

    def test_a_setting_in_the_wrong_place_gets_a_warning(self):
        for file, text, remedy in (
                ("fvSchemes", "feScheme { order 4; }", "Change it to feSch"),
                ("fvSchemes", "order 4;", "to feSchemes in system/fvSchemes"),
                ("fvSolution", "feSchemes { order 4; }", "to system/fvSchemes"),
                ("controlDict", "timeTolerance 1e-5;",
                 "to consistentSplitting in system/fvSolution")):
            case = self.case(Mesh((2, 2)))
            case.append(f"system/{file}", text)
            self.assertIn(remedy, case.run().log)

        case = self.case(Mesh((2, 2)), fe="order 3;")
        case.append("system/fvSchemes", "order 3; geometry {} gamma 2;")
        self.assertFalse(warnings(case.run().log))

    def test_the_ends_of_a_given_cylinder_get_a_warning(self):
        for radius, reach, wrong in ((2, 9, False), (10, 1, True)):
            case = self.case(
                Mesh((2, 6), transform=sector()), fe=f"""order 3; geometry {{
                c {{ type searchableCylinder; point1 (0 0 {-reach});
                point2 (0 0 {reach}); radius {radius}; patches (xMax); }} }}""")
            self.assertEqual("off the plane" in case.run().log, wrong)

    def test_orders_1_and_2_are_the_named_pairs(self):
        for order, pair in ((1, "equalOrder"), (2, "TaylorHood")):
            self.assertEqual(*(
                self.case(Mesh((3, 3)), U=LID, fe=fe).run().field("U")
                for fe in (f"order {order};", f"elements {pair};")))


class Parallel(CaseTest):
    compare = test_parallel.Parallel.compare

    def test_faces_and_edges_in_any_orientation(self):
        for order in HIGH:
            for n, shape in (((5, 4), "mixed"), ((3, 2, 2), "all")):
                self.compare(Mesh(n, shape, 0.15), (3,), scattered=True,
                             fe=f"order {order};", tolerance=1e-13,
                             **test_parallel.CHANNEL)

    def test_curved_walls(self):
        for mesh in (Mesh((3, 8), transform=sector()),
                     Mesh((1, 5, 5), transform=shell(0.5))):
            cases = [self.case(mesh, fe="order 4;", end=0.1, U={
                "y.*": GRADIENT}, p={"yMin": fixed(1), "yMax": fixed(0)})
                .run(ranks) for ranks in (1, 3)]
            self.assertLess(distance(*(c.field("U") for c in cases)), 1e-9)

    def test_a_periodic_flow_is_exact(self):
        for order in HIGH:
            flow = exact_flow([(1 + t) * y**order, 0], 0, 0.1)
            for ranks in (1, 2):
                case = self.case(Mesh((3, 2, 2), types=cyclic("x")),
                                 fe=f"order {order};", **flow).run(ranks)
                self.assertLess(errors(case)["U_H1"], 1e-7)

    def test_multigrid_over_the_orders_gives_what_the_algebraic_one_does(self):
        settings = dict(fe="order 3;", dt=0.01, end=0.02, U=LID,
                        tolerance=1e-10)
        mesh = Mesh((8, 8, 8), distortion=0.1)
        algebraic = self.case(mesh, **settings, solution="""solvers { pFinal {
            solver petsc; tolerance 1e-10; petsc { options {
                ksp_type cg; pc_type gamg; } } } }""").run()
        for ranks in (1, 2):
            case = self.case(mesh, **settings).run(ranks)
            counts = re.findall(r"OrdersAMGPCG: .* p,.*Iterations (\d+)",
                                case.log)
            self.assertLess(max(map(int, counts)), 20)
            for name in ("U", "p"):
                self.assertLess(
                    distance(case.field(name), algebraic.field(name)), 1e-6)


class Restart(CaseTest):
    check = test_restart.ExactRestart.check

    def test_it_is_exact_at_the_same_order(self):
        self.check(Mesh((3, 3), "mixed", 0.2), ranks=(2, 3), fe="order 4;",
                   ddt="BDF3")
        self.check(Mesh((2, 2, 1), "all"), ranks=(1, 2), fe="order 3;")

    def continued(self, mesh, flow, first, then, ranks=1):
        case = self.case(mesh, fe=f"order {first};", dt=0.01, end=0.05,
                         ddt="BDF3", **flow).run()
        before = errors(case)["U_L2"]
        case.append("system/fvSchemes", f"feSchemes {{ order {then}; }}")
        case.append("system/controlDict", "endTime 0.5;")
        case.run(ranks)
        self.assertIn(f"interpolated from order {first}", case.log)
        self.assertEqual(warnings(case.log), [])
        return before, case.table("error", "error.dat", "0.05")["U_L2"]

    def test_another_order_keeps_what_both_can_hold(self):
        flow = exact_flow([(1 + t) * y * y, 0], x, 0.1)
        for first, then, ranks in ((2, 4, 1), (4, 3, 2), (3, 2, 1)):
            _, after = self.continued(Mesh((3, 3)), flow, first, then, ranks)
            self.assertLess(max(after), 1e-6)

    def test_a_higher_order_improves_on_a_cheap_start(self):
        flow = exact_flow(*taylor_green(0.5), 0.5, forced=False)
        for first in (1, 2):
            before, after = self.continued(
                Mesh((4, 4), "mixed", 0.1), flow, first, 4)
            self.assertLess(after[-1], 1e-3 * before)


class Results(CaseTest):
    def test_vtk_interpolates_as_the_elements_do(self):
        for order in HIGH:
            for mesh, ranks, types in (
                    (Mesh((3, 2), "mixed", 0.15), 1, {69, 70}),
                    (Mesh((3, 2, 1), "all", 0.1), 2, {72, 73}),
                    (Mesh((2, 1, 1), "tet"), 1, {71})):
                settings = dict(U=LID, end=0.2, fe=f"order {order};",
                                tolerance=TIGHT)
                case = self.case(mesh, functions=VTK, **settings).run(ranks)
                files = series(case, "pvtu" if ranks > 1 else "vtu")
                cells = case.vtk_cells(f"postProcessing/flow/{files[0.2]}")
                self.assertEqual({cell["type"] for cell in cells}, types)

                assert_as_probed(self, cells, mesh, settings)


class Scalars(HeatTest):
    def test_the_heated_cavity_needs_few_cells(self):
        for order, n in ((3, 8), (4, 6)):
            case = self.steady_cavity(1e5, n=n, fe=f"order {order};").run()
            self.assertIn("solution converged", case.log)
            self.assertAlmostEqual(wall_heat(case)["mean(xMin)"] / 4.5216, 1,
                                   delta=5e-4)

    def test_a_stirred_scalar_is_kept_and_bounded(self):
        for order in HIGH:
            case = add_scalar(self.case(
                Mesh((4, 4), "mixed"), U=LID, nu=0.005, end=3, tolerance=1e-6,
                fe=f"order {order};"), entries="alphaD 1e-3;")
            set_cells(case, "s", lambda x, y, z: int(x < 0.5)).run()
            found = last(case, "s", "s.dat")
            self.assertAlmostEqual(found["integral"], 0.5, 6)
            self.assertGreater(found["min"], -0.005)
            self.assertLess(found["max"], 1.005)


class Laplacian(CaseTest):
    diffusion = test_laplacian.Laplacian.diffusion

    def test_orders_in_space(self):
        for order in HIGH:
            found = [test_laplacian.error(self.diffusion(
                Mesh((n, n), "mixed", 0.1), dt=0.0005, ddt="BDF3",
                fe=f"order {order};").run(), test_laplacian.kernel)
                for n in (3, 6)]
            self.assertGreater(orders(found)[0], order + 0.6)
