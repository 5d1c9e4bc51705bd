# SPDX-License-Identifier: GPL-3.0-or-later

set terminal pngcairo size 900,600 font ",11"
set output "results/wake.png"
set multiplot layout 2,2 title "Vorticity, from -3 (blue) to 3 (red) times the stream's speed over the diameter"
set size ratio -1
set xrange [-0.95:6.45]
set yrange [-2.2:2.2]
set cbrange [-3:3]
set palette defined (0 "#2166ac", 1 "white", 2 "#b2182b")
unset colorbox

array names = ["at the top", "on the way down", "at the bottom", "on the way up"]
do for [quarter = 1:4] {
    set title names[quarter] offset 0, -0.7
    set object 1 circle at 0, 0.2*sin(quarter*pi/2) size 0.52 front \
        fillcolor "gray40" fillstyle solid
    plot "results/vorticity".quarter with image notitle
}
