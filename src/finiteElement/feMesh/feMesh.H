// SPDX-License-Identifier: GPL-3.0-or-later
//
// The cells of a polyMesh as finite elements, and their geometry. Each rank
// holds the elements of its own cells. Positions are in the local coordinates
// of the solutionPlane, so that 2D integrals are per unit depth.

#ifndef feMesh_H
#define feMesh_H

#include "cellSplitter.H"
#include "shapeTable.H"
#include "tensor.H"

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
    pointNumbering numbering_;

    DynamicList<cellSplitter::piece> elements_;
    DynamicList<label> cells_;

    //- The facets on the owner side of each face, in the order of the faces
    DynamicList<facet> facets_;

    void makeElements(cellShapes shapes);
    void findFacets();
    void checkOrientation() const;

public:
    explicit feMesh(
        const polyMesh& mesh, cellShapes shapes = cellShapes::native);

    const polyMesh& mesh() const
    {
        return mesh_;
    }

    const solutionPlane& plane() const
    {
        return plane_;
    }

    const pointNumbering& numbering() const
    {
        return numbering_;
    }

    label dim() const
    {
        return plane_.dim();
    }

    label nElements() const
    {
        return elements_.size();
    }

    const referenceCell& reference(const label element) const
    {
        return referenceCell::of(elements_[element].shape);
    }

    //- The polyMesh point at a vertex of an element
    label meshPoint(const label element, const label vertex) const
    {
        return elements_[element].points[vertex];
    }

    //- The polyMesh cell that holds an element
    label meshCell(const label element) const
    {
        return cells_[element];
    }

    labelList cellElements(label celli) const;

    //- The facets of all faces but those of empty patches
    const UList<facet>& facets() const
    {
        return facets_;
    }

    //- The facets of some patches, patch by patch
    List<facet> facets(const labelUList& patches) const;

    //- For each polyMesh cell, its height over its largest face that is not
    //  empty
    tmp<scalarField> cellHeights() const;

    //- The element whose shape functions map the reference cell
    static const lagrangeElement& geometry(const referenceCell& cell)
    {
        return lagrangeElement::of(cell, 1);
    }

    //- The map at a point, from its row in a shapeTable of the geometry
    mapping map(label element, const shapeTable::entry* shapes) const;

    mapping map(label element, const point& xi) const;
};

} // namespace Foam

#endif
