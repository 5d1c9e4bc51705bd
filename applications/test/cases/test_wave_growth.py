# SPDX-License-Identifier: GPL-3.0-or-later
"""BDF3 falls back to BDF2 where it would make waves grow, and only there."""

import math
import re

from channel import probes
from convection import (HEAT_FLUX, HeatTest, add_scalar, restarted, set_cells,
                        towards_walls, wall_heat)
from foamcase import TIGHT, CaseTest, distance, expression, orders
from manufactured import errors
from meshes import Mesh, cyclic
from test_curved_walls import sector

ROTATION = "vector(-pos().y(), pos().x(), 0)"
HEIGHT = "(sqrt(sqr(pos().x()) + sqr(pos().y())) - 1)"
RIPPLE = f"1e-3*sin(pi()*{HEIGHT})*sin(8*atan2(pos().y(), pos().x()))"


def fallen_back(case):
    return int(re.search(r"fell back to BDF2: (\d+)", case.log)[1])


class Rings(HeatTest):
    def ring(self, nu, ripple=0, exact="", end=20, tolerance=None):
        """Fluid that turns as a solid body carries a wave round and round."""
        mesh = Mesh((3, 6), transform=sector(), types=cyclic(
            "y", "transform rotational; rotationAxis (0 0 1);"
            " rotationCentre (0 0 0);"))
        return self.case(
            mesh, U={"x.*": expression(ROTATION)}, nu=nu, dt=0.1, end=end,
            ddt="BDF3", fe="order 3;", tolerance=tolerance,
            expressions=f'initialU "{ROTATION}*(1 + {ripple})";',
            functions=f'error {{ type feError; U "{ROTATION}"; {exact} }}')

    def test_a_ripple_of_the_velocity_does_not_grow(self):
        case = self.ring(1e-4, RIPPLE).run()
        found = case.table("error", "error.dat")["U_L2"]
        self.assertLess(found[-1], found[0])
        self.assertGreater(fallen_back(case), 100)

    def test_nor_does_one_of_a_scalar(self):
        for diffusivity in (0, 1e-5):
            case = add_scalar(self.ring(0.1, exact=f's "{HEIGHT}";'),
                              entries=f"D {diffusivity};")
            set_cells(case, "s", lambda x, y, z: math.hypot(x, y) - 1
                      + 0.01 * math.sin(4 * math.atan2(y, x)))
            found = case.run().table("error", "error.dat")["s_L2"]
            self.assertLess(found[-1], found[0])

    def test_post_processing_knows_which_field_fell_back(self):
        case = self.heated(
            Mesh((4, 4), types=cyclic("x")), g="(0 0 0)", nu=0.01, Pr=1000,
            U={"y.*": expression("vector(1 + time()/10, 0, 0)")},
            initial="(1 0 0)", ddt="BDF3",
            T={"y.*": expression("sin(2*pi()*(pos().x() - time()))", 0)},
            dt=0.05, end=1, functions=HEAT_FLUX.replace(".M..", "y.*"))
        during = wall_heat(case.run())
        self.assertEqual(fallen_back(case), 0)
        case.call("rm", "-r", "postProcessing")
        case.call(case.program, "-postProcess", "-latestTime")
        self.assertAlmostEqual(
            wall_heat(case, "1")["max(yMin)"] / during["max(yMin)"], 1, 6)

    def test_a_restart_and_two_ranks_fall_back_in_the_same_steps(self):
        whole, parted, parallel = (
            self.ring(0.01, RIPPLE, end=6, tolerance=TIGHT) for _ in range(3))
        self.assertTrue(0 < fallen_back(whole.run()) < 50)
        self.assertEqual(fallen_back(parallel.run(2)), fallen_back(whole))
        self.assertLess(
            distance(whole.field("U"), restarted(parted, 3).field("U")), 1e-10)


class Layers(CaseTest):
    def test_one_at_a_shaking_wall_hides_no_wave_in_the_stream(self):
        mesh = Mesh((4, 10), types=cyclic("x"), transform=lambda x, y, z: (
            6 * x, 2 * towards_walls(y), z))
        case = self.case(
            mesh, U={"y.*": expression("vector(3 + sin(time()), 0, 0)")},
            nu=1e-4, dt=0.08, end=80, ddt="BDF3", fe="order 3;",
            expressions='initialU "vector(3, 1e-5*sin(2*pi()*pos().x()/3)'
            '*sqr(sin(pi()*pos().y()/2)), 0)";',
            functions=probes("feProbes", (1, 1), fields="U"))
        across = [row[2] for row in case.run().rows("at", "U")[1]]
        self.assertEqual(len(across), 1000)
        self.assertLess(max(map(abs, across)), 2e-3)


class ThirdOrder(CaseTest):
    def test_a_pulsing_plug_flow_keeps_it(self):
        found = []
        for dt in (0.05, 0.025):
            case = self.case(
                Mesh((3, 3), types={**cyclic("x"), **cyclic("y")}), nu=1e-6,
                dt=dt, end=1, ddt="BDF3",
                expressions='bodyForce "vector(2*cos(2*time()), 0, 0)";',
                functions='error { type feError;'
                ' U "vector(sin(2*time()), 0, 0)"; }').run()
            found.append(errors(case)["U_L2"])
        self.assertGreater(orders(found)[0], 2.7)

    def test_a_scalar_keeps_it_while_the_velocity_falls_back(self):
        def run(dt):
            case = self.case(
                Mesh((3, 3), types={**cyclic("x"), **cyclic("y")}), nu=1e-6,
                dt=dt, end=1, ddt="BDF3", tolerance=TIGHT,
                expressions='bodyForce'
                f' "vector(1e-12*cos(time()/{dt}), 0, 0)";')
            set_cells(add_scalar(case, entries="D 0.02;"), "s",
                      lambda x, y, z: math.sin(2 * math.pi * x))
            self.assertGreater(fallen_back(case.run()), 0.5 / dt)
            return case.field("s")

        runs = [run(dt) for dt in (0.02, 0.01, 0.005)]
        self.assertGreater(orders(list(map(distance, runs, runs[1:])))[0], 2.7)
