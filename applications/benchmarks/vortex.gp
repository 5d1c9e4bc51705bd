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

# A colour for each order and for the peer. Their coarser runs are broken lines.
colours = "#1b6ca8 #1b6ca8 #1b9e77 #7b3294 #d95f02 #d95f02 #d95f02"
dashes = "2 1 1 1 3 2 1"
do for [i=1:words(colours)] {
    set linetype i linewidth 2 linecolor rgb word(colours, i) \
        dashtype int(word(dashes, i))
}

plot data index 0 pointtype 7 linecolor "black" title "spectral, 512^3", \
    for [i=1:STATS_blocks - 1] data index i with lines linetype i title columnheader(1)
