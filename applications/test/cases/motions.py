# SPDX-License-Identifier: GPL-3.0-or-later
"""The files that move a case's mesh, and meshes around a cylinder."""

import math

from foamcase import fixed
from meshes import Mesh

MOVING_WALL = "type movingWallVelocity; value uniform (0 0 0);"
SOLVER = """dynamicFvMesh dynamicMotionSolverFvMesh;
    motionSolverLibs ("libfvMotionSolvers.so");"""
STILL = fixed("(0 0 0)")


def oscillating(amplitude, omega):
    return ("solidBodyMotionFunction oscillatingLinearMotion;"
            f"amplitude {amplitude}; omega {omega};")


def rotating(omega, origin="(0 0 0)", axis="(0 0 1)"):
    return ("solidBodyMotionFunction rotatingMotion;"
            f"origin {origin}; axis {axis}; omega {omega};")


def linear(velocity):
    return f"solidBodyMotionFunction linearMotion; velocity {velocity};"


def move_rigidly(case, function, zone=""):
    """With a cellZone, the cells around that deform."""
    case.write("constant/dynamicMeshDict",
               f"{SOLVER} motionSolver solidBody; {function}"
               + (f"cellZone {zone};" if zone else ""))
    return case


def deform(case, patches, solver="displacementLaplacian"):
    """patches: the conditions of those whose points do not stay."""
    field, dimensions = (("Displacement", "0 1 0") if "displ" in solver
                         else ("MotionU", "0 1 -1"))
    case.write("constant/dynamicMeshDict",
               f"{SOLVER} motionSolver {solver}; diffusivity uniform;")
    case.write_field(f"point{field}", "pointVectorField", dimensions,
                     "uniform (0 0 0)", {".*": STILL, **patches})
    case.replace("system/fvSolution", "solvers {",
                 f'solvers {{ "cell{field}.*" {{ solver PCG;'
                 "preconditioner DIC; tolerance 1e-14; }")
    return case


def wag(amplitude, omega):
    """A condition that turns a patch to and fro, beside the unit box."""
    return ("type angularOscillatingDisplacement; axis (0 0 1);"
            f"origin (0.3 0.4 0); angle0 0; amplitude {amplitude};"
            f"omega {omega}; value uniform (0 0 0);")


class Ring(Mesh):
    """n: cells across, around and in 3D along. xMin is the inner wall."""

    def __init__(self, n, inner=0.5, outer=1.0, shape="hex", types=None):
        def place(x, y, z):
            r, angle = inner * (outer / inner) ** x, 2 * math.pi * y
            return r * math.cos(angle), r * math.sin(angle), z

        super().__init__(n, shape, transform=place,
                         types={"xMin": "type wall;", **(types or {})})

    def point(self, at):
        return super().point((at[0], at[1] % self.n[1], at[2]))


def free_body(case, entries, solver="sixDoFRigidBodyMotion"):
    case.write("constant/dynamicMeshDict", f"""
        dynamicFvMesh dynamicMotionSolverFvMesh;
        motionSolverLibs ("libsixDoFRigidBodyMotion.so"
                          "librigidBodyMeshMotion.so");
        motionSolver {solver}; rho rhoInf; rhoInf 1000;
        solver {{ type Newmark; }} {entries}""")
    case.write_field("pointDisplacement", "pointVectorField", "0 1 0",
                     "uniform (0 0 0)",
                     {".*": "type calculated; value uniform (0 0 0);"})
    return case
