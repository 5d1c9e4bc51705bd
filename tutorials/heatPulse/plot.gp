set terminal pngcairo size 700,480 font ",11"
set output "results/heat.png"
set title "A pulse of heat crosses a ring"
set grid
set key bottom right
set xlabel "time"
set ylabel "integral of T"

plot "results/heat" using 1:3 with lines linecolor "black" title "exact", \
    "" every 8 using 1:2 with points pointtype 7 linecolor 1 title "computed"
