# SPDX-License-Identifier: GPL-3.0-or-later
"""Meshes of a box, with the patches xMin, xMax, yMin and so on."""

import itertools
import math
import random

CORNERS = [(0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0),
           (0, 0, 1), (1, 0, 1), (1, 1, 1), (0, 1, 1)]
HEX = [(0, 4, 7, 3), (1, 2, 6, 5), (0, 1, 5, 4),
       (3, 7, 6, 2), (0, 3, 2, 1), (4, 5, 6, 7)]
SIDES = [axis + end for axis in "xyz" for end in ("Min", "Max")]


def prism(*base):
    """Over some corners of the bottom, or its point 9."""
    top = [v + 4 if v < 4 else 10 for v in base]
    return [base[::-1], tuple(top)] + [
        (base[i - 1], base[i], top[i], top[i - 1]) for i in range(len(base))]


def cone(base, apex):
    return [base] + [(b, a, apex) for a, b in zip(base, base[1:] + base[:1])]


# The cells that fill a box, by their faces. Point 8 is its centre, and points
# 9 and 10 lie in its bottom and its top.
FILLINGS = {
    "hex": [HEX],
    "prism": [prism(0, 1, 2), prism(0, 2, 3)],
    "pentagons": [prism(0, 1, 2, 3, 9), prism(3, 0, 9)],
    "pyramid": [cone(face, 8) for face in HEX],
    "tet": [cone((6, a, b), 0) for a, b in
            ((1, 2), (2, 3), (3, 7), (7, 4), (4, 5), (5, 1))],
}


def cyclic(axis, entries=""):
    """The types that join the two patches normal to an axis."""
    return {axis + own: f"type cyclic; neighbourPatch {axis}{other}; {entries}"
            for own, other in (("Min", "Max"), ("Max", "Min"))}


def turned(angle, dim):
    """A rotation about z, and in 3D then about x."""
    c, s = math.cos(angle), math.sin(angle)

    def place(x, y, z):
        x, y = c * x - s * y, s * x + c * y
        return (x, y, z) if dim == 2 else (x, c * y - s * z, s * y + c * z)
    return place


