// SPDX-License-Identifier: GPL-3.0-or-later
//
// A function object that lists the mesh's registry, for test_registry.py.

#include "addToRunTimeSelectionTable.H"
#include "fvMesh.H"
#include "fvMeshFunctionObject.H"

namespace Foam
{

class listRegistry : public functionObjects::fvMeshFunctionObject
{
public:
    TypeName("listRegistry");

    listRegistry(const word& name, const Time& time, const dictionary& dict)
        : fvMeshFunctionObject(name, time, dict)
    {
    }

    bool execute() override
    {
        return true;
    }

    bool write() override
    {
        for (const word& name : mesh_.sortedNames())
        {
            const auto& object = mesh_.lookupObject<regIOobject>(name);
            Info << "registered " << name << ' ' << typeid(object).name() << ' '
                 << int(object.writeOpt() == IOobject::AUTO_WRITE) << ' '
                 << object.eventNo() << nl;
        }
        return true;
    }
};

defineTypeNameAndDebug(listRegistry, 0);
addToRunTimeSelectionTable(functionObject, listRegistry, dictionary);

} // namespace Foam
