# SPDX-License-Identifier: GPL-3.0-or-later
"""Channel flows that the elements hold exactly, and what is written of them."""

import re
from statistics import median

from foamcase import GRADIENT, CaseTest, distance, expression, fixed
from meshes import Mesh

PROFILE = "vector(6*pos().y()*(1 - pos().y()), 0, 0)"

# With nu = 0.1, the pressure falls by 1.2 along the channel
POISEUILLE = dict(U={"xMin": expression(PROFILE), "xMax": GRADIENT},
                  p={"xMax": fixed(7)}, expressions=f'initialU "{PROFILE}";')

LOADS = """patches (yMin); rho rhoInf; rhoInf 2; pRef 4; CofR (0 0 0.25);
    dragDir (1 0 0); liftDir (0 1 0); magUInf 2; lRef 3; Aref 5;"""


def thin(x, y, z):
    return x, y, z / 2


class Channel(CaseTest):
    def test_forces_probes_and_energy_are_exact(self):
        case = self.case(
            Mesh((4, 4), "prism", 0.2, thin), **POISEUILLE, functions=f"""
            f {{ type feForces; {LOADS} }} c {{ type feForceCoeffs; {LOADS} }}
            probes {{ type feProbes; fields (U p); probeLocations
                      ((0.3 0.25 0.1) (5 5 0.1) (0 1 0.1)); }}
            psi {{ type psiMonitor; }}""").run()

        def last(name, file, *columns):
            table = case.table(name, file)
            return [table[column][-1] for column in columns]

        # Density times depth is one; the pressure is 5 + 1.2 (1 - x) over pRef
        for found, exact in (
                (last("f", "force.dat", "total_x", "total_y", "pressure_y",
                      "viscous_x", "viscous_y"), [0.6, -5.6, -5.6, 0.6, 0]),
                (last("f", "moment.dat", "total_x", "total_z"), [0, -2.7]),
                (last("c", "coefficient.dat", "Cd", "Cl", "CmPitch"),
                 [0.6 / 20, -5.6 / 20, 2.7 / 60]),
                (last("psi", "psi.dat", "psi", "kineticEnergy", "divU",
                      "energyResidual", "netFlux"), [1, 0.6, 0, 0, 0]),
                (case.rows("probes", "U")[1][-1][1:4], [1.125, 0, 0]),
                (case.rows("probes", "p")[1][-1][1:], [7.84, -1e300, 8.2]),
                ([sum(case.field("phi", "xMax"))], [0.5])):
            self.assertLess(distance(found, exact), 1e-9, (found, exact))
        self.assertIn("lies outside the mesh", case.log)

    def test_stock_function_objects_see_each_step(self):
        case = self.case(Mesh((4, 40), transform=thin), **POISEUILLE,
                         functions=f"""
            f {{ type forces; libs ("libforces.so"); {LOADS} }}
            probes {{ type probes; libs ("libsampling.so"); fields (p);
                      probeLocations ((0.375 0.51 0.25)); }}
            rate {{ type surfaceFieldValue; libs ("libfieldFunctionObjects.so");
                    regionType patch; name xMax; operation sum; fields (phi);
                    writeFields false; }}""").run()

        self.assertLess(distance(case.rows("probes", "p")[1][0], [0.1, 7.75]),
                        1e-9)
        self.assertLess(
            distance(case.rows("rate", "surfaceFieldValue.dat")[1][0],
                     [0.1, 0.5]), 1e-9)
        self.assertLess(
            distance(case.rows("f", "force.dat")[1][0][1:3], [0.6, -5.6]), 0.02)

    def test_a_pressure_difference_or_a_force_drives_the_flow(self):
        for settings in (
                dict(p={"xMin": fixed(1.2), "xMax": fixed(0)}),
                dict(p={"x.*": fixed(0)},
                     expressions='bodyForce "vector(1.2, 0, 0)";')):
            case = self.case(Mesh((3, 3)), U={"x.*": GRADIENT}, dt=0.25, end=25,
                             **settings).run()
            self.assertAlmostEqual(sum(case.field("phi", "xMax")), 1, places=6)

    def test_a_fixed_gradient_is_a_traction(self):
        case = self.case(
            Mesh((3, 3), distortion=0.2), p={"xMax": fixed(2)}, dt=0.5, end=40,
            U={".*": expression("vector(0, 3*pos().x(), 0)"),
               "xMax": "type fixedGradient; gradient uniform (0 3 0);"},
            functions='e { type feError; U "vector(0, 3*pos().x(), 0)"; p "2";'
            "log no; }").run()
        self.assertLess(case.table("e", "error.dat")["U_H1"][-1], 1e-6)

    def test_plane_and_depth_do_not_matter(self):
        def run(shift, depth):
            def turn(v):
                return (*v[shift:], *v[:shift])

            inflow = "({} {} {})".format(*turn((1, 0.2, 0)))
            case = self.case(
                Mesh((5, 4), "mixed", 0.2,
                     lambda x, y, z: turn((x, y, 3 + depth * z))),
                U={"xMin": fixed(inflow), "xMax": GRADIENT},
                p={"xMax": fixed(0)}).run()
            U = case.field("U")
            return (case.field("p") + U[-shift % 3::3] + U[(1 - shift) % 3::3]
                    + [flux / depth for flux in case.field("phi")])

        reference = run(0, 1)
        self.assertLess(distance(run(1, 1e-3), reference), 1e-9)
        self.assertLess(distance(run(2, 50), reference), 1e-9)

    def test_a_uniform_inlet_keeps_its_flow_rate_and_the_walls_stay_shut(self):
        for mesh in (Mesh((4, 4)), Mesh((3, 3, 3), "tet", 0.1)):
            for pair in ("TaylorHood", "equalOrder"):
                case = self.case(
                    mesh, U={"xMin": fixed("(2 0.5 0)"), "xMax": GRADIENT},
                    p={"xMax": fixed(0)}, fe=f"elements {pair};").run()
                self.assertIn("projecting it", case.log)
                self.assertAlmostEqual(sum(case.field("phi", "xMin")), -2)
                self.assertEqual(set(case.field("phi", "yMin")), {0})

    def test_the_corners_of_a_lid_belong_to_the_walls(self):
        mesh = Mesh((4, 4))
        case = self.case(mesh, U={"yMax": fixed("(1 0 0)")}).run()
        speeds = case.field("pointU")[::3]
        lid = {x: u for (x, y, _), u in zip(mesh.points, speeds) if y == 1}
        self.assertEqual([lid[x] for x in sorted(lid)], [0, 1, 1, 1, 0])
        self.assertAlmostEqual(sum(case.field("p")), 0)

    def test_adjusted_steps_keep_maxCo_and_hit_the_write_times(self):
        case = self.case(
            Mesh((8, 8)), p={"xMax": fixed(0)}, dt=0.01, end=1,
            U={"xMin": expression(f"(1 + time())*{PROFILE}"), "xMax": GRADIENT},
            control="adjustTimeStep yes; maxCo 0.5; maxDeltaT 1;"
            "writeControl adjustableRunTime; writeInterval 0.25;").run()

        courant = [float(x) for x in re.findall(r" max: (\S+)", case.log)]
        # OpenFOAM stretches and shrinks steps to meet the write times
        self.assertAlmostEqual(median(courant[10:]), 0.5, delta=0.04)
        self.assertEqual(case.times(), ["0", "0.25", "0.5", "0.75", "1"])
        self.assertAlmostEqual(sum(case.field("phi", "xMax")), 2, delta=0.002)
