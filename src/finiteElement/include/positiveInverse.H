// SPDX-License-Identifier: GPL-3.0-or-later
//
// The inverse of a positive definite tensor, by Cholesky's elimination.
//
// OpenFOAM's inv divides by the determinant. Rounding takes all of that if the
// tensor is off the axes, and one eigenvalue is 1e8 times the other two: for a
// drag in one direction, or for the shape of a needle.

#ifndef positiveInverse_H
#define positiveInverse_H

#include "symmTensor.H"
#include "vector.H"

namespace Foam
{

inline symmTensor positiveInverse(const symmTensor& A)
{
    const scalar yx = A.xy() / A.xx();
    const scalar zx = A.xz() / A.xx();
    const scalar yy = A.yy() - yx * A.xy();
    const scalar yz = A.yz() - yx * A.xz();
    const scalar zy = yz / yy;
    const scalar zz = A.zz() - zx * A.xz() - zy * yz;

    return sqr(vector(1, 0, 0)) / A.xx() + sqr(vector(-yx, 1, 0)) / yy
        + sqr(vector(yx * zy - zx, -zy, 1)) / zz;
}

} // namespace Foam

#endif
