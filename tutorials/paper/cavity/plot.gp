set terminal pngcairo size 1000,450 font ",11"
set output "results/cavity.png"
set multiplot layout 1,2 title "Lid-driven cavity at Re 400, step 1"
set grid
set style data lines

# The extremes in Tables I and II of Ghia, Ghia and Shin (1982)
$ghia << END
0.2813 -0.32726
0.2266 0.30203
0.8594 -0.44993
END

set xlabel "y for u(0.5, y); x for v(x, 0.5)"
set ylabel "velocity at t = 30"
set key top left Left reverse
plot for [k=2:3] "results/TaylorHood.profiles" using 1:k lc k - 1 lw 2         title word("- u v", k) . ", Taylor-Hood",     for [k=2:3] "results/equalOrder.profiles" using 1:k lc "black" dt 2         title k == 2 ? "equal order" : "",     $ghia with points pt 6 ps 1.5 lc "red" title "extremes of Ghia et al."

set xlabel "time"
set ylabel "psi"
set key top right
plot "results/TaylorHood.psi" using 1:2 lw 2 title "Taylor-Hood",     "results/equalOrder.psi" using 1:2 lc "black" dt 2 title "equal order"
