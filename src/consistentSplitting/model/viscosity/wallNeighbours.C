// SPDX-License-Identifier: GPL-3.0-or-later

#include "wallNeighbours.H"

#include "foamCompatibility.H"
#include "rankMessages.H"
#include "wallPolyPatch.H"

namespace Foam
{
namespace
{

label nListedAround(const polyPatch& wall, const label facei)
{
    const labelList& atEdges = wall.faceFaces()[facei];
    label n = 1 + atEdges.size();
    for (const label pointi : wall.localFaces()[facei])
    {
        for (const label other : wall.pointFaces()[pointi])
        {
            n += other != facei && !atEdges.found(other);
        }
    }
    return n;
}

} // namespace
} // namespace Foam

bool Foam::wallNeighboursOverflow(const fvMesh& mesh)
{
    label room = 0;
    label needed = 0;
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (compatibility::limitsWallNeighbours && isA<wallPolyPatch>(patch))
        {
            room = max(room, patch.size());
            forAll(patch, facei)
            {
                needed = max(needed, nListedAround(patch, facei));
            }
        }
    }
    return onAnyRank(needed > room);
}
