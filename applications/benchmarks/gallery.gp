# SPDX-License-Identifier: GPL-3.0-or-later
set terminal pngcairo size 900,720 font ",11"
set output "gallery.png"
set multiplot
set size ratio -1
set autoscale fix
unset border
unset xtics
unset ytics
unset key
set palette defined (0 "#30123b", 1 "#28bceb", 2 "#f9f871", 3 "#d23105")
set style fill solid noborder
set style data boxxyerror

set margins screen 0.02, screen 0.86, screen 0.73, screen 0.95
set title "Vortex shedding at order 4, on 498 cells" offset 0,-0.5
set cblabel "|U|, m/s"
set cbrange [0:*]
set cbtics 0.5
plot "gallery.dat" index 0 using 1:2:(0.004):(0.004):3 linecolor palette

set margins screen 0.02, screen 0.86, screen 0.45, screen 0.65
set title "OpenFOAM's pitzDaily with kEpsilon, unchanged"
set cbtics 5
plot "gallery.dat" index 1 using 1:2:(0.0006):(0.0006):3 linecolor palette

set margins screen 0.02, screen 0.50, screen 0.04, screen 0.36
set title "A sphere at Re 100, from snappyHexMesh"
set cbtics 0.5
plot for [side in "1 -1"] "gallery.dat" index 2 \
    using 1:(side*$2):(0.01):(0.01):3 linecolor palette

set margins screen 0.64, screen 0.86, screen 0.04, screen 0.36
set title "Natural convection at Ra 1e6"
set cblabel "T, K"
set cbrange [*:*]
set cbtics 2
plot "gallery.dat" index 3 using 1:2:(0.0006):(0.0006):3 linecolor palette
unset multiplot
