// SPDX-License-Identifier: GPL-3.0-or-later

#include "IFstream.H"

#include "functionEntry.H"

#include "StringStream.H"
#include "orgEntries.H"

namespace Foam
{
namespace
{

//- Each pattern that matches the name of a template adds its entries
const std::pair<const char*, const char*> orgTemplates[] = {
    {"residuals|writeObjects", "libs (\"libutilityFunctionObjects.so\");"},
    {"residuals", "type residuals;"},
    {"writeObjects", "type writeObjects; writeControl writeTime;"},
    {"force(s|Coeffs)(Incompressible)?",
     "libs (\"libforces.so\"); rho rhoInf; rhoInf 1;"},
    {"forces(Incompressible)?", "type forces;"},
    {"forceCoeffs(Incompressible)?", "type forceCoeffs;"},
    {"(patch|faceZone|vol|cell)(Average|Integrate|FlowRate|Value|Max|Min)|"
     "fieldAverage|streamlinesLine",
     "libs (\"libfieldFunctionObjects.so\");"},
    {"(patch|faceZone)(Average|Integrate|FlowRate|Value)",
     "type surfaceFieldValue; log false;"},
    {"(patch|faceZone)Average", "operation areaAverage;"},
    {"patchIntegrate", "operation areaIntegrate;"},
    {"(patch|faceZone)FlowRate", "operation sum; fields (phi);"},
    {"vol(Average|Integrate)|cell(Max|Min)",
     "type volFieldValue; cellZone all; log false;"},
    {"volAverage", "operation volAverage;"},
    {"volIntegrate", "operation volIntegrate;"},
    {"cellMax", "operation max;"},
    {"cellMin", "operation min;"},
    {"fieldAverage", "type fieldAverage; writeControl writeTime;"},
    {"scalarTransport",
     "type scalarTransport; libs (\"libsolverFunctionObjects.so\"); "
     "writeControl writeTime;"},
    {"probes|graph(Uniform|Cell)|(cutPlane|patch)Surface",
     "libs (\"libsampling.so\");"},
    {"probes", "type probes;"},
    {"graph(Uniform|Cell)|(cutPlane|patch)Surface|streamlinesLine",
     "writeControl writeTime; interpolationScheme cellPoint;"},
    {"graph(Uniform|Cell)", "type sets; setFormat raw; axis distance;"},
    {"graphUniform",
     "sets (line { type uniform; axis $axis; start $start; end $end; nPoints "
     "$nPoints; });"},
    {"graphCell",
     "sets (line { type midPoint; axis $axis; start $start; end $end; });"},
    {"(cutPlane|patch)Surface", "type surfaces; surfaceFormat vtk;"},
    {"cutPlaneSurface",
     "surfaces (cutPlane { type cuttingPlane; point $point; normal $normal; "
     "interpolate true; });"},
    {"patchSurface", "surfaces (patch { type patch; patches ($patch); });"},
    {"streamlinesLine",
     "type streamLine; setFormat vtk; direction bidirectional; lifeTime 10000; "
     "nSubCycle 5; cloud particleTracks;"
     " seedSampleSet { type uniform; axis x; start $start; end $end; nPoints "
     "$nPoints; }"}};

//- Those that name a field operation which both branches have
const char* const fieldOperations =
    "Q|Lambda2|CourantNo|PecletNo|components|ddt|div|grad|mag|magSqr|enstrophy|"
    "flowType|streamFunction|turbulenceFields"
    "|vorticity|wallShearStress|yPlus|writeCell(Centres|Volumes)";

//- Add what an entry lacks
void addTemplate(const word& name, dictionary& function)
{
    const auto addMissing = [&function](Istream&& text)
    {
        const dictionary own(fileName(function.name()), function, text);
        for (const entry& e : own)
        {
            if (!function.found(e.keyword()))
            {
                function.add(e);
            }
        }
    };

    for (const auto& [pattern, entries] : orgTemplates)
    {
        if (wordRe(pattern, wordRe::REGEX)(name))
        {
            addMissing(IStringStream(entries));
        }
    }
    const bool isOperation = wordRe(fieldOperations, wordRe::REGEX)(name);
    if (isOperation)
    {
        addMissing(
            IStringStream("libs (\"libfieldFunctionObjects.so\"); "
                          "executeControl writeTime; writeControl writeTime;"));
    }
    function.getOrAdd(
        "type", isOperation ? name : word(org::unknownTemplate + name));
}

//- The text between the brackets that follow, if any do
std::string readArguments(std::istream& is)
{
    std::string text;
    for (int depth = int((is >> std::ws).peek() == '(');
         depth > 0 && is.good();)
    {
        text += char(is.get());
        depth += int(text.back() == '(' && text.size() > 1)
            - int(text.back() == ')');
    }
    return text.empty() ? text : text.substr(1, text.size() - 2);
}

//- keyword=value, or the name of a field
dictionary argumentEntries(const std::string& arguments)
{
    std::string entries;
    std::string fields;
    std::string own;
    int depth = 0;
    for (const char c : arguments + ",")
    {
        depth += int(c == '(') - int(c == ')');
        if (c != ',' || depth > 0)
        {
            own += c;
        }
        else if (own.find('=') != std::string::npos)
        {
            entries += std::exchange(own, "").append(";");
        }
        else
        {
            fields += std::exchange(own, "") + " ";
        }
    }
    std::replace(entries.begin(), entries.end(), '=', ' ');

    dictionary result = org::parsed(entries);
    if (const wordList names =
            org::parsed("all (" + fields + ");").get<wordList>("all");
        !names.empty())
    {
        result.add("field", names.first());
        result.add("fields", names);
        result.add("objects", names);
    }
    return result;
}

bool includeFunction(dictionary& functions, ISstream& stream)
{
    // Release 9 may have the whole call in quotes
    std::istream& is = stream.stdStream() >> std::ws;
    const bool isQuoted = is.peek() == '"';
    is.ignore(int(isQuoted));

    word name;
    while (std::isalnum(is.peek()) != 0 || is.peek() == '_' || is.peek() == '.')
    {
        name += char(is.get());
    }
    const std::string arguments = readArguments(is);
    is.ignore(int(isQuoted));

    const word call =
        arguments.empty() ? name : word::validate(name + "(" + arguments + ")");
    dictionary given = argumentEntries(arguments);
    if (name.starts_with("flowRate"))
    {
        // Up to release 9 these had other names, and name was that of the
        // region
        const word region = name == "flowRatePatch" ? "patch" : "faceZone";
        org::rename(given, "name", region);
        name = region + "FlowRate";
    }
    org::rename(given, "funcName", "name");
    const word key = given.getOrDefault("name", call);
    given.remove("name");

    dictionary function(functions, given);
    function.name() = functions.name() + "." + key;
    if (org::hasFile("system" / name))
    {
        IFstream file(getEnv("FOAM_CASE") / "system" / name);
        function.read(file);
        function = dictionary(function.optionalSubDict(name));
        function.merge(given);
        if (org::wordOf(function, "type") == "coded")
        {
            function.getOrAdd("name", name);
        }
    }
    else
    {
        addTemplate(name, function);
    }
    functions.set(key, function);
    return true;
}

} // namespace
} // namespace Foam

void Foam::org::takeOverDirectives()
{
    auto& table =
        *functionEntry::executedictionaryIstreamMemberFunctionTablePtr_;

    static const auto includeFunc = table["includeFunc"];
    table["includeFunc"] = [](dictionary& parent, Istream& is)
    {
        return isCase() ? includeFunction(parent, dynamic_cast<ISstream&>(is))
                        : includeFunc(parent, is);
    };

    static const auto includeEtc = table["includeEtc"];
    table["includeEtc"] = [](dictionary& parent, Istream& is)
    {
        const token path(is);
        if (isCase() && path.isString()
            && wordRe("caseDicts/(functions|postProcessing)/.*", wordRe::REGEX)(
                path.stringToken()))
        {
            addTemplate(fileName(path.stringToken()).nameLessExt(), parent);
            return true;
        }
        is.putBack(path);
        return includeEtc(parent, is);
    };

    // It only shows a dictionary in the log
    table.insert("print", [](dictionary&, Istream&) { return true; });
}
