// SPDX-License-Identifier: GPL-3.0-or-later
//
// The settings of the scheme. All but the time scheme are optional.
//
//   system/fvSchemes
//     ddtSchemes/ddt(U)     Euler; backward or CrankNicolson (BDF2); BDF3
//     feSchemes/elements    TaylorHood or equalOrder
//     feSchemes/cellShapes  native or simplices
//
//   system/fvSolution, consistentSplitting
//     alpha, gamma           auto or a number
//     divergenceControl      Leray or none
//     pressureExtrapolation  1, 2 or 3; by default the BDF order, at most 2

#ifndef schemeControls_H
#define schemeControls_H

#include "feMesh.H"
#include "fvMesh.H"

#include <optional>

namespace Foam
{

struct schemeControls
{
    label bdfOrder = 2;
    label velocityOrder = 2;
    feMesh::cellShapes shapes = feMesh::cellShapes::native;

    //- Without a value, they are chosen from the flow
    std::optional<scalar> alpha;
    std::optional<scalar> gamma;

    bool leray = true;
    label pressureExtrapolation = 2;

    explicit schemeControls(const fvMesh& mesh);

    bool equalOrder() const
    {
        return velocityOrder == 1;
    }
};

} // namespace Foam

#endif
