// SPDX-License-Identifier: GPL-3.0-or-later
//
// The fields of the coupledEquations in the restart data. Each is found by its
// name, so one can be added to a run, changed or dropped while the rest go on.

#ifndef carriedFields_H
#define carriedFields_H

#include "coupledEquations.H"
#include "storedElements.H"

#include <map>

namespace Foam
{

using servedEquations = std::map<const coupledEquation*, label>;

label nCarriedIn(const dictionary& header);

//- Write their entries of the header, and return their group of fields
std::vector<const feField*> storeCarried(
    const coupledEquations& equations, label nLevels, Ostream& header);

//- Read the next group of a file into the levels that the flow has. Returns the
//  equations that it has served, each with the place of its field among the
//  stored ones. A failure is left in the file.
servedEquations readCarried(
    const coupledEquations& equations,
    const timeHistory& history,
    const dictionary& header,
    storedElements& stored);

} // namespace Foam

#endif
