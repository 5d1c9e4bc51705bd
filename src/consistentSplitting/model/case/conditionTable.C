// SPDX-License-Identifier: GPL-3.0-or-later

#include "conditionTable.H"

#include "fixedValueFvPatchFields.H"
#include "jumpCyclicFvPatchFields.H"
#include "patchConditions.H"

namespace Foam
{
namespace
{

using ofU = velocityCondition;
using ofP = pressureCondition;
using inflowOf = openRule::inflowType;
using outflowOf = openRule::outflowType;
using valueOf = openRule::pressureType;

template<class Condition>
struct typeRow
{
    const char* types;
    Condition meaning;
};

// The refused types derive from fixedValue. They write into the cells, the
// matrix or the mesh, or need a density or more of the flow than its flux.

const typeRow<ofU> velocityRows[] = {
    {"cyclic|wedge", {ofU::periodic}},
    {"symmetryPlane", {ofU::symmetryPlane}},
    {"slip|symmetry|partialSlip", {ofU::slip}},
    {"fixedNormalSlip", {ofU::normalGiven}},
    {"pressureInletOutletParSlipVelocity", {ofU::open}},
    {"(p|rotatingP)ressureInletOutletVelocity",
     {ofU::open,
      inflowOf::tangential,
      outflowOf::gradient,
      ofU::tangentialValue}},
    {"pressureNormalInletOutletVelocity", {ofU::open, inflowOf::tangential}},
    {"pressureInletVelocity",
     {ofU::open,
      inflowOf::tangential,
      outflowOf::tangential,
      ofU::noData,
      true}},
    {"outletInlet",
     {ofU::open, inflowOf::gradient, outflowOf::whole, ofU::refValue}},
    {"advective", {ofU::open, inflowOf::whole, outflowOf::advected}},
    {"inletOutlet|uniformInletOutlet|freestream|atmBoundaryLayerInletVelocity",
     {ofU::stream, inflowOf::whole, outflowOf::gradient, ofU::refValue}},
    {"freestreamVelocity",
     {ofU::farField, inflowOf::whole, outflowOf::gradient, ofU::refValue}},
    {"SRFVelocity|SRFWallVelocity",
     {ofU::given,
      inflowOf::gradient,
      outflowOf::gradient,
      ofU::noData,
      false,
      true}},
    {"SRFFreestreamVelocity",
     {ofU::turningField,
      inflowOf::imposed,
      outflowOf::gradient,
      ofU::refValue,
      false,
      true}},
    {".*InternalValue|active.*BaffleVelocity"
     "|pressure(InletUniform|DirectedInlet)Velocity",
     {ofU::refused}}};

const typeRow<ofP> pressureRows[] = {
    {"cyclic|wedge", {ofP::periodic}},
    {"slip|symmetry|symmetryPlane", {ofP::symmetry}},
    {"zeroGradient|fixedFluxPressure", {ofP::free, valueOf::none}},
    {"(total|entrainment)Pressure",
     {ofP::given, valueOf::total, nullptr, true}},
    {"uniformTotalPressure", {ofP::given, valueOf::total, "p0", true}},
    {"fixedMean", {ofP::given, valueOf::mean, "meanValue", true}},
    {"fixedMeanOutletInlet", {ofP::givenAtOutflow, valueOf::mean, "meanValue"}},
    {"outletInlet", {ofP::givenAtOutflow}},
    {"inletOutlet|uniformInletOutlet", {ofP::givenAtInflow}},
    {"freestreamPressure|freestream", {ofP::farField}},
    {"fanPressure|rotatingTotalPressure", {ofP::given}},
    {".*InternalValue|.*[tT]otal.*Pressure|prgh.*|.*Hydrostatic.*"
     "|syringePressure|plenumPressure|waveSurfacePressure|mapped.*",
     {ofP::refused}}};

struct roleRow
{
    ofU::kindType U;
    int p;
    patchRole role;
};

//- Beside a given flux, the stock solvers lose a value of p as their mesh is
//  refined
constexpr int anyValue = ofP::given | ofP::givenAtOutflow | ofP::givenAtInflow;
constexpr int anyPlain = ofP::free | ofP::sloped | ofP::farField | anyValue;

const roleRow roleRows[] = {
    {ofU::periodic, ofP::periodic | ofP::jump, patchRole::periodic},
    {ofU::symmetryPlane, ofP::symmetry, patchRole::symmetryPlane},
    {ofU::slip, anyPlain | ofP::symmetry, patchRole::slip},
    {ofU::normalGiven, anyPlain | ofP::symmetry, patchRole::normalGiven},
    {ofU::given, anyPlain, patchRole::given},
    {ofU::open, ofP::free | anyValue, patchRole::open},
    {ofU::turningField,
     ofP::free | ofP::given | ofP::givenAtOutflow | ofP::farField,
     patchRole::open},
    {ofU::stream, ofP::given, patchRole::open},
    {ofU::stream,
     ofP::free | ofP::givenAtOutflow | ofP::givenAtInflow | ofP::farField,
     patchRole::byDirection},
    {ofU::farField,
     ofP::free | ofP::given | ofP::givenAtOutflow | ofP::farField,
     patchRole::byDirection}};

//- The meaning of the first row that has a type; null if none has
template<class Condition, std::size_t N>
const Condition* findRow(const typeRow<Condition> (&rows)[N], const word& type)
{
    for (const typeRow<Condition>& row : rows)
    {
        if (wordRe(row.types, wordRe::REGEX)(type))
        {
            return &row.meaning;
        }
    }
    return nullptr;
}

} // namespace
} // namespace Foam

Foam::velocityCondition Foam::velocityCondition::of(const fvPatchVectorField& U)
{
    if (const velocityCondition* row = findRow(velocityRows, U.type()))
    {
        return *row;
    }
    if (givesGradient(U) || givesGradientExpression(U))
    {
        return {open};
    }
    return {isA<fixedValueFvPatchVectorField>(U) ? given : refused};
}

Foam::pressureCondition Foam::pressureCondition::of(const fvPatchScalarField& p)
{
    if (const pressureCondition* row = findRow(pressureRows, p.type()))
    {
        return *row;
    }
    if (isA<jumpCyclicFvPatchScalarField>(p))
    {
        return {jump};
    }
    if (givesGradient(p))
    {
        return {sloped};
    }
    return {isA<fixedValueFvPatchScalarField>(p) ? given : refused};
}

Foam::patchRole Foam::roleOf(
    const velocityCondition& U, const pressureCondition& p)
{
    for (const roleRow& row : roleRows)
    {
        if (row.U == U.kind && (row.p & p.kind) != 0)
        {
            return row.role;
        }
    }
    return patchRole::refused;
}
