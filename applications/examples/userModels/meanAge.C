// SPDX-License-Identifier: GPL-3.0-or-later
//
// An example of a coupledEquation: the time since the fluid has entered. It is
// a scalar that the flow carries, with a source of one.

#include "addToRunTimeSelectionTable.H"
#include "transportEquation.H"

namespace Foam
{

class meanAge : public transportEquation
{
    void addSources(scalarField& source, scalarField&) override
    {
        source += 1;
    }

public:
    TypeName("meanAge");

    meanAge(const word& field, const dictionary& dict, const flowParts& flow)
        : transportEquation(field, dict, flow)
    {
    }
};

defineTypeNameAndDebug(meanAge, 0);
addToRunTimeSelectionTable(coupledEquation, meanAge, dictionary);

} // namespace Foam
