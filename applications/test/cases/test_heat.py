# SPDX-License-Identifier: GPL-3.0-or-later
"""Heat and buoyancy: benchmarks, orders, and fluid at rest."""

import math

from convection import HEAT_FLUX, HeatTest, set_cells, wall_heat
from foamcase import distance, expression, fixed, orders, warnings
from manufactured import (X, cos, diff, errors, exact_flow, force, sin, t,
                          variables, vector, x, y)
from meshes import Mesh, Wedge, cyclic, turned

LAYER = {"yMin": fixed(1), "yMax": fixed(0)}


def top_speed(case):
    return max(map(abs, case.field("pointU")))


class Benchmarks(HeatTest):
    def test_the_heated_cavity_has_the_published_nusselt_numbers(self):
        for Ra, Nu in ((1e3, 1.118), (1e4, 2.243), (1e5, 4.519)):
            case = self.steady_cavity(Ra, n=12).run()
            heat = wall_heat(case)
            self.assertIn("solution converged", case.log)
            self.assertAlmostEqual(heat["mean(xMin)"] / Nu, 1, delta=1e-3)
            self.assertAlmostEqual(heat["mean(xMin)"], -heat["mean(xMax)"], 5)

    def growth_rate(self, Ra):
        width = 2 * math.pi / 3.117
        case = self.heated(
            Mesh((16, 10), types=cyclic("x"),
                 transform=lambda x, y, z: (width * x, y, z)),
            T=LAYER, nu=1, g=f"(0 {-Ra} 0)", dt=0.02, end=2, tolerance=1e-8,
            functions="psi { type psiMonitor; log false; }",
            expressions='initialT "1 - pos().y() + 1e-4*sin(pi()*pos().y())'
            '*cos(3.117*pos().x())";').run()
        energy = case.table("psi", "psi.dat")["kineticEnergy"]
        return math.log(energy[-1] / energy[49]) / 2

    def test_convection_sets_in_at_the_critical_rayleigh_number(self):
        below, above = self.growth_rate(1690), self.growth_rate(1730)
        onset = 1690 - 40 * below / (above - below)
        self.assertAlmostEqual(onset / 1707.762, 1, delta=2e-3)

    def benard(self, cells=None):
        case = self.stock("buoyantBoussinesqPimpleFoam/BenardCells",
                          "heatTransfer")
        if cells:
            case.replace("system/blockMeshDict", r"\(90 10 1\)", cells)
        case.call("blockMesh")
        return case

    def test_the_stock_benard_cells_run_unchanged(self):
        case = self.benard().run()
        self.assertEqual(case.times()[-1], "1000")
        self.assertEqual(warnings(case.log), [])

    def test_once_disturbed_they_carry_the_heat_of_a_refined_stock_run(self):
        def disturbed(cells, functions):
            case = self.benard(cells)
            case.replace("system/controlDict", r"(?s)\nfunctions.*", f"""
                endTime 400; writeInterval 400; writeFormat ascii;
                writePrecision 10; functions {{ {functions} }}""")
            return set_cells(case, "T", lambda x, y, z: (
                301 - y + 0.1 * math.sin(math.pi * y) * math.cos(math.pi * x)))

        ours = disturbed(None, "q { type feWallHeatFlux; log false; }").run()
        Nu = wall_heat(ours)["mean(floor)"] / 1e-3

        stock = disturbed("(270 30 1)", "")
        stock.call("buoyantBoussinesqPimpleFoam")
        theirs = 60 * (301 - sum(stock.field("T")[:270]) / 270)
        self.assertGreater(Nu, 2.5)
        self.assertAlmostEqual(Nu / theirs, 1, delta=0.03)


