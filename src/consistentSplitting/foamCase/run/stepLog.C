// SPDX-License-Identifier: GPL-3.0-or-later

#include "stepLog.H"

#include "wallFvPatch.H"

void Foam::printStep(const flowSystem& flow, const scalar localError)
{
    bool any = false;
    for (const label patchi : flow.boundaries().fluxPatches())
    {
        const fvPatch& patch = flow.fields().mesh().boundary()[patchi];
        const scalar flux = flow.fields().outflow(patchi);
        if (flux != 0 || !isA<wallFvPatch>(patch))
        {
            Info << (std::exchange(any, true) ? ", " : "Outflow of patches: ")
                 << patch.name() << ' ' << flux;
        }
    }
    if (any)
    {
        Info << nl;
    }

    Info << "Corrections = " << flow.report().nCorrections
         << ", local error = " << localError << nl;

    const schemeParameters::state& parameters = flow.parameters().current();
    Info << "psi = " << flow.psi() << ", alpha = " << parameters.alpha
         << ", gamma = " << parameters.gammaNu / flow.viscosity().mean() << nl;
}
