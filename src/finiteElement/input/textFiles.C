// SPDX-License-Identifier: GPL-3.0-or-later

#include "textFiles.H"

#include "Pstream.H"
#include "stringOps.H"

#include <filesystem>
#include <fstream>

namespace Foam
{
namespace
{

constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";

void refuseFile(const fileName& path, const std::string& cause)
{
    FatalErrorInFunction << "Cannot read " << path << ": " << cause.c_str()
                         << exit(FatalError);
}

void refuseMark(const fileName& path, const std::string& what)
{
    refuseFile(
        path,
        what
            + " starts with a byte-order mark (BOM).\nSave it as UTF-8 without"
              " one.");
}

//- True if a comment runs on past a CR, over text that looks like a new line
bool hasBareReturns(const std::string& text)
{
    for (std::size_t i = text.find("//"); i != std::string::npos;)
    {
        const std::size_t end = text.find('\n', i);
        if (text.find_first_not_of("\r\t ", text.find('\r', i)) < end)
        {
            return true;
        }
        i = text.find("//", end);
    }
    return false;
}

//- Up to some bytes of a file. Returns why it cannot be read, or nothing.
std::string readStart(
    const fileName& path, const std::uintmax_t most, std::string& text)
{
    namespace fs = std::filesystem;
    std::error_code failure;
    if (!fs::exists(fs::symlink_status(path.c_str(), failure)))
    {
        text = fs::exists((path + ".gz").c_str(), failure) ? "compressed" : "";
        return "";
    }

    const std::uintmax_t size = fs::file_size(path.c_str(), failure);
    std::ifstream stream(path, std::ios::binary);
    if (failure || !stream)
    {
        return "it is a broken link or a folder, or you may not read it.\nMend"
               " it or remove it.";
    }
    text.resize(std::min(size, most));
    stream.read(text.data(), std::streamsize(text.size()));

    const std::string start = text.substr(0, 4);
    if (start.find('\0') != std::string::npos || start.rfind("\xFF\xFE", 0) == 0
        || start.rfind("\xFE\xFF", 0) == 0)
    {
        return "it is in UTF-16 or UTF-32.\nSave it as UTF-8 without a"
               " byte-order mark (BOM).";
    }
    return hasBareReturns(text.substr(0, text.find("binary;")))
        ? "it has bare CR line ends, so a comment runs on over its entries."
          "\nSave it with LF or CRLF line ends."
        : "";
}

std::string fromMaster(std::string text)
{
    string value(Pstream::master() ? std::move(text) : "");
    reduce(value, [](const string& a, const string& b) { return a + b; });
    return value;
}

std::string checkedStart(const fileName& path, const std::uintmax_t most)
{
    std::string text;
    const std::string problem =
        fromMaster(Pstream::master() ? readStart(path, most, text) : "");
    if (!problem.empty())
    {
        refuseFile(path, problem);
    }
    return text;
}

bool isMarked(const std::string& text)
{
    return returnReduce(text.rfind(byteOrderMark, 0) == 0, orOp<bool>());
}

} // namespace
} // namespace Foam

Foam::textFile::textFile(const fileName& path)
{
    std::string text = checkedStart(path, UINTMAX_MAX);
    if (isMarked(text))
    {
        markedText = fromMaster(text.erase(0, byteOrderMark.size()));
    }

    stringOps::inplaceRemoveComments(text);
    hasEntries = returnReduce(
        text.find_first_not_of(" \t\r\n") != std::string::npos, orOp<bool>());
}

void Foam::checkEncoding(const fileName& path)
{
    // A field may be large, and its start tells enough
    constexpr std::uintmax_t enough = 65536;
    if (isMarked(checkedStart(path, enough)))
    {
        refuseMark(path, "it");
    }
}

// NOLINTNEXTLINE(misc-no-recursion): as deep as the dictionary
void Foam::checkIncludedText(const dictionary& dict)
{
    for (const entry& e : dict)
    {
        if (e.keyword().rfind(byteOrderMark, 0) == 0)
        {
            refuseMark(dict.name(), "a file that it includes");
        }
        if (e.isDict())
        {
            checkIncludedText(e.dict());
        }
    }
}
