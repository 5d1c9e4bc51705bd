// SPDX-License-Identifier: GPL-3.0-or-later
//
// An fvOption can do anything to the matrix and to its field. The elements can
// take only a source and a sink in each cell, so it is run and judged by what
// it has done.

#ifndef optionSources_H
#define optionSources_H

#include "fieldTransfer.H"
#include "fvMatricesFwd.H"

namespace Foam
{

namespace fv
{
class option;
}

bool isOfType(const fv::option& option, const char* pattern);

//- Add the source of an option. Stops if that gives more than a diagonal and a
//  source.
template<class Type>
void addOptionSource(
    fv::option& option,
    const volFieldOf<Type>& field,
    fvMatrix<Type>& equation);

//- Let an option constrain and correct copies, and stop if it changes them.
//  Before the first step, a vast value draws out a limiter. After it, only a
//  coded source is tried.
template<class Type>
void checkOnlyAddsSource(
    fv::option& option, const volFieldOf<Type>& field, bool beforeFirstStep);

//- Hold the field of a fixedValueConstraint by a source and a sink, which
//  exceed each cell's own rate of change by a factor
template<class Type>
void addFixedValue(
    const fv::option& option,
    const scalarField& rates,
    scalar factor,
    fvMatrix<Type>& equation);

} // namespace Foam

#endif
