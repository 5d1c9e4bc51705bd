// SPDX-License-Identifier: GPL-3.0-or-later
//
// The health of a run, in psi.dat: psi, the kinetic and the modified energy,
// the residual of the energy balance, the norm of div U, and the flux in all
// and through each patch. See energyBalance for the definitions.

#ifndef psiMonitor_H
#define psiMonitor_H

#include "nodalFunctionObject.H"

namespace Foam::functionObjects
{

class psiMonitor : public nodalFunctionObject
{
public:
    TypeName("psiMonitor");

    psiMonitor(const word& name, const Time& time, const dictionary& dict);

    bool execute() override
    {
        return true;
    }

    bool write() override;
};

} // namespace Foam::functionObjects

#endif
