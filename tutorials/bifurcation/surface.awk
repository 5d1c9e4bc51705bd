# SPDX-License-Identifier: GPL-3.0-or-later
#
# Prints the STL file of a vessel that branches, as a scan would give it: the
# zero level of a function on a grid, whose cubes are cut into tetrahedra.
# Lengths are in millimetres until they are printed.

# About the distance from a branch, which ends at some y with some radius
function branch(x, y, z, end, radius,    s, rise, slope)
{
    s = x < 8 ? 0 : x > 28 ? 1 : (x - 8)/20
    rise = s*s*(3 - 2*s)
    slope = end*6*s*(1 - s)/20
    return sqrt((y - end*rise)^2/(1 + slope^2) + z^2) - 2 - (radius - 2)*rise
}

# The two branches, with a round crotch
function level(x, y, z,    a, b)
{
    a = branch(x, y, z, 4, 2.1)
    b = branch(x, y, z, -4, 1.7)
    return (a + b - sqrt((a - b)^2 + 4))/2
}

# Where the level is zero between two corners of a cube
function vertex(p, q,    w)
{
    w = f[p]/(f[p] - f[q])
    return sprintf("vertex %.7g %.7g %.7g\n", (X[p] + w*(X[q] - X[p]))/1000,
        (Y[p] + w*(Y[q] - Y[p]))/1000, (Z[p] + w*(Z[q] - Z[p]))/1000)
}

function triangle(a, b, c)
{
    printf "facet normal 0 0 0\nouter loop\n%s%s%sendloop\nendfacet\n", a, b, c
}

function cut(corners,    i, p, n, m, within, beyond)
{
    for (i = 1; i <= 4; ++i) {
        p = substr(corners, i, 1) + 0
        if (f[p] < 0) within[++n] = p
        else beyond[++m] = p
    }
    if (n == 1)
        triangle(vertex(within[1], beyond[1]), vertex(within[1], beyond[2]),
            vertex(within[1], beyond[3]))
    if (n == 3)
        triangle(vertex(within[1], beyond[1]), vertex(within[2], beyond[1]),
            vertex(within[3], beyond[1]))
    for (i = 1; n == 2 && i <= 2; ++i)
        triangle(vertex(within[1], beyond[1]), vertex(within[2], beyond[2]),
            vertex(within[i], beyond[3 - i]))
}

BEGIN {
    h = 0.3
    split("0137 0157 0237 0267 0457 0467", tetrahedra)

    print "solid vessel"
    for (i = -2; i < 123; ++i)
        for (j = -23; j < 23; ++j)
            for (k = -2; k < 11; ++k) {
                if (level(i*h, j*h, k*h)^2 > 9*h*h) continue
                for (p = 0; p < 8; ++p) {
                    X[p] = (i + p%2)*h
                    Y[p] = (j + int(p/2)%2)*h + 0.01
                    Z[p] = (k + int(p/4))*h + 0.01
                    f[p] = level(X[p], Y[p], Z[p])
                }
                for (t in tetrahedra) cut(tetrahedra[t])
            }
    print "endsolid vessel"
}
