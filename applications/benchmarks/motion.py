# SPDX-License-Identifier: GPL-3.0-or-later
"""Meshes that move: the time to the forces, and the cost of a step."""

import math
import statistics

from report import Report
from runs import PEER, SOLVER, TUTORIALS, Case, Run

PERIOD = 1 / 0.156

# Cells outwards, in the wake and in each other quarter, and steps in a swing
FINEST = (28, 16, 8, 200)
LADDERS = {SOLVER: ((10, 6, 3, 50), (12, 6, 4, 64), (14, 8, 4, 100),
                    (21, 12, 6, 150)),
           PEER: ((64, 36, 18, 300), (128, 72, 36, 600))}

POINTS = """FoamFile { version 2.0; format ascii; class pointVectorField;
    object pointDisplacement; }
dimensions [0 1 0 0 0 0 0]; internalField uniform (0 0 0);
boundaryField { ".*let" { type fixedValue; value uniform (0 0 0); }
    cylinder { type %s; value uniform (0 0 0); }
    frontAndBack { type %s; } }"""

BODY = """motionSolverLibs ("libsixDoFRigidBodyMotion.so");
motionSolver sixDoFRigidBodyMotion; patches (cylinder); innerDistance 2;
outerDistance 20; rho rhoInf; rhoInf 1; centreOfMass (0 0 0.5); report on;
momentOfInertia (1 1 1); velocity (0 0.3 0); solver { type Newmark; }
constraints {
    line { sixDoFRigidBodyMotionConstraint line; direction (0 1 0); }
    upright { sixDoFRigidBodyMotionConstraint orientation; } }
mass %f; restraints { spring { sixDoFRigidBodyMotionRestraint linearSpring;
    anchor (0 0 0.5); refAttachmentPt (0 0 0.5); restLength 0; damping 0;
    stiffness %f; } }"""


def tutorial(*cells: int) -> Case:
    case = Case("swingingCylinder", TUTORIALS / "swingingCylinder")
    case.set("system/blockMeshDict",
             **dict(zip(("nOut", "nWake", "nRest"), cells)))
    case.set("system/controlDict", writeInterval=1000000)
    return case


def swing(program: str, size: tuple[int, ...]) -> tuple[float, float, Run]:
    """The mean drag and the rms lift of the twelfth swing."""
    *cells, steps = size
    case = tutorial(*cells)
    case.set("system/controlDict", deltaT=PERIOD / steps)
    if program == PEER:
        case.append("system/fvSchemes", "ddtSchemes { ddt(U) backward; }")
        case.append("system/controlDict", "functions { coeffs {"
                    " type forceCoeffs; libs (forces); } }")

    case.run("blockMesh")
    run = case.run(program)
    drag, lift = (case.column("coeffs/*/coefficient.dat", name)[-steps:]
                  for name in ("Cd", "Cl"))
    return (statistics.mean(drag),
            math.sqrt(statistics.mean(x * x for x in lift)), run)


def swinging_cylinder(report: Report) -> None:
    """Time to the forces on a cylinder that swings across a stream.

    A run counts if it and each finer one have the mean drag and the rms lift
    within 1% of our finest.
    """
    right = swing(SOLVER, FINEST)[:2]
    rows = []
    enough: dict[str, float] = {}
    for program, sizes in LADDERS.items():
        for size in sizes:
            drag, lift, run = swing(program, size)
            errors = [100 * (a / b - 1) for a, b in zip((drag, lift), right)]
            rows.append((program, size[0] * (size[1] + 3 * size[2]), size[3],
                         *(f"{error:+.2f}%" for error in errors), run.seconds))
            if max(abs(error) for error in errors) <= 1:
                enough.setdefault(program, run.seconds)
            else:
                enough.pop(program, None)

    report.write(f"The finest has {right[0]:.4f} and {right[1]:.4f}.\n")
    report.table(["solver", "cells", "steps in a swing", "error of the drag",
                  "of the lift", "CPU time, s"], rows)
    report.at_most(
        "swinging cylinder: time over the stock solver's"
        + ("" if PEER in enough else " last run, which falls short"),
        enough.get(SOLVER, math.inf) / enough.get(PEER, run.seconds), 0.05)


