set terminal pngcairo size 900,640 font ",11"
set output "results/forces.png"
set multiplot layout 2,1 title "Cylinder in a channel (Schaefer-Turek 2D-3)"
set grid
set key bottom center
set lmargin 10
set xrange [0:8]
data = "postProcessing/coeffs/0/coefficient.dat"

set ylabel "drag coefficient"
set yrange [-0.5:3.5]
plot data using 1:2 with lines linewidth 2 title "computed", \
    2.95092 dashtype 2 linecolor "black" title "published peak"

set xlabel "time"
set ylabel "lift coefficient"
set yrange [-0.6:0.6]
set key bottom left
plot data using 1:3 with lines linewidth 2 title "computed", \
    0.47788 dashtype 2 linecolor "black" title "published peak"
