// SPDX-License-Identifier: GPL-3.0-or-later

#include "addToRunTimeSelectionTable.H"
#include "foamCompatibility.H"
#include "noSlipFvPatchVectorField.H"
#include "orgEntries.H"
#include "totalPressureFvPatchScalarField.H"
#include "volFields.H"
#include <map>

namespace Foam
{
namespace
{

//- A condition that is written under the name that it has there. What sets it
//  apart from its base is in conditionTable and frameZones.
template<class Base>
class namedCondition : public Base
{
    using value = typename Base::value_type;
    using internal = DimensionedField<value, volMesh>;

public:
    static const word typeName;

    using Base::Base;

    const word& type() const override
    {
        return typeName;
    }

    tmp<fvPatchField<value>> clone() const override
    {
        return clone(this->internalField());
    }

    tmp<fvPatchField<value>> clone(const internal& field) const override
    {
        return tmp<fvPatchField<value>>(new namedCondition(*this, field));
    }
};

using MRFnoSlip = namedCondition<noSlipFvPatchVectorField>;
using entrainmentPressure = namedCondition<totalPressureFvPatchScalarField>;

template<>
const word MRFnoSlip::typeName = "MRFnoSlip";

template<>
const word entrainmentPressure::typeName = "entrainmentPressure";

addToPatchFieldRunTimeSelection(fvPatchVectorField, MRFnoSlip);
addToPatchFieldRunTimeSelection(fvPatchScalarField, entrainmentPressure);

//- A uniform normal velocity, of a factor times the function in an entry
void giveNormalSpeed(dictionary& patch, const word& keyword, const char* factor)
{
    patch.merge(org::parsed(
        std::string("type surfaceNormalFixedValue; refValue uniform ") + factor
        + ";"));
    org::rename(patch, keyword, "ramp");
    org::rename(patch, keyword + "Coeffs", "rampCoeffs");
}

void translateCondition(dictionary& patch)
{
    static const std::map<word, word> counterparts{
        {"turbulentKineticEnergy", "turbulentIntensityKineticEnergyInlet"},
        {"turbulentEpsilon", "turbulentMixingLengthDissipationRateInlet"},
        {"turbulentOmega", "turbulentMixingLengthFrequencyInlet"},
        {"coded", "codedFixedValue"}};

    org::refuseKeywords(patch, {"Ulower", "kLower", "epsilonLower"});

    const word type = org::wordOf(patch, "type");
    if (const auto found = counterparts.find(type); found != counterparts.end())
    {
        patch.set("type", found->second);
    }
    else if (type == "flowRateInletVelocity" && patch.found("meanVelocity"))
    {
        giveNormalSpeed(patch, "meanVelocity", "-1");
    }
    else if (type == "surfaceNormalUniformFixedValue")
    {
        giveNormalSpeed(patch, "uniformValue", "1");
    }
    else if (type == "rotatingWallVelocity")
    {
        org::translateRpm(patch);
    }

    if (const entry* found = patch.findEntry("tangentialVelocity");
        found != nullptr && found->isStream())
    {
        tokenList& value = found->stream();
        if (value[0] == token::BEGIN_LIST)
        {
            tokenList uniform(1, token(word("constant")));
            uniform.append(value);
            value = uniform;
        }
        value[0] =
            value[0] == word("constant") ? token(word("uniform")) : value[0];
    }
    if (patch.found("zGround") && !patch.found("d")
        && !compatibility::readsGroundHeight)
    {
        org::refuse(
            patch,
            "The entry zGround",
            "Add the entry d: the height of the ground above the lowest point "
            "of the patch.");
    }
    if (patch.found("profile"))
    {
        patch.set("type", word(org::wordOf(patch, "type") + "WithProfile"));
    }
}

} // namespace
} // namespace Foam

// NOLINTNEXTLINE(misc-no-recursion): as deep as the dictionary
void Foam::org::translateFunctionsOfTime(dictionary& dict)
{
    for (dictionary* own : subDicts(dict))
    {
        translateFunctionsOfTime(*own);
    }
    refuseKeywords(dict, {"xScale"});

    // The amplitude of a sine or a square has the type of the value there
    if (dict.found("amplitude") && dict.found("frequency")
        && !dict.found("scale"))
    {
        rename(dict, "amplitude", "scale");
        rename(dict, "start", "t0");
        dict.add("amplitude", 1);
    }
}

void Foam::org::translateField(const word& name, dictionary& field)
{
    if (field.isDict("internalField"))
    {
        refuse(
            field, "An internalField that is a function", "Give its values.");
    }

    const bool isUniform = field.lookup("internalField")[0] == word("uniform");
    dictionary start = parsed(
        name == "U" || name == "Urel" ? "value uniform (0 0 0);"
                                      : "value uniform 0;");
    if (isUniform)
    {
        start.set(*field.findEntry("internalField"));
        rename(start, "internalField", "value");
    }

    for (dictionary* patch : subDicts(field.subDict("boundaryField")))
    {
        translateCondition(*patch);
        translateFunctionsOfTime(*patch);

        // That branch needs no first values of a condition that works them out
        const word type = wordOf(*patch, "type");
        if (!patch->found("value") && type != "fixedValue"
            && !polyPatch::constraintType(type))
        {
            patch->merge(start);
        }
    }
}
