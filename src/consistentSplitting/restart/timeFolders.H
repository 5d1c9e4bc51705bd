// SPDX-License-Identifier: GPL-3.0-or-later
//
// Keeps a time folder that was cut short from being taken for a whole one.
//
// While a folder is written, an empty file in the case names it. The next run
// renames any folder so named to <time>.incomplete, before Time looks for the
// latest one.

#ifndef timeFolders_H
#define timeFolders_H

#include "Time.H"
#include "argList.H"

namespace Foam
{

//- All ranks must call these
void markIncomplete(const Time& time);

void markComplete(const Time& time);

void setAsideIncompleteTimes(const argList& args);

//- OpenFOAM writes the state of the function objects once the folder is whole,
//  and the one before may have been purged. So only that file is set aside.
void setAsideIncompleteState(const Time& time);

//- A file of uniform/ that would be written to some path, wherever a file
//  handler or decomposePar has put it. Only the master's answer counts.
fileName findInFirstRank(const Time& time, const fileName& written);

} // namespace Foam

#endif
