// SPDX-License-Identifier: GPL-3.0-or-later
//
// The entries of a boundary condition as they stand in its file. What the
// condition would write has lost its macros, or the entries that define them.

#ifndef givenEntries_H
#define givenEntries_H

#include "fvPatch.H"

namespace Foam
{

//- Null if the field has no file. All ranks must call.
const dictionary* givenEntries(const regIOobject& field, const fvPatch& patch);

} // namespace Foam

#endif
