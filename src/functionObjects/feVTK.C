// SPDX-License-Identifier: GPL-3.0-or-later

#include "addToRunTimeSelectionTable.H"
#include "feVTK.H"

namespace Foam::functionObjects
{
defineTypeNameAndDebug(feVTK, 0);
addToRunTimeSelectionTable(functionObject, feVTK, dictionary);
} // namespace Foam::functionObjects

Foam::functionObjects::feVTK::feVTK(
    const word& name, const Time& time, const dictionary& dict)
    : feFunctionObject(name, time, dict),
      series_(time, name, flow_.spaces().velocity)
{
    feFunctionObject::read(dict);
    checkKeywords(dict, {});
}

bool Foam::functionObjects::feVTK::write()
{
    const fileName file = series_.write({{"U", &flow_.U()}, {"p", &flow_.p()}});
    if (log)
    {
        Info << type() << " " << name() << " wrote " << file << nl << endl;
    }
    return true;
}
