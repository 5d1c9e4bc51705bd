// SPDX-License-Identifier: GPL-3.0-or-later
//
// The function of a height z alone that fits a nodal field best: a line, plus a
// cubic spline. No piece of that is shorter than the elements that it crosses,
// so that each of them resolves it.

#ifndef heightProfile_H
#define heightProfile_H

#include "flowSpaces.H"
#include "scalarMatrices.H"

namespace Foam
{

class heightProfile
{
    //- At the nodes
    const scalarField& z_;
    feScalarField volumes_;

    //- The ends of the pieces, the first and the last four times
    scalarList knots_;
    labelList pieces_;

    //- The volume, the mean of z and its variance
    scalar volume_ = 0;
    scalar middle_ = 0;
    scalar variance_ = 0;

    //- The factorised normal equations
    scalarSquareMatrix factors_;
    labelList pivots_;

    scalar mean_ = 0;
    scalar slope_ = 0;
    scalarList coefficients_;

    //- The spline's integral up to the start of each piece
    scalarList integrals_;

    void findKnots(const feSpace& space);

    //- The four B-splines of a piece
    FixedList<scalar, 4> basis(label piece, scalar z) const;

    scalar spline(label piece, scalar z) const;

    //- From the start of its piece
    scalar splineIntegral(label piece, scalar z) const;

public:
    //- Keeps a reference to the heights, which must not all be the same
    heightProfile(const flowSpaces& spaces, const scalarField& z);

    //- Fit a field, less a constant
    void fit(const feScalarField& field, scalar less);

    scalar value(label node) const;

    //- An integral of that over z
    scalar integral(label node) const;

    scalar extent() const
    {
        return knots_.last() - knots_.first();
    }
};

} // namespace Foam

#endif
