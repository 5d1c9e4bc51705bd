// SPDX-License-Identifier: GPL-3.0-or-later
//
// The vertices that elements may have: the points of the polyMesh, followed by
// the centres of its faces and of its cells. In parallel they have numbers on
// which all ranks agree. The two sides of a cyclic patch are kept apart.

#ifndef meshVertices_H
#define meshVertices_H

#include "globalIndex.H"
#include "solutionPlane.H"

#include <functional>

namespace Foam
{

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
    const polyMesh& mesh_;
    const solutionPlane& plane_;
    pointField cellCentres_;

    globalIndex ranges_;

    //- Those of the numbers that were added after all others
    globalIndex added_;

    label nNumbers_;
    labelList global_;
    boolList shared_;
    labelList original_;

    void findOriginalNumbers();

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

    //- In local coordinates
    point position(label vertex) const;

    //- Put the vertex of a cell at another local position
    void moveCentre(label celli, const point& x);

    label global(const label vertex) const
    {
        return global_[vertex];
    }

    //- The lowest rank that has the vertex with a global number
    label home(const label number) const
    {
        return number < nNumbers_ ? ranges_.whichProcID(number)
                                  : added_.whichProcID(number - nNumbers_);
    }

    //- Reserve some more global numbers, once, and return this rank's first
    label addNumbers(const label n)
    {
        added_ = globalIndex(n);
        return nNumbers_ + added_.toGlobal(0);
    }

    bool shared(const label vertex) const
    {
        return shared_[vertex];
    }

    //- The number among the points, faces or cells of the undecomposed mesh.
    //  A mesh that was made in parallel has the global numbers here.
    label original(const label vertex) const
    {
        return original_[vertex];
    }

    //- 0 for a point, 1 for a face and 2 for a cell
    int kind(const label vertex) const
    {
        return int(vertex >= ofFace(0)) + int(vertex >= ofCell(0));
    }
};

} // namespace Foam

#endif
