// SPDX-License-Identifier: GPL-3.0-or-later
//
// Gives the stock forces and forceCoeffs the totals of patchForces.
//
// They add up a force at the centre of each flat face, which misses the moment
// within a face and the curve of a wall. So while one of them executes, the
// pressure and the stress on its faces gain the least that makes its force and
// its moment ours. Its files, bins and results stay those of its release.

#ifndef stockForces_H
#define stockForces_H

namespace Foam
{

//- Take over those entries of the selection table, if they are loaded
void closeStockForces();

} // namespace Foam

#endif
