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

//- constant or system, whichever has the fvOptions that count
word optionsFolder(const fvMesh& mesh);

inline bool isForScalars(const dictionary& option)
{
    return option.get<word>("type").rfind("scalar", 0) == 0;
}

std::unique_ptr<fv::option> makeOption(
    const word& name, const dictionary& dict, const fvMesh& mesh);

//- Add a semi-implicit or a coded source. Stops if that gives more than a
//  diagonal and a source.
template<class Type>
void addOptionSource(
    fv::option& option,
    const volFieldOf<Type>& field,
    fvMatrix<Type>& equation);

//- Run the codeConstrain and codeCorrect of a coded source on copies, and stop
//  if they change them. Before the first step, a vast value draws out a
//  limiter.
template<class Type>
void checkOnlyAddsSource(
    fv::option& option, const volFieldOf<Type>& field, bool beforeFirstStep);

} // namespace Foam

#endif
