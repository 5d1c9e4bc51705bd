// SPDX-License-Identifier: GPL-3.0-or-later

#include "patchSelection.H"

Foam::labelList Foam::selectPatches(
    const polyMesh& mesh, const dictionary& dict)
{
    const polyBoundaryMesh& boundary = mesh.boundaryMesh();
    const label nReal = boundary.nNonProcessor();

    labelHashSet patches;
    for (const wordRe& pattern : dict.get<wordRes>("patches"))
    {
        const labelHashSet matches =
            boundary.patchSet(List<wordRe>(1, pattern), false);

        if (matches.empty())
        {
            FatalIOErrorInFunction(dict)
                << "No patch matches " << pattern << " in the patches of "
                << dict.dictName() << "." << nl << "The mesh has "
                << flatOutput(SubList<word>(boundary.names(), nReal)) << "."
                << exit(FatalIOError);
        }
        patches |= matches;
    }

    return subsetList(
        patches.sortedToc(),
        [nReal](const label patchi) { return patchi < nReal; });
}
