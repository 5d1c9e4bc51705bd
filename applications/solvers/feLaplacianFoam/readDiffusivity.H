// SPDX-License-Identifier: GPL-3.0-or-later
//
// The constant DT of constant/transportProperties. Refuses what else
// laplacianFoam would take into the equation.

#ifndef readDiffusivity_H
#define readDiffusivity_H

#include "fvMesh.H"

namespace Foam
{

scalar readDiffusivity(const fvMesh& mesh);

} // namespace Foam

#endif
