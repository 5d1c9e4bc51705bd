set terminal pngcairo size 700,480 font ",11"
set output "results/profiles.png"
set title "Womersley flow at four phases"
set grid
set key top right
set xlabel "radius"
set ylabel "axial velocity"
plot "results/profiles" using 1:3 with lines linecolor "black" title "exact", \
    "" using 1:2 with points pointtype 7 linecolor 1 title "computed"
