# SPDX-License-Identifier: GPL-3.0-or-later
"""Rotating frames, and porosityProperties."""

import math

from channel import ZERO, ChannelTest, channel_mesh, for_pimple
from convection import add_scalar, last, restarted
from foamcase import GRADIENT, TIGHT, distance, expression, fixed
from meshes import Mesh, Wedge, cyclic

FORCES = ("loads {{ type feForces; patches ({}); rhoInf 1; CofR (0 0 0);"
          " log false; }}")
AT_REST = f"type SRFVelocity; inletValue uniform (0 0 0); relative no; {ZERO}"
STEADY = dict(ddt="steadyState", dt=1, end=200,
              solution="SIMPLE { residualControl { p 1e-4; } }")


def quarter_ring(n=(6, 12), **options):
    """Radii from 1 at xMin to 2 at xMax."""
    return Mesh(n, **options, transform=lambda x, y, z: (
        (1 + x) * math.cos(y * math.pi / 2),
        (1 + x) * math.sin(y * math.pi / 2), z),
        types={**dict.fromkeys(("xMin", "xMax", "solid"), "type wall;"),
               **cyclic("y", "transform rotational; rotationAxis (0 0 1);"
                        " rotationCentre (0 0 0);")})


def in_zone(case, mesh, omega=1, axis="(0 0 1)", still="xMax",
            holds=lambda *box: True):
    case.write("constant/MRFProperties",
               f"fan {{ cellZone rotor; origin (0 0 0); axis {axis};"
               f" omega {omega}; nonRotatingPatches ({still}); }}")
    return case.write_zones(mesh, rotor=holds)


def in_frame(case, omega=1, axis="(0 0 1)"):
    (case.folder / "0/U").rename(case.folder / "0/Urel")
    case.replace("system/fvSolution", r"U\|p", "Urel|p")
    case.write("constant/SRFProperties",
               f"SRFModel rpm; origin (0 0 0); axis {axis};"
               f" rpmCoeffs {{ rpm {omega * 30 / math.pi!r}; }}")
    return case


def torque(case, axis="z"):
    return last(case, "loads", "moment.dat")[f"total_{axis}"]


class RotatingDisc(ChannelTest):
    def test_the_torque_is_von_karmans_in_each_frame(self):
        mesh = Wedge((10, 10), angle=0.04,
                     section=lambda x, y: (0.6 * x * (0.2 + 0.8 * x), y),
                     rename=lambda side, box: "disc" if side == "xMin"
                     and box[1] < 6 else side)
        inflow = f"({-0.884474 * 0.05} 0 0)"

        def make(**U):
            return self.case(mesh, U={"yMax": GRADIENT, **U}, nu=0.0025,
                             p={"yMax": fixed(0)}, tolerance=1e-8, **STEADY,
                             functions=FORCES.format("disc"))

        spinning = expression("vector(0, -pos().z(), pos().y())")
        for case in (
                make(xMax=fixed(inflow), xMin=spinning, disc=spinning),
                in_zone(make(xMax=fixed(inflow)), mesh, 1, "(1 0 0)",
                        "xMax yMax"),
                in_frame(make(xMax=AT_REST.replace("(0 0 0)", inflow, 1)), 1,
                         "(1 0 0)")):
            exact = -0.615922 * 0.05 * 0.6 ** 4 / 4 * 0.08
            self.assertIn("solution converged", case.run().log)
            self.assertAlmostEqual(torque(case, "x") / exact, 1, delta=0.005)


