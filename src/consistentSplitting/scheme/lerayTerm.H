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
//
// A steady flow would keep a divergence in proportion to dt. So a steady run
// with Taylor-Hood elements also sums up a part of phi - gamma nu div(u), as
// Uzawa's method does, until none is left.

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

    //- For a steady run: the phi of one step, and the weights of the nodes
    std::optional<feScalarField> change_;
    std::optional<feScalarField> weights_;

    void setRightHandSide(const extrapolation& star, scalar nu);

public:
    lerayTerm(
        const flowSpaces& spaces,
        const schemeControls& controls,
        pressurePoisson& poisson);

    //- Find the new level's phi from its guess, and add it to p*
    const linearSolver::performance& apply(
        scalar nu,
        scalar gammaNu,
        scalar pressureScale,
        timeHistory& history,
        extrapolation& star);
};

} // namespace Foam

#endif
