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
    : feFunctionObject(name, time, dict)
{
    feError::read(dict);
}

bool Foam::functionObjects::feError::read(const dictionary& dict)
{
    feFunctionObject::read(dict);
    checkKeywords(dict, {"U", "p", "variables"});

    U_.reset();
    p_.reset();
    if (dict.found("U"))
    {
        U_.emplace(dict, "U", 3);
    }
    if (dict.found("p"))
    {
        p_.emplace(dict, "p", 1);
    }

    if (!U_ && !p_)
    {
        FatalIOErrorInFunction(dict)
            << name() << " has nothing to compare with: give an expression"
            << " for U or for p." << exit(FatalIOError);
    }
    return true;
}

bool Foam::functionObjects::feError::write()
{
    row values;
    if (U_)
    {
        const errorNorms error(flow_.U(), *U_, time_.value());
        values.emplace_back("U_L2", error.L2);
        values.emplace_back("U_H1", error.H1);
    }
    if (p_)
    {
        const errorNorms error(flow_.p(), *p_, time_.value());
        const bool closed = flow_.boundaries().roles().levelIsFree();
        values.emplace_back("p_L2", closed ? error.L2WithoutMean : error.L2);
        values.emplace_back("p_H1", error.H1);
    }

    writeRow("error", "L2 norms of the errors and of their gradients", values);
    publish(values);
    logRow("errors", values);
    return true;
}
