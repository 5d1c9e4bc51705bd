# SPDX-License-Identifier: GPL-3.0-or-later
"""A channel of 2 by 1 between walls, for cases that stock solvers run too."""

import re

from foamcase import GRADIENT, CaseTest, expression, fixed
from meshes import Mesh

ZERO = "value uniform (0 0 0);"
SLIP = {"y.*": "type slip;"}
WALLS = dict.fromkeys(("yMin", "yMax"), "type wall;")
PARABOLA = expression("vector(6*pos().y()*(1 - pos().y()), 0, 0)")

STOCK_SOLUTION = """solvers {
    "p.*" { solver PCG; preconditioner DIC; tolerance 1e-7; }
    "U.*" { solver PBiCGStab; preconditioner DILU; tolerance 1e-7; } }
    PIMPLE { nOuterCorrectors 2; nCorrectors 2; pRefCell 0; pRefValue 0; }"""


def channel_mesh(n=(8, 4), **options):
    return Mesh(n, transform=lambda x, y, z: (2 * x, y, z),
                **{"types": WALLS, **options})


def probes(kind, *points, fields="U p", entries=""):
    places = " ".join(f"({x} {y} 0.5)" for x, y in points)
    return (f"at {{ type {kind}; fields ({fields}); {entries}"
            f" probeLocations ({places}); }}")


def outflows(log, patch):
    """The flux through a patch in each step."""
    return [float(x) for x in
            re.findall(rf"(?m)^Outflow of.*\b{patch} ([-+.e\d]+)", log)]


def for_pimple(case):
    case.replace("constant/transportProperties", r"\nnu ",
                 "\ntransportModel Newtonian; nu ")
    case.write("constant/turbulenceProperties", "simulationType laminar;")
    case.write("system/fvSolution", STOCK_SOLUTION)
    return case


class ChannelTest(CaseTest):
    def channel(self, mesh=None, U=None, p=None, **settings):
        """By default a unit plug flow enters at xMin, and p is 0 at xMax."""
        return self.case(
            mesh or channel_mesh(),
            U={"xMin": fixed("(1 0 0)"), "xMax": GRADIENT, **(U or {})},
            p={"xMax": fixed(0), **(p or {})}, **settings)

    def driven(self, U=None, p=None, **settings):
        """By default a unit pressure at xMin drives the flow."""
        return self.channel(U={"xMin": GRADIENT, **(U or {})},
                            p={"xMin": fixed(1), **(p or {})}, **settings)

    def rate(self, case, patch="xMax"):
        return sum(case.field("phi", patch))
