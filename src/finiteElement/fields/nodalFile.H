// SPDX-License-Identifier: GPL-3.0-or-later
//
// One file of nodal fields that any decomposition of the mesh can read.
//
// It holds a dictionary as text, a line "data", and then 64-bit little-endian
// words. Each group of fields of one space has its number of records and their
// length, and then the records: a node's key and its values. A checksum of all
// that goes before ends the file.
//
// Each rank writes its own records, and reads an equal share, which it sends on
// to those who have the nodes. Where some rank cannot reach the master's
// folder, the master writes for all, one piece at a time.

#ifndef nodalFile_H
#define nodalFile_H

#include "dictionary.H"
#include "feField.H"

#include <cstdint>
#include <fstream>
#include <optional>
#include <vector>

namespace Foam
{

//- Some values for each cell of the polyMesh, those of a cell side by side
struct cellValues
{
    const feMesh& mesh;
    label nComponents;
    scalarField values;
};

class nodalFile
{
    std::ifstream stream_;
    dictionary header_;
    bool exists_ = false;
    string problem_;

    //- Where the words start, their number, their checksum, and the next group
    std::streamoff start_ = 0;
    std::uint64_t nWords_ = 0;
    std::uint64_t checksum_ = 0;
    std::uint64_t place_ = 0;

    //- The ranks that read: those before this one, and all
    std::uint64_t reader_ = 0;
    std::uint64_t nReaders_ = 1;

    //- Returns the text with its last line, or nothing
    std::string open(const std::string& path);

    std::vector<std::uint64_t> wordsAt(std::uint64_t place, std::size_t n);

    //- The range of n things that this rank reads
    std::pair<std::uint64_t, std::uint64_t> shareOf(std::uint64_t n) const;

    bool isIntact(const std::string& text);

    //- The number and the length of the next group's records, which it then
    //  passes. Returns where they start, or nothing.
    std::optional<std::uint64_t> nextGroup(std::uint64_t (&sizes)[2]);

    bool read(
        const std::vector<std::uint64_t>& keys,
        std::size_t nComponents,
        const std::vector<scalarField*>& fields);

public:
    static constexpr const char* damaged = "is cut short or damaged";

    //- The most characters of the text
    static constexpr std::size_t maxHeader = 65536;

    //- Write through a temporary file. Returns false if that
    //  failed. All ranks must call this and the functions below. Any values of
    //  the cells are the first group.
    static bool write(
        const fileName& path,
        const dictionary& header,
        const std::vector<std::vector<const feField*>>& groups,
        const cellValues* cells = nullptr);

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
    //  one. Returns false unless the group fits, has every node, and
    //  holds no value beyond 1e60.
    bool read(const std::vector<feField*>& fields);

    bool read(cellValues& cells);

    //- Pass over the next group
    void skip();
};

} // namespace Foam

#endif
