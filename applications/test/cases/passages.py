# SPDX-License-Identifier: GPL-3.0-or-later
"""Families of passages with exact or lubrication answers, for the sweep.

Each takes a Draw and gives a Passage. The flow runs along x, from the patch
xMin to the patch xMax.
"""

import itertools
import math
from dataclasses import dataclass, field

from meshes import Mesh


@dataclass
class Draw:
    """H is the gap, L the length, and U the mean speed in the gap."""
    H: float
    L: float
    U: float
    nu: float
    shape: str
    grading: float
    graded: str
    random: object

    def along(self, n=12):
        return spacing(n, self.grading if self.graded == "along" else 1, False)

    def across(self, n=4):
        return spacing(n, self.grading if self.graded == "across" else 1, True)

    def filling(self, dim):
        return {"hexahedra": "hex", "polyhedra": "pentagons",
                "tetrahedra": "tet" if dim == 3 else "prism"}[self.shape]


@dataclass
class Passage:
    """The steady answers are for the mean speed U, or the pressure `drive`.

    flows: for each outlet, its flow rate.
    drops: pairs of points, each with the pressure drop between them.
    profile: the developed inflow over U, as an expression.
    """
    mesh: object
    flows: dict
    drops: list
    drive: float = 0
    profile: str = "1"
    direction: str = "vector(1, 0, 0)"
    walls: dict = field(default_factory=dict)
    porous: tuple = ()
    fe: str = ""


