// SPDX-License-Identifier: GPL-3.0-or-later
//
// The elements on a polyMesh that moves. Their vertices are its points and
// centres. All that they have beyond those, such as the bulge of a curved
// wall, keeps its length and turns with the mesh around it.

#include "feMesh.H"
#include "meshPoints.H"
#include "pointTurns.H"
#include "untrappedArithmetic.H"

struct Foam::feMesh::restingShape
{
    pointTurns turns;
    List<vectorList> bulges;
    Map<vector> ways;

    //- From the centres of some cells to their vertices
    Map<vector> centreShifts;

    std::vector<shapeTables> atNodes;
};

void Foam::feMesh::letMove()
{
    if (vertices_.anyHang())
    {
        FatalErrorInFunction
            << "Elements with hanging points cannot move: make them with"
            << " polygonCuts::alongDiagonals." << exit(FatalError);
    }

    Map<vector> shifts;
    bitSet cells(mesh_.nCells());
    forAll(elements_, e)
    {
        const label celli = meshCell(e);
        const vector shift = vertices_.position(vertices_.ofCell(celli))
            - plane_.localPosition(mesh_.cellCentres()[celli]);
        if (magSqr(shift) > 0)
        {
            shifts.set(celli, shift);
        }
        if (magSqr(shift) > 0 || isCurved(e))
        {
            cells.set(celli);
        }
    }

    boolList wanted = pointsOfCells(mesh_, cells.sortedToc());
    for (const label front : vertices_.ways().toc())
    {
        UIndirectList<bool>(wanted, vertices_.pointsAround(front)) = true;
    }

    resting_ = std::make_shared<restingShape>(restingShape{
        {mesh_, plane_, wanted},
        bulges_,
        vertices_.ways(),
        shifts,
        tablesAtNodes(geometryOrder_)});
}

void Foam::feMesh::followPoints()
{
    const tensorField turns(resting_->turns());
    const auto turnAt = [&](const label v) -> tensor
    {
        return vertices_.isMeshPoint(v)
            ? turns[v]
            : average(tensorField(turns, vertices_.pointsAround(v)));
    };

    vertices_.followPoints();
    forAllConstIters(resting_->centreShifts, shift)
    {
        const label v = vertices_.ofCell(shift.key());
        vertices_.moveCentre(
            shift.key(), vertices_.position(v) + (turnAt(v) & *shift));
    }

    Map<vector> ways(resting_->ways);
    forAllIters(ways, way)
    {
        *way = plane_.toGlobal(turnAt(way.key()) & plane_.toLocal(*way));
    }
    vertices_.placeBehind(std::move(ways));

    // A node has the turns of its own edge or face alone, and so the same in
    // each element
    forAll(bulges_, e)
    {
        if (!isCurved(e))
        {
            continue;
        }

        const shapeTable& linear =
            resting_->atNodes[reference(e).shape].ofOrder(1);
        bulges_[e] = vector::zero;
        for (label corner = 0; corner < linear.nNodes(); ++corner)
        {
            const tensor turn = turnAt(vertex(e, corner));
            forAll(bulges_[e], node)
            {
                if (const scalar share = linear[node][corner].value; share != 0)
                {
                    bulges_[e][node] +=
                        share * (turn & resting_->bulges[e][node]);
                }
            }
        }
    }

    // An element that has collapsed is for a follower to find
    const untrappedArithmetic untrapped;

    ++nMoves_;
    for (auto follower = followers_.begin(); follower != followers_.end();)
    {
        if (const auto follow = follower->lock())
        {
            (*follow)();
            ++follower;
        }
        else
        {
            follower = followers_.erase(follower);
        }
    }
}
