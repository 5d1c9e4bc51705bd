// SPDX-License-Identifier: GPL-3.0-or-later

#include "pressureReference.H"

#include "caseApplication.H"
#include "findRefCell.H"
#include "usableNumbers.H"
#include "volFields.H"

Foam::pressureReference::pressureReference(
    const volScalarField& p, const bool closed)
{
    const word own = caseApplication(p.time()).algorithm();
    for (const word& name : wordList{own, "PIMPLE", "PISO", "SIMPLE"})
    {
        dictionary dict = p.mesh().solutionDict().subOrEmptyDict(name);
        inCell_ = dict.found("pRefCell") || dict.found("pRefPoint");

        if (closed && (inCell_ || dict.found("pRefValue")))
        {
            value_ = dict.getOrAdd<scalar>("pRefValue", 0);
            checkNumber(value_, "pRefValue", p.mesh().solutionDict().name());
            if (inCell_)
            {
                setRefCell(p, dict, cell_, value_, true);
            }
            return;
        }
    }
    inCell_ = false;
}

Foam::scalar Foam::pressureReference::level(
    const fieldTransfer& transfer, const feScalarField& p) const
{
    if (!inCell_)
    {
        return value_;
    }
    return value_
        - sumOverRanks(cell_ < 0 ? 0 : transfer.cellAverage(p, cell_));
}