class Orders(HeatTest):
    def errors(self, mesh, u, p, T, nu=0.1, Pr=2, **settings):
        """The pressure p leaves out the weight at T = 0, with g = (0 -2 0)."""
        f = force(u, p, nu)
        f[1] = f[1] - 2 * T
        source = diff(T, t) + sum(
            a * diff(T, d) - nu / Pr * diff(diff(T, d), d)
            for a, d in zip(u, X))
        exact = variables(f'U "{vector(u)}"; p "{p - 2 * y}"; T "{T}";')

        flow = exact_flow(u, p, nu)
        return errors(self.heated(
            mesh, U=flow["U"], T={".*": variables(expression(T, 0))}, nu=nu,
            Pr=Pr, g="(0 -2 0)", expressions=variables(
                f'initialU "{vector(u)}"; bodyForce "{vector(f)}";'
                f'initialT "{T}"; sourceT "{source}";'),
            functions=f"error {{ type feError; {exact} log false;"
            " writeControl writeTime; }", **settings).run())

    def check(self, found, **wanted):
        for norm, order in wanted.items():
            (observed,) = orders([row[norm] for row in found])
            with self.subTest(norm=norm, wanted=order):
                self.assertGreater(observed, order - 0.2)

    def test_in_space(self):
        u = [sin(2 * x) * cos(2 * y), -cos(2 * x) * sin(2 * y)]
        for shape in ("hex", "prism"):
            self.check(
                [self.errors(Mesh((n, n), shape, 0.15), u, cos(x + 2 * y),
                             sin(3 * x) * cos(2 * y) + y, dt=0.05, end=1)
                 for n in (12, 24)], U_L2=3, p_L2=2, T_L2=3, T_H1=2)

    def test_in_time(self):
        # The elements hold this flow exactly
        swing = 1 + sin(2 * t + 0.5)
        u = [swing * (x + 2 * y), swing * (0.5 * x - y)]
        p = cos(3 * t) * (x - 2 * y + 1)
        T = (x - 0.5) * (cos(2 * t) + sin(t) * y)
        for order, ddt in enumerate(("Euler", "backward", "BDF3"), 1):
            found = [self.errors(Mesh((3, 3)), u, p, T, dt=dt, end=1, ddt=ddt,
                                 tolerance=1e-14) for dt in (0.01, 0.005)]
            self.check(found, U_L2=order, p_L2=order, T_L2=order)

    def test_in_time_for_a_stratified_fluid_under_an_open_top(self):
        def fields(dt):
            case = self.heated(
                Mesh((4, 4), distortion=0.1), g="(0 -10 0)", nu=0.02, dt=dt,
                end=2, T={"xMin": expression(
                    "pos().y() + pow(sin(time()), 4)", 0), "y.*":
                    "type fixedGradient; gradient uniform 1;", "yMin":
                    "type fixedGradient; gradient uniform -1;"},
                U={"yMax": "type zeroGradient;"}, p={"yMax": fixed(0)},
                splitting="continuityTolerance 1e-8;",
                expressions='initialT "pos().y()";').run()
            return [case.field(name) for name in ("U", "p", "T")]

        runs = [fields(dt) for dt in (0.01, 0.005, 0.0025, 0.00125)]
        for a, b, c, d in zip(*runs):
            self.assertGreater(
                orders([distance(a, b), distance(c, d)], 4)[0], 1.8)


