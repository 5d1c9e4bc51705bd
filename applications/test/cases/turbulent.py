# SPDX-License-Identifier: GPL-3.0-or-later
"""A plane channel with a turbulence model, for us and for the stock solvers."""

import math
import re

from foamcase import GRADIENT, WALL, fixed
from meshes import Mesh, cyclic

SCHEMES = """
divSchemes { default Gauss linear; "div\\(phi,[^U].*" bounded Gauss upwind; }
wallDist { method meshWave; }"""

SOLUTION = """
solvers {
"(p|p_rgh)(Final)?" { solver PCG; preconditioner DIC; tolerance 1e-10; }
"(U|T|k|epsilon|omega|nuTilda|R)(Final)?"
{ solver PBiCGStab; preconditioner DILU; tolerance 1e-13; maxIter 50; } }
SIMPLE { pRefCell 0; pRefValue 0; consistent yes; }
PIMPLE { pRefCell 0; pRefValue 0; nCorrectors 2; }
relaxationFactors { equations { "U|T" 0.98; "k|epsilon|omega|nuTilda" 0.9; } }
"""

PUSH = """push { type meanVelocityForce; selectionMode all; fields (U);
    Ubar (1 0 0); }"""

# The dimensions, the first value and the wall's condition
FIELDS = {"k": ("0 2 -2", 3e-3, "kqRWallFunction"),
          "epsilon": ("0 2 -3", 3e-4, "epsilonWallFunction"),
          "omega": ("0 0 -1", 1, "omegaWallFunction"),
          "nuTilda": ("0 2 -1", 2e-3, "fixedValue")}


def channel_mesh(n=(2, 20), stretch=0, shape="hex"):
    """Between walls at y = -1 and 1. stretch draws the cells towards them."""
    def place(x, y, z):
        y = 2 * y - 1
        return (x, math.tanh(stretch * y) / math.tanh(stretch) if stretch
                else y, z)

    types = {**cyclic("x"), "yMin": "type wall;", "yMax": "type wall;",
             **(cyclic("z") if len(n) == 3 else {})}
    return Mesh(n, shape, transform=place, types=types)


def set_up(case, mesh, model="kEpsilon", wall="nutkWallFunction", nu=1e-5,
           steady=True, kind="RAS", entries="", control="", U=None,
           **settings):
    times = {"dt": 1, "end": 600, "ddt": "steadyState"} if steady else {}
    application = "simpleFoam" if steady else "pimpleFoam"
    case.set_up(mesh, nu=f"transportModel Newtonian; nu {nu};",
                U={"y.*": WALL, **(U or {})}, initial="(1 0 0)",
                control=f"application {application}; {control}",
                **{**times, **settings})
    case.append("system/fvSchemes", SCHEMES)
    case.append("system/fvSolution", SOLUTION)
    case.write("constant/fvOptions", PUSH)
    case.write("constant/turbulenceProperties",
               f"simulationType {kind}; {kind} {{ {kind}Model {model};"
               f" turbulence on; {entries} }}")

    for name, (dimensions, value, condition) in {
            **FIELDS, "nut": ("0 2 -1", 0, wall)}.items():
        own = 0 if condition == "fixedValue" else value
        case.write_field(
            name, "volScalarField", dimensions, f"uniform {value}",
            {"y.*": f"type {condition}; value uniform {own};"})
    return case


def add_heat(case, low, Pr=0.7):
    """The upper wall is at 300 K. There is no buoyancy."""
    case.append("system/controlDict",
                "application buoyantBoussinesqSimpleFoam;")
    case.append("constant/transportProperties",
                f"beta 0; TRef 300; Pr {Pr}; Prt 0.85;")
    case.write("constant/g", "dimensions [0 1 -2 0 0 0 0]; value (0 0 0);",
               "uniformDimensionedVectorField")
    case.write_field("p_rgh", "volScalarField", "0 2 -2", "uniform 0",
                     {"y.*": GRADIENT})
    case.write_field("T", "volScalarField", "0 0 0", "uniform 300",
                     {"yMin": low, "yMax": fixed(300)})
    case.replace("0/T", r"\[0 0 0 0", "[0 0 0 1")
    case.write_field(
        "alphat", "volScalarField", "0 2 -1", "uniform 0",
        {"y.*": "type alphatJayatillekeWallFunction; Prt 0.85;"
                " value uniform 0;"})
    return case


def settled(case, program="simpleFoam"):
    """The log of a stock solver. p and Uy are rounding, and never settle."""
    case.append("system/controlDict", "endTime 6000; writeInterval 6000;")
    case.append("system/fvSolution",
                'SIMPLE { residualControl { "k|nuTilda" 1e-6; T 1e-7; } }')
    return case.call(program)


def friction(log):
    """The last driving gradient, which is the shear stress on a wall."""
    return float(re.findall(r"pressure gradient = (\S+)", log)[-1])
