// SPDX-License-Identifier: GPL-3.0-or-later
//
// Carries a scalar on the velocity's elements. The solver finds this entry by
// itself, and solves its transportEquation within each step; that class lists
// the keywords. What is left here is to report on it, in <field>.dat: its
// integral, and its least and largest value at the nodes.

#ifndef feScalarTransport_H
#define feScalarTransport_H

#include "nodalFunctionObject.H"

namespace Foam::functionObjects
{

class feScalarTransport : public nodalFunctionObject
{
    word field_;

public:
    TypeName("feScalarTransport");

    feScalarTransport(
        const word& name, const Time& time, const dictionary& dict);

    bool read(const dictionary& dict) override;

    bool execute() override
    {
        return true;
    }

    bool write() override;
};

} // namespace Foam::functionObjects

#endif
