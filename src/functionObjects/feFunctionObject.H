// SPDX-License-Identifier: GPL-3.0-or-later
//
// For function objects that were written against the first release: a
// nodalFunctionObject whose flow_ is the whole scheme.

#ifndef feFunctionObject_H
#define feFunctionObject_H

#include "consistentSplitting.H"
#include "nodalFunctionObject.H"

namespace Foam::functionObjects
{

class feFunctionObject : public nodalFunctionObject
{
protected:
    const consistentSplitting& flow_;

public:
    feFunctionObject(const word& name, const Time& time, const dictionary& dict)
        : nodalFunctionObject(name, time, dict),
          flow_(mesh_.lookupObject<consistentSplitting>(
              consistentSplitting::typeName))
    {
    }
};

} // namespace Foam::functionObjects

#endif
