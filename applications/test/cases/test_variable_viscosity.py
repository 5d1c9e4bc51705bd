# SPDX-License-Identifier: GPL-3.0-or-later
"""OpenFOAM's viscosity models, against exact solutions."""

from foamcase import GRADIENT, CaseTest, fixed, orders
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
