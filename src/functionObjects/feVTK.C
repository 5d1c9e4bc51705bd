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
    : nodalFunctionObject(name, time, dict),
      series_(time, name, flow_.spaces().velocity)
{
    nodalFunctionObject::read(dict);
    checkKeywords(dict, {"fields"});

    // An entry that also names fields of stock function objects is no error
    const wordRes wanted = dict.getOrDefault("fields", wordRes());
    const wordList names = flow_.fields().names();
    fields_ = subsetList(
        names, [&](const word& field) { return wanted.match(field); });
    fields_ = fields_.empty() ? names : fields_;
}

bool Foam::functionObjects::feVTK::write()
{
    vtkSeries::namedFields fields;
    for (const word& field : fields_)
    {
        fields.emplace_back(field, flow_.fields().findAny(field));
    }

    const fileName file = series_.write(fields);
    if (log)
    {
        Info << type() << " " << name() << " wrote " << file << nl << endl;
    }
    return true;
}
