// SPDX-License-Identifier: GPL-3.0-or-later
//
// The points of Gauss and of Gauss and Lobatto on [0, 1], and the polynomials
// through them. They are known at compile time, so that kernels can be
// generated from them.

#ifndef linePoints_H
#define linePoints_H

#include "scalar.H"

namespace Foam
{

//- From two to five points, in rising order
struct linePoints
{
    int size;
    scalar x[5];

    static constexpr linePoints about(
        const int n, const scalar outer, const scalar inner)
    {
        linePoints points{n, {0.5, 0.5, 0.5, 0.5, 0.5}};
        points.x[1] = (1 - inner) / 2;
        points.x[n - 2] = (1 + inner) / 2;
        points.x[0] = (1 - outer) / 2;
        points.x[n - 1] = (1 + outer) / 2;
        return points;
    }

    static constexpr linePoints gauss(const int n)
    {
        constexpr scalar roots[4][2] = {
            {0.57735026918962576451, 0},
            {0.77459666924148337704, 0},
            {0.86113631159405257522, 0.33998104358485626480},
            {0.90617984593866399280, 0.53846931010568309104}};
        return about(n, roots[n - 2][0], roots[n - 2][1]);
    }

    //- These include the ends
    static constexpr linePoints lobatto(const int n)
    {
        constexpr scalar roots[4] = {
            0, 0, 0.44721359549995793928, 0.65465367070797714380};
        return about(n, 1, roots[n - 2]);
    }

    //- At some place, the polynomial that is one at point i and zero at the
    //  others. The factor of one more point may be left out.
    constexpr scalar value(
        const int i, const scalar place, const int without = -1) const
    {
        scalar product = 1;
        for (int j = 0; j < size; ++j)
        {
            if (j != i && j != without)
            {
                product *= (place - x[j]) / (x[i] - x[j]);
            }
        }
        return product;
    }

    constexpr scalar slope(const int i, const scalar place) const
    {
        scalar total = 0;
        for (int j = 0; j < size; ++j)
        {
            if (j != i)
            {
                total += value(i, place, j) / (x[i] - x[j]);
            }
        }
        return total;
    }
};

} // namespace Foam

#endif
