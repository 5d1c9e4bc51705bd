// SPDX-License-Identifier: GPL-3.0-or-later

#include "optionalFile.H"

#include "IFstream.H"
#include "StringStream.H"
#include "Time.H"
#include "caseFiles.H"
#include "caseReader.H"
#include "onMaster.H"
#include "untrappedArithmetic.H"
#include "usableNumbers.H"

#include <regex>

namespace Foam
{
namespace
{

constexpr const char* byteOrderMark = "\xEF\xBB\xBF";

std::string plainText(const fileName& path)
{
    IFstream file(path);
    if (!file.good())
    {
        refuseFile(path);
    }

    std::string text(std::istreambuf_iterator<char>(file.stdStream()), {});
    if (text.rfind(byteOrderMark, 0) == 0)
    {
        text.erase(0, std::strlen(byteOrderMark));
    }
    return std::regex_replace(text, std::regex("\r\n?"), "\n");
}

} // namespace
} // namespace Foam

Foam::optionalFile::optionalFile(
    const objectRegistry& db,
    const word& folder,
    const word& name,
    const bool watch)
    : IOdictionary(IOobject(name, folder, db.time(), NO_READ, NO_WRITE, watch))
{
    dictionary::name() = db.time().globalPath() / folder / name;
    if (optionalFile::read() && watch)
    {
        readOpt() = MUST_READ_IF_MODIFIED;
        addWatch();
    }
}

void Foam::optionalFile::parse(const fileName& path)
{
    const untrappedArithmetic reading;
    IStringStream stream(plainText(path));
    stream.name() = path;
    dictionary::read(stream, true);

    if (!empty() && !found("FoamFile"))
    {
        refuseFile(path);
    }
}

bool Foam::optionalFile::read()
{
    const fileName path = findFile(*this);
    clear();

    // As in OpenFOAM, only the master needs the file and those that it includes
    OStringStream expanded;
    expanded.precision(17);
    onMaster(
        [&]
        {
            if (!path.empty())
            {
                parse(path);
                dictionary::write(expanded, false);
            }
        });

    string text = expanded.str();
    reduce(text, [](const string& a, const string& b) { return a + b; });
    if (empty())
    {
        IStringStream stream(text);
        stream.name() = dictionary::name();
        dictionary::read(stream, true);
    }

    isPresent_ = remove("FoamFile");
    checkIncludedText(*this);
    if (isPresent_)
    {
        translateEntries(*this, *this);
    }
    checkNumbers(*this);
    return isPresent_;
}

Foam::dictionary Foam::optionalDictionary(
    const objectRegistry& db, const word& folder, const word& name)
{
    const optionalFile file(db, folder, name, false);
    dictionary result(fileName(folder / name));
    result.merge(file);
    return result;
}

// NOLINTNEXTLINE(misc-no-recursion): as deep as the dictionary
void Foam::checkIncludedText(const dictionary& dict)
{
    for (const entry& e : dict)
    {
        if (e.keyword().rfind(byteOrderMark, 0) == 0)
        {
            FatalErrorInFunction
                << "A file that " << dict.name() << " includes starts with a"
                << " byte-order mark (BOM)." << nl
                << "Save it as UTF-8 without one." << exit(FatalError);
        }
        if (e.isDict())
        {
            checkIncludedText(e.dict());
        }
    }
}
