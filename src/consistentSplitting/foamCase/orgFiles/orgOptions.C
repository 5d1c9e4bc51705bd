// SPDX-License-Identifier: GPL-3.0-or-later

#include "orgEntries.H"
#include "unitConversion.H"

namespace Foam
{
namespace
{

void addAs(
    const word& name,
    const word& type,
    const dictionary& coeffs,
    dictionary& options)
{
    dictionary option;
    option.add("type", type);
    option.add(word(type + "Coeffs"), coeffs);
    options.add(name, option);
}

//- An option of openfoam.com has fields of one type, so each gets its own.
//  valueOf gives the entry of a field in the list of the new option.
template<class Function>
void addByField(
    const word& name,
    const word& type,
    const dictionary& coeffs,
    const Pair<word>& lists,
    const Function& valueOf,
    dictionary& options)
{
    const dictionary& fields = coeffs.subDict(lists.first());
    for (const entry& field : fields)
    {
        dictionary own(coeffs);
        own.remove(lists.first());
        own.subDictOrAdd(lists.second()).add(valueOf(field).ptr());
        addAs(
            fields.size() > 1 ? word(name + "_" + field.keyword()) : name,
            (field.keyword() == "U" ? "vector" : "scalar") + type,
            own,
            options);
    }
}

//- Constants as a pair, which all releases read
autoPtr<entry> sourceOf(const entry& field)
{
    DynamicList<token> pair(1, token(token::BEGIN_LIST));
    for (const word part : {"explicit", "implicit"})
    {
        const entry& e = field.dict().lookupEntry(part, keyType::LITERAL);
        if (e.isDict() || e.stream()[0].isWord())
        {
            autoPtr<entry> functions = field.clone(dictionary::null);
            for (const word ending : {"", "Coeffs"})
            {
                org::rename(
                    functions->dict(), "explicit" + ending, "Su" + ending);
                org::rename(
                    functions->dict(), "implicit" + ending, "Sp" + ending);
            }
            return functions;
        }
        pair.append(e.stream());
    }
    pair.append(token(token::END_LIST));
    return autoPtr<entry>(new primitiveEntry(field.keyword(), tokenList(pair)));
}

//- Returns false for a type that has no counterpart
bool addOption(
    const word& name, const word& type, dictionary& coeffs, dictionary& options)
{
    const auto is = [&type](const char* pattern)
    { return wordRe(pattern, wordRe::REGEX)(type); };

    if (is("semiImplicitSource"))
    {
        addByField(
            name,
            "SemiImplicitSource",
            coeffs,
            {"sources", "injectionRateSuSp"},
            sourceOf,
            options);
        return true;
    }
    if (is("fixedValue(Constraint)?"))
    {
        org::refuseKeywords(coeffs, {"fraction"});
        addByField(
            name,
            "FixedValueConstraint",
            coeffs,
            {"fieldValues", "fieldValues"},
            [](const entry& field) { return field.clone(dictionary::null); },
            options);
        return true;
    }

    if (is("limitPressure"))
    {
        org::warnOnce(
            "The limiter " + name
            + " does not act here, and the pressure is not checked against "
              "it.");
        return true;
    }

    word counterpart = type;
    if (is("porosityForce|explicitPorositySource"))
    {
        counterpart = "explicitPorositySource";
        org::addCoeffsNames(coeffs);
        if (const word system = org::wordOf(coeffs, "coordinateSystem");
            !system.empty())
        {
            coeffs.set(
                "coordinateSystem",
                org::entriesOf("constant/coordinateSystems").subDict(system));
        }
        if (dictionary* frame = coeffs.findDict("coordinateSystem"))
        {
            // OpenFOAM warns of the age of these names
            const dictionary turn = frame->subOrEmptyDict("coordinateRotation");
            if (org::wordOf(turn, "type") == "axesRotation")
            {
                org::rename(*frame, "coordinateRotation", "rotation");
                frame->subDict("rotation").set("type", word("axes"));
            }
        }
    }
    else if (is("(a|radialA)ctuationDisk"))
    {
        counterpart += "Source";
    }
    else if (is("limitMag") && org::wordOf(coeffs, "field") == "U")
    {
        counterpart = "limitVelocity";
    }
    else if (is("rotorDisk"))
    {
        org::translateRpm(coeffs);
        for (const word& part :
             {word("flap"), org::wordOf(coeffs, "trimModel")})
        {
            org::rename(coeffs, part, part + "Coeffs");
        }
        coeffs.set("rpm", radsToRpm(org::numberOf(coeffs, "omega")));
    }
    else if (!is("(a|radialA)ctuationDiskSource|limitVelocity|(m|"
                 "patchM)eanVelocityForce"))
    {
        return false;
    }

    coeffs.getOrAdd("fields", wordList(1, "U"));
    addAs(name, counterpart, coeffs, options);
    return true;
}

} // namespace
} // namespace Foam

void Foam::org::translateOptions(dictionary& options, const bool isOfOrg)
{
    dictionary given(options.optionalSubDict("options"));
    options.clear();

    for (dictionary* option : subDicts(given))
    {
        const word name = option->dictName();
        const word type = wordOf(*option, "type");
        if (!option->getOrDefault("active", true))
        {
            continue;
        }

        dictionary coeffs(
            option->isDict(type) ? option->subDict(type)
                                 : option->optionalSubDict(type + "Coeffs"));
        coeffs.name() = option->name();
        coeffs.remove("libs");
        translateSelection(coeffs);
        translateFunctionsOfTime(coeffs);

        if (!addOption(name, type, coeffs, options))
        {
            if (isOfOrg)
            {
                refuse(
                    *option,
                    "The entry " + name + " of type " + type,
                    "Remove it, or use one of those in the manual's page on "
                    "that branch.");
            }
            options.add(name, *option);
        }
    }
}
