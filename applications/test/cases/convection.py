# SPDX-License-Identifier: GPL-3.0-or-later
"""Cases with heat, and with scalars."""

import math

from foamcase import GRADIENT, WALL, CaseTest, fixed
from meshes import Mesh

HEAT_FLUX = "q { type feWallHeatFlux; patches (\".M..\"); log false; }"
CONVERGED = "SIMPLE { residualControl { U 1e-5; T 1e-5; } }"


def towards_walls(x, strength=0.7):
    return x - strength * math.sin(2 * math.pi * x) / (2 * math.pi)


def last(case, name, file, time="0"):
    return {column: values[-1]
            for column, values in case.table(name, file, time).items()}


def wall_heat(case, time="0"):
    return last(case, "q", "wallHeatFlux.dat", time)


def set_cells(case, name, value_at):
    """Give a scalar its values at the cell centres."""
    case.call("postProcess", "-func", "writeCellCentres", "-time", "0")
    centres = case.field("C", time="0")
    values = [repr(value_at(*centres[i:i + 3]))
              for i in range(0, len(centres), 3)]
    case.replace(f"0/{name}", r"internalField[^;]*;",
                 f"internalField nonuniform List<scalar> {len(values)}"
                 f"({' '.join(values)});")
    return case


def add_scalar(case, patches=None, entries="D 0;", name="s", initial=0):
    case.write_field(name, "volScalarField", "0 0 0", f"uniform {initial}",
                     {".*": GRADIENT, **(patches or {})})
    case.replace("system/fvSolution", r'solvers {\s*"',
                 f'solvers {{ "{name}|')
    case.append("system/controlDict",
                f"functions {{ {name} {{ type feScalarTransport; log false;"
                f" field {name}; {entries} }} }}")
    return case


def restarted(case, half, ranks=1):
    """Run a case to some time, and from there to its end."""
    case.append("system/controlDict", f"writeInterval {half};")
    whole = (case.folder / "system/controlDict").read_text()
    case.append("system/controlDict", f"endTime {half};")
    case.run()
    (case.folder / "system/controlDict").write_text(whole)
    case.run(ranks)
    assert "Continuing from the restart" in case.log
    assert "from its cell values" not in case.log
    return case


class HeatTest(CaseTest):
    def heated(self, mesh, T=None, g="(0 -1 0)", nu=0.1, beta=1, Pr=1, TRef=0,
               T0=0, p=None, **settings):
        """T and p: the conditions of the patches that are not insulated."""
        case = self.case(
            mesh, nu=f"transportModel Newtonian; nu {nu}; beta {beta};"
            f" TRef {TRef}; Pr {Pr}; Prt 1;", **settings)
        (case.folder / "0/p").unlink()
        case.write_field(
            "p_rgh", "volScalarField", "0 2 -2", "uniform 0",
            {".*": "type fixedFluxPressure; value uniform 0;", **(p or {})})
        case.write_field("T", "volScalarField", "0 0 0", f"uniform {T0}",
                         {".*": GRADIENT, **(T or {})})
        case.replace("0/T", r"\[0 0 0 0", "[0 0 0 1")
        case.write("constant/g", f"dimensions [0 1 -2 0 0 0 0]; value {g};",
                   "uniformDimensionedVectorField")
        case.replace("system/fvSolution", r"U\|p", "U|p_rgh|T")
        return case

    def cavity(self, Ra, n=8, mesh=None, **settings):
        """The cavity that is heated from a side, in units of diffusion."""
        mesh = mesh or Mesh((n, n), transform=lambda x, y, z: (
            towards_walls(x), towards_walls(y), z))
        return self.heated(mesh, **{
            "T": {"xMin": fixed(301), "xMax": fixed(300)}, "T0": 300.5,
            "TRef": 300, "nu": 0.71, "Pr": 0.71, "beta": 0.01,
            "g": f"(0 {-71 * Ra} 0)", "functions": HEAT_FLUX,
            "U": {".*": WALL}, **settings})

    def steady_cavity(self, Ra, **settings):
        return self.cavity(Ra, **{"ddt": "steadyState", "dt": 1, "end": 500,
                                  "solution": CONVERGED, **settings})
