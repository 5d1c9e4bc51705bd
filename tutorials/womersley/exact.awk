# Compares the probes with u = Im((1 - J0(k r)/J0(k)) exp(2 pi i t)), where
# k^2 = -25 i, and writes rows of r, computed u and exact u.

# Sets re and im to J0(k r), from its power series
function bessel(r,    m, a, b, factor, old)
{
    re = a = 1
    im = b = 0
    for (m = 1; m < 30; ++m)
    {
        factor = 25*r*r/(4*m*m)
        old = a
        a = -b*factor
        b = old*factor
        re += a
        im += b
    }
}

$2 == "Probe" { radius[$3] = $5 }

!/^#/ {
    phase = 8*atan2(1, 1)*$1
    bessel(1)
    c = re/(re^2 + im^2)
    d = -im/(re^2 + im^2)

    for (i = 0; i in radius; ++i)
    {
        bessel(radius[i])
        exact = (1 - re*c + im*d)*sin(phase) - (re*d + im*c)*cos(phase)
        error = $(3*i + 2) - exact
        if (error^2 > worst^2) worst = error
        print radius[i], $(3*i + 2), exact > "results/profiles"
    }
    print "" > "results/profiles"
    ++times
}

END {
    printf "\nLargest error at %d times: %.5f, for an amplitude of 1\n", \
        times, worst
    exit times < 4 || worst^2 > 0.002^2
}
