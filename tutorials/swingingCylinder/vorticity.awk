# SPDX-License-Identifier: GPL-3.0-or-later
#
# The vorticity from samples of U, a twentieth apart. The cylinder has none.

/^#/ { next }
{
    at = int(20*$1 + 100.5) SUBSEP int(20*$2 + 100.5)
    u[at] = $4
    v[at] = $5
}

END {
    for (i = 81; i < 230; i++)
    {
        for (j = 56; j < 145; j++)
        {
            whole = (i + 1, j) in u && (i - 1, j) in u && (i, j + 1) in u && (i, j - 1) in u
            print (i - 100)/20, (j - 100)/20, whole \
                ? 10*(v[i + 1, j] - v[i - 1, j] - u[i, j + 1] + u[i, j - 1]) : "NaN"
        }
        print ""
    }
}
