// SPDX-License-Identifier: GPL-3.0-or-later

#include "feScalarTransport.H"

#include "addToRunTimeSelectionTable.H"
#include "feIntegrals.H"

namespace Foam::functionObjects
{
defineTypeNameAndDebug(feScalarTransport, 0);
addToRunTimeSelectionTable(functionObject, feScalarTransport, dictionary);
} // namespace Foam::functionObjects

Foam::functionObjects::feScalarTransport::feScalarTransport(
    const word& name, const Time& time, const dictionary& dict)
    : nodalFunctionObject(name, time, dict),
      field_(dict.getOrDefault<word>("field", "s"))
{
    nodalFunctionObject::read(dict);
    if (!flow_.transports(field_))
    {
        WarningInFunction << "The solver takes up the scalar " << field_
                          << " of " << name
                          << " only at a restart, from system/controlDict."
                          << endl;
    }
}

bool Foam::functionObjects::feScalarTransport::read(const dictionary& dict)
{
    WarningInFunction << "The solver takes up a change to the equation of "
                      << name() << " only at a restart." << endl;
    return nodalFunctionObject::read(dict);
}

bool Foam::functionObjects::feScalarTransport::write()
{
    if (flow_.transports(field_))
    {
        const flowSpaces& spaces = flow_.spaces();
        const feScalarField& s = *flow_.fields().find<scalar>(field_);
        const row values{
            {"integral",
             spaces.mesh.plane().depth() * fe::integralOf(spaces.cells, s)},
            {"min", gMin(s)},
            {"max", gMax(s)}};

        writeRow(
            field_,
            "The integral of " + field_ + ", and its range at the nodes",
            values);
        publish(values);
        logRow(field_, values);
    }
    return true;
}
