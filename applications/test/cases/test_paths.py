# SPDX-License-Identifier: GPL-3.0-or-later
"""Each way of solving a step gives the same flow."""

import math
import os
import re
import statistics
from unittest import mock

from foamcase import GRADIENT, TIGHT, CaseTest, distance, fixed
from meshes import Mesh, Wedge, cyclic

DIRECT = """solvers { "(U|p)Final" { solver petsc; tolerance 1e-13;
    petsc { options { ksp_type gmres; pc_type lu; } } } }"""

LID = {"yMax": fixed("(1 0 0)")}


class Paths(CaseTest):
    def compare(self, mesh, method, ranks=1, **settings):
        """The automatic choice against a factorisation of the matrix."""
        settings.setdefault("tolerance", TIGHT)
        chosen = self.case(mesh, **settings).run(ranks)
        direct = self.case(mesh, solution=DIRECT, **settings).run()

        self.assertEqual(
            re.findall(r"(\w+):  Solving for Ux", chosen.log)[-1], method)
        self.assertNotIn("maxIter", chosen.log)
        for name in ("U", "p"):
            values = direct.field(name)
            self.assertLess(distance(chosen.field(name), values),
                            1e-7 * max(map(abs, values)), name)
        return chosen

    def test_easy_steps_stay_matrix_free_on_each_shape(self):
        self.compare(
            Mesh((6, 5, 5), "all", 0.1), "JacobiBiCGStab", 2, nu=0.001,
            dt=0.001, end=0.003, tolerance=1e-11,
            U={"xMin": fixed("(1 0 0)"), "xMax": GRADIENT},
            p={"xMax": fixed(0)})

    def test_stiff_steps_of_a_small_case_change_to_a_factorisation(self):
        case = self.compare(Mesh((6, 6, 5)), "LUFGMRES", U=LID,
                            splitting="gamma 1e4;")
        self.assertIn("and changes to", case.log)

    def test_stiff_steps_of_a_larger_case_take_the_low_order_matrix(self):
        mesh = Mesh((26, 25, 2), "hex", 0.1, lambda x, y, z: (x, y, 0.08 * z),
                    {**cyclic("z"), "xMin": "type symmetryPlane;"})
        self.compare(mesh, "lowOrderILUFGMRES", 3, dt=0.05, end=0.1, U=LID,
                     tolerance=1e-11)

    def test_each_named_preconditioner(self):
        for name, method in (("diagonal", "JacobiBiCGStab"),
                             ("lowOrderILU", "lowOrderILUBiCGStab"),
                             ("lowOrderAMG", "lowOrderAMGFGMRES"),
                             ("ILU", "ILUFGMRES"), ("LU", "LUFGMRES")):
            for mesh, ranks in ((Mesh((3, 3, 3), "all", 0.1), 2),
                                (Mesh((5, 4), "mixed", 0.1), 1),
                                (Wedge((4, 4)), 1)):
                self.compare(mesh, method, ranks, end=0.2, U=LID,
                             splitting=f"momentumPreconditioner {name};")

        self.assert_refused(
            self.case(Mesh((2, 2)), splitting="momentumPreconditioner DILU;"),
            "momentumPreconditioner", "lowOrderILU")

    def test_low_order_iterations_do_not_grow_with_the_grading(self):
        def iterations(pair, power):
            log = self.case(
                Mesh((5, 8, 3), transform=lambda x, y, z: (x, y**power, z)),
                nu=0.01, dt=0.05, end=0.1, U=LID, fe=f"elements {pair};",
                splitting="momentumPreconditioner lowOrderILU;").run().log

            # For each factor of ten, as the solves of a step differ in that
            solves = re.findall(r"for Ux,.* = (.+),.* = (.+),.* (\d+)\n", log)
            return sum(int(n) for _, _, n in solves) / sum(
                math.log10(float(a) / float(b)) for a, b, _ in solves)

        for pair in ("TaylorHood", "equalOrder"):
            self.assertLess(iterations(pair, 5), 1.5 * iterations(pair, 1))

    def flat_cells(self, n, power, **settings):
        return self.case(
            Mesh(n, transform=lambda x, y, z: (4 * x, y**power, z)), nu=0.001,
            U={"xMin": fixed("(1 0 0)"), "xMax": GRADIENT}, initial="(1 0 0)",
            p={"xMax": fixed(0)}, fe="elements equalOrder;", **settings)

    def test_multigrid_and_equal_order_bear_flat_cells(self):
        log = self.flat_cells((20, 24, 8), 2, dt=0.06, end=1.2,
                              tolerance=1e-6).run().log
        iterations = re.findall(r"AMGPCG:  Solving for p,.* (\d+)\n", log)
        self.assertLess(statistics.mean(map(int, iterations)), 10)

        corrections = re.findall(r"\nCorrections = (\d+)", log)
        self.assertLess(max(map(int, corrections[-5:])), 3)

    def test_the_multigrid_of_many_ranks(self):
        # The step changes, and with it the mobility and its multigrid
        many = self.flat_cells(
            (24, 24, 17), 2, dt=0.01, end=0.04, tolerance=1e-10,
            control="adjustTimeStep yes; maxCo 1;")
        one = self.copy(many.folder).run()
        self.assertLess(distance(many.run(5).field("U"), one.field("U")), 1e-6)
        self.assertRegex(many.log, "Solver for p: .*ending early for many")
        self.assertEqual(set(re.findall(r"(\w+):  Solving for p,", many.log)),
                         {"AMGPCG"})

    def test_a_mesh_for_finite_volumes_gets_the_cost_and_two_remedies(self):
        log = self.case(Mesh((33, 33, 33)), end=0.1).run().log
        self.assertRegex(log, "8 velocity nodes for each cell.*\n"
                         ".*half as many cells.*equalOrder")
        self.assertNotIn("for each cell", self.case(Mesh((4, 4, 4))).run().log)

    def assert_as_the_baseline(self, name):
        def run(mesh, instructions):
            with mock.patch.dict(os.environ, FOAM_FE_INSTRUCTIONS=instructions):
                return self.case(mesh, U=LID, tolerance=TIGHT).run()

        for mesh in (Mesh((3, 3, 3), "all", 0.1), Mesh((2, 2, 3), "tet", 0.1),
                     Mesh((5, 4), "mixed", 0.1)):
            wide = run(mesh, name)
            if f"Vector instructions: {name}\n" not in wide.log:
                self.skipTest(f"this processor or build has no {name}")
            plain = run(mesh, "baseline")
            self.assertIn("Vector instructions: baseline", plain.log)
            self.assertLess(distance(wide.field("U"), plain.field("U")), 1e-11)

    def test_AVX2(self):
        self.assert_as_the_baseline("AVX2")

    def test_AVX512(self):
        self.assert_as_the_baseline("AVX512")

    def test_unknown_instructions_are_refused(self):
        with mock.patch.dict(os.environ, FOAM_FE_INSTRUCTIONS="avx"):
            self.assert_refused(self.case(Mesh((2, 2))),
                                "FOAM_FE_INSTRUCTIONS", "AVX2")

    def test_iterations_do_not_grow_with_the_mesh(self):
        def iterations(n):
            log = self.case(
                Mesh((n, n, n)), nu=0.001, dt=0.3 / n, end=1.2 / n, U=LID,
                fe="elements equalOrder;", tolerance=1e-8,
                solution="solvers { pFinal { solver PCG; preconditioner DIC; "
                "tolerance 1e-8; } }").run().log
            return [sum(map(int, re.findall(rf"for {name},.* (\d+)\n", log)))
                    for name in ("Ux", "p")]

        for coarse, fine in zip(iterations(15), iterations(32)):
            self.assertLess(fine, 1.5 * coarse)
