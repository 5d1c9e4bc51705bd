// SPDX-License-Identifier: GPL-3.0-or-later
//
// The balances of mass, of momentum and of each scalar in the last step.

#ifndef finalBalances_H
#define finalBalances_H

namespace Foam
{

class flowSystem;

//- All ranks must call
void printBalances(const flowSystem& flow);

} // namespace Foam

#endif
