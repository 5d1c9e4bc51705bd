// SPDX-License-Identifier: GPL-3.0-or-later

#include "hangingPoints.H"

#include "meshPoints.H"
#include "rankMessages.H"
#include "syncTools.H"

#include <algorithm>

namespace Foam
{
namespace
{

//- The points of the prisms over polygons of five or more points
boolList pointsOfLayers(const polyMesh& mesh)
{
    boolList marks(mesh.nPoints(), false);
    for (const cell& faces : mesh.cells())
    {
        const auto isCap = [&](const label facei)
        { return mesh.faces()[facei].size() == faces.size() - 2; };

        if (faces.size() > 6
            && std::count_if(faces.begin(), faces.end(), isCap) == 2)
        {
            UIndirectList<bool>(marks, faces.labels(mesh.faces())) = true;
        }
    }
    return marks;
}

} // namespace
} // namespace Foam

Foam::hangingPoints::hangingPoints(
    const polyMesh& mesh, meshVertices& vertices, const bool wanted)
    : mesh_(mesh), vertices_(vertices)
{
    for (label celli = 0; wanted && celli < mesh.nCells(); ++celli)
    {
        if (std::optional<splitHexahedron> found =
                splitHexahedron::of(mesh, celli))
        {
            whole_.insert(celli, *found);
        }
    }
    if (!onAnyRank(!whole_.empty()))
    {
        return;
    }

    boolList onBoundary(mesh.nPoints(), false);
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (!joinsRanks(patch))
        {
            UIndirectList<bool>(onBoundary, patch.meshPoints()) = true;
        }
    }
    giveUp(onBoundary, true);
    giveUp(onBoundary, false);

    boolList inLayers = pointsOfLayers(mesh);
    giveUp(inLayers, false);
    settle();
}

bool Foam::hangingPoints::giveUp(boolList& marks, const bool ofCorners)
{
    markOnAllRanks(mesh_, marks);

    const label before = whole_.size();
    for (const label celli : whole_.toc())
    {
        const splitHexahedron& hex = whole_[celli];
        if (boolList(marks, ofCorners ? hex.corners : hex.parents.toc())
                .found(true))
        {
            whole_.erase(celli);
        }
    }
    return onAnyRank(whole_.size() < before);
}

void Foam::hangingPoints::settle()
{
    const label n = mesh_.nPoints();
    List<labelList> parents(4, labelList(n, -1));
    vectorField shifts(n, Zero);
    labelList nSides(n, Zero);

    const auto numbersOf = [this](const labelList& points)
    {
        labelList numbers(4, -1);
        forAll(points, i)
        {
            numbers[i] = vertices_.global(points[i]);
        }
        std::sort(
            numbers.begin(), numbers.begin() + (points.size() == 2 ? 2 : 0));
        return numbers;
    };
    const auto forAllHanging = [this](const auto& visit)
    {
        for (const splitHexahedron& hex : whole_)
        {
            forAllConstIters(hex.parents, own)
            {
                visit(own.key(), *own);
            }
        }
    };

    forAllHanging(
        [&](const label pointi, const labelList& own)
        {
            const labelList numbers = numbersOf(own);
            forAll(parents, i)
            {
                parents[i][pointi] = max(parents[i][pointi], numbers[i]);
            }
            shifts[pointi] = average(pointField(mesh_.points(), own))
                - mesh_.points()[pointi];
            nSides[pointi] += label(own.size() == 4);
        });
    for (labelList& numbers : parents)
    {
        syncTools::syncPointList(mesh_, numbers, maxEqOp<label>(), label(-1));
    }
    syncTools::syncPointList(
        mesh_, shifts, maxMagSqrEqOp<vector>(), vector::zero);
    syncTools::syncPointList(mesh_, nSides, plusEqOp<label>(), label(0));

    Map<meshVertices::hangingPoint> found;
    boolList hangs(n, false);
    forAll(hangs, i)
    {
        hangs[i] = parents[0][i] >= 0;
        if (hangs[i])
        {
            labelList own{
                parents[0][i], parents[1][i], parents[2][i], parents[3][i]};
            own.resize(own[2] < 0 ? 2 : 4);
            found.insert(i, {own, shifts[i]});
        }
    }

    // All hexahedra must give a point the same parents, and a side that is cut
    // must have finer elements beyond it
    boolList clashes(n, false);
    forAllHanging(
        [&](const label pointi, const labelList& own)
        {
            const labelList& agreed = found[pointi].parents;
            clashes[pointi] = clashes[pointi] || nSides[pointi] > 1
                || SubList<label>(numbersOf(own), own.size()) != agreed;
        });

    if (giveUp(clashes, false) || giveUp(hangs, true))
    {
        return settle();
    }
    vertices_.hang(std::move(found));
}

bool Foam::hangingPoints::yieldTo(const labelUList& cells)
{
    if (!vertices_.anyHang() || !onAnyRank(!cells.empty()))
    {
        return false;
    }

    boolList points = pointsOfCells(mesh_, cells);
    if (!giveUp(points, false))
    {
        return false;
    }
    settle();
    return true;
}
