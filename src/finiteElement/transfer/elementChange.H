// SPDX-License-Identifier: GPL-3.0-or-later
//
// Carries nodal fields between two orders of the same elements, or between two
// ways of splitting the same cells into elements. Each node takes the value of
// the other field at its place, so a polynomial that both
// spaces hold comes over exactly.

#ifndef elementChange_H
#define elementChange_H

#include "feField.H"

#include <vector>

namespace Foam
{

//- The sources share a space, and the targets another. Null targets are passed
//  over. All ranks must call.
void changeElements(
    const std::vector<feField*>& sources, const std::vector<feField*>& targets);

} // namespace Foam

#endif
