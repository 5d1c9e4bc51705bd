set terminal pngcairo size 900,720 font ",11"
set output "results/history.png"
set multiplot layout 3,1 title "Cylinder in a channel, the paper's scheme"
set grid
set lmargin 13
set key bottom left
set style data lines
data = "postProcessing/coeffs/0/coefficient.dat"

set ylabel "drag coefficient"
set yrange [-0.5:3.5]
set key bottom center
plot data using 1:2 lw 2 notitle,     2.95092 dt 2 lc "black" title "reference peak"
set ylabel "lift coefficient"
set yrange [-0.6:0.6]
plot data using 1:3 lw 2 notitle, 0.47788 dt 2 lc "black" notitle
set ylabel "psi - 1"
set xlabel "time"
set autoscale y
plot "postProcessing/psi/0/psi.dat" using 1:($2 - 1) lw 2 notitle
unset multiplot

reset
set terminal pngcairo size 900,760 font ",11"
set output "results/speed.png"
set multiplot layout 4,1
set size ratio -1
set xrange [0:2.2]
set yrange [0:0.41]
set cbrange [0:2.2]
set cbtics 1
set cblabel "|U|"
set palette defined (0 "#30123b", 1 "#28bceb", 2 "#f9f871", 3 "#d23105")
unset xtics
unset ytics
do for [t=2:8:2] {
    set title "t = " . t offset 0,-0.8
    plot "results/speed" . t using 1:2:(0.004):(0.004):3 with boxxyerror         fillstyle solid noborder linecolor palette notitle
}
