// SPDX-License-Identifier: GPL-3.0-or-later
//
// Files as editors save them. OpenFOAM cannot read a byte-order mark, UTF-16 or
// a comment that ends in a bare CR, and may take such a file for an absent one.
//
// The master looks at the files, and all ranks must call.

#ifndef textFiles_H
#define textFiles_H

#include "dictionary.H"

#include <optional>

namespace Foam
{

struct textFile
{
    //- False also for a file with nothing but comments
    bool hasEntries = false;

    //- What follows the byte-order mark of UTF-8, if there is one
    std::optional<std::string> markedText;

    //- Stops if the file exists, but cannot be read in any way
    explicit textFile(const fileName& path);
};

//- Stop at a file that OpenFOAM will open, but cannot read as it was meant
void checkEncoding(const fileName& path);

//- Stop at a byte-order mark that came in with an included file
void checkIncludedText(const dictionary& dict);

} // namespace Foam

#endif
