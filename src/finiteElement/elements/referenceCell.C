// SPDX-License-Identifier: GPL-3.0-or-later

#include "referenceCell.H"

const Foam::referenceCell& Foam::referenceCell::of(const shapeType shape)
{
    using points = List<point>;

    // clang-format off
    static const referenceCell cells[nShapes] =
    {
        {
            triangle, "triangle", 2,
            pointField(points{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}}),
            {{0, 1}, {1, 2}, {2, 0}},
            {{0, 1}, {1, 2}, {2, 0}}
        },
        {
            quadrilateral, "quadrilateral", 2,
            pointField(points{{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}}),
            {{0, 1}, {1, 2}, {2, 3}, {3, 0}},
            {{0, 1}, {1, 2}, {2, 3}, {3, 0}}
        },
        {
            tetrahedron, "tetrahedron", 3,
            pointField(points{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}}),
            {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 3}, {2, 3}},
            {{1, 2, 3}, {0, 3, 2}, {0, 1, 3}, {0, 2, 1}}
        },
        {
            hexahedron, "hexahedron", 3,
            pointField(points{
                {0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0},
                {0, 0, 1}, {1, 0, 1}, {1, 1, 1}, {0, 1, 1}}),
            {
                {0, 1}, {1, 2}, {2, 3}, {3, 0}, {4, 5}, {5, 6},
                {6, 7}, {7, 4}, {0, 4}, {1, 5}, {2, 6}, {3, 7}
            },
            {
                {0, 4, 7, 3}, {1, 2, 6, 5}, {0, 1, 5, 4},
                {3, 7, 6, 2}, {0, 3, 2, 1}, {4, 5, 6, 7}
            }
        },
        {
            prism, "prism", 3,
            pointField(points{
                {0, 0, 0}, {1, 0, 0}, {0, 1, 0},
                {0, 0, 1}, {1, 0, 1}, {0, 1, 1}}),
            {
                {0, 1}, {1, 2}, {2, 0}, {3, 4}, {4, 5}, {5, 3},
                {0, 3}, {1, 4}, {2, 5}
            },
            {{0, 2, 1}, {3, 4, 5}, {0, 3, 5, 2}, {1, 2, 5, 4}, {0, 1, 4, 3}}
        },
        {
            pyramid, "pyramid", 3,
            pointField(points{
                {0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0, 0, 1}}),
            {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 4}, {1, 4}, {2, 4}, {3, 4}},
            {{0, 3, 2, 1}, {0, 4, 3}, {2, 3, 4}, {1, 2, 4}, {0, 1, 4}}
        }
    };
    // clang-format on

    return cells[shape];
}

Foam::point Foam::referenceCell::centre(const labelUList& some) const
{
    point total(Zero);
    for (const label v : some)
    {
        total += vertices[v];
    }
    return total / scalar(some.size());
}

Foam::point Foam::referenceCell::centre() const
{
    return centre(identity(vertices.size()));
}

Foam::vector Foam::referenceCell::normal(const label facei) const
{
    const labelList& f = faces[facei];
    const vector first = vertices[f[1]] - vertices[f[0]];
    const vector second =
        dim == 2 ? vector(0, 0, 1) : vertices[f.last()] - vertices[f[0]];

    return normalised(first ^ second);
}

Foam::scalar Foam::referenceCell::distanceOutside(const point& xi) const
{
    scalar distance = -GREAT;
    forAll(faces, facei)
    {
        const point& onFace = vertices[faces[facei][0]];
        distance = max(distance, normal(facei) & (xi - onFace));
    }
    return distance;
}
