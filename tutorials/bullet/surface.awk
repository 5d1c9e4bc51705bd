# Prints the STL file of a bullet of diameter 1: half a sphere, a cylinder of
# length 1, and a flat base. The points of the picture go into results/points.

function corner(i, j,    angle, x, r)
{
    angle = pi/2*i/along
    x = i <= along ? -cos(angle)/2 : 1
    r = i <= along ? sin(angle)/2 : i == along + 1 ? 0.5 : 0
    return sprintf("vertex %.8g %.8g %.8g\n",
        x, r*cos(2*pi*j/around), r*sin(2*pi*j/around))
}

BEGIN {
    pi = atan2(0, -1)
    along = 40
    around = 160
    triangle = "facet normal 0 0 0\nouter loop\n%s%s%sendloop\nendfacet\n"

    print "solid bullet"
    for (i = 0; i < along + 2; ++i)
        for (j = 0; j < around; ++j) {
            k = (j + 1)%around
            if (i <= along)
                printf triangle, corner(i, j), corner(i + 1, k), corner(i + 1, j)
            if (i > 0)
                printf triangle, corner(i, j), corner(i, k), corner(i + 1, k)
        }
    print "endsolid bullet"

    for (x = -1.49; x < 4; x += 0.02)
        for (y = 0.01; y < 1.5; y += 0.02)
            if (x > 1 || (x < 0)*x^2 + y^2 > 0.51^2)
                print "(" x, y, "1e-6)" > "results/points"
}
