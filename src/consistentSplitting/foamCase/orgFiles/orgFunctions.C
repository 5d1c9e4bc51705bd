// SPDX-License-Identifier: GPL-3.0-or-later

#include "orgEntries.H"

namespace Foam
{
namespace
{

void translateRegion(dictionary& function)
{
    org::rename(function, "select", "regionType");
    for (const word kind : {"patch", "faceZone", "cellZone"})
    {
        if (function.found(kind)
            && function.getOrAdd("regionType", kind) == kind)
        {
            org::rename(function, kind, "name");
        }
    }
    if (function.found("patches"))
    {
        function.set("regionType", word("patch"));
        function.set("name", function.dictName());
        org::rename(function, "patches", "names");
    }
    if (org::wordOf(function, "regionType") == "cellZone"
        && org::wordOf(function, "name") == "all")
    {
        function.set("regionType", word("all"));
    }
    function.getOrAdd<Switch>("writeFields", false);
    if (org::wordOf(function, "operation") == "orientedSum")
    {
        function.set("operation", word("sum"));
    }

    // There a weight acts on any operation, and here only on these
    const word operation = org::wordOf(function, "operation");
    if (function.found("weightField")
        && wordRe("sum|average|(area|vol)(Average|Integrate)", wordRe::REGEX)(
            operation))
    {
        function.set(
            "operation",
            word(
                "weighted" + std::string(1, char(std::toupper(operation[0])))
                + operation.substr(1)));
    }
    org::refuseKeywords(function, {"weightFields"});
}

void translateDiffusion(dictionary& function)
{
    org::rename(function, "diffusion", "diffusivity");
    org::rename(function, "nCorrectors", "nCorr");

    const word kind = org::wordOf(function, "diffusivity");
    if (kind == "none")
    {
        function.set("D", 0);
    }
    else if (kind == "viscosity")
    {
        function.remove("D");
        org::rename(function, "alphal", "alphaD");
        org::rename(function, "alphat", "alphaDt");
    }
}

//- There a field may be a mere name, which takes the entries beside the list
void translateAverages(dictionary& function)
{
    const tokenList& given = function.lookup("fields");
    if (given.found(token(token::BEGIN_BLOCK)))
    {
        return;
    }

    dictionary own = org::parsed("mean on; prime2Mean off; base time;");
    for (const word keyword :
         {"mean", "prime2Mean", "base", "window", "windowName"})
    {
        if (const entry* found = function.findEntry(keyword))
        {
            own.set(*found);
        }
    }
    if (own.found("window"))
    {
        own.add("windowType", word("approximate"));
    }

    OStringStream text;
    text << "fields (";
    for (const word& field : function.get<wordList>("fields"))
    {
        text << field << ' ' << own;
    }
    text << ");";
    function.merge(org::parsed(text.str()));
}

} // namespace
} // namespace Foam

void Foam::org::translateFunctions(dictionary& functions)
{
    for (dictionary* function : subDicts(functions))
    {
        const word type = wordOf(*function, "type");
        const auto is = [&type](const char* pattern)
        { return wordRe(pattern, wordRe::REGEX)(type); };

        if (!function->getOrDefault("enabled", true))
        {
            continue;
        }
        rename(*function, "startTime", "timeStart");
        rename(*function, "endTime", "timeEnd");

        if (is("(.*:)?(particles|fvModel|phaseScalarTransport|.*Cloud)"))
        {
            refuse(
                *function,
                "The function object " + function->dictName() + " of type "
                    + type,
                "Remove it, or set enabled no.");
        }

        const word operation = wordOf(*function, "operation");
        const bool isOfSize = operation == "maxMag" || operation == "minMag";
        if (type.starts_with(unknownTemplate) || is("shearStress|streamlines")
            || isOfSize)
        {
            warnOnce(
                "The function object " + function->dictName() + " is left out: "
                + (isOfSize ? std::string(operation)
                            : type.substr(type.find(':') + 1))
                + ", of openfoam.org, has no counterpart.");
            function->set("enabled", Switch(false));
        }
        else if (is("residuals"))
        {
            function->set("type", word("solverInfo"));
        }
        else if (is("probes"))
        {
            rename(*function, "points", "probeLocations");
        }
        else if (is("(surface|vol)FieldValue"))
        {
            translateRegion(*function);
        }
        else if (is("scalarTransport"))
        {
            translateDiffusion(*function);
        }
        else if (is("fieldAverage"))
        {
            translateAverages(*function);
        }
    }
}
