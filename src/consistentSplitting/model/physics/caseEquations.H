// SPDX-License-Identifier: GPL-3.0-or-later
//
// Finds the equations that a case asks for.

#ifndef caseEquations_H
#define caseEquations_H

#include "coupledEquations.H"

namespace Foam
{

//- Add that of T, those of the function objects feScalarTransport, and those of
//  constant/feModels
void addCaseEquations(const flowParts& flow);

} // namespace Foam

#endif
