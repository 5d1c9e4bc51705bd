// SPDX-License-Identifier: GPL-3.0-or-later
//
// The entries of a boundary condition as they stand in its file. What the
// condition would write has lost its macros, or the entries that define them.

#ifndef givenEntries_H
#define givenEntries_H

#include "fvMesh.H"
#include "volFieldsFwd.H"

namespace Foam
{

//- Read a field, with the macros of its expressions expanded first. OpenFOAM
//  lets an undefined one vanish, and later releases lose those of outer scopes.
template<class Type>
GeometricField<Type, fvPatchField, volMesh> readField(
    const IOobject& file, const fvMesh& mesh);

//- Null if the field has no file. All ranks must call.
const dictionary* givenEntries(const regIOobject& field, const fvPatch& patch);

} // namespace Foam

#endif
