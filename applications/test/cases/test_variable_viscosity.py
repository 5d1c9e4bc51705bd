# SPDX-License-Identifier: GPL-3.0-or-later
"""OpenFOAM's viscosity models, against exact solutions."""

from foamcase import GRADIENT, TIGHT, CaseTest, fixed, orders, warnings
from manufactured import (cos, errors, exact_flow, sin, strain_rate_squared, t,
                          x, y)
from meshes import Mesh

CARREAU = """transportModel BirdCarreau;
    BirdCarreauCoeffs { nu0 0.5; nuInf 0.01; k 1; n 0.5; }"""


def carreau_flow(u, p, open_outlet):
    nu = 0.01 + 0.49 * (1 + strain_rate_squared(u)) ** -0.25
    settings = exact_flow(u, p, nu, open_outlet)
    settings["functions"] += "psi { type psiMonitor; log false; }"
    return {**settings, "nu": CARREAU}


class VariableViscosity(CaseTest):
    def test_manufactured_flow_in_space(self):
        u = [sin(2 * x) * cos(2 * y) + 2, -cos(2 * x) * sin(2 * y) + x * x]
        for open_outlet in (False, True):
            for control in ("Leray", "none"):
                cases = [self.case(
                    Mesh((n, n), "mixed", 0.15), dt=0.01, end=0.3,
                    tolerance=TIGHT,
                    splitting=f"gamma 2; divergenceControl {control};",
                    **carreau_flow(u, sin(x + 2 * y), open_outlet)).run()
                    for n in (16, 32)]

                for norm in ("U_L2", "p_L2"):
                    (observed,) = orders([errors(c)[norm] for c in cases])
                    self.assertGreater(observed, 1.7)

                balance = cases[0].table("psi", "psi.dat")["energyResidual"]
                self.assertLess(max(map(abs, balance)), 1e-9)

    def test_manufactured_flow_in_time(self):
        swing = 1 + sin(3 * t)
        u = [swing * (x + 2 * y), swing * (x - y)]
        found = [errors(self.case(
            Mesh((3, 3)), dt=dt, end=1, splitting="alpha 1; gamma 2;",
            **carreau_flow(u, cos(t) * x, True)).run()) for dt in (0.02, 0.01)]

        for norm in ("U_L2", "p_L2"):
            (observed,) = orders([row[norm] for row in found])
            self.assertAlmostEqual(observed, 2, delta=0.2)

    def test_power_law_channel(self):
        for n in (0.5, 1.5, 2):
            # Half width 1/2, k = 1 and a pressure gradient of 2
            power = 1 + 1 / n
            peak = 2 ** (1 / n) / power * 0.5 ** power
            profile = (f"{2 ** (1 / n) / power}*({0.5 ** power}"
                       f" - pow(mag(pos().y() - 0.5), {power}))")

            found = [errors(self.case(
                Mesh((4, cells)), dt=0.02, end=4, U={"x.*": GRADIENT},
                p={"xMin": fixed(2), "xMax": fixed(0)},
                nu="transportModel powerLaw; powerLawCoeffs"
                f"{{ k 1; n {n}; nuMin 1e-2; nuMax 1e2; }}",
                functions=f'error {{ type feError; U "vector({profile}, 0, 0)";'
                "log false; }").run())["U_L2"] for cells in (16, 32)]

            self.assertGreater(orders(found)[0], 1.7)
            self.assertLess(found[1], 0.002 * peak)


class YieldStress(CaseTest):
    """A channel of height 2, with a flow rate or a gradient of one."""

    def channel(self, model, given_flow=0, **settings):
        inlet = (dict(U={"xMin": fixed(f"({given_flow / 2} 0 0)"),
                         "xMax": GRADIENT}, p={"xMax": fixed(0)})
                 if given_flow else
                 dict(U={"x.*": GRADIENT},
                      p={"xMin": fixed(20), "xMax": fixed(0)}))
        case = self.case(
            Mesh((10, 15), transform=lambda x, y, z: (20 * x, 2 * y, z)),
            nu=f"transportModel {model}", tolerance=1e-6, **inlet, **settings,
            solution='SIMPLE { residualControl { "U|p" 1e-3; } }',
            functions="at { type feProbes; fields (U p); probeLocations "
            "((12 1 0.5) (16 1 0.5)); }").run()
        self.assertFalse(warnings(case.log))

        _, first, second = case.rows("at", "p")[1][-1]
        return case.rows("at", "U")[1][-1][1], (first - second) / 4

    def test_a_bingham_plug_whose_edge_lies_inside_an_element(self):
        model = "HerschelBulkley; nu0 1e5; tau0 0.5; k 0.1; n 1;"
        for settings in (dict(ddt="steadyState", dt=1, end=300),
                         dict(dt=5, end=100)):
            for flow in (0, 25 / 12):
                speed, gradient = self.channel(model, flow, **settings)
                self.assertAlmostEqual(speed, 1.25, delta=0.0125)
                self.assertAlmostEqual(gradient, 1, delta=0.01)

    def test_a_strongly_thinning_fluid(self):
        for n in (0.2, 0.3):
            speed, _ = self.channel(
                f"powerLaw; k 1; n {n}; nuMin 1e-3; nuMax 1e5;",
                ddt="steadyState", dt=1, end=100)
            self.assertAlmostEqual(speed * (n + 1) / n, 1, delta=0.005)
