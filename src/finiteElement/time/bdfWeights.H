// SPDX-License-Identifier: GPL-3.0-or-later
//
// Backward differences and extrapolation, for steps of any sizes.
//
// BDF of order k is the slope at the new time of the polynomial through the new
// level and k old ones. With the old levels u_i, the latest first:
//
//     du/dt = rate u - sum slope_i u_i,    u* = sum value_i u_i

#ifndef bdfWeights_H
#define bdfWeights_H

#include "FixedList.H"
#include "scalar.H"

namespace Foam
{

class fvMesh;

struct bdfWeights
{
    static constexpr label maxOrder = 4;

    using list = FixedList<scalar, maxOrder>;

    //- The time from each old level to the new one
    list age = list(scalar(0));

    list value = list(scalar(0));
    list slope = list(scalar(0));
    scalar rate = 0;

    //- From the steps that lead to the new level, the latest first
    bdfWeights(const list& steps, label order);
};

//- The order that the ddtSchemes of fvSchemes give a field; zero for
//  steadyState
label readBdfOrder(const fvMesh& mesh, const word& fieldName);

} // namespace Foam

#endif