def vibration(ratio: float, size: tuple[int, ...]) -> tuple[float, ...]:
    """The amplitude and the frequency of the last swing, and the mean tries."""
    *cells, steps = size
    case = tutorial(*cells)
    case.set("system/controlDict", deltaT=PERIOD / steps)
    case.set("constant/transportProperties", nu=0.01)
    (case.folder / "0/pointDisplacement").write_text(
        POINTS % ("calculated", "empty"))

    # With the added mass of a potential flow, its own frequency is 0.18
    displaced = math.pi / 4
    case.append("constant/dynamicMeshDict", BODY % (
        ratio * displaced, (ratio + 1) * displaced * (0.36 * math.pi) ** 2))

    case.run("blockMesh")
    run = case.run(SOLVER)
    y = run.numbers(r"rotation: \(\S+ (\S+) (?:(?!rotation:)[\s\S])*?Bodies:")
    rises = [i + y[i] / (y[i] - y[i + 1]) for i in range(len(y) - 1)
             if y[i] < 0 <= y[i + 1]]
    last = y[int(rises[-2]):int(rises[-1]) + 1]
    return ((max(last) - min(last)) / 2,
            steps / PERIOD / (rises[-1] - rises[-2]),
            statistics.mean(run.numbers(r"tries (\d+)")))


def springs(report: Report) -> None:
    """A heavy and a light cylinder on springs, in a stream at Re 100.

    The tutorial's mesh and step are held against 1.5 times finer ones.
    """
    rows = []
    errors = []
    for ratio in (10, 0.1):
        found, finer = (vibration(ratio, size) for size in LADDERS[SOLVER][2:])
        own = [100 * (a / b - 1) for a, b in zip(found[:2], finer)]
        rows.append((ratio, found[0], f"{own[0]:+.2f}%", found[1],
                     f"{own[1]:+.2f}%", found[2]))
        errors += own

    report.table(["density over the fluid's", "amplitude", "against the finer",
                  "frequency", "against the finer", "tries in a step"], rows)
    report.at_most("cylinder on springs: largest error in percent",
                   max(abs(error) for error in errors), 1)


def step_of(motion: str, depth: int, order: int) -> tuple[float, float]:
    """The milliseconds of a step, and those of OpenFOAM's motion solver."""
    case = tutorial(*((56, 32, 16) if depth == 1 else (20, 12, 6))
                    if order == 2 else (28, 16, 8))
    case.set("system/controlDict", deltaT=0.04, endTime=6 if depth == 1 else 2)
    case.append("system/fvSchemes", "ddtSchemes { ddt(U) backward; }"
                f" feSchemes {{ order {order}; }}")

    sides = "empty" if depth == 1 else "symmetry"
    for name in ("system/blockMeshDict", "0/U", "0/p"):
        file = case.folder / name
        file.write_text(file.read_text().replace("empty", sides).replace(
            " 1) simple", f" {depth}) simple"))

    # It moves so little that the flow, and so the work on that, is the same
    case.set("constant/dynamicMeshDict", amplitude="(0 0.002 0)")
    if motion == "none":
        (case.folder / "constant/dynamicMeshDict").unlink()
    elif motion == "deforming":
        case.set("constant/dynamicMeshDict", diffusivity="uniform",
                 motionSolver="displacementLaplacian")
        (case.folder / "0/pointDisplacement").write_text(POINTS % (
            "oscillatingDisplacement; amplitude (0 0.002 0); omega 1", sides))
        case.append("system/fvSolution", 'solvers { "cellDisplacement.*" {'
                    " solver GAMG; smoother DIC; tolerance 1e-8; } }")

    case.run("blockMesh")
    run = case.run(SOLVER)
    moving = run.numbers(r"motion solver .* (\S+)\n")
    return 1000 * run.step(), sum(moving)


def cost_of_a_step(report: Report) -> None:
    """A step on a mesh that moves, over one on the same mesh at rest."""
    rows = []
    for name, depth, order in (("2D, order 2", 1, 2), ("2D, order 4", 1, 4),
                               ("3D, order 2", 10, 2)):
        fixed, _ = step_of("none", depth, order)
        rigid, _ = step_of("rigid", depth, order)
        deforming, solver = step_of("deforming", depth, order)
        rows.append((name, fixed, rigid / fixed, (deforming - solver) / fixed))

    report.table(["mesh", "ms at rest", "rigid motion",
                  "deforming, without the motion solver"], rows)
    report.at_most("a step in rigid motion, over one at rest",
                   max(row[2] for row in rows), 1.2)
    report.at_most("the same for a mesh that deforms",
                   max(row[3] for row in rows), 1.6)
