// SPDX-License-Identifier: GPL-3.0-or-later

#include "psiMonitor.H"

#include "addToRunTimeSelectionTable.H"

namespace Foam::functionObjects
{
defineTypeNameAndDebug(psiMonitor, 0);
addToRunTimeSelectionTable(functionObject, psiMonitor, dictionary);
} // namespace Foam::functionObjects

Foam::functionObjects::psiMonitor::psiMonitor(
    const word& name, const Time& time, const dictionary& dict)
    : nodalFunctionObject(name, time, dict)
{
    nodalFunctionObject::read(dict);
    checkKeywords(dict, {});
}

bool Foam::functionObjects::psiMonitor::write()
{
    if (flow_.hasStepped())
    {
        const energyBalance balance = flow_.energy();
        row values{
            {"psi", flow_.psi()},
            {"kineticEnergy", balance.kinetic},
            {"modifiedEnergy", balance.modified},
            {"energyResidual", balance.residual},
            {"divU", balance.divergence},
            {"netFlux", balance.netFlux}};

        for (const label patchi : flow_.fluxPatches())
        {
            values.emplace_back(
                "flux_" + mesh_.boundary()[patchi].name(),
                flow_.outflow(patchi));
        }
        values.emplace_back("numericalShare", balance.numericalShare);

        writeRow(
            "psi", "The auxiliary variable and the energy balance", values);
        publish(values);
        logRow("balance", values);
    }
    return true;
}