class Mesh:
    """n: cells in each direction, two numbers for a 2D mesh.

    shape: a key of FILLINGS, "mixed" for columns of hexes and prisms, or
        "all" for those with pyramids in place of every other hex.
    distortion: how far inner points move at random, as a share of a cell.
    transform: maps each point of the unit box to its place.
    types: the dictionary entries of patches that are not plain ones.
    solid: true for the boxes (i, j, k) that are left out. The faces that they
        lay bare make the patch "solid".
    rename: gives the patch of a face, from its side and its box.
    """

    def __init__(self, n, shape="hex", distortion=0.0, transform=None,
                 types=None, solid=None, rename=None):
        self.dim = len(n)
        self.n = (*n, 1)[:3]
        self.types = {"zMin": "type empty;", "zMax": "type empty;"} \
            if self.dim == 2 else {}
        self.types.update(types or {})
        self.index = {}
        self.cells = []
        self.boxes = []
        self.rename = rename or (lambda side, box: side)

        for k, j, i in itertools.product(*map(range, reversed(self.n))):
            if solid and solid(i, j, k):
                continue
            corners = [(i + a, j + b, k + c) for a, b, c in CORNERS]
            corners += [(i + 0.5, j + 0.5, k + 0.5),
                        (i + 0.1, j + 0.5, k), (i + 0.1, j + 0.5, k + 1)]
            kind = shape if shape in FILLINGS else ("hex", "prism")[(i + j) % 2]
            if shape == "all" and kind == "hex" and k % 2:
                kind = "pyramid"
            self.cells += [[[self.point(corners[v]) for v in face]
                            for face in cell] for cell in FILLINGS[kind]]
            self.boxes += [(i, j, k)] * len(FILLINGS[kind])

        place = transform or (lambda *x: x)
        self.points = [place(*self.moved(at, distortion)) for at in self.index]

    def point(self, at):
        return self.index.setdefault(at, len(self.index))

    def moved(self, at, distortion):
        # Opposite sides move alike, so that they can be cyclic
        shifts = random.Random(
            str([x % n for x, n in zip(at[:self.dim], self.n)]))
        return [(x + (0 < x < n and x % 1 == 0) * distortion
                 * shifts.uniform(-1, 1)) / n for x, n in zip(at, self.n)]

    def side_of(self, corners):
        return next((name for side, name in enumerate(SIDES) if all(
            at[side // 2] == side % 2 * self.n[side // 2] for at in corners)),
            "solid")

    def faces(self):
        """The internal faces and those of each patch: (cells, points)."""
        found = {}
        for cell, faces in enumerate(self.cells):
            for face in faces:
                found.setdefault(frozenset(face), ([], face))[0].append(cell)

        lattice = list(self.index)
        patches = {name: [] for name in SIDES}
        for cells, face in found.values():
            if len(cells) == 1:
                name = self.side_of([lattice[p] for p in face])
                patches.setdefault(self.rename(name, self.boxes[cells[0]]),
                                   []).append((cells, face))

        # Cyclic halves need the same order of faces, and the same first point
        for side, own in enumerate(patches.values()):
            def place(p):
                return [x for d, x in enumerate(lattice[p]) if d != side // 2]

            for i, (cells, face) in enumerate(own):
                first = face.index(min(face, key=place))
                own[i] = cells, face[first:] + face[:first]
            own.sort(key=lambda item: sorted(map(place, item[1])))

        return sorted(f for f in found.values() if len(f[0]) == 2), patches

    def write(self, case):
        faces, patches = self.faces()
        neighbours = [cells[1] for cells, _ in faces]
        boundary = []
        for name, own in patches.items():
            boundary.append(
                f"{name} {{ {self.types.get(name, 'type patch;')} "
                f"nFaces {len(own)}; startFace {len(faces)}; }}")
            faces += own

        def group(items):
            return f"({' '.join(map(str, items))})"

        for name, kind, rows in (
                ("points", "vectorField", [group(p) for p in self.points]),
                ("faces", "faceList", [group(face) for _, face in faces]),
                ("owner", "labelList", [cells[0] for cells, _ in faces]),
                ("neighbour", "labelList", neighbours),
                ("boundary", "polyBoundaryMesh", boundary)):
            case.write(f"constant/polyMesh/{name}",
                       f"{len(rows)}\n(\n" + "\n".join(map(str, rows)) + "\n)",
                       kind)


class Wedge(Mesh):
    """A 2D mesh, turned about the x axis by an angle to either side.

    section: maps each point of the unit square to its x and its radius.
    place: maps each point of that wedge to its place.
    """

    def __init__(self, n, shape="hex", distortion=0.0, angle=0.2,
                 section=lambda x, y: (x, y), place=lambda *x: x, types=None,
                 rename=None):
        def transform(x, y, z):
            x, r = section(x, y)
            turn = angle * (2 * z - 1)
            return place(x, r * math.cos(turn), r * math.sin(turn))

        self.has_axis = section(0.5, 0)[1] == 0
        super().__init__(n, shape, distortion, transform, {
            "zMin": "type wedge;", "zMax": "type wedge;", **(types or {})},
            rename=rename)
        self.cells = [[tuple(dict.fromkeys(face)) for face in cell
                       if len(set(face)) > 2] for cell in self.cells]

    def point(self, at):
        on_axis = self.has_axis and at[1] == 0
        return super().point((at[0], 0, 0.5) if on_axis else at)

    def side_of(self, corners):
        layers = {at[2] for at in corners} - {0.5}
        return (SIDES[4 + layers.pop()] if len(layers) == 1
                else super().side_of(corners))
