// SPDX-License-Identifier: GPL-3.0-or-later
//
// The heat that conduction brings into the fluid through some patches, from the
// residual of the equation for T. wallHeatFlux.dat has its integral over each
// patch, and its mean, least and largest value for a unit of area.
//
//   keyword  default    meaning
//   patches  the walls  names, groups or regular expressions
//   rhoCp    1          density times heat capacity, to give watts
//   field    T          or a scalar of feScalarTransport

#ifndef feWallHeatFlux_H
#define feWallHeatFlux_H

#include "nodalFunctionObject.H"

namespace Foam::functionObjects
{

class feWallHeatFlux : public nodalFunctionObject
{
    word field_;
    labelList patches_;
    scalar rhoCp_ = 1;

public:
    TypeName("feWallHeatFlux");

    feWallHeatFlux(const word& name, const Time& time, const dictionary& dict);

    bool read(const dictionary& dict) override;

    bool execute() override
    {
        return true;
    }

    bool write() override;
};

} // namespace Foam::functionObjects

#endif
