// SPDX-License-Identifier: GPL-3.0-or-later
//
// Keeps psi from drifting, within the paper's energy bound.
//
// After a step, psi is moved as near to one as it can be without giving back
// more than half of the energy that the step dissipated. So the modified energy
// Phi still falls in each step where the theorem says that it does.

#ifndef psiRelaxation_H
#define psiRelaxation_H

#include "scalar.H"

#include <functional>

namespace Foam
{

//- `budget` gives alpha dt times the dissipation, and is called only at need
scalar relaxPsi(
    scalar psi,
    scalar oldPsi,
    bool firstOrder,
    const std::function<scalar()>& budget);

} // namespace Foam

#endif
