// SPDX-License-Identifier: GPL-3.0-or-later

#include "nodalFunctionObject.H"

#include "caseDictionaries.H"
#include "caseFiles.H"
#include "onMaster.H"
#include "usableNumbers.H"

#include <filesystem>

namespace Foam
{
namespace
{

//- Under -postProcess, a name that overwrites no file of a run
word unusedName(const fileName& folder, const word& name, const char* extension)
{
    word result = name;
    for (label i = 0; functionObject::postProcess
         && std::filesystem::exists((folder / result + extension).c_str());
         ++i)
    {
        result = name + "_" + (i == 0 ? folder.name() : Foam::name(i));
    }
    return result;
}

} // namespace
} // namespace Foam

Foam::functionObjects::nodalFunctionObject::nodalFunctionObject(
    const word& name, const Time& time, const dictionary& dict)
    : fvMeshFunctionObject(name, time, dict), writer_(mesh_, name),
      firstTime_(
          postProcess ? time.timeName()
                      : Time::timeName(time.startTime().value())),
      flow_(mesh_, name)
{
    // OpenFOAM would turn a bad entry into a warning, and run on without the
    // results. It puts these settings back after the construction.
    FatalError.dontThrowExceptions();
    FatalIOError.dontThrowExceptions();
}

bool Foam::functionObjects::nodalFunctionObject::read(const dictionary& dict)
{
    checkNumbers(dict);
    precision_ = dict.getOrDefault<label>(
        "writePrecision", IOstream::defaultPrecision());
    return fvMeshFunctionObject::read(dict) && writer_.read(dict);
}

void Foam::functionObjects::nodalFunctionObject::checkKeywords(
    const dictionary& dict, wordList own) const
{
    own.append(wordList{
        "type",
        "libs",
        "enabled",
        "log",
        "region",
        "timeStart",
        "timeEnd",
        "executeControl",
        "executeInterval",
        "writeControl",
        "writeInterval",
        "writePrecision",
        "writeToFile"});
    checkSpelling(dict, own);
}

Foam::wordList Foam::functionObjects::nodalFunctionObject::selectFields(
    const dictionary& dict, const word& keyword) const
{
    const wordRes patterns = dict.get<wordRes>(keyword);
    const wordList names = flow_.fields().names();
    for (const wordRe& pattern : patterns)
    {
        if (std::none_of(
                names.begin(),
                names.end(),
                [&](const word& field) { return pattern.match(field); }))
        {
            FatalIOErrorInFunction(dict)
                << name() << " cannot sample the field " << pattern << "." << nl
                << "Give one of " << flatOutput(names)
                << ", and use a stock function object for others."
                << exit(FatalIOError);
        }
    }
    return subsetList(
        names, [&](const word& field) { return patterns.match(field); });
}

Foam::autoPtr<Foam::OFstream> Foam::functionObjects::nodalFunctionObject::
    openBare(const word& fileName) const
{
    autoPtr<OFstream> file;
    const Foam::fileName folder =
        time_.globalPath() / outputPrefix / name() / firstTime_;
    const auto open = [&]
    {
        mkDir(folder);
        file.reset(new OFstream(folder / unusedName(folder, fileName, "")));
        file->precision(int(precision_));
    };

    if (writer_.writeToFile())
    {
        onMaster(open);
    }
    return file;
}

void Foam::functionObjects::nodalFunctionObject::publish(const row& values)
{
    for (const auto& [column, value] : values)
    {
        setResult(column, value);
    }
}

void Foam::functionObjects::nodalFunctionObject::writeRow(
    const word& fileName, const string& title, const row& values)
{
    if (writer_.writeToFile())
    {
        onMaster([&] { addRow(fileName, title, values); });
    }
}

void Foam::functionObjects::nodalFunctionObject::addRow(
    const word& fileName, const string& title, const row& values)
{
    autoPtr<OFstream>& file = files_[fileName];
    const bool isNew = !file;
    if (isNew)
    {
        file = writer_.open(unusedName(
            time_.globalPath() / outputPrefix / name()
                / Time::timeName(time_.startTime().value()),
            fileName,
            ".dat"));
        file->width(0);
    }

    OFstream& os = *file;
    if (isNew)
    {
        os << "# " << title.c_str() << nl << "# Time";
        for (const auto& [column, value] : values)
        {
            os << tab << column;
        }
        os << nl;
    }

    os << time_.timeName();
    for (const auto& [column, value] : values)
    {
        os << tab << value;
    }
    endRow(os);
}

void Foam::functionObjects::nodalFunctionObject::endRow(OFstream& file)
{
    file << endl;
    if (!file.stdStream().good())
    {
        failToWrite(file.name());
    }
}

void Foam::functionObjects::nodalFunctionObject::logRow(
    const word& title, const row& values) const
{
    if (log)
    {
        Info << type() << " " << name() << " " << title << ":" << nl;
        for (const auto& [column, value] : values)
        {
            Info << "    " << column << " : " << value << nl;
        }
        Info << endl;
    }
}
