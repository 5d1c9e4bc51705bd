// SPDX-License-Identifier: GPL-3.0-or-later
//
// The norms of the difference between a nodal field and an expression, by a
// quadrature of higher degree than the operators use.

#ifndef errorNorms_H
#define errorNorms_H

#include "feField.H"
#include "nodalExpression.H"

namespace Foam
{

struct errorNorms
{
    scalar L2 = 0;
    scalar L2WithoutMean = 0;

    //- The L2 norm of the gradient
    scalar H1 = 0;

    //- The expression has one component for a scalar field, and else three
    errorNorms(const feField& field, const nodalExpression& exact, scalar time);
};

} // namespace Foam

#endif
