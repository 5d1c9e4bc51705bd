// SPDX-License-Identifier: GPL-3.0-or-later
//
// The solver's -postProcess: function objects on the times already written.
// With restart data they see the nodal solution that the run had.

#ifndef postProcessing_H
#define postProcessing_H

#include "argList.H"

namespace Foam
{

//- Declare the options, and note whether -postProcess is among the arguments
void addPostProcessOptions(int argc, char* argv[]);

//- Returns the exit status
int postProcess(const argList& args);

} // namespace Foam

#endif
