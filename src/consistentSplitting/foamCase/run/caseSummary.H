// SPDX-License-Identifier: GPL-3.0-or-later
//
// The start of the log: the elements, the settings, the solvers, and how each
// patch was understood.

#ifndef caseSummary_H
#define caseSummary_H

#include "flowSystem.H"

namespace Foam
{

void printCaseSummary(const flowSystem& flow);

} // namespace Foam

#endif
