// SPDX-License-Identifier: GPL-3.0-or-later
//
// The dictionaries that a case may have, or may leave out.

#ifndef optionalFile_H
#define optionalFile_H

#include "IOdictionary.H"
#include "fvMesh.H"

namespace Foam
{

//- It is empty if the file is absent, or has only comments. A file that cannot
//  be read is an error, where OpenFOAM would take it for an absent one. It may
//  start with the byte-order mark of UTF-8, and have any line ends.
class optionalFile : public IOdictionary
{
    bool isPresent_ = false;

    void parse(const fileName& path);

public:
    //- To be registered with the Time and watched for changes, or neither. All
    //  ranks must call.
    optionalFile(
        const objectRegistry& db,
        const word& folder,
        const word& name,
        bool watch);

    bool read() override;

    //- True if it has a header, even with no entries
    bool isPresent() const
    {
        return isPresent_;
    }

    //- Constant iterators only. OpenFOAM's others run into freed memory if the
    //  last entry was given twice.
    decltype(auto) begin() const
    {
        return dictionary::begin();
    }

    decltype(auto) end() const
    {
        return dictionary::end();
    }
};

//- The entries of an optionalFile
dictionary optionalDictionary(
    const objectRegistry& db, const word& folder, const word& name);

//- OpenFOAM reads the mark at the start of an included file as part of a
//  keyword, and so loses that entry. Stop at one.
void checkIncludedText(const dictionary& dict);

} // namespace Foam

#endif
