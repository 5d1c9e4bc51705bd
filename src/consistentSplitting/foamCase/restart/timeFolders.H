// SPDX-License-Identifier: GPL-3.0-or-later
//
// Keeps a time folder that was cut short from being taken for a whole one.
//
// From its first file until the function objects have written theirs, an empty
// file in the case names it. The next run renames any folder so named to
// <time>.incomplete, before Time looks for the latest one. Another empty file
// lies inside it, and so goes into the copies that reconstructPar and
// decomposePar make.

#ifndef timeFolders_H
#define timeFolders_H

#include "Time.H"
#include "argList.H"

#include <deque>

namespace Foam
{

//- All ranks must call its functions, and those below
class timeFolders
{
    const Time& time_;
    bool isOpen_ = false;

    //- Those that purgeWrite is to remove some day, the oldest first
    std::deque<word> written_;

    void purge();

public:
    explicit timeFolders(const Time& time) : time_(time)
    {
    }

    //- Before anything is written for the present time
    void open();

    bool isOpen() const
    {
        return isOpen_;
    }

    //- Mark it as whole, and only then remove the older ones under purgeWrite
    void close();
};

void setAsideIncompleteTimes(const argList& args);

//- Stop at a file of the present time that may not be read. Its reader would
//  take it for an absent one, and start afresh.
void checkStoredFiles(const Time& time);

//- Beside restart data up to format 4, a folder that is marked as whole may
//  hold a state of the function objects that was cut short. Set that aside.
void setAsideIncompleteState(const Time& time);

//- A file of uniform/ that would be written to some path, wherever a file
//  handler or decomposePar has put it. Only the master's answer counts.
fileName findInFirstRank(const Time& time, const fileName& written);

} // namespace Foam

#endif
