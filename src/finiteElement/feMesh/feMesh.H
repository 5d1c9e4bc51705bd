// SPDX-License-Identifier: GPL-3.0-or-later
//
// The cells of a polyMesh as finite elements, and their geometry. Each rank
// holds the elements of its own cells. Positions are in the local coordinates
// of the solutionPlane, so that 2D integrals are per unit depth.
//
// An element is mapped by its linear shape functions. One at a curved wall
// adds a displacement of higher order to that.

#ifndef feMesh_H
#define feMesh_H

#include "baffleSides.H"
#include "cellSplitter.H"
#include "tensor.H"
#include "vectorList.H"

#include <list>
#include <memory>

namespace Foam
{

class feMesh
{
public:
    enum class cellShapes
    {
        native,
        simplices
    };

    //- A face of an element that lies in a face of the polyMesh
    struct facet
    {
        label element;
        label face;
        label meshFace;
    };

    //- The map from the reference cell at one point
    struct mapping
    {
        point position;

        //- Derivative of x_j by xi_i, as component ij; in 2D, zz is one
        tensor jacobian;
    };

private:
    const polyMesh& mesh_;
    solutionPlane plane_;
    meshVertices vertices_;
    baffleSides baffles_;
    baffleSides cyclicBaffles_;
    periodicFaces periodic_;

    cellShapes shapes_;
    polygonCuts cuts_;
    hangingPoints hanging_;
    labelList layeredPatches_;

    //- In the order of the cells, and where those of each start
    DynamicList<straightElement> elements_;
    labelList starts_;

    //- The facets on the owner side of each face, in the order of the faces
    DynamicList<facet> facets_;

    //- Those on the other side of the inner faces that have none there
    DynamicList<facet> backFacets_;

    //- For each element, nothing or a displacement at each node of an order
    List<vectorList> bulges_;
    label geometryOrder_ = 2;

    labelList sweep_;
    bool hasDiagonals_ = false;
    bool hasApexes_ = false;

    //- The elements as they were let go; null for a mesh that cannot move
    struct restingShape;
    std::shared_ptr<const restingShape> resting_;
    label nMoves_ = 0;

    mutable std::list<std::weak_ptr<std::function<void()>>> followers_;
    friend class meshFollower;

    //- With as few points given up by hanging_ as it takes
    cellSplitter splitCells(const labelUList& aboutCentres);

    //- Stops if some cell has none
    void takePieces(cellSplitter& splitter);

    //- Add those of a cell that lie in one of its faces
    void addFacets(label celli, label meshFace, DynamicList<facet>& list) const;

    void findFacets();

    //- Work out all that follows from the elements
    void takeElements();

public:
    //- All ranks must call
    explicit feMesh(
        const polyMesh& mesh,
        cellShapes shapes = cellShapes::native,
        polygonCuts cuts = polygonCuts::pastHangingPoints,
        wedges kind = wedges::asSections);

    feMesh(const feMesh&) = delete;
    void operator=(const feMesh&) = delete;

    //- Give some patches a wallLayer where they lack one: once, before any
    //  element is curved or any space made. All ranks must call.
    void addWallLayer(const labelUList& patches);

    //- Let the elements move with the polyMesh: once they are curved, and
    //  before any space is made. All ranks must call.
    void letMove();

    //- Take up the points of the polyMesh, and tell each meshFollower. All
    //  ranks must call.
    void followPoints();

    bool moves() const
    {
        return resting_ != nullptr;
    }

    //- It changes whenever the geometry does
    label nMoves() const
    {
        return nMoves_;
    }

    polygonCuts cuts() const
    {
        return cuts_;
    }

    const labelList& layeredPatches() const
    {
        return layeredPatches_;
    }

    bool hasNativeShapes() const
    {
        return shapes_ == cellShapes::native;
    }

    const polyMesh& mesh() const
    {
        return mesh_;
    }

    const solutionPlane& plane() const
    {
        return plane_;
    }

    const meshVertices& vertices() const
    {
        return vertices_;
    }

    const baffleSides& baffles() const
    {
        return baffles_;
    }

    const baffleSides& cyclicBaffles() const
    {
        return cyclicBaffles_;
    }

    const periodicFaces& periodic() const
    {
        return periodic_;
    }

    label dim() const
    {
        return plane_.dim();
    }

    label cellDim() const
    {
        return plane_.cellDim();
    }

    //- False if cuts about centres give the same elements
    bool hasDiagonals() const
    {
        return hasDiagonals_;
    }

    //- False if the cuts of older restart data along diagonals give the same
    bool hasLatestCuts() const
    {
        return hasApexes_ || vertices_.anyHang();
    }

    label nElements() const
    {
        return elements_.size();
    }

    const referenceCell& reference(const label element) const
    {
        return referenceCell::of(elements_[element].shape);
    }

    //- The one of the meshVertices at a corner of an element
    label vertex(const label element, const label corner) const
    {
        return elements_[element].vertices[corner];
    }

    //- The polyMesh cell that holds an element
    label meshCell(const label element) const
    {
        return elements_[element].cell;
    }

    labelList cellElements(const label celli) const
    {
        return identity(starts_[celli + 1] - starts_[celli], starts_[celli]);
    }

    //- The elements in an order that keeps neighbours near each other in
    //  memory. Nodes are numbered, and batches made, in this order.
    const labelList& sweep() const
    {
        return sweep_;
    }

    //- The elements that touch another rank or a periodic face
    boolList onBorder() const;

    //- The facets of all faces but those of empty patches
    const UList<facet>& facets() const
    {
        return facets_;
    }

    //- An inner face whose owner is a coarser element has none of those. These
    //  are its neighbour's.
    const UList<facet>& backFacets() const
    {
        return backFacets_;
    }

    //- The facets of some patches, patch by patch
    List<facet> facets(const labelUList& patches) const;

    label geometryOrder() const
    {
        return geometryOrder_;
    }

    //- Hold the same geometry at the nodes of the next order
    void raiseGeometryOrder();

    const vectorList& bulge(const label element) const
    {
        return bulges_[element];
    }

    //- Curve an element, before any domain is made; an empty list undoes it
    void setBulge(const label element, const UList<vector>& displacements)
    {
        bulges_[element] = displacements;
    }

    bool isCurved(const label element) const
    {
        return !bulges_[element].empty();
    }

    //- True if the straight element has one Jacobian throughout
    bool isAffine(label element) const;

    //- From the first vertex of an element to a corner. Offsets keep their
    //  digits when the mesh lies far from the origin.
    vector offset(const label element, const label corner) const
    {
        return vertices_.position(vertex(element, corner))
            - vertices_.position(vertex(element, 0));
    }

    //- The same for all corners, and zero beyond them
    using cornerList = FixedList<vector, 8>;

    cornerList offsets(const label element) const
    {
        const FixedList<label, 8>& corners = elements_[element].vertices;
        const point origin = vertices_.position(corners[0]);

        cornerList result(vector::zero);
        for (label i = 1; i < corners.size() && corners[i] >= 0; ++i)
        {
            result[i] = vertices_.position(corners[i]) - origin;
        }
        return result;
    }

    //- That of the solutionPlane, in the mean over an element's vertices
    scalar thickness(label element) const;

    //- The map at one point of a table
    mapping map(label element, const shapeTables& shapes, label pointi) const;

    mapping map(label element, const point& xi) const;
};

} // namespace Foam

#endif
