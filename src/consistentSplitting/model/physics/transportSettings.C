// SPDX-License-Identifier: GPL-3.0-or-later

#include "addToRunTimeSelectionTable.H"
#include "caseDictionaries.H"
#include "transportEquation.H"

namespace Foam
{
defineTypeNameAndDebug(transportEquation, 0);
addToRunTimeSelectionTable(coupledEquation, transportEquation, dictionary);

namespace
{

void refuseUnsupported(
    const word& field, const dictionary& dict, const bool modelled)
{
    const std::pair<word, word> only[] = {
        {"phi", "phi"},
        {"nut",
         dict.getOrDefault<word>("nut", "") == "nut" && modelled ? "nut"
                                                                 : "none"},
        {"phase", "none"},
        {"region", polyMesh::defaultRegion}};
    for (const auto& [keyword, value] : only)
    {
        if (dict.getOrDefault(keyword, value) != value
            && !(keyword == "nut" && dict.found("D")))
        {
            FatalIOErrorInFunction(dict)
                << keyword << ' ' << dict.get<word>(keyword)
                << " is not supported for " << field << "." << nl
                << "Remove it, or use the stock scalarTransport."
                << exit(FatalIOError);
        }
    }

    if (dict.getOrDefault<word>("executeControl", "timeStep") != "timeStep"
        || dict.getOrDefault<scalar>("executeInterval", 1) != 1)
    {
        FatalIOErrorInFunction(dict)
            << field
            << " is solved for in every step: remove executeControl and"
            << " executeInterval." << exit(FatalIOError);
    }
}

//- The name D is too short for a check of spelling
void warnOfStrayDiffusivity(const word& field, const dictionary& dict)
{
    const wordRe like("d|D.|[dD]iffusivity|Gamma|Sc", wordRe::REGEX);
    for (const entry& e : dict)
    {
        if (like(e.keyword()) && !dict.found("D") && !dict.found("alphaD"))
        {
            IOWarningInFunction(dict)
                << e.keyword() << " is not read, so " << field
                << " has the viscosity as its diffusivity."
                << " Give D or alphaD." << endl;
        }
    }
}

transportEquation::settings readSettings(
    const word& field, const dictionary& dict, const bool modelled)
{
    checkSpelling(
        dict,
        {"field",
         "alphaD",
         "alphaDt",
         "fvOptions",
         "initial",
         "source",
         "variables",
         "schemesField",
         "resetOnStartUp",
         "timeStart",
         "timeEnd",
         "controlMode",
         "triggerStart",
         "triggerEnd"});
    refuseUnsupported(field, dict, modelled);

    warnOfStrayDiffusivity(field, dict);

    transportEquation::settings given;
    given.constant = dict.getOrDefault<scalar>("D", 0);
    if (!dict.found("D"))
    {
        const bool named = dict.getOrDefault<word>("nut", "none") != "none";
        given.ofViscosity = named ? 0 : dict.getOrDefault<scalar>("alphaD", 1);
        given.ofEddies = named ? 1 : dict.getOrDefault<scalar>("alphaDt", 1);
    }
    if (std::min({given.constant, given.ofViscosity, given.ofEddies}) < 0)
    {
        FatalIOErrorInFunction(dict)
            << "D, alphaD and alphaDt must not be negative."
            << exit(FatalIOError);
    }

    given.options = dict.subOrEmptyDict("fvOptions");
    if (dict.found("initial"))
    {
        given.initial.emplace(dict, "initial", 1);
    }
    if (dict.found("source"))
    {
        given.source.emplace(dict, "source", 1);
    }
    given.solverName = dict.getOrDefault("schemesField", field);
    given.reset = dict.getOrDefault("resetOnStartUp", false)
        && !functionObject::postProcess;
    return given;
}

} // namespace
} // namespace Foam

Foam::transportEquation::transportEquation(
    const word& field, const dictionary& dict, const flowParts& flow)
    : transportEquation(
        field,
        dict,
        flow,
        readSettings(field, dict, flow.controls.physics.modelled))
{
}

Foam::solverControls Foam::transportEquation::controls() const
{
    const schemeControls& scheme = flow_.controls;
    solverControls own(
        settings_.solverName,
        flow_.mesh().solutionDict(),
        scheme.application.readsFinalSolver(name()));

    // What a solve leaves adds up over the steps, though not in the integral. A
    // small change of a large field, as at the onset of convection, must be
    // right too.
    own.required = 1e-6;
    own.tolerance = own.tolerance <= schemeControls::tightTolerance
        ? own.tolerance
        : own.required;
    own.reduction = 0.01;

    // Each iteration of a steady run takes up what the last has left
    if (scheme.steady)
    {
        own.tolerance = own.required = 1e10;
        own.maxIter = max(own.maxIter, label(1000));
    }
    return own;
}

void Foam::transportEquation::read()
{
    solver_.setTolerances(controls());
}
