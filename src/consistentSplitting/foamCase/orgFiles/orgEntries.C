// SPDX-License-Identifier: GPL-3.0-or-later

#include "orgEntries.H"

#include "HashSet.H"
#include "IFstream.H"
#include "OSspecific.H"
#include "StringStream.H"
#include "unitConversion.H"
#include <utility>

bool Foam::org::hasFile(const fileName& file)
{
    return isFile(getEnv("FOAM_CASE") / file);
}

bool Foam::org::isCase()
{
    // OpenFOAM reads some files of its own before it knows the case
    if (getEnv("FOAM_CASE").empty())
    {
        return false;
    }
    static const bool found = (hasFile("constant/momentumTransport")
                               && !hasFile("constant/turbulenceProperties"))
        || (hasFile("constant/physicalProperties")
            && !hasFile("constant/transportProperties"));
    return found;
}

bool Foam::org::isModular()
{
    IFstream U(getEnv("FOAM_CASE") / (hasFile("0/U") ? "0/U" : "0/U.orig"));
    const std::string text = U.good()
        ? std::string(std::istreambuf_iterator<char>(U.stdStream()), {})
        : "";
    return text.find("MRFnoSlip") != std::string::npos
        || entriesOf("system/controlDict").found("solver");
}

Foam::dictionary Foam::org::entriesOf(const fileName& file)
{
    if (!hasFile(file))
    {
        return {};
    }
    IFstream stream(getEnv("FOAM_CASE") / file);
    dictionary entries(stream);
    translateUnits(entries);
    return entries;
}

Foam::dictionary Foam::org::parsed(const std::string& text)
{
    IStringStream stream(text);
    return {stream};
}

std::vector<Foam::dictionary*> Foam::org::subDicts(dictionary& dict)
{
    std::vector<dictionary*> all;
    for (const entry& e : std::as_const(dict))
    {
        if (e.isDict())
        {
            all.push_back(const_cast<dictionary*>(&e.dict()));
        }
    }
    return all;
}

Foam::word Foam::org::wordOf(const dictionary& dict, const word& keyword)
{
    const entry* found = dict.findEntry(keyword, keyType::LITERAL);
    return found != nullptr && found->isStream() && found->stream().size() == 1
            && found->stream()[0].isStringType()
        ? word(found->stream()[0].stringToken(), false)
        : word::null;
}

Foam::scalar Foam::org::numberOf(const dictionary& dict, const word& keyword)
{
    const tokenList& tokens = dict.lookup(keyword);
    if (tokens.empty() || !tokens.last().isNumber())
    {
        refuse(dict, "This form of " + keyword, "Give a number.");
    }
    return tokens.last().number();
}

void Foam::org::rename(dictionary& dict, const word& from, const word& to)
{
    if (const entry* found = dict.findEntry(from, keyType::LITERAL))
    {
        // OpenFOAM's changeKeyword frees an entry twice if the new one exists
        autoPtr<entry> renamed = found->clone(dict);
        renamed->keyword() = to;
        dict.remove(from);
        dict.remove(to);
        dict.add(renamed.ptr());
    }
}

// NOLINTNEXTLINE(misc-no-recursion): as deep as the dictionary
void Foam::org::addCoeffsNames(dictionary& dict)
{
    for (const word& name : dict.toc())
    {
        if (dictionary* own = dict.findDict(name, keyType::LITERAL))
        {
            addCoeffsNames(*own);
            if (!name.ends_with("Coeffs") && !dict.found(name + "Coeffs"))
            {
                dict.add(word(name + "Coeffs"), *own);
            }
        }
    }
}

void Foam::org::translateSelection(dictionary& dict)
{
    if (dict.isDict("cellZone"))
    {
        refuse(
            dict,
            "A cellZone that is generated in place",
            "Make it with topoSet or createZones, and give its name.");
    }

    rename(dict, "select", "selectionMode");
    for (const word mode : {"cellZone", "cellSet", "points"})
    {
        if (dict.found(mode) && !dict.found("selectionMode"))
        {
            dict.add("selectionMode", mode);
        }
    }

    // A porosity and an MRF zone need a cellZone even then
    if (wordOf(dict, "selectionMode") == "all")
    {
        dict.set("cellZone", word("all"));
    }
}

void Foam::org::translateRpm(dictionary& dict)
{
    if (dict.found("rpm") && !dict.found("omega"))
    {
        dict.add("omega", rpmToRads(numberOf(dict, "rpm")));
    }
}

void Foam::org::refuse(
    const dictionary& dict, const std::string& what, const char* remedy)
{
    FatalIOErrorInFunction(dict)
        << what.c_str() << ", of openfoam.org, is not supported." << nl
        << remedy << exit(FatalIOError);
    std::abort();
}

void Foam::org::warnOnce(const std::string& text)
{
    static HashSet<string> given;
    if (given.insert(text))
    {
        WarningInFunction << text.c_str() << endl;
    }
}

void Foam::org::refuseKeywords(const dictionary& dict, const wordList& keywords)
{
    for (const word& keyword : keywords)
    {
        if (dict.found(keyword, keyType::LITERAL))
        {
            refuse(
                dict,
                "The entry " + keyword,
                "Remove it, if the case can do without.");
        }
    }
}
