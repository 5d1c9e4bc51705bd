set terminal pngcairo size 900,520 font ",11"
set output "results/flow.png"
set title "Axial velocity around a bullet at Re 50"
set size ratio -1
set xrange [-1.5:4]
set yrange [-1.5:1.5]
set palette defined (0 "#30123b", 1 "#28bceb", 2 "#f9f871", 3 "#d23105")
plot for [side=-1:1:2] "results/velocity" \
    using 1:(side*$2):(0.012):(0.012):3 with boxxyerror \
    fillstyle solid noborder linecolor palette notitle
