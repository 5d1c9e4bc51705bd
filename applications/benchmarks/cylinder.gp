# SPDX-License-Identifier: GPL-3.0-or-later
set terminal pngcairo size 900,560 font ",11"
set output "cylinder.png"
set title "Cylinder 2D-3: the largest error of peak drag, peak lift and pressure difference"
set logscale xy
set grid
set key bottom right
set xlabel "CPU time, s"
set ylabel "error, %"
set yrange [0.001:100]
set offsets graph 0.05, graph 0.1
set style data linespoints
data = "cylinder.dat"

plot data index 2 linewidth 2 pointtype 6 linecolor "#d95f02" dashtype 2 \
        title "pimpleFoam", \
    data index 3 linewidth 2 pointtype 7 linecolor "#d95f02" \
        title "pimpleFoam, two outer correctors", \
    data index 3 using 1:2:("n = ".strcol(3)) with labels offset 0,-1 notitle, \
    data index 0 linewidth 2 pointtype 5 linecolor "#1b6ca8" \
        title "consistentSplitSAVFoam", \
    data index 1 linewidth 2 pointtype 4 linecolor "#1b6ca8" dashtype 2 \
        title "the same at half the step"
