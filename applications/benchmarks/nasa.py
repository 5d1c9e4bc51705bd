# SPDX-License-Identifier: GPL-3.0-or-later
"""Two cases of NASA's Turbulence Modeling Resource, beside simpleFoam.

The right values are those of its code CFL3D on its finest meshes.
"""

from fields import patch_values, write_geometry
from report import Report
from runs import CASES, SOLVER, Case
from tutorials import prepared

PEER = "simpleFoam"
STRESS = """#remove functions
functions { stress { type wallShearStress; writeControl writeTime;
    libs ("libfieldFunctionObjects.so"); } }"""

PLATE_SPEED = 69.44
STATION = 0.97
FRICTION = {"SpalartAllmaras": 0.0027056, "kOmegaSST": 0.0026909}

STEP_HEIGHT = 0.0127
REATTACHMENT = {"SpalartAllmaras": 6.07, "kOmegaSST": 6.54}

# Three times the step's viscosity comes in
STEP_NU_TILDA = """internalField uniform 4.68e-5;
boundaryField { inlet { value $internalField; }
    "(upperWall|lowerWall)" { type fixedValue; value uniform 0; } }"""


def shear_along(case: Case, patch: str) -> list[tuple[float, float]]:
    """x, and the stress on the wall in that direction."""
    write_geometry(case)
    stress = patch_values(case, "wallShearStress", patch)[::3]
    return sorted(zip(patch_values(case, "Cx", patch), (-s for s in stress)))


def plate_case(model: str, resolved: bool) -> Case:
    case = Case("plate", CASES / "plate")
    case.set("constant/turbulenceProperties", model=model)
    case.append("system/controlDict", STRESS)
    if not resolved:
        case.set("system/blockMeshDict", n=56, ratio=170)
        case.set("0/k", wall="kqRWallFunction")
        case.set("0/nut", wall="nutkWallFunction" if model == "kOmegaSST"
                 else "nutUSpaldingWallFunction")
    case.run("blockMesh")
    return case


def plate_friction(case: Case) -> float:
    shear = shear_along(case, "plate")
    (a, f), (b, g) = next(pair for pair in zip(shear, shear[1:])
                          if pair[1][0] > STATION)
    return 2 * (f + (g - f) * (STATION - a) / (b - a)) / PLATE_SPEED ** 2


def flat_plate(report: Report) -> None:
    """The skin friction of a turbulent flat plate at x = 0.97."""
    rows = []
    for wall, bound in (("resolved", 2), ("wall function", 5)):
        for model, right in FRICTION.items():
            for program in (PEER, SOLVER):
                case = plate_case(model, wall == "resolved")
                run = case.run(program)
                error = 100 * (plate_friction(case) / right - 1)
                rows.append((wall, model, program, f"{error:+.2f}%",
                             run.seconds))
            report.at_most(f"plate, {wall}, {model}: error of Cf, %",
                           abs(error), bound)
    report.table(["wall", "model", "solver", "error of Cf", "CPU time, s"],
                 rows)


def step_case(model: str) -> Case:
    case = prepared("backwardFacingStep2D")
    case.append("system/controlDict", STRESS)
    if model == "SpalartAllmaras":
        case.append("constant/turbulenceProperties",
                    f"RAS {{ RASModel {model}; }}")
        case.append("0/nuTilda", STEP_NU_TILDA)
        case.append("system/fvSchemes", "divSchemes { div(phi,nuTilda)"
                    " bounded Gauss limitedLinear 1; }")
        case.append("system/fvSolution", "solvers { nuTilda { solver"
                    " smoothSolver; smoother symGaussSeidel; relTol 0.1;"
                    " tolerance 1e-10; } }")
    return case


def reattachment(case: Case) -> float:
    """The last zero of the stress, in heights of the step."""
    shear = shear_along(case, "lowerWall")
    (a, f), (b, g) = [pair for pair in zip(shear, shear[1:])
                      if pair[0][1] < 0 <= pair[1][1]][-1]
    return (a + (b - a) * f / (f - g)) / STEP_HEIGHT


def backward_step(report: Report) -> None:
    """Where the flow of the tutorial backwardFacingStep2D reattaches."""
    rows = []
    for model, right in REATTACHMENT.items():
        for program in (PEER, SOLVER):
            case = step_case(model)
            run = case.run(program)
            found = reattachment(case)
            error = 100 * (found / right - 1)
            rows.append((model, program, found, f"{error:+.1f}%", run.seconds))
        report.at_most(f"step, {model}: error of the reattachment, %",
                       abs(error), 3)
    report.table(["model", "solver", "x/H", "error", "CPU time, s"], rows)
