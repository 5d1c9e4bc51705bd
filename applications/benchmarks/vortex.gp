# SPDX-License-Identifier: GPL-3.0-or-later
set terminal pngcairo size 900,560 font ",11" noenhanced
set output "vortex.png"
set title "Taylor-Green vortex at Re 1600"
set grid
set key bottom left
set xlabel "time"
set ylabel "mean kinetic energy"
set xrange [0:10]
data = "vortex.dat"

plot data index 0 pointtype 7 linecolor "black" title "spectral, 512^3", \
    for [i=1:5] data index i with lines linewidth 2 \
        linecolor rgb (i < 3 ? "#1b6ca8" : "#d95f02") \
        dashtype (i == 2 || i == 5 ? 1 : i == 3 ? 3 : 2) title columnheader(1)
