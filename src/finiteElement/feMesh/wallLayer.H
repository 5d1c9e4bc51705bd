// SPDX-License-Identifier: GPL-3.0-or-later
//
// A layer of elements on a wall whose cells have none.
//
// snappyHexMesh drops its layers where a passage is coarse, and leaves cells
// there with most of their points on the wall. Those can hold no boundary
// layer. So each such point gets a vertex behind it, which takes its place in
// the elements of the cells, and new elements fill the space between the two.
// They belong to the cells of their wall faces.
//
// The layer thins out to nothing where the mesh's own begins, at other patches,
// and at edges too sharp for one direction to lead away from all their faces.

#ifndef wallLayer_H
#define wallLayer_H

#include "boolList.H"
#include "faceCuts.H"
#include "straightElement.H"

namespace Foam
{

class wallLayer
{
    const polyMesh& mesh_;
    meshVertices& vertices_;
    straightJacobians jacobians_;

    //- The faces of the patches, in rising order
    labelList faces_;

    //- For each point: the way to its vertex, and whether it has one
    vectorField ways_;
    boolList raised_;

    //- How much of that way it goes
    scalarField shares_;

    void findWays();

    //- Raise the last points of faces that would else have to be cut
    void closeGaps();

    //- Lower the points at which the layer must end
    void findEnds(const labelUList& patches);

    label nRaised(const face& f) const;
    bool carriesElement(const face& f) const;

    void addOnFacet(
        label celli,
        const labelUList& outward,
        DynamicList<straightElement>& layer) const;

    void placeVertices();

    //- Returns false if none of the marked points is raised
    bool thinAt(boolList& points);

public:
    //- True if some cell of a patch is no prism over its face, as each one of a
    //  block mesh is. All ranks must call this and the functions below.
    static bool isRagged(const polyPatch& patch);

    wallLayer(
        const polyMesh& mesh,
        meshVertices& vertices,
        const labelUList& patches);

    //- The faces that must be cut into triangles, as the layer ends within them
    labelList facesToCut() const;

    //- Get thinner in some cells that cannot be split. Returns true if it has:
    //  the cells must then be split again.
    bool yieldTo(const labelUList& cells);

    //- Add the layer to the elements of the cells. Where it would fold, get
    //  thinner and return false.
    bool addTo(DynamicList<straightElement>& elements, const faceCuts& cuts);
};

} // namespace Foam

#endif
