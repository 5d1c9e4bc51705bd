// SPDX-License-Identifier: GPL-3.0-or-later
//
// What a boundary condition of OpenFOAM prescribes.

#ifndef patchConditions_H
#define patchConditions_H

#include "fvPatchField.H"

namespace Foam
{

//- The entries that a condition would write
template<class Type>
dictionary patchEntries(const fvPatchField<Type>& condition);

//- True for zeroGradient and the types derived from fixedGradient
template<class Type>
bool givesGradient(const fvPatchField<Type>& condition);

//- True for an exprMixed whose fraction is zero
template<class Type>
bool givesGradientExpression(const fvPatchField<Type>& condition);

} // namespace Foam

#endif
