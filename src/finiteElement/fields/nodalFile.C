// SPDX-License-Identifier: GPL-3.0-or-later

#include "nodalFile.H"

#include "nodalFormat.H"
#include "onMaster.H"
#include "untrappedArithmetic.H"

#include <cstring>
#include <sstream>
#include <unordered_map>

namespace Foam
{
namespace
{

using namespace nodalFormat;

//- Read lines of plain words and numbers. OpenFOAM's own reader would also obey
//  directives, expand macros and allocate lists. Returns false at anything
//  else.
bool readPlainEntries(const std::string& text, dictionary& entries)
{
    const untrappedArithmetic untrapped;
    std::istringstream statements(text);
    for (std::string statement; std::getline(statements, statement, ';');)
    {
        std::istringstream items(statement);
        DynamicList<token> tokens;
        for (std::string item; items >> item;)
        {
            label count = 0;
            scalar number = 0;
            if (item == "(" || item == ")")
            {
                tokens.append(token(token::punctuationToken(item[0])));
            }
            else if (std::isalpha(std::uint8_t(item[0])) != 0)
            {
                tokens.append(token(word::validate(item)));
            }
            else if (Foam::read(item.c_str(), count))
            {
                tokens.append(token(count));
            }
            else if (readScalar(item.c_str(), number) && std::isfinite(number))
            {
                tokens.append(token(number));
            }
            else
            {
                return false;
            }
        }
        if (tokens.size() > 1 && tokens[0].isWord())
        {
            const SubList<token> rest(tokens, tokens.size() - 1, 1);
            entries.set(new primitiveEntry(
                tokens[0].wordToken(), static_cast<const UList<token>&>(rest)));
        }
    }
    return true;
}

//- Brings records to the ranks that have their nodes. Each key has a home
//  among the ranks, which knows who wants it.
class recordPost
{
    std::unordered_multimap<std::uint64_t, label> wanted_;

    static label homeOf(const std::uint64_t key)
    {
        return label(key % std::uint64_t(Pstream::nProcs()));
    }

    //- Send each record to the ranks that address(key, send) names
    template<class Address>
    static std::vector<words> send(
        const std::vector<words>& lists,
        const std::size_t length,
        const Address& address)
    {
        std::vector<words> out(Pstream::nProcs());
        for (const words& list : lists)
        {
            for (std::size_t i = 0; i < list.size(); i += length)
            {
                const std::uint64_t* first = &list[i];
                address(
                    *first,
                    [&](const label rank) {
                        out[rank].insert(
                            out[rank].end(), first, first + length);
                    });
            }
        }
        return exchangeWords(std::move(out));
    }

    static std::vector<words> sendHome(
        const std::vector<words>& lists, const std::size_t length)
    {
        return send(
            lists,
            length,
            [](const std::uint64_t key, const auto& to)
            {
                if (key != filler)
                {
                    to(homeOf(key));
                }
            });
    }

public:
    explicit recordPost(const words& keys)
    {
        label rank = 0;
        for (const words& list :
             sendHome({Pstream::parRun() ? keys : words()}, 1))
        {
            for (const std::uint64_t key : list)
            {
                wanted_.emplace(key, rank);
            }
            ++rank;
        }
    }

    std::vector<words> deliver(words records, const std::size_t length) const
    {
        std::vector<words> lists(1);
        lists[0] = std::move(records);
        if (!Pstream::parRun())
        {
            return lists;
        }
        return send(
            sendHome(lists, length),
            length,
            [this](const std::uint64_t key, const auto& to)
            {
                const auto [first, end] = wanted_.equal_range(key);
                std::for_each(
                    first, end, [&](const auto& entry) { to(entry.second); });
            });
    }
};

} // namespace
} // namespace Foam

std::string Foam::nodalFile::open(const std::string& path)
{
    stream_.open(path, std::ios::binary | std::ios::ate);
    const std::streamoff size =
        stream_.good() ? std::streamoff(stream_.tellg()) : 0;

    std::string text(std::min(std::size_t(size), maxHeader), ' ');
    stream_.seekg(0);
    stream_.read(text.data(), std::streamsize(text.size()));

    const std::size_t length = text.find(nodalFormat::endOfText);
    if (length == std::string::npos)
    {
        return "";
    }
    text.resize(length + nodalFormat::endOfText.size());
    start_ = std::streamoff(text.size());

    const auto nBytes = std::uint64_t(size - start_);
    if (nBytes == 0 || nBytes % nodalFormat::wordSize != 0)
    {
        return "";
    }
    nWords_ = nBytes / nodalFormat::wordSize - 1;
    checksum_ = wordsAt(nWords_, 1)[0];
    return stream_.good() ? text : "";
}

std::vector<std::uint64_t> Foam::nodalFile::wordsAt(
    const std::uint64_t place, const std::size_t n)
{
    nodalFormat::words result(n);
    if (n > 0)
    {
        stream_.seekg(start_ + std::streamoff(place * nodalFormat::wordSize));
        stream_.read(
            reinterpret_cast<char*>(result.data()),
            std::streamsize(n * nodalFormat::wordSize));
    }
    return result;
}

std::pair<std::uint64_t, std::uint64_t> Foam::nodalFile::shareOf(
    const std::uint64_t n) const
{
    const std::uint64_t each = (n + nReaders_ - 1) / nReaders_;
    const std::uint64_t first = std::min(reader_ * each, n);
    return {first, stream_.is_open() ? std::min(first + each, n) : first};
}

