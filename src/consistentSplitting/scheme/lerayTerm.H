// SPDX-License-Identifier: GPL-3.0-or-later
//
// Removes the divergence that the old levels carry into a step:
//
//     <grad phi, grad q> = -<theta div(sum a_i u_i)/dt, q>
//
// with phi = 0 on open boundaries. The momentum and SAV equations then take
// p* + phi/psi_n for p*.
//
// theta is one for Taylor-Hood elements. Equal-order elements would lose their
// pressure stability with that as dt goes to zero, so for them it caps the
// rate of removal: theta = min(1, dt (nu/h^2 + |u*|/h)), with h the height of
// a cell over its largest face.

#ifndef lerayTerm_H
#define lerayTerm_H

#include "pressurePoisson.H"
#include "timeHistory.H"

namespace Foam
{

class lerayTerm
{
    const flowSpaces& spaces_;
    pressurePoisson& poisson_;

    //- 1/h, for equal-order elements only
    std::optional<quadratureScalarField> inverseSize_;

    feScalarField rhs_;

public:
    lerayTerm(
        const flowSpaces& spaces,
        const schemeControls& controls,
        pressurePoisson& poisson);

    //- From the guess in phi
    const linearSolver::performance& solve(
        const extrapolation& star, scalar nu, scalar pressureScale, feScalarField& phi);
};

} // namespace Foam

#endif
