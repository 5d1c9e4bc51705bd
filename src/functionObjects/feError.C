// SPDX-License-Identifier: GPL-3.0-or-later

#include "feError.H"

#include "addToRunTimeSelectionTable.H"
#include "errorNorms.H"

namespace Foam::functionObjects
{
defineTypeNameAndDebug(feError, 0);
addToRunTimeSelectionTable(functionObject, feError, dictionary);
} // namespace Foam::functionObjects

Foam::functionObjects::feError::feError(
    const word& name, const Time& time, const dictionary& dict)
    : nodalFunctionObject(name, time, dict)
{
    feError::read(dict);
}

bool Foam::functionObjects::feError::read(const dictionary& dict)
{
    nodalFunctionObject::read(dict);
    wordList keywords = flow_.fields().names();

    exact_.clear();
    for (const word& field : keywords)
    {
        if (dict.found(field))
        {
            exact_.emplace_back(
                field,
                nodalExpression(
                    dict,
                    field,
                    flow_.fields().find<vector>(field) != nullptr ? 3 : 1));
        }
    }
    keywords.append("variables");
    checkKeywords(dict, keywords);

    if (exact_.empty())
    {
        FatalIOErrorInFunction(dict)
            << name() << " has nothing to compare with: give an expression"
            << " for U or for p, or for another nodal field."
            << exit(FatalIOError);
    }
    return true;
}

bool Foam::functionObjects::feError::write()
{
    row values;
    for (const auto& [field, exact] : exact_)
    {
        const errorNorms error(
            *flow_.fields().findAny(field), exact, time_.value());
        const bool anyLevel =
            (field == "p" || field == "p_rgh") && flow_.levelIsFree();
        values.emplace_back(
            field + "_L2", anyLevel ? error.L2WithoutMean : error.L2);
        values.emplace_back(field + "_H1", error.H1);
    }

    writeRow("error", "L2 norms of the errors and of their gradients", values);
    publish(values);
    logRow("errors", values);
    return true;
}
