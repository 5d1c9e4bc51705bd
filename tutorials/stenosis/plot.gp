set terminal pngcairo size 1000,560 font ",11"
set output "results/flow.png"
set multiplot
set lmargin at screen 0.08
set rmargin at screen 0.86
set xrange [4:32]

set tmargin at screen 0.92
set bmargin at screen 0.72
set title "Axial velocity, m/s"
set yrange [-2:2]
set ytics 2
set ylabel "y, mm"
set palette defined (0 "#30123b", 1 "#28bceb", 2 "#f9f871", 3 "#d23105")
set cbtics 0.2
plot for [side=-1000:1000:2000] "results/velocity" \
    using (1000*$1):(side*$2):(0.03):(0.03):3 with boxxyerror \
    fillstyle solid noborder linecolor palette notitle

set tmargin at screen 0.56
set bmargin at screen 0.11
set title "Stress on each face of the wall, signed as the flow beside it"
set autoscale y
set ytics autofreq
set grid
set xlabel "x, mm"
set ylabel "Pa"
plot "results/stress" using (1000*$1):(-1060*sgn($4)*sqrt($4**2 + $5**2 + $6**2)) \
    with points pointtype 7 pointsize 0.5 notitle
