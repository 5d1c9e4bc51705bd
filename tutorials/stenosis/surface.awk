# Prints the STL file of an artery of 4 mm that narrows to 2 mm, in metres. It
# sticks out of the background mesh at both ends. The points of the picture go
# into results/points.

function radius(x)
{
    return x > 8 && x < 16 ? 2 - (1 - cos(pi*(x - 8)/4))/2 : 2
}

function corner(i, j,    x)
{
    x = i == 0 ? -2 : i == along + 2 ? 42 : 8 + 8*(i - 1)/along
    return sprintf("vertex %.8g %.8g %.8g\n", x/1000,
        radius(x)*cos(2*pi*j/around)/1000, radius(x)*sin(2*pi*j/around)/1000)
}

BEGIN {
    pi = atan2(0, -1)
    along = 80
    around = 200
    triangle = "facet normal 0 0 0\nouter loop\n%s%s%sendloop\nendfacet\n"

    print "solid artery"
    for (i = 0; i < along + 2; ++i)
        for (j = 0; j < around; ++j) {
            k = (j + 1)%around
            printf triangle, corner(i, j), corner(i, k), corner(i + 1, k)
            printf triangle, corner(i, j), corner(i + 1, k), corner(i + 1, j)
        }
    print "endsolid artery"

    for (x = 4.025; x < 32; x += 0.05)
        for (y = 0.025; y < radius(x) - 0.01; y += 0.05)
            print "(" x/1000, y/1000, "1e-7)" > "results/points"
}
