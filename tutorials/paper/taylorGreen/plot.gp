set terminal pngcairo size 1000,480 font ",11"
set output "results/errors.png"
set multiplot layout 1,2 title "Taylor-Green vortex: L2 errors at t = 1"
set logscale xy
set grid
set key top left Left reverse
set xlabel "time step"
set xrange [0.0125:0.3]
set yrange [1e-6:1]
set xtics ("1/64" 1./64, "1/32" 1./32, "1/16" 1./16, "1/8" 1./8, "1/4" 1./4)
set format y "10^{%T}"
set style data linespoints

rows(square, pair) = "< grep '" . square . " " . pair . "' results/errors"

do for [pair in "TaylorHood equalOrder"] {
    set title pair
    plot rows("unit", pair) using 4:5 lc 1 pt 7 title "grad U, unit square",         rows("shifted", pair) using 4:5 lc 1 pt 6 dt 2 title "grad U, shifted",         rows("unit", pair) using 4:6 lc 2 pt 5 title "p, unit square",         rows("shifted", pair) using 4:6 lc 2 pt 4 dt 2 title "p, shifted",         0.15*x**2 with lines lc "black" dt 3 title "second order"
}