bool Foam::nodalFile::isIntact(const std::string& text)
{
    using namespace nodalFormat;

    std::uint64_t sum = Pstream::master() ? textSum(text) : 0;
    for (auto [first, end] = shareOf(nWords_); first < end;
         first += wordsAtOnce)
    {
        const words piece = wordsAt(first, std::min(end - first, wordsAtOnce));
        sum += wordSum(piece.data(), piece.size(), first);
    }
    if (wordSumOverRanks(sum) == checksum_)
    {
        return true;
    }

    // Older files have the text's kind of sum over all their bytes
    sum = textSum(text);
    for (std::uint64_t first = 0; Pstream::master() && first < nWords_;
         first += wordsAtOnce)
    {
        const words piece =
            wordsAt(first, std::min(nWords_ - first, wordsAtOnce));
        sum = textSum(
            {reinterpret_cast<const char*>(piece.data()),
             piece.size() * wordSize},
            sum);
    }
    return onAnyRank(Pstream::master() && sum == checksum_);
}

Foam::nodalFile::nodalFile(const fileName& path)
{
    std::string mastersPath = path;
    broadcastText(mastersPath);

    std::string text = open(mastersPath);
    exists_ = onAnyRank(Pstream::master() && stream_.is_open());

    // A rank that finds no file there, or another, does not read
    const std::array<std::uint64_t, 3> own{text.size(), nWords_, checksum_};
    std::array<std::uint64_t, 3> masters = own;
    broadcastBytes(masters.data(), sizeof(masters));
    broadcastText(text);
    nWords_ = masters[1];
    checksum_ = masters[2];
    if (own != masters)
    {
        stream_.close();
    }
    reader_ = wordSumBefore(std::uint64_t(stream_.is_open()));
    nReaders_ = wordSumOverRanks(std::uint64_t(stream_.is_open()));

    if (text.empty() || !isIntact(text))
    {
        problem_ = exists_ ? damaged : "does not exist";
        return;
    }

    text.resize(text.size() - nodalFormat::endOfText.size());
    header_.name() = path;
    if (!readPlainEntries(text, header_))
    {
        header_.clear();
        problem_ = damaged;
    }
}

std::optional<std::uint64_t> Foam::nodalFile::nextGroup(
    std::uint64_t (&sizes)[2])
{
    if (!problem_.empty() || nWords_ - place_ < 2)
    {
        return {};
    }
    onMaster([&] { std::copy_n(wordsAt(place_, 2).begin(), 2, sizes); });
    broadcastBytes(sizes, sizeof(sizes));

    const std::uint64_t start = place_ + 2;
    if (sizes[1] == 0 || sizes[0] > (nWords_ - start) / sizes[1])
    {
        problem_ = damaged;
        return {};
    }
    place_ = start + sizes[0] * sizes[1];
    return start;
}

void Foam::nodalFile::skip()
{
    std::uint64_t sizes[2] = {};
    nextGroup(sizes);
}

bool Foam::nodalFile::read(const std::vector<feField*>& fields)
{
    return read(
        nodalFormat::nodeKeys(fields[0]->space()),
        fields[0]->nComponents(),
        {fields.begin(), fields.end()});
}

bool Foam::nodalFile::read(cellValues& cells)
{
    const nodalFormat::words keys = nodalFormat::cellKeys(cells.mesh);
    cells.values = scalarField(label(keys.size()) * cells.nComponents, Zero);
    return read(keys, cells.nComponents, {&cells.values});
}

bool Foam::nodalFile::read(
    const std::vector<std::uint64_t>& keys,
    const std::size_t nc,
    const std::vector<scalarField*>& fields)
{
    using namespace nodalFormat;

    std::uint64_t sizes[2] = {};
    const std::optional<std::uint64_t> start = nextGroup(sizes);
    const std::size_t length = 1 + nc * fields.size();
    if (!start || sizes[1] != length)
    {
        problem_ = start ? damaged : problem_;
        return false;
    }

    // The two sides of a cyclic baffle have the same keys
    std::unordered_multimap<std::uint64_t, label> missing(keys.size());
    for (std::size_t node = 0; node < keys.size(); ++node)
    {
        missing.emplace(keys[node], label(node));
    }

    const auto take = [&](const std::uint64_t* record)
    {
        while (const auto found = missing.extract(*record))
        {
            for (std::size_t i = 0; i < fields.size(); ++i)
            {
                if (fields[i] != nullptr)
                {
                    std::memcpy(
                        fields[i]->data() + nc * found.mapped(),
                        record + 1 + i * nc,
                        nc * wordSize);
                }
            }
        }
    };

    const recordPost post(keys);
    for (auto [first, end] = shareOf(sizes[0]); onAnyRank(first < end);)
    {
        const std::size_t n = std::min(end - first, wordsAtOnce / length + 1);
        for (const words& records :
             post.deliver(wordsAt(*start + first * length, n * length), length))
        {
            for (std::size_t i = 0; i < records.size(); i += length)
            {
                take(&records[i]);
            }
        }
        first += n;
    }

    // No run goes on with such a value, and its powers would overflow
    const auto wild = [](const scalar v) { return !std::isless(mag(v), 1e60); };
    const untrappedArithmetic untrapped;
    for (const scalarField* field : fields)
    {
        if (field != nullptr
            && onAnyRank(std::any_of(field->begin(), field->end(), wild)))
        {
            problem_ = damaged;
        }
    }
    return !onAnyRank(!missing.empty()) && problem_.empty();
}