class OneFlowInThreeFrames(ChannelTest):
    """Vortices between a turning cylinder and one at rest, over a quarter of
    a turn. That takes the mesh back to its place."""

    def make(self, frame, steps=200, **settings):
        mesh = quarter_ring((12, 20))
        swirl = "(4/r - r)/3" + (" - r" if frame == "SRF" else "")
        case = self.case(
            mesh, nu=0.02, dt=math.pi / 2 / steps, end=math.pi / 2, U={
                "fixed": {"xMin": expression(
                    "vector(-pos().y(), pos().x(), 0)")},
                "MRF": {}, "SRF": {"xMax": AT_REST}}[frame],
            functions=FORCES.format("xMin"), **settings, expressions=f"""
            variables ("x = pos().x()" "y = pos().y()" "r = sqrt(x*x + y*y)"
                "a = 4*atan2(y, x)" "b = (r - 1)*(2 - r)"
                "u = 4*b*b*cos(a)/r" "v = {swirl} - 2*b*(3 - 2*r)*sin(a)");
            initialU "vector(u*x - v*y, u*y + v*x, 0)/r";""")
        add_scalar(case, entries='D 0.01; initial "sin(4*atan2(pos().y(),'
                   ' pos().x()))";')
        return {"fixed": lambda: case, "MRF": lambda: in_zone(case, mesh),
                "SRF": lambda: in_frame(case)}[frame]()

    def test_they_agree(self):
        fixed_frame = self.make("fixed").run()
        for frame in ("MRF", "SRF"):
            case = self.make(frame).run()
            self.assertNotIn("may be wrong", case.log)
            for name, bound in (("U", 2e-3), ("p", 2e-3), ("s", 1e-2)):
                self.assertLess(
                    distance(case.field(name), fixed_frame.field(name)), bound)
            self.assertAlmostEqual(torque(case) / torque(fixed_frame), 1,
                                   delta=2e-3)

    def test_three_ranks_and_a_restart_change_nothing(self):
        for frame in ("MRF", "SRF"):
            def make():
                return self.make(frame, 12, tolerance=TIGHT,
                                 control=f"writeInterval {math.pi / 4};")

            whole = make().run()
            for case in (make().run(3), restarted(make(), math.pi / 4)):
                for name in "Ups":
                    self.assertLess(
                        distance(case.field(name), whole.field(name)), 1e-7)


