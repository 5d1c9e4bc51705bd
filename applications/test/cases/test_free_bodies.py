# SPDX-License-Identifier: GPL-3.0-or-later
"""Bodies that the flow moves."""

import math
import re

from convection import restarted
from foamcase import TIGHT, CaseTest, distance, numbers, orders, warnings
from motions import MOVING_WALL, Ring, free_body

# Of the fluid that the cylinder displaces, in a depth of one
DISPLACED = 1000 * math.pi * 0.5 ** 2
DISTANCES = "patches (xMin); innerDistance 0.02; outerDistance 0.45;"


def six_dof(ratio, stiffness=0, more=""):
    """A cylinder on a line along y, on a spring that is at rest at y = 0.05."""
    return f"""{DISTANCES} mass {ratio * DISPLACED}; centreOfMass (0 0 0.5);
        momentOfInertia (100 100 {ratio * DISPLACED / 8}); report on;
        accelerationRelaxation 0.4; {more}
        restraints {{ spring {{ sixDoFRigidBodyMotionRestraint linearSpring;
            anchor (0 0.05 0.5); refAttachmentPt (0 0 0.5); restLength 0;
            stiffness {stiffness}; damping 0; }} }}"""


def jointed(ratio, stiffness):
    return f"""report on; bodies {{ cylinder {{ type rigidBody; parent root;
        mass {ratio * DISPLACED}; centreOfMass (0 0 0);
        inertia (100 0 0 100 0 100); transform (1 0 0 0 1 0 0 0 1) (0 0 0.5);
        joint {{ type Py; }} {DISTANCES} }} }}
        restraints {{ spring {{ type linearSpring; body cylinder;
            anchor (0 0.05 0.5); refAttachmentPt (0 0 0); restLength 0;
            stiffness {stiffness}; damping 0; }} }}"""


def path(case, quantity="Centre of rotation"):
    """The last report of each step."""
    return [numbers(re.findall(rf"{quantity}: (.*)", step)[-1])
            for step in case.log.split("\nTime = ")[1:]]


class FreeBodies(CaseTest):
    def cylinder(self, entries, solver="sixDoFRigidBodyMotion", n=(4, 16),
                 **settings):
        case = self.case(Ring(n), **{
            "U": {"xMin": MOVING_WALL}, "nu": 0.01, "dt": 0.05, "end": 1,
            **settings})
        return free_body(case, entries, solver)

    def test_added_mass_of_light_and_heavy_bodies(self):
        """In a vessel of twice its radius it is 5/3 of what it displaces."""
        for ratio in (0.01, 0.1, 10):
            case = self.cylinder(
                six_dof(ratio, more="g (0 -1 0);"), nu=1e-8, dt=0.01, end=0.1,
                n=(8, 16), fe="order 4;").run()
            exact = -ratio / (ratio + 5 / 3) * 0.1
            with self.subTest(ratio=ratio):
                self.assertAlmostEqual(
                    path(case, "Linear velocity")[-1][1] / exact, 1, delta=0.03)
                self.assertEqual(warnings(case.log), [])

    def test_second_order_in_time(self):
        for ratio in (0.1, 5):
            coarse, middle, fine = ([at[1] for at in path(self.cylinder(
                six_dof(ratio, 20 * DISPLACED), dt=0.04 / n, tolerance=TIGHT,
                splitting="continuityTolerance 1e-7;").run())[n - 1::n]]
                for n in (1, 2, 4))
            (observed,) = orders([distance(coarse, middle),
                                  distance(middle, fine)])
            self.assertGreater(observed, 1.8)

    def test_at_rest_in_a_closed_vessel(self):
        """Its points move by their rounding, which is no inflow."""
        case = self.cylinder(
            six_dof(1, more="centreOfMass (0.013 0.027 0.5);"), end=0.2)
        self.assertLess(distance(path(case.run())[-1], [0.013, 0.027, 0.5]),
                        1e-9)

    def test_first_step_has_the_whole_added_mass(self):
        case = self.cylinder(six_dof(0.1, more="g (0 -1 0);"), nu=1e-8, dt=0.01,
                             end=0.05).run()
        speeds = [own[1] for own in path(case, "Linear velocity")]
        self.assertAlmostEqual(5 * speeds[0] / speeds[4], 1, delta=0.01)

    def test_both_solvers_agree(self):
        found = [path(self.cylinder(entries(0.1, 20 * DISPLACED), solver).run())
                 for entries, solver in ((six_dof, "sixDoFRigidBodyMotion"),
                                         (jointed, "rigidBodyMotion"))]
        heights = [[at[1] for at in own] for own in found]
        self.assertGreater(max(heights[0]), 0.07)
        self.assertLess(distance(*heights), 3e-4)

    def test_spin_decays_by_the_torque_of_couette_flow(self):
        inertia = 1000 * DISPLACED / 8
        case = self.cylinder(
            six_dof(1000, more=f"angularMomentum (0 0 {0.1 * inertia});"),
            nu=1, dt=0.1, end=2).run()
        spins = [own[2] for own in path(case, "Angular velocity")]
        rate = 1000 * 4 * math.pi * 0.25 / 0.75 / inertia
        self.assertAlmostEqual(math.log(spins[9] / spins[19]) / rate, 1,
                               delta=0.01)

    def test_restart_onto_other_ranks(self):
        for entries, solver in ((six_dof, "sixDoFRigidBodyMotion"),
                                (jointed, "rigidBodyMotion")):
            whole, parts = (self.cylinder(
                entries(0.1, 20 * DISPLACED), solver, end=0.6, tolerance=TIGHT,
                splitting="continuityTolerance 1e-6;") for _ in range(2))
            restarted(parts, 0.3, 2)
            whole.run()
            self.assertLess(distance(path(parts)[-1], path(whole)[-1]), 1e-6)

    def test_refusals(self):
        for more, word in (("test true;", "test"), ("rho rho;", "rhoInf"),
                           ("patches (hull);", "hull"), ("mass 0;", "mass"),
                           ("patches (xMax);", "movingWallVelocity"),
                           ("outerDistance 0.01;", "innerDistance")):
            case = self.cylinder(six_dof(1, more=more))
            self.assert_refused(case, "dynamicMeshDict", word)
