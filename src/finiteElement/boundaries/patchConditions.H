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

//- Those of its file, or of a dictionary among them, in the scope of their
//  macros. All ranks must call.
template<class Type>
dictionary expressionEntries(
    const fvPatchField<Type>& condition, const word& keyword = word::null);

//- False if its update is known to read nothing but the time
template<class Type>
bool mayFollowFlow(const fvPatchField<Type>& condition);

//- True for a freestream that takes its value from another condition. All ranks
//  must call, as one without faces of the patch may have lost that entry.
template<class Type>
bool hasFreestreamBC(const fvPatchField<Type>& condition);

//- True for zeroGradient and the types derived from fixedGradient
template<class Type>
bool givesGradient(const fvPatchField<Type>& condition);

//- True for an exprMixed whose fraction is zero
template<class Type>
bool givesGradientExpression(const fvPatchField<Type>& condition);

} // namespace Foam

#endif
