# SPDX-License-Identifier: GPL-3.0-or-later
"""feLaplacianFoam, the library's second application."""

import math
import re

from foamcase import (GRADIENT, RELEASE, CaseTest, distance, expression, fixed,
                      orders, stock_file)
from meshes import Mesh, cyclic

DT = 0.25

# The heat kernel about (-1, -0.5), which starts from zero in the unit square
KERNEL = "exp(-(sqr(pos().x() + 1) + sqr(pos().y() + 0.5))/time())/time()"


def kernel(x, t):
    return math.exp(-((x[0] + 1)**2 + (x[1] + 0.5)**2) / t) / t


def values(case, time):
    """Positions inside the cells, and T there."""
    [file] = case.folder.glob(f"postProcessing/elements/*_{time}.*vtu")
    return [(cell["x"], cell["T"][0]) for cell in case.vtk_cells(file)]


def error(case, exact, time=1):
    squares = [(T - exact(x, time))**2 for x, T in values(case, time)]
    return math.sqrt(sum(squares) / len(squares))


class Laplacian(CaseTest):
    def diffusion(self, mesh, T=None, **settings):
        case = self.case(mesh, nu=f"DT {DT};", **{"end": 1, **settings})
        case.program = "feLaplacianFoam"
        case.call("rm", "0/U", "0/p")
        case.append("system/fvSolution", "solvers { T { tolerance 1e-13; } }")
        case.write_field("T", "volScalarField", "0 0 0", "uniform 0", T or {
            ".*": expression(KERNEL, 0),
            "xMax": "type exprMixed; value uniform 0; "
                    'valueExpr "0"; fractionExpr "0"; '
                    f'gradientExpr "-4/time()*{KERNEL}";'})
        return case

    def test_third_order_in_space(self):
        for shape in ("hex", "prism"):
            errors = [error(self.diffusion(Mesh((n, n), shape, 0.1), dt=0.002,
                                           ddt="BDF3").run(), kernel)
                      for n in (4, 8, 16)]
            self.assertGreater(min(orders(errors)), 2.7, errors)

    def test_orders_in_time(self):
        for order, ddt in enumerate(("Euler", "backward", "BDF3"), 1):
            runs = [[T for _, T in values(self.diffusion(
                Mesh((4, 4)), dt=1 / n, ddt=ddt).run(), 1)]
                for n in (50, 100, 200)]
            [observed] = orders(list(map(distance, runs, runs[1:])))
            self.assertAlmostEqual(observed, order, delta=0.15)

    def test_a_steady_quadratic_is_exact_on_each_shape_and_in_parallel(self):
        harmonic = "sqr(pos().x()) - sqr(pos().y()) + 3*pos().x()"
        for ranks in (1, 3):
            case = self.diffusion(
                Mesh((3, 2, 2), "all", types=cyclic("z")), ddt="steadyState",
                dt=1, T={"yMax|xMin": expression(harmonic, 0),
                         "yMin": GRADIENT,
                         "xMax": "type fixedGradient; gradient uniform 5;"})
            self.assertLess(error(
                case.run(ranks), lambda x, _: x[0]**2 - x[1]**2 + 3 * x[0]),
                1e-10)

    def test_a_patch_function_is_evaluated_at_the_nodes(self):
        def function(text):
            return f'{{ type expression; expression "{text}"; }}'

        harmonic = "sqr(pos().x()) - sqr(pos().y()) + pos().x()*pos().y()"
        case = self.diffusion(Mesh((3, 2)), ddt="steadyState", dt=0.5, T={
            ".*": "type uniformFixedValue; uniformValue "
                  + function(f"arg()*({harmonic})"),
            "xMax": "type uniformFixedGradient; uniformGradient "
                    + function("time()*(2 + pos().y())")})
        if RELEASE == 1912:
            self.assert_refused(case, "expression")
        else:
            self.assertLess(error(
                case.run(), lambda x, _: x[0]**2 - x[1]**2 + x[0] * x[1]),
                1e-10)
            self.assertLess(
                distance(case.field("T", "xMin"), [-1 / 16, -9 / 16]), 1e-12)

    def test_a_given_flux_is_conserved(self):
        case = self.diffusion(Mesh((3, 3), "mixed", 0.1), T={
            ".*": GRADIENT,
            "xMax": "type fixedGradient; gradient uniform 2;"}).run()
        heat = re.findall(r"Integral of T = (\S+)", case.log)
        self.assertLess(distance(list(map(float, heat)),
                                 [2 * DT * i / 10 for i in range(1, 11)]), 1e-9)

    def test_laplacianFoam_converges_to_the_same_cell_averages(self):
        def averages(program, n):
            """Over 8 x 8 squares, with a jump at the start and in a corner."""
            case = self.diffusion(Mesh((n, n)), ddt="Euler", T={
                ".*": GRADIENT, "xMin": fixed(1), "yMin": fixed(0)})
            case.append("system/fvSolution", "SIMPLE {} solvers { T { "
                        "solver PCG; preconditioner DIC; } }")
            case.call(program)
            sums = [0] * 64
            for i, T in enumerate(case.field("T")):
                sums[i // n * 8 // n * 8 + i % n * 8 // n] += T * 64 / n**2
            return sums

        fine = averages("laplacianFoam", 128)
        ours, stock = (sum(abs(a - b) for a, b in zip(averages(name, 8), fine))
                       for name in ("feLaplacianFoam", "laplacianFoam"))
        self.assertLess(ours, stock / 2)

    def test_the_flange_agrees_with_laplacianFoam(self):
        results = []
        for program in ("laplacianFoam", "feLaplacianFoam"):
            case = self.stock("../basic/laplacianFoam/flange")
            case.call("ansysToFoam", stock_file("flange.ans"),
                      "-scale", "0.001")
            case.append("system/controlDict", "endTime 1; deltaT 0.05; "
                        "writeInterval 1; writeFormat ascii;")
            case.call(program)
            results.append(case.field("T"))

        # The walls are 300 K apart, and the mesh is coarse for both solvers
        differences = [abs(a - b) for a, b in zip(*results)]
        self.assertLess(sum(differences) / len(differences), 0.03 * 300)

    def test_refusals(self):
        walls = {".*": fixed(1)}
        for file, body, word in (
                ("constant/transportProperties", "DT -1;", "positive"),
                ("constant/transportProperties", "nu 1;", "DT"),
                ("system/fvOptions", "a { type heater; }", "heater")):
            case = self.diffusion(Mesh((2, 2)), T=walls)
            case.write(file, body)
            self.assert_refused(case, file, word)

        case = self.diffusion(Mesh((2, 2)), T=walls)
        case.write_field("DT", "volScalarField", "0 2 -1", "uniform 1", walls)
        self.assert_refused(case, "0/DT", "constant")

        case = self.diffusion(Mesh((2, 2)), T={
            **walls, "xMax": "type mixed; refValue uniform 1; refGradient "
            "uniform 0; valueFraction uniform 0.5;"})
        self.assert_refused(case, "0/T", "xMax", "mixed")
        self.assert_refused(
            self.diffusion(Mesh((2, 2)), fe="elements equalOrder;"),
            "fvSchemes", "elements")
