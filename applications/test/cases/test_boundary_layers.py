# SPDX-License-Identifier: GPL-3.0-or-later
"""Turbulent layers that grow along a wall, and that leave a sharp edge."""

import math

from foamcase import GRADIENT, CaseTest, distance, fixed, warnings
from meshes import Mesh, cyclic
from turbulent import FIELDS, friction, set_up

SHEAR = """shear { type wallShearStress; libs (fieldFunctionObjects);
    writeControl writeTime; }"""

WALLS = dict.fromkeys(("yMin", "yMax", "solid"), "type wall;")


class FlatPlate(CaseTest):
    def test_a_resolved_layer_settles_at_NASA_s_friction(self):
        """Re 5e6 for a unit of length, and y+ 1 in the first cell."""
        def place(x, y, z):
            return (1.25 * x - 0.25,
                    0.1 * math.expm1(7.7 * y) / math.expm1(7.7), z)

        mesh = Mesh(
            (100, 40), transform=place,
            rename=lambda side, box:
                "ahead" if side == "yMin" and box[0] < 20 else side,
            types={"yMin": "type wall;", "ahead": "type symmetryPlane;"})
        case = set_up(
            self.scratch(), mesh, "SpalartAllmaras", nu=2e-7, end=400,
            U={"xMin": fixed("(1 0 0)"), "xMax|yMax": GRADIENT},
            p={"xMax|yMax": fixed(0)}, functions=SHEAR)
        case.write("constant/fvOptions", "")
        for name in ("nut", "nuTilda"):
            case.write_field(name, "volScalarField", "0 2 -1", "uniform 6e-7",
                             {".*": GRADIENT, "xMin": fixed(6e-7),
                              "yMin": fixed(0)})

        self.assertEqual(warnings(case.run().log), [])
        shear = [-2 * s for s in case.field("wallShearStress", "yMin")[::3]]
        self.assertAlmostEqual(shear[77] / 0.0027056, 1, delta=0.03)
        self.assertEqual(shear[20:75], sorted(shear[20:75], reverse=True))


class Ribs(CaseTest):
    def ribbed(self, n, **settings):
        """A periodic channel with a square block on its lower wall."""
        def solid(i, j, k):
            return all(n[d] <= 4 * x < 2 * n[d]
                       for d, x in ((0, i), (2, k))[:len(n) - 1]) \
                and 4 * j < n[1]

        return self.walled(Mesh(n, solid=solid, types={
            **cyclic("x"), **WALLS, **(cyclic("z") if len(n) == 3 else {})}),
            **settings)

    def walled(self, mesh, **settings):
        case = set_up(self.scratch(), mesh, **settings)
        for name in (*FIELDS, "nut"):
            case.replace(f"0/{name}", r'"y\.\*"', '"y.*|solid"')
        return case

    def test_the_flow_leaves_an_edge_at_speed_and_the_walls_hold_the_push(self):
        case = self.ribbed((24, 24), end=400, functions="""
            f { type feForces; patches ("y.*" solid); rhoInf 1; CofR (0 0 0); }
            lip { type feProbes; fields (U); writeControl writeTime;
                  probeLocations ((0.5 0.25 0.5)); }""").run()
        self.assertGreater(case.rows("lip", "U")[1][-1][1], 0.3)

        def share(start):
            force = case.rows("f", "force.dat", start)[1][-1][1]
            return force / (friction(case.log) * 15 / 16)

        self.assertAlmostEqual(share("0"), 1, delta=0.03)

        case.append("system/fvSchemes", "ddtSchemes { default backward; }")
        case.append("system/controlDict", "application pimpleFoam;"
                    " deltaT 0.002; endTime 400.1; writeInterval 0.1;")
        case.run()
        self.assertAlmostEqual(share("400"), 1, delta=0.03)

    def test_an_edge_stays_free_where_it_ends_on_another_wall(self):
        """So between slip walls, the flow over a rib is the same across."""
        def speeds(ranks, order):
            mesh = Mesh(
                (8, 8, 4), solid=lambda i, j, k: i in (2, 3) and j < 2,
                transform=lambda x, y, z: (x, y, 40 * z),
                types={**cyclic("x"), **WALLS})
            case = self.walled(
                mesh, steady=False, dt=0.02, end=0.1, U={"z.*": "type slip;"},
                fe=f"order {order}; stabilisation none;",
                splitting="continuityTolerance 1e-7; gamma 1;",
                functions="""lip { type feProbes; fields (U);
                    probeLocations ((0.25 0.25 0) (0.25 0.25 20)); }""")
            for name in (*FIELDS, "nut"):
                case.append(f"0/{name}",
                            'boundaryField { "z.*" { type zeroGradient; } }')
            return case.run(ranks).rows("lip", "U")[1][-1][1:]

        for ranks, order in ((1, 1), (3, 1), (1, 2)):
            at_lip = speeds(ranks, order)
            self.assertGreater(at_lip[0], 0.3)
            self.assertLess(distance(at_lip[:3], at_lip[3:]), 1e-4)

    def test_three_ranks_free_the_same_edges(self):
        serial, parallel = (
            self.ribbed((8, 4, 8), steady=False, dt=0.02, end=0.1,
                        splitting="continuityTolerance 1e-7;").run(ranks)
            for ranks in (1, 3))
        self.assertLess(distance(serial.field("U"), parallel.field("U")), 1e-5)
