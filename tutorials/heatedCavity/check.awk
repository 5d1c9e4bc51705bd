# The diffusivity over the width is 2e-4 m/s, and the walls differ by 10 K

function check(name, value, right, percent,    error)
{
    error = 100*(value/right - 1)
    printf "%s: %.5g, which is %+.3f%% off %g\n", name, value, error, right
    failed = failed || error > percent || -error > percent
}

/^#/ { next }
FILENAME ~ /wallHeatFlux/ { Nu = $3/2e-3 }
FILENAME ~ /up_U/ && $2 > u { u = $2 }
FILENAME ~ /across_U/ && $3 > v { v = $3 }

END {
    check("Nusselt number", Nu, 8.825, 0.1)
    check("Peak horizontal speed", u/2e-4, 64.83, 0.3)
    check("Peak vertical speed", v/2e-4, 220.6, 0.3)
    exit failed
}
