// SPDX-License-Identifier: GPL-3.0-or-later
//
// The pressure level of a closed domain, from the PISO, PIMPLE or SIMPLE
// dictionary of fvSolution. The average over the cell pRefCell, or over the
// cell at pRefPoint, is pRefValue. Without either, the mean pressure is.

#ifndef pressureReference_H
#define pressureReference_H

#include "fieldTransfer.H"

namespace Foam
{

class pressureReference
{
    bool inCell_ = false;
    label cell_ = -1;
    scalar value_ = 0;

public:
    pressureReference(const volScalarField& p, bool closed);

    bool isInCell() const
    {
        return inCell_;
    }

    //- What to add to a pressure; without a cell, to one whose mean is zero
    scalar level(const fieldTransfer& transfer, const feScalarField& p) const;
};

} // namespace Foam

#endif
