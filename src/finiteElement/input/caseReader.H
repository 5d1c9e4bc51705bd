// SPDX-License-Identifier: GPL-3.0-or-later
//
// Stands between OpenFOAM and the files of a case. Every file is found and read
// by the file handler, so a translation there reaches OpenFOAM's own classes as
// well as ours, and the files stay as they are.

#ifndef caseReader_H
#define caseReader_H

#include "IOobject.H"
#include "dictionary.H"

namespace Foam
{

struct fileTranslation
{
    //- The files that may stand for one that is absent, as folder/name
    fileNameList (*sourcesOf)(const IOobject& absent);

    //- Change the entries that have just been read for an object
    void (*translate)(const IOobject& object, dictionary& entries);

    //- True if headers may lack their version
    bool (*omitsVersions)();
};

//- Call before OpenFOAM reads the command line, where it chooses the handler
void readThrough(const fileTranslation& translation);

//- For entries that were read without the handler
void translateEntries(const IOobject& object, dictionary& entries);

//- While this lives, OpenFOAM finds no file of a name. So one of its lists can
//  be made empty, and then be filled from entries that we have checked.
class hiddenFile
{
    word outer_;

public:
    explicit hiddenFile(const word& name);

    ~hiddenFile();

    hiddenFile(const hiddenFile&) = delete;
    void operator=(const hiddenFile&) = delete;
};

} // namespace Foam

#endif
