set terminal pngcairo size 700,480 font ",11"
set output "results/speeds.png"
set title "Heated cavity at Ra 1e6"
set grid
set xlabel "place on a centre line, over the width"
set ylabel "speed, in diffusivity over width"
plot "results/across_U.xy" using (10*$1):($3/2e-4) with lines \
        title "vertical, at half height", \
    "results/up_U.xy" using (10*$1):($2/2e-4) with lines \
        title "horizontal, at half width"