class Frames(ChannelTest):
    def test_fluid_stays_at_rest_in_the_frame_or_outside_it(self):
        mesh = quarter_ring(shape="mixed", distortion=0.2)
        settings = dict(nu=1e-5, dt=0.5, end=5)
        case = in_frame(self.case(mesh, **settings), 10).run()
        self.assertLess(max(map(abs, case.field("Urel"))), 1e-9)

        case = in_frame(self.case(
            Mesh((5, 5), "mixed", 0.2), U={".M..": AT_REST}, **settings,
            expressions='initialU "10*vector(pos().y(), -pos().x(), 0)";'),
            10).run()
        self.assertLess(max(map(abs, case.field("U"))), 1e-6)

    def test_the_coriolis_term_does_no_work_at_any_step(self):
        """In 2D it is a gradient, so a closed flow cannot feel it."""
        def energies(omega):
            case = self.case(
                Mesh((16, 16)), nu=0.01, dt=0.1, end=2, tolerance=1e-10,
                functions="psi { type psiMonitor; log false; }",
                expressions='variables ("a = pi()*pos().x()" "b = pi()*pos()'
                '.y()"); initialU "vector(sin(a)*sin(a)*sin(2*b),'
                ' -sin(2*a)*sin(b)*sin(b), 0)";')
            table = in_frame(case, omega).run().table("psi", "psi.dat")
            self.assertLess(max(map(abs, table["energyResidual"])), 1e-6)
            return table["kineticEnergy"]

        still = energies(0)
        for omega, share in ((1, 1e-4), (10, 2e-3), (100, 0.05)):
            self.assertLess(distance(energies(omega), still), share * still[0])

    def paddle(self, n, **settings):
        mesh = quarter_ring((8 * n, 12 * n), solid=lambda i, j, k:
                            i < 3 * n and 5 * n <= j < 7 * n)
        return in_zone(
            self.case(mesh, nu=0.05, **settings), mesh, still="",
            holds=lambda i, j, k: i < 5 * n)

    def test_a_paddle_in_a_zone_stirs_as_in_the_stock_solver(self):
        ours = self.paddle(2, **STEADY, functions=FORCES.format("xMax")).run()
        stock = for_pimple(self.paddle(
            4, dt=0.05, end=15, functions=FORCES.format("xMax").replace(
                "feForces;", "forces; libs (forces); rho rhoInf;")))
        stock.call("pimpleFoam")
        theirs = stock.rows("loads", "moment.dat")[1][-1][3]
        self.assertAlmostEqual(torque(ours) / theirs, 1, delta=0.03)

        # phi is relative, so none crosses the paddle
        self.assertLess(max(map(abs, ours.field("phi", "solid"))), 1e-10)

    def test_a_far_field_acts_as_in_the_stock_solver(self):
        def make(n):
            return in_frame(self.case(
                Mesh((n, n), transform=lambda x, y, z: (x - 0.5, y - 0.5, z)),
                U={".M..": f"type SRFFreestreamVelocity; UInf (1 0 0); {ZERO}"},
                nu=0.01, dt=0.02, end=4, initial="(1 0 0)"), 0.1)

        ours = make(9).run()
        stock = for_pimple(make(27))
        stock.call("SRFPimpleFoam")
        self.assertLess(distance(ours.field("U")[3 * 40:3 * 41],
                                 stock.field("U")[3 * 364:3 * 365]), 0.03)

    def test_bad_frames_are_refused_by_name(self):
        mesh = quarter_ring((2, 4))
        box = Mesh((2, 2), types=cyclic("x"))
        shifted = in_frame(self.case(mesh))
        shifted.append("constant/SRFProperties", "origin (0.1 0 0);")
        for case, *words in (
                (shifted, "SRFProperties", "cyclic"),
                (in_zone(self.case(mesh), mesh, axis="(1 0 0)"), "MRFProp",
                 "empty direction"),
                (in_zone(self.case(mesh), mesh, holds=lambda *box: False),
                 "rotor", "empty"),
                (in_zone(self.case(box), box), "cyclic"),
                (in_zone(self.case(Mesh((2, 2)), U={"yMax": "type slip;"}),
                         box), "yMax", "slip"),
                (in_frame(in_zone(self.case(mesh), mesh)), "SRFProperties"),
                (in_frame(self.case(box)), "SRFProperties", "cyclic"),
                (self.case(mesh, U={"xMax": AT_REST}), "xMax", "SRFProp")):
            with self.subTest(words=words):
                self.assert_refused(case, *words)

    def test_porosity_properties_give_the_drop_of_darcy_and_forchheimer(self):
        mesh = channel_mesh()
        case = self.channel(mesh, U={"y.*": "type slip;"}, **STEADY,
                            control="application porousSimpleFoam;")
        case.write_zones(mesh, plug=lambda i, j, k: 2 <= i < 6)
        case.write("constant/porosityProperties", """filter {
            type DarcyForchheimer; cellZone plug; d (50 50 50); f (4 4 4);
            coordinateSystem { origin (0 0 0); e1 (1 0 0); e2 (0 1 0); } }""")
        self.assertAlmostEqual(case.run().field("p")[0], 5 + 2, 3)


class SteppedZone(ChannelTest):
    def test_it_keeps_angular_momentum(self):
        """A paddle in a round tank."""
        def place(x, y, z):
            # Square cells in the middle, and rings towards the wall
            a, b = 2 * x - 1, 2 * y - 1
            ring = max(abs(a), abs(b))
            scale = 1 - ring ** 2 * (1 - ring / (math.hypot(a, b) or 1))
            return a * scale, b * scale, z

        mesh = Mesh((24, 24), transform=place, types={
            "tank": "type wall;", "solid": "type wall;"},
            solid=lambda i, j, k: 7 <= i < 17 and 11 <= j < 13,
            rename=lambda side, box: "tank" if side[0] in "xy" else side)

        def in_disc(i, j, k):
            return math.hypot(i - 11.5, j - 11.5) < 8.5

        def torques(ranks):
            case = in_zone(self.case(
                mesh, nu=0.01, **STEADY, functions=FORCES.format("solid")
                + FORCES.format("tank").replace("loads", "tank")),
                mesh, still="tank", holds=in_disc).run(ranks)
            return torque(case), last(case, "tank", "moment.dat")["total_z"]

        for ranks in (1, 2):
            rotor, tank = torques(ranks)
            self.assertAlmostEqual(-tank / rotor, 1, delta=0.005)
