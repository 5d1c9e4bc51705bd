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

stats [*:*] data using 0 nooutput

do for [i=1:5] {
    set linetype i linewidth 2 linecolor rgb (i < 3 ? "#1b6ca8" : "#d95f02")
}
set linetype 1 dashtype 2
set linetype 3 dashtype 3
set linetype 4 dashtype 2

plot data index 0 pointtype 7 linecolor "black" title "spectral, 512^3", \
    for [i=1:STATS_blocks - 1] data index i with lines linetype i title columnheader(1)
