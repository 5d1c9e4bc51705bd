// SPDX-License-Identifier: GPL-3.0-or-later
//
// The vertices that elements may have: the points of the polyMesh, followed by
// the centres of its faces and of its cells. In parallel they have numbers on
// which all ranks agree. The two sides of a cyclic patch are kept apart.
//
// Last come those that a wallLayer puts behind the points and the centres of a
// wall's faces.

#ifndef meshVertices_H
#define meshVertices_H

#include "globalIndex.H"
#include "solutionPlane.H"

#include <functional>

namespace Foam
{

//- True for a processor patch that is not also a cyclic one
bool joinsRanks(const polyPatch& patch);

//- Give the vertices of the processor faces the least value of any rank.
//  syncTools would join the two sides of cyclic patches too. indexOf(face,
//  vertex) is the place of a value, or -1 if there is none.
void takeLeastOverRanks(
    const polyMesh& mesh,
    labelList& values,
    const std::function<label(label, label)>& indexOf =
        [](label, const label vertex) { return vertex; });

class meshVertices
{
public:
    //- See hangingPoints
    struct hangingPoint
    {
        //- Their global numbers: two, or four in their order round a side
        labelList parents;

        //- From the point of the polyMesh to their mean
        vector shift;
    };

private:
    const polyMesh& mesh_;
    const solutionPlane& plane_;

    //- In local coordinates, with those that hang in their place
    pointField points_;

    pointField cellCentres_;

    globalIndex ranges_;

    //- Those of the numbers that were added after all others
    globalIndex added_;

    label nNumbers_;
    labelList global_;
    boolList shared_;
    labelList original_;

    //- From a vertex of a wall to the one behind it
    Map<vector> ways_;

    Map<hangingPoint> hanging_;
    bool anyHang_ = false;

    void findOriginalNumbers();
    void placePoints();

    //- That of a vertex which is no point of the polyMesh
    point addedPosition(label vertex) const;

public:
    meshVertices(const polyMesh& mesh, const solutionPlane& plane);

    label ofFace(const label facei) const
    {
        return mesh_.nPoints() + facei;
    }

    label ofCell(const label celli) const
    {
        return mesh_.nPoints() + mesh_.nFaces() + celli;
    }

    bool isMeshPoint(const label vertex) const
    {
        return vertex < mesh_.nPoints();
    }

    //- The vertex behind one, or else itself
    label inner(const label vertex) const
    {
        return ways_.found(vertex) ? global_.size() + vertex : vertex;
    }

    bool isBehind(const label vertex) const
    {
        return vertex >= global_.size();
    }

    //- The vertex that one lies behind, or else itself
    label front(const label vertex) const
    {
        return isBehind(vertex) ? vertex - global_.size() : vertex;
    }

    //- True for a face between two cells, on any ranks
    bool isInside(label facei) const;

    //- Of a vertex on a wall and the one behind it, such a face has only the
    //  second, and any other only the first
    bool liesOn(label vertex, label facei) const;

    //- In local coordinates
    point position(const label vertex) const
    {
        return isMeshPoint(vertex) ? points_[vertex] : addedPosition(vertex);
    }

    //- The points of the face or the cell that a vertex stands for
    labelList pointsAround(label vertex) const;

    //- Take the points and the centres of the polyMesh anew
    void followPoints()
    {
        cellCentres_ = mesh_.cellCentres();
        placePoints();
    }

    //- Put the vertex of a cell at another local position
    void moveCentre(label celli, const point& x);

    //- Set the ways to the vertices behind some, in global coordinates
    void placeBehind(Map<vector>&& ways)
    {
        ways_.transfer(ways);
    }

    //- The mean over some points, which may have none
    vector meanWay(const labelUList& points) const;

    const Map<vector>& ways() const
    {
        return ways_;
    }

    //- All ranks must call
    void hang(Map<hangingPoint>&& points);

    const Map<hangingPoint>& hanging() const
    {
        return hanging_;
    }

    //- On any rank
    bool anyHang() const
    {
        return anyHang_;
    }

    //- The global numbers of the vertices whose mean one is: its own, unless it
    //  hangs
    labelList parents(const label vertex) const
    {
        return hanging_.found(vertex) ? hanging_[vertex].parents
                                      : labelList(1, global(vertex));
    }

    //- The indices in a face of the points that it keeps: all but those that
    //  hang between their two neighbours
    labelList keptIn(const face& f) const;

    label global(const label vertex) const
    {
        return global_[front(vertex)] + (isBehind(vertex) ? nNumbers_ : 0);
    }

    //- The lowest rank that has the vertex with a global number
    label home(const label number) const
    {
        return number < 2 * nNumbers_
            ? ranges_.whichProcID(number % nNumbers_)
            : added_.whichProcID(number - 2 * nNumbers_);
    }

    //- Reserve some more global numbers, once, and return this rank's first
    label addNumbers(const label n)
    {
        added_ = globalIndex(n);
        return 2 * nNumbers_ + added_.toGlobal(0);
    }

    bool shared(const label vertex) const
    {
        return shared_[front(vertex)];
    }

    //- The number among the points, faces or cells of the undecomposed mesh.
    //  A mesh that was made in parallel has the global numbers here.
    label original(const label vertex) const
    {
        return original_[front(vertex)];
    }

    //- 0 for a point, 1 for a face and 2 for a cell, or for what is behind it
    int kind(const label vertex) const
    {
        return int(front(vertex) >= ofFace(0))
            + int(front(vertex) >= ofCell(0));
    }
};

} // namespace Foam

#endif
