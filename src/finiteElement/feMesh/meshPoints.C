// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshPoints.H"

#include "syncTools.H"

void Foam::markOnAllRanks(const polyMesh& mesh, boolList& points)
{
    syncTools::syncPointList(mesh, points, orEqOp<bool>(), false);
}

Foam::boolList Foam::pointsOfCells(
    const polyMesh& mesh, const labelUList& cells)
{
    boolList points(mesh.nPoints(), false);
    for (const label celli : cells)
    {
        UIndirectList<bool>(points, mesh.cells()[celli].labels(mesh.faces())) =
            true;
    }
    return points;
}

Foam::label Foam::pointAcross(
    const faceList& faces,
    const labelUList& sides,
    const face& base,
    const label pointi)
{
    for (const label facei : sides)
    {
        const face& f = faces[facei];
        const label i = f.find(pointi);
        if (i >= 0 && !base.found(f.nextLabel(i)))
        {
            return f.nextLabel(i);
        }
        if (i >= 0 && !base.found(f.prevLabel(i)))
        {
            return f.prevLabel(i);
        }
    }
    return -1;
}
