// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseReader.H"

#include "IFstream.H"
#include "StringStream.H"
#include "foamCompatibility.H"
#include "hostCollatedFileOperation.H"
#include "uncollatedFileOperation.H"
#include <optional>
#include <regex>
#include <utility>

namespace Foam
{
namespace
{

std::optional<fileTranslation> chosenTranslation;
word hiddenName;

//- The text of a file with a version put into its header; null if it has one
autoPtr<ISstream> withVersion(const fileName& path)
{
    // Room for a banner and a header
    constexpr std::size_t headLength = 4096;

    IFstream file(path);
    if (!file.good())
    {
        return nullptr;
    }
    std::string text(headLength, ' ');
    text.resize(file.stdStream().read(text.data(), headLength).gcount());

    std::smatch header;
    if (!std::regex_search(
            text, header, std::regex(R"(FoamFile\s*\{([^}]*)\})"))
        || header.str(1).find("version") != std::string::npos)
    {
        return nullptr;
    }
    text.insert(header.position(1), "version 2.0;");
    text.append(std::istreambuf_iterator<char>(file.stdStream()), {});

    autoPtr<ISstream> stream(new IStringStream(text));
    stream->name() = path;
    return stream;
}

template<class Handler>
class translating : public Handler
{
public:
    using Handler::filePath;
    using Handler::Handler;

    fileName filePath(
        const bool checkGlobal,
        const IOobject& object,
        const word& typeName,
        const bool search) const override
    {
        if (object.name() == hiddenName)
        {
            return {};
        }

        fileName path =
            Handler::filePath(checkGlobal, object, typeName, search);
        for (const fileName& source : chosenTranslation->sourcesOf(object))
        {
            if (path.empty())
            {
                const IOobject other(
                    source.name(), source.path(), object.local(), object.db());
                path = Handler::filePath(checkGlobal, other, typeName, search);
            }
        }
        return path;
    }

    bool read(
        regIOobject& object,
        const bool masterOnly,
        const IOstream::streamFormat format,
        const word& typeName) const override
    {
        const bool good = Handler::read(object, masterOnly, format, typeName);
        if (auto* entries = dynamic_cast<dictionary*>(&object))
        {
            translateEntries(object, *entries);
        }
        return good;
    }

    autoPtr<ISstream> NewIFstream(const fileName& path) const override
    {
        autoPtr<ISstream> stream;
        if (compatibility::needsHeaderVersion
            && chosenTranslation->omitsVersions())
        {
            stream = withVersion(path);
        }
        return stream ? std::move(stream) : Handler::NewIFstream(path);
    }
};

template<class Handler>
void takeOverHandler()
{
    (*fileOperation::wordConstructorTablePtr_)[Handler::typeName] =
        [](const bool verbose)
    { return autoPtr<fileOperation>(new translating<Handler>(verbose)); };
}

} // namespace
} // namespace Foam

void Foam::readThrough(const fileTranslation& translation)
{
    chosenTranslation = translation;
    takeOverHandler<fileOperations::uncollatedFileOperation>();
    takeOverHandler<fileOperations::masterUncollatedFileOperation>();
    takeOverHandler<fileOperations::collatedFileOperation>();
    takeOverHandler<fileOperations::hostCollatedFileOperation>();
}

void Foam::translateEntries(const IOobject& object, dictionary& entries)
{
    if (chosenTranslation)
    {
        chosenTranslation->translate(object, entries);
    }
}

Foam::hiddenFile::hiddenFile(const word& name)
    : outer_(std::exchange(hiddenName, name))
{
}

Foam::hiddenFile::~hiddenFile()
{
    hiddenName = outer_;
}
