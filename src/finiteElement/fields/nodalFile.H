// SPDX-License-Identifier: GPL-3.0-or-later
//
// One file of nodal fields that any decomposition of the mesh can read.
//
// It holds a dictionary as text, a line "data", and then 64-bit little-endian
// words. Each group of fields of one space has its number of records and their
// length, and then the records: a node's key and its values. A checksum of all
// that goes before ends the file.
//
// The master alone touches the file, and takes or passes on one piece at a
// time, so that no rank holds more than its own share.

#ifndef nodalFile_H
#define nodalFile_H

#include "dictionary.H"
#include "feField.H"

#include <cstdint>
#include <fstream>
#include <vector>

namespace Foam
{

class nodalFile
{
    std::ifstream stream_;
    dictionary header_;
    bool exists_ = false;
    string problem_;

    //- On the master, read the text and check the whole file
    std::string open(const fileName& path);

    //- The next words, on all ranks
    std::vector<std::uint64_t> next(std::size_t n);

public:
    //- The most characters of the text
    static constexpr std::size_t maxHeader = 65536;

    //- Write through a temporary file. Returns false on the master if that
    //  failed. All ranks must call this and the functions below.
    static bool write(
        const fileName& path,
        const dictionary& header,
        const std::vector<std::vector<const feField*>>& groups);

    explicit nodalFile(const fileName& path);

    bool exists() const
    {
        return exists_;
    }

    //- Why the file cannot be read; empty if it can
    const string& problem() const
    {
        return problem_;
    }

    //- Empty unless the checksum is right
    const dictionary& header() const
    {
        return header_;
    }

    //- Read the next group. The first field must be given; null passes over
    //  one. Returns false unless the group fits and has every node.
    bool read(const std::vector<feField*>& fields);
};

} // namespace Foam

#endif