def spacing(n, grading, both_ends):
    """Points from 0 to 1. Neighbouring cells differ at most fourfold."""
    if both_ends:
        half = spacing(n // 2, grading, False)
        return [x / 2 for x in half] + [1 - x / 2 for x in half[-2::-1]]
    steps = math.ceil(math.log(grading, 4))
    sizes = [grading ** (min(i, steps) / max(steps, 1))
             for i in range(n + steps)]
    return [x / sum(sizes) for x in itertools.accumulate(sizes, initial=0)]


def lattice(d, axes, place, **options):
    """A mesh with its planes at some coordinates, mapped by place(x, y, z)."""
    def at(planes, share):
        position = share * (len(planes) - 1)
        i = min(int(position + 1e-9), len(planes) - 2)
        return planes[i] + (position - i) * (planes[i + 1] - planes[i])

    def transform(*shares):
        return place(*map(at, [*axes, [0, 1]][:3], shares))

    return Mesh([len(planes) - 1 for planes in axes], d.filling(len(axes)),
                transform=transform, **options)


def drop(d, gradient, y, z, ends=(0.2, 0.8)):
    return ([(x * d.L, y, z) for x in ends],
            gradient * d.L * (ends[1] - ends[0]))


def parabola(coordinate, width):
    return f"6*pos().{coordinate}()/{width}*(1 - pos().{coordinate}()/{width})"


def channel(d):
    gradient = 12 * d.nu * d.U / d.H**2
    return Passage(
        lattice(d, [d.along(), d.across()],
                lambda x, y, z: (d.L * x, d.H * y, d.H * z)),
        {"xMax": d.U * d.H**2}, [drop(d, gradient, 0.47 * d.H, d.H / 2)],
        gradient * d.L, parabola("y", d.H))


def duct(d):
    # Poiseuille's number of a square is 56.908
    gradient = 28.454 * d.nu * d.U / d.H**2
    return Passage(
        lattice(d, [d.along(5), d.across(), spacing(4, 1, True)],
                lambda x, y, z: (d.L * x, d.H * y, d.H * z)),
        {"xMax": d.U * d.H**2}, [drop(d, gradient, 0.47 * d.H, 0.46 * d.H)],
        gradient * d.L, parabola("y", d.H) + "*" + parabola("z", d.H))


class Pipe:
    """Five blocks from blockMesh, cut into simplices for the other shapes."""

    def __init__(self, d):
        self.d = d

    def write(self, case):
        d = self.d
        corners = [(1, 1), (-1, 1), (-1, -1), (1, -1)]
        ring = [(s * d.H * y, s * d.H * z)
                for s in (0.17, math.sqrt(1 / 8)) for y, z in corners]
        vertices = "".join(f"({x} {y} {z})" for x in (0, d.L) for y, z in ring)

        across, along = (d.grading if d.graded == way else 1
                         for way in ("across", "along"))
        nr, nx = (n + math.ceil(math.log(g, 4))
                  for n, g in ((1, across), (4, along)))
        quads = [(0, 1, 2, 3)] + [(i, i + 4, (i + 1) % 4 + 4, (i + 1) % 4)
                                  for i in range(4)]

        def group(points, *shifts):
            return f"({' '.join(str(p + s) for s in shifts for p in points)})"

        blocks = "".join(
            f"hex {group(quad, 0, 8)} ({nr if i else 3} 3 {nx}) simpleGrading "
            f"({1 / across if i else 1} 1 {along})\n"
            for i, quad in enumerate(quads))
        arcs = "".join(
            f"arc {i + 4 + s} {(i + 1) % 4 + 4 + s} ({x} "
            f"{-d.H / 2 * math.sin(i * math.pi / 2)} "
            f"{d.H / 2 * math.cos(i * math.pi / 2)})\n"
            for i in range(4) for s, x in ((0, 0), (8, d.L)))
        ends = "".join(
            f"{name} {{ type patch; faces ("
            + "".join(group(quad, s) for quad in quads) + "); }"
            for name, s in (("xMin", 0), ("xMax", 8)))

        case.write("system/blockMeshDict",
                   f"vertices ({vertices}); blocks ({blocks}); edges ({arcs});"
                   f"boundary ({ends});"
                   "defaultPatch { name walls; type wall; }")
        case.write("system/controlDict",
                   "deltaT 1; writeInterval 1; writePrecision 16;")
        case.call("blockMesh")


def pipe(d):
    gradient = 32 * d.nu * d.U / d.H**2
    return Passage(
        Pipe(d), {"xMax": d.U * math.pi * d.H**2 / 4},
        [drop(d, gradient, 0.01 * d.H, 0.02 * d.H)], gradient * d.L,
        f"2 - 8*(sqr(pos().y()) + sqr(pos().z()))/{d.H**2}",
        fe="" if d.shape == "hexahedra" else "cellShapes simplices;")


def branches(d):
    """A chamber feeds a channel of gap H, and one up to 100 times narrower."""
    narrow = d.H / 10 ** d.random.uniform(0.2, 2)
    length = max(d.L, d.H)
    xs = [-2 * d.H * x for x in spacing(4, 8, False)[:0:-1]]
    ys = [d.H * y for y in d.across()]
    first, wide = len(xs), len(ys) - 1
    xs += [length * x for x in d.along(8)]
    ys += [d.H + d.H * y / 2 for y in spacing(2, d.H / narrow, True)[1:]]
    blocked = len(ys) - 1
    ys += [1.5 * d.H + narrow * y for y in spacing(4, 1, True)[1:]]

    gradient = 12 * d.nu * d.U / d.H**2
    total = d.U * d.H**2 * (1 + (narrow / d.H)**3)
    return Passage(
        lattice(d, [xs, ys], lambda x, y, z: (x, y, d.H * z),
                solid=lambda i, j, k: i >= first and wide <= j < blocked,
                rename=lambda side, box:
                "side" if side == "xMax" and box[1] >= blocked else side),
        {"xMax": d.U * d.H**2, "side": d.U * narrow**3 / d.H},
        [drop(d, gradient, y, d.H / 2)
         for y in (0.47 * d.H, 1.5 * d.H + 0.47 * narrow)], gradient * d.L,
        f"{total / d.U / d.H / ys[-1]}*" + parabola("y", ys[-1]))


def contraction(d):
    """A step from a gap of up to 30 H down to H, half way along."""
    wide = d.H * 10 ** d.random.uniform(0.2, 1.5)
    half = [d.L * x / 2 for x in d.along(6)]
    xs = [d.L / 2 - x for x in half[:0:-1]] + [d.L / 2 + x for x in half]
    ys = [d.H * y for y in d.across()]
    narrow = len(ys) - 1
    ys += [d.H + (wide - d.H) * y for y in spacing(3, wide / d.H, False)[1:]]

    gradient = 12 * d.nu * d.U / d.H**2
    slower = (d.H / wide)**3
    return Passage(
        lattice(d, [xs, ys], lambda x, y, z: (x, y, d.H * z),
                solid=lambda i, j, k: i >= len(half) - 1 and j >= narrow),
        {"xMax": d.U * d.H**2},
        [drop(d, gradient, 0.47 * d.H, d.H / 2, (0.65, 0.9)),
         drop(d, gradient * slower, 0.47 * wide, d.H / 2, (0.1, 0.35))],
        gradient * d.L * (1 + slower) / 2,
        f"{d.H / wide}*" + parabola("y", wide))


def bearing(d):
    """Reynolds's slider: the floor moves at U under a gap that closes to H."""
    k = d.random.uniform(1.5, 4)

    def gap(x):
        return k + (1 - k) * x

    def pressure(x):
        return (6 * d.nu * d.U * d.L / d.H**2 * (k - gap(x)) * (gap(x) - 1)
                / (gap(x)**2 * (k**2 - 1)))

    return Passage(
        lattice(d, [d.along(16), d.across()],
                lambda x, y, z: (d.L * x, d.H * y * gap(x), d.H * z)),
        {"xMax": d.U * d.H**2 * k / (k + 1)},
        [([(x * d.L, 0.47 * d.H, d.H / 2) for x in (0.7, 0.1)],
          pressure(0.7) - pressure(0.1))], profile="", walls={"yMin": "moving"})


def plug(d):
    """The middle third of a channel is porous, up to 1e6 times as resistant."""
    darcy = 12 * 10 ** d.random.uniform(2, 6) / d.H**2
    forchheimer = d.random.choice((0, 0, 2 * darcy * d.nu / d.U))
    third = d.along(4)
    xs = ([(1 - x) / 3 for x in third[:0:-1]]
          + [(1 + x) / 3 for x in third[:-1]]
          + [(2 + x) / 3 for x in spacing(4, 1, False)])
    mesh = lattice(d, [xs, d.across()],
                   lambda x, y, z: (d.L * x, d.H * y, d.H * z))
    cells = [cell for cell, box in enumerate(mesh.boxes)
             if 1 <= box[0] / (len(third) - 1) < 2]

    slips = d.random.random() < 0.5
    inside = (d.nu * darcy + forchheimer * d.U / 2) * d.U * d.L / 3
    outside = 0 if slips else 12 * d.nu * d.U / d.H**2 * d.L
    return Passage(
        mesh, {"xMax": d.U * d.H**2},
        [([(x * d.L, 0.47 * d.H, d.H / 2) for x in (1 / 6, 5 / 6)],
          inside + outside / 3)], inside + 2 * outside / 3,
        "1" if slips else parabola("y", d.H),
        walls={"y.*": "slip"} if slips else {},
        porous=(cells, darcy, forchheimer))


def far_field(d):
    """A sink of radius H draws through a wedge from as far as H + L.

    At a low Re it is Jeffery and Hamel's creeping flow. Above, the walls slip
    and the flow is a potential one.
    """
    outer = d.H + d.L
    n = 8 + math.ceil(4 * math.log(outer / d.H))
    angle = 0.5

    def place(x, y, z):
        r, theta = outer * (d.H / outer) ** x, angle * (y - 0.5)
        return -r * math.cos(theta), r * math.sin(theta), d.H * z

    ends = [place(x, 0.49, 0.5) for x in (2 / n, 1 - 2 / n)]
    far, near = (1 / (x * x + y * y) for x, y, _ in ends)
    rate = d.U * d.H * angle
    shape = math.sin(angle) - angle * math.cos(angle)
    creeps = d.U * d.H < 10 * d.nu

    profile = (f"{rate / shape / outer**2}*((sqr(pos().x()) - sqr(pos().y()))"
               f"/magSqr(vector(pos().x(), pos().y(), 0)) - {math.cos(angle)})")
    return Passage(
        lattice(d, [spacing(n, 1, False), d.across()], place),
        {"xMax": rate * d.H},
        [(ends, (near - far) * (2 * d.nu * rate / shape if creeps
                                else (d.U * d.H)**2 / 2))],
        profile=f"{profile}/{d.U}" if creeps else f"{d.H / outer**2}",
        direction="vector(-pos().x(), -pos().y(), 0)",
        walls={} if creeps else {"y.*": "slip"})


FAMILIES = (channel, duct, pipe, branches, contraction, bearing, plug,
            far_field)
