// SPDX-License-Identifier: GPL-3.0-or-later
//
// OpenFOAM passes over any entry that nothing reads, so a setting in the wrong
// place would leave its default in silence.

#ifndef misplacedEntries_H
#define misplacedEntries_H

#include "fvMesh.H"

namespace Foam
{

//- For a dictionary that belongs in a file of system/: warn if its name is
//  misspelt there, or if it stands in another file. Warn too of each keyword
//  that it lacks and that stands loose in one of those files.
void warnOfMisplaced(
    const fvMesh& mesh,
    const word& file,
    const word& name,
    const wordList& keywords);

} // namespace Foam

#endif
