// SPDX-License-Identifier: GPL-3.0-or-later

#include "nodalFile.H"

#include "StringStream.H"

#include <cstring>
#include <filesystem>
#include <unordered_map>

static_assert(
    __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ && sizeof(Foam::scalar) == 8,
    "The file holds little-endian doubles");

namespace Foam
{
namespace
{

using words = std::vector<std::uint64_t>;

constexpr std::size_t wordSize = sizeof(std::uint64_t);
constexpr std::size_t wordsAtOnce = 1 << 18;
const std::string endOfText = "\ndata\n";

//- The finaliser of SplitMix64
std::uint64_t mix(std::uint64_t x)
{
    x += 0x9e3779b97f4a7c15;
    x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
    x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
    return x ^ (x >> 31);
}

//- 64-bit FNV-1a, continued over some bytes
struct checksum
{
    std::uint64_t value = 0xcbf29ce484222325;

    void add(const char* bytes, const std::size_t n)
    {
        for (std::size_t i = 0; i < n; ++i)
        {
            value = (value ^ std::uint8_t(bytes[i])) * 0x100000001b3;
        }
    }
};

//- For each node, the sum over its vertices of a hash of their original numbers
words nodeKeys(const feSpace& space)
{
    const feMesh& mesh = space.mesh();
    words keys(space.nNodes());

    for (label e = 0; e < mesh.nElements(); ++e)
    {
        const SubList<label> nodes = space.nodes(e);
        forAll(nodes, i)
        {
            keys[nodes[i]] = 0;
            for (const label corner : space.element(e).nodeVertices(i))
            {
                const label v = mesh.vertex(e, corner);
                keys[nodes[i]] +=
                    mix(3 * std::uint64_t(mesh.vertices().original(v))
                        + mesh.vertices().kind(v));
            }
        }
    }
    return keys;
}

//- The records of up to n nodes from some first one
words makeRecords(
    const std::vector<const feField*>& fields,
    const words& keys,
    std::size_t first,
    const std::size_t n)
{
    first = std::min(first, keys.size());
    const std::size_t end = std::min(first + n, keys.size());
    const std::size_t nc = fields[0]->nComponents();

    words records((end - first) * (1 + nc * fields.size()));
    std::uint64_t* next = records.data();
    for (std::size_t node = first; node < end; ++node)
    {
        *next++ = keys[node];
        for (const feField* field : fields)
        {
            std::memcpy(next, field->at(label(node)), nc * wordSize);
            next += nc;
        }
    }
    return records;
}

} // namespace
} // namespace Foam

bool Foam::nodalFile::write(
    const fileName& path,
    const dictionary& header,
    const std::vector<std::vector<const feField*>>& groups)
{
    const std::string temporary = path + ".tmp";
    std::error_code failure;
    std::ofstream file;
    if (Pstream::master())
    {
        std::filesystem::create_directories(path.path().c_str(), failure);
        file.open(temporary, std::ios::binary);
    }

    checksum sum;
    const auto put = [&](const void* data, const std::size_t nBytes)
    {
        if (Pstream::master())
        {
            sum.add(static_cast<const char*>(data), nBytes);
            file.write(static_cast<const char*>(data), std::streamsize(nBytes));
        }
    };

    OStringStream text;
    text.precision(17);
    header.write(text, false);
    const std::string start = text.str() + endOfText;
    put(start.data(), start.size());

    for (const std::vector<const feField*>& fields : groups)
    {
        const std::uint64_t sizes[2] = {
            std::uint64_t(sumOverRanks(fields[0]->space().nNodes())),
            1 + fields[0]->nComponents() * fields.size()};
        put(sizes, sizeof(sizes));

        const words keys = nodeKeys(fields[0]->space());
        const auto most = std::size_t(maxOverRanks(scalar(keys.size())));
        const std::size_t n = wordsAtOnce / sizes[1];
        for (std::size_t first = 0; first < most; first += n)
        {
            const words records = makeRecords(fields, keys, first, n);
            passToMaster(records.data(), records.size() * wordSize, put);
        }
    }

    if (!Pstream::master())
    {
        return true;
    }

    const std::uint64_t last = sum.value;
    put(&last, wordSize);
    file.close();
    if (file.good())
    {
        std::filesystem::rename(temporary, path.c_str(), failure);
    }
    return file.good() && !failure;
}

std::string Foam::nodalFile::open(const fileName& path)
{
    stream_.open(path.c_str(), std::ios::binary | std::ios::ate);
    exists_ = stream_.good();
    std::streamoff left = exists_
        ? std::streamoff(stream_.tellg()) - std::streamoff(wordSize)
        : 0;
    stream_.seekg(0);

    checksum sum;
    std::string start;
    std::string buffer(maxHeader, ' ');
    while (left > 0 && stream_.good())
    {
        const auto n = std::min(left, std::streamoff(buffer.size()));
        stream_.read(buffer.data(), n);
        sum.add(buffer.data(), n);
        start = start.empty() ? buffer.substr(0, n) : start;
        left -= n;
    }

    std::uint64_t stored = 0;
    stream_.read(reinterpret_cast<char*>(&stored), wordSize);
    const std::size_t length = start.find(endOfText);
    if (!stream_.good() || stored != sum.value || length == std::string::npos)
    {
        return "";
    }

    stream_.seekg(std::streamoff(length + endOfText.size()));
    return start.substr(0, length);
}

Foam::nodalFile::nodalFile(const fileName& path)
{
    std::string text = Pstream::master() ? open(path) : "";
    std::uint64_t sizes[2] = {std::uint64_t(exists_), text.size()};
    broadcastBytes(sizes, sizeof(sizes));

    exists_ = sizes[0] != 0;
    text.resize(sizes[1]);
    broadcastBytes(text.data(), text.size());

    if (text.empty())
    {
        problem_ = exists_ ? "is cut short or damaged" : "does not exist";
        return;
    }

    IStringStream stream(text);
    header_.name() = path;
    header_.read(stream);
}

std::vector<std::uint64_t> Foam::nodalFile::next(const std::size_t n)
{
    words result(n);
    if (Pstream::master())
    {
        stream_.read(
            reinterpret_cast<char*>(result.data()),
            std::streamsize(n * wordSize));
    }
    broadcastBytes(result.data(), n * wordSize);
    return result;
}

bool Foam::nodalFile::read(const std::vector<feField*>& fields)
{
    const words sizes = next(2);
    const std::size_t nc = fields[0]->nComponents();
    const std::size_t length = 1 + nc * fields.size();
    if (sizes[1] != length)
    {
        return false;
    }

    const words keys = nodeKeys(fields[0]->space());
    std::unordered_map<std::uint64_t, label> missing(keys.size());
    for (std::size_t node = 0; node < keys.size(); ++node)
    {
        missing[keys[node]] = label(node);
    }

    for (std::uint64_t left = sizes[0]; left > 0;)
    {
        const std::size_t n = std::min<std::size_t>(left, wordsAtOnce / length);
        const words records = next(n * length);
        left -= n;

        for (std::size_t first = 0; first < records.size(); first += length)
        {
            const auto found = missing.extract(records[first]);
            for (std::size_t i = 0; found && i < fields.size(); ++i)
            {
                if (fields[i] != nullptr)
                {
                    std::memcpy(
                        fields[i]->at(found.mapped()),
                        &records[first + 1 + i * nc],
                        nc * wordSize);
                }
            }
        }
    }
    return !onAnyRank(!missing.empty());
}
