// SPDX-License-Identifier: GPL-3.0-or-later
//
// What each patch means to the scheme, from its conditions for U and p.
//
//   U                                       p                   role
//   derived from fixedValue                 any gradient type   Dirichlet
//   zeroGradient, fixedGradient, exprMixed  a given value       open
//
// Empty and processor patches need no role. All else is refused by name.

#ifndef patchRoles_H
#define patchRoles_H

#include "volFieldsFwd.H"

#include "labelList.H"

namespace Foam
{

struct patchRoles
{
    labelList dirichlet;
    labelList open;

    patchRoles(const volVectorField& U, const volScalarField& p);
};

} // namespace Foam

#endif
