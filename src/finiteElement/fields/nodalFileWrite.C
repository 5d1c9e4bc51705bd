// SPDX-License-Identifier: GPL-3.0-or-later

#include "nodalFile.H"

#include "StringStream.H"
#include "Time.H"
#include "nodalFormat.H"
#include "onMaster.H"

#include <cstring>
#include <filesystem>
#include <unistd.h>

namespace Foam
{
namespace
{

using namespace nodalFormat;

struct recordGroup
{
    words keys;
    std::size_t nComponents;
    std::vector<const scalarField*> fields;
};

//- Up to n records from some first one
words makeRecords(
    const recordGroup& group, std::size_t first, const std::size_t n)
{
    const auto& [keys, nc, fields] = group;
    first = std::min(first, keys.size());
    const std::size_t end = std::min(first + n, keys.size());

    words records((end - first) * (1 + nc * fields.size()));
    std::uint64_t* next = records.data();
    for (std::size_t node = first; node < end; ++node)
    {
        *next++ = keys[node];
        for (const scalarField* field : fields)
        {
            std::memcpy(next, field->cdata() + nc * node, nc * wordSize);
            next += nc;
        }
    }
    return records;
}

//- A file in which ranks write words at places of their own
class commonFile
{
    std::fstream stream_;
    std::streamoff start_;
    bool shared_;
    std::uint64_t sum_ = 0;

public:
    //- The master makes it and writes the text. The others join if all can.
    commonFile(
        const std::string& path, const std::string& text, const bool join)
        : start_(std::streamoff(text.size()))
    {
        if (Pstream::master())
        {
            stream_.open(path, std::ios::binary | std::ios::out);
            stream_ << text << std::flush;
            sum_ = textSum(text);
        }
        const bool made = onAnyRank(stream_.is_open());
        if (made && join && !Pstream::master())
        {
            stream_.open(path, std::ios::binary | std::ios::in | std::ios::out);
        }
        shared_ = !onAnyRank(!stream_.is_open()) && Pstream::parRun();
    }

    bool isShared() const
    {
        return shared_;
    }

    //- A network file system may write whole pages, so no two ranks share one
    std::uint64_t gapInWords() const
    {
        return shared_
            ? std::uint64_t(maxOverRanks(scalar(sysconf(_SC_PAGESIZE))))
                / wordSize
            : 0;
    }

    //- Write at a place among the words, and move that on
    void put(std::uint64_t& place, const void* data, const std::size_t nBytes)
    {
        const std::size_t n = nBytes / wordSize;
        sum_ += wordSum(static_cast<const std::uint64_t*>(data), n, place);
        stream_.seekp(start_ + std::streamoff(place * wordSize));
        stream_.write(static_cast<const char*>(data), std::streamsize(nBytes));
        place += n;
    }

    //- End it with the checksum. Returns false if any rank could not write.
    bool close(std::uint64_t end)
    {
        const std::uint64_t total = wordSumOverRanks(sum_);
        if (Pstream::master())
        {
            put(end, &total, wordSize);
        }
        const bool writes = Pstream::master() || shared_;
        stream_.close();
        return !onAnyRank(writes && !stream_.good());
    }
};

//- Write a group from some place, and return its end
std::uint64_t putGroup(
    commonFile& file, std::uint64_t place, const recordGroup& group)
{
    const words& keys = group.keys;
    const std::uint64_t length = 1 + group.nComponents * group.fields.size();
    const std::uint64_t own =
        keys.size() + (file.gapInWords() + length - 1) / length;
    const std::uint64_t sizes[2] = {wordSumOverRanks(own), length};
    const std::uint64_t end = place + 2 + sizes[0] * length;

    const std::uint64_t before = wordSumBefore(own);
    if (Pstream::master())
    {
        file.put(place, sizes, sizeof(sizes));
    }
    else
    {
        place += 2 + before * length;
    }

    const auto put = [&](const void* data, const std::size_t nBytes)
    { file.put(place, data, nBytes); };

    const auto most = std::size_t(maxOverRanks(scalar(keys.size())));
    const std::size_t n = wordsAtOnce / length;
    for (std::size_t first = 0; first < most; first += n)
    {
        const words records = makeRecords(group, first, n);
        const std::size_t nBytes = records.size() * wordSize;
        file.isShared() ? put(records.data(), nBytes)
                        : passToMaster(records.data(), nBytes, put);
    }
    return end;
}

} // namespace
} // namespace Foam

bool Foam::nodalFile::write(
    const fileName& path,
    const dictionary& header,
    const std::vector<std::vector<const feField*>>& groups,
    const cellValues* cells)
{
    std::string temporary = path + ".tmp";
    broadcastText(temporary);

    std::error_code failure;
    onMaster(
        [&]
        { std::filesystem::create_directories(path.path().c_str(), failure); });

    OStringStream stream;
    stream.precision(17);
    header.write(stream, false);
    std::string text = stream.str().append(nodalFormat::endOfText);
    broadcastText(text);

    // Under distributed roots, the master's path may name another file here
    const bool distributed = groups.empty()
        || groups[0][0]->space().mesh().mesh().time().distributed();
    commonFile file(temporary, text, !distributed);

    std::uint64_t place = 0;
    if (cells != nullptr)
    {
        place = putGroup(
            file,
            place,
            {cellKeys(cells->mesh),
             std::size_t(cells->nComponents),
             {&cells->values}});
    }
    for (const std::vector<const feField*>& fields : groups)
    {
        place = putGroup(
            file,
            place,
            {nodeKeys(fields[0]->space()),
             std::size_t(fields[0]->nComponents()),
             {fields.begin(), fields.end()}});
    }

    const bool written = file.close(place);
    if (written)
    {
        onMaster(
            [&] { std::filesystem::rename(temporary, path.c_str(), failure); });
    }
    return written && !onAnyRank(bool(failure));
}
