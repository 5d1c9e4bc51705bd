// SPDX-License-Identifier: GPL-3.0-or-later
//
// A coded fvOption can do anything to the matrix and to U. The elements can
// take only a force and a drag in each cell, so its code is run and judged by
// what it has done.

#ifndef codedSources_H
#define codedSources_H

#include "fvMatricesFwd.H"
#include "volFieldsFwd.H"

namespace Foam
{

namespace fv
{
class option;
}

//- Run codeAddSup, and stop if it gives more than a diagonal and a source
void addCodedSource(
    fv::option& option, const volVectorField& U, fvVectorMatrix& equation);

//- Run codeConstrain and codeCorrect on copies, and stop if they change them.
//  Before the first step, a vast velocity draws out a limiter.
void checkOnlyAddsSource(
    fv::option& option, const volVectorField& U, bool beforeFirstStep);

} // namespace Foam

#endif
