# Reads rows of square, pair, n, step, error of grad U and error of p. The
# paper claims second order until the spatial error takes over.

BEGIN {
    # An independent program's errors on the unit square, Taylor-Hood, n = 48
    split("4.23e-2 8.45e-3 1.89e-3 4.88e-4", otherU)
    split("4.29e-3 3.53e-4 8.53e-5 2.57e-5", otherP)
    print "\nThe paper reports order 2 for both errors and both pairs."
}

function require(condition, what)
{
    if (!condition) { printf "  FAILED: %s", what; failed = 1 }
}

$1 $2 != series {
    series = $1 $2
    k = 0
    printf "\n%s square, %s, %d elements\n", $1, $2, 2*$3*$3
    print "    step     grad U  order          p  order"
}

{
    printf "%8.6f %10.3e", $4, $5
    if (++k == 1)
    {
        printf "%7s %10.3e%7s", "", $6, ""
    }
    else
    {
        orderU = log(lastU/$5)/log(2)
        orderP = log(lastP/$6)/log(2)
        printf " %6.2f %10.3e %6.2f", orderU, $6, orderP

        # Linear elements meet their spatial error after the first halving
        if (k <= ($2 == "TaylorHood" ? 4 : 2))
        {
            require(orderU > 1.7, "order of grad U")
        }
        if (k <= ($2 == "TaylorHood" ? 3 : 2))
        {
            require(orderP > 1.7, "order of p")
        }
    }

    if (series == "unitTaylorHood" && $3 == 48 && k in otherU)
    {
        printf "   independent: %s %s", otherU[k], otherP[k]
        require(($5/otherU[k] - 1)^2 < 0.05^2, "grad U is off by 5%")
        require(($6/otherP[k] - 1)^2 < 0.05^2, "p is off by 5%")
    }

    print ""
    lastU = $5
    lastP = $6
}

END { exit failed || NR != nRows }
