// SPDX-License-Identifier: GPL-3.0-or-later
//
// A smooth surface through some points, as its height z over a plane:
//
//     z = P(x, y) + c z^2/2
//
// P is a polynomial of degree 4, fitted by least squares, and c is its largest
// curvature. With that term, circles, cylinders and spheres are exact.

#ifndef heightFit_H
#define heightFit_H

#include "pointField.H"
#include "scalarField.H"
#include "tensor.H"

namespace Foam
{

class heightFit
{
public:
    static constexpr label degree = 4;

private:
    point origin_;

    //- The rows give x and y, between -1 and 1 at the points, and z
    tensor axes_;

    scalarField coefficients_;
    scalar curvature_ = 0;
    scalar residual_ = 0;

    void findAxes(const vector& normal, const pointField& points);
    scalar largestCurvature() const;

public:
    //- The plane passes through the first point. In 2D the points lie on a
    //  curve.
    heightFit(const vector& normal, const pointField& points);

    //- From a point near the surface to it, along the normal
    scalar distance(const point& x) const;

    //- The largest distance of the points, or more if they are too few to
    //  settle the fit
    scalar residual() const
    {
        return residual_;
    }
};

} // namespace Foam

#endif