class Stratified(HeatTest):
    """Air of 10 m, whose buoyancy frequency N is 0.2/s."""

    def room(self, mesh, g="(0 -9.81 0)", ends="y", **settings):
        return self.heated(mesh, **{
            "T": {ends + "Min": fixed(290), ends + "Max": fixed(302)},
            "g": g, "nu": 1.5e-5, "Pr": 0.7, "beta": 3.4e-3, "TRef": 293,
            "tolerance": 1e-6, **settings})

    def test_a_stable_fluid_stays_at_rest_at_any_step(self):
        def box(x, y, z):
            return 10 * x, 10 * y, 10 * z

        def vase(x, y, z):
            return 10 * (x + (x - 0.5) * 0.3 * math.sin(3 * y)), 10 * y, z

        rising = "290 + 1.2*pos().y()"
        curved = Mesh((6, 8), "hex", 0.2, vase)
        for mesh in (Mesh((6, 8), "mixed", 0.25, box),
                     Mesh((6, 8), "pentagons", 0, box),
                     curved,
                     Mesh((3, 3, 3), "tet", 0.15, box)):
            for dt in (1, 500):
                case = self.room(mesh, dt=dt, end=30 * dt)
                if mesh is curved:
                    # An insulated wall that slopes does drive a flow
                    case.append("0/T", "boundaryField { xMin { %s } xMax { %s"
                                " } }" % (2 * (expression(rising, 0),)))
                set_cells(case, "T", lambda x, y, z: 290 + 1.2 * y).run()
                self.assertLess(top_speed(case), 1e-7)
                self.assertEqual(warnings(case.log), [])

    def test_so_it_does_in_a_wedge_in_a_steady_run_and_under_an_open_top(self):
        wedge = Wedge((8, 4), distortion=0.2, angle=0.04,
                      section=lambda x, y: (10 * x, 5 * y))
        box = Mesh((5, 6), "prism", 0.2, lambda x, y, z: (10 * x, 10 * y, z))
        rising = 'initialT "290 + 1.2*pos().{}()";'
        for case in (
                self.room(wedge, "(-9.81 0 0)", "x", dt=10, end=100,
                          expressions=rising.format("x")),
                self.room(box, ddt="steadyState", dt=1, end=20,
                          expressions=rising.format("y")),
                self.room(box, dt=10, end=100, expressions=rising.format("y"),
                          U={"yMax": "type zeroGradient;"},
                          p={"yMax": fixed(3)})):
            self.assertLess(top_speed(case.run()), 1e-7)

    def test_so_it_does_when_the_room_and_gravity_are_tilted(self):
        for angle in (0.3, 0.7, 1.1, 2):
            turn = turned(angle, 3)
            mesh = Mesh((3, 3, 3), transform=lambda *at: turn(
                *(10 * length for length in at)))
            rising = f"290 + (vector{turn(0, 1.2, 0)} & pos())"
            case = self.room(mesh, "({} {} {})".format(*turn(0, -9.81, 0)),
                             dt=500, end=2500,
                             expressions=f'initialT "{rising}";')
            self.assertLess(top_speed(case.run()), 1e-7)

    def test_a_thermocline_on_a_distorted_mesh_hardly_stirs(self):
        case = self.room(
            Mesh((12, 16), "hex", 0.2, lambda x, y, z: (10 * x, 10 * y, z)),
            T={}, dt=2, end=100,
            expressions='initialT "296 + 6*tanh((pos().y() - 5)/1.5)";').run()

        # Let loose, its weight would give about 2 m/s
        self.assertLess(top_speed(case), 1e-3)

    def wave(self, dt, steps):
        """The energy of a standing wave between slip walls, where N is 1."""
        case = self.heated(
            Mesh((8, 8), distortion=0.1), U={".M..": "type slip;"}, nu=1e-7,
            dt=dt, end=dt * steps, tolerance=1e-8, expressions='variables ("a '
            '= pi()*pos().x()" "b = pi()*pos().y()"); initialT "pos().y()";'
            'initialU "1e-4*vector(sin(a)*cos(b), -cos(a)*sin(b), 0)";',
            functions="psi { type psiMonitor; log false; }").run()
        return [energy / 0.25e-8
                for energy in case.table("psi", "psi.dat")["kineticEnergy"]]

    def test_a_wave_has_its_frequency_and_no_step_makes_it_grow(self):
        period = 2 * math.pi * math.sqrt(2)
        energies = self.wave(period / 200, 100)
        self.assertEqual(energies.index(min(energies)), 49)
        self.assertLess(energies[49], 1e-3)
        self.assertAlmostEqual(energies[-1], 1, delta=0.005)

        for dt in (1, 3, 10, 100):
            energies = self.wave(dt, 60)
            self.assertLess(max(energies), 1)

    def test_the_pressures_are_those_of_the_stock_solvers(self):
        case = self.room(
            Mesh((2, 4), transform=lambda x, y, z: (x, 10 * y, z)),
            expressions='initialT "290 + 1.2*pos().y()";',
            solution="PIMPLE { pRefCell 0; pRefValue 7; }",
            functions="at { type feProbes; fields (p p_rgh);"
            " probeLocations ((0.3 0 0.5) (0.6 10 0.5)); }" + HEAT_FLUX)
        case.write("constant/hRef", "dimensions [0 1 0 0 0 0 0]; value 4;",
                   "uniformDimensionedScalarField")
        case.run()
        _, floor, ceiling = case.rows("at", "p")[1][-1]
        self.assertAlmostEqual(case.field("p")[0], 7, 9)
        self.assertAlmostEqual(floor - ceiling, 98.1 * (1 - 3.4e-3 * 3), 8)
        self.assertAlmostEqual(case.rows("at", "p_rgh")[1][-1][2],
                               ceiling + (1 - 3.4e-3 * 9) * 9.81 * 6, 8)
        self.assertAlmostEqual(
            wall_heat(case)["integral(yMax)"] / (1.2 * 1.5e-5 / 0.7), 1, 6)
