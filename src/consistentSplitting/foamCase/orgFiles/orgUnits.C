// SPDX-License-Identifier: GPL-3.0-or-later

#include "StringStream.H"
#include "dimensionSets.H"
#include "orgEntries.H"
#include "unitConversion.H"
#include <map>
#include <regex>

namespace Foam
{
namespace
{

struct orgUnit
{
    scalar factor;
    dimensionSet dimensions;
};

const std::map<std::string, orgUnit>& knownUnits()
{
    const dimensionSet& none = dimless;
    const dimensionSet kinematic = sqr(dimVelocity);
    static const std::map<std::string, orgUnit> units{
        {"1", {1, none}},
        {"dimless", {1, none}},
        {"%", {0.01, none}},
        {"rad", {1, none}},
        {"kg", {1, dimMass}},
        {"g", {1e-3, dimMass}},
        {"m", {1, dimLength}},
        {"km", {1e3, dimLength}},
        {"cm", {0.01, dimLength}},
        {"mm", {1e-3, dimLength}},
        {"um", {1e-6, dimLength}},
        {"in", {0.0254, dimLength}},
        {"ft", {0.3048, dimLength}},
        {"s", {1, dimTime}},
        {"ms", {1e-3, dimTime}},
        {"us", {1e-6, dimTime}},
        {"min", {60, dimTime}},
        {"hr", {3600, dimTime}},
        {"Hz", {1, none / dimTime}},
        {"rpm", {rpmToRads(), none / dimTime}},
        {"K", {1, dimTemperature}},
        {"l", {1e-3, dimVolume}},
        {"ml", {1e-6, dimVolume}},
        {"cSt", {1e-6, dimViscosity}},
        {"Pa", {1, dimPressure}},
        {"mass", {1, dimMass}},
        {"length", {1, dimLength}},
        {"area", {1, dimArea}},
        {"volume", {1, dimVolume}},
        {"time", {1, dimTime}},
        {"rate", {1, none / dimTime}},
        {"temperature", {1, dimTemperature}},
        {"density", {1, dimDensity}},
        {"velocity", {1, dimVelocity}},
        {"acceleration", {1, dimAcceleration}},
        {"pressure", {1, dimPressure}},
        {"volumetricFlux", {1, dimVolume / dimTime}},
        {"kinematicPressure", {1, kinematic}},
        {"kinematicStress", {1, kinematic}},
        {"kinematicViscosity", {1, dimViscosity}},
        {"turbulentViscosity", {1, dimViscosity}},
        {"turbulentKineticEnergy", {1, kinematic}},
        {"turbulentEpsilon", {1, kinematic / dimTime}},
        {"turbulentOmega", {1, none / dimTime}}};
    return units;
}

//- A product of known units and their powers, such as m^2/s or m s^-1
orgUnit parseUnit(const std::string& text, const dictionary& dict)
{
    const std::regex factor(
        R"((/?)\s*([A-Za-z%]+|1)(?:\s*\^\s*(-?\s*[.0-9]+))?)");
    const auto fail = [&]
    {
        org::refuse(
            dict, "The unit [" + text + "]", "Give the value in SI units.");
    };
    if (std::regex_replace(text, factor, "").find_first_not_of(" *")
        != std::string::npos)
    {
        fail();
    }

    orgUnit result{1, dimless};
    for (std::sregex_iterator i(text.begin(), text.end(), factor), end;
         i != end;
         ++i)
    {
        const auto known = knownUnits().find(i->str(2));
        if (known == knownUnits().end())
        {
            fail();
        }
        const scalar power = (i->length(1) > 0 ? -1 : 1)
            * (i->length(3) > 0 ? readScalar(word::validate(i->str(3))) : 1);
        result.factor *= std::pow(known->second.factor, power);
        result.dimensions.reset(
            result.dimensions * pow(known->second.dimensions, power));
    }
    return result;
}

void takeOffUnits(const dictionary& dict, const entry& e)
{
    tokenList& tokens = e.stream();
    if (!tokens.found(token(token::BEGIN_SQR)))
    {
        return;
    }

    DynamicList<token> kept;
    orgUnit unit{1, dimless};
    label nUnits = 0;
    for (label i = 0; i < tokens.size(); ++i)
    {
        if (tokens[i] != token::BEGIN_SQR)
        {
            kept.append(tokens[i]);
            continue;
        }

        // OpenFOAM takes a closing bracket for a part of the word before it
        OStringStream written;
        while (written.str().find(']') == std::string::npos
               && ++i < tokens.size())
        {
            written << tokens[i] << ' ';
        }
        const std::string text =
            written.str().substr(0, written.str().find(']'));
        if (std::regex_match(text, std::regex(R"(([-.0-9]+ ){5,7})")))
        {
            return;
        }
        const orgUnit own = parseUnit(text, dict);
        unit.factor = own.factor != 1 ? own.factor : unit.factor;
        unit.dimensions.reset(own.dimensions);
        ++nUnits;
    }

    // In a table or a function, a unit may be that of only some numbers
    const auto isPlain = [](const token& t)
    {
        return !t.isCompound()
            && (!t.isWord()
                || wordList{"uniform", "constant"}.found(t.wordToken()));
    };
    if (unit.factor != 1
        && (nUnits > 1 || e.keyword() == "dimensions" || e.keyword() == "units"
            || !std::all_of(kept.begin(), kept.end(), isPlain)))
    {
        org::refuse(
            dict,
            "A unit in such an entry as " + e.keyword(),
            "Give its values in SI units.");
    }

    for (token& t : kept)
    {
        t = t.isNumber() && unit.factor != 1 ? token(unit.factor * t.number())
                                             : t;
    }
    tokens = kept;
    if (e.keyword() == "dimensions")
    {
        tokens = primitiveEntry("dimensions", unit.dimensions).stream();
    }
    e.stream().rewind();
}

} // namespace
} // namespace Foam

// NOLINTNEXTLINE(misc-no-recursion): as deep as the dictionary
void Foam::org::translateUnits(dictionary& dict)
{
    for (const entry& e : std::as_const(dict))
    {
        e.isDict() ? translateUnits(const_cast<dictionary&>(e.dict()))
                   : takeOffUnits(dict, e);
    }
}
