# SPDX-License-Identifier: GPL-3.0-or-later

set terminal pngcairo size 900,900 font ",11"
set output "results/flow.png"
set multiplot
set lmargin at screen 0.08
set rmargin at screen 0.86
set xrange [0:36]
set yrange [-7:7]
set ylabel "y, mm"
set palette defined (0 "#30123b", 1 "#28bceb", 2 "#f9f871", 3 "#d23105")
faces = "using (1000*$1):(1000*$2):4 with points pointtype 5 pointsize 2.9 palette notitle"

set tmargin at screen 0.96
set bmargin at screen 0.69
set title "Time-averaged wall shear stress, Pa; its peak at the divider is off the scale" offset 0, -0.7
set cbrange [0:2.5]
plot "results/TAWSS" @faces

set tmargin at screen 0.61
set bmargin at screen 0.34
set title "Oscillatory shear index" offset 0, -0.7
set autoscale cb
plot "results/OSI" @faces

set tmargin at screen 0.27
set bmargin at screen 0.06
unset title
set autoscale
set grid
set xlabel "time, s"
set ylabel "flow of the whole vessel, ml/s"
plot for [name in "inlet wide narrow"] \
    "postProcessing/".name."/0/surfaceFieldValue.dat" \
    using 1:((name eq "inlet" ? -2e6 : 2e6)*$2) with lines linewidth 2 title name
