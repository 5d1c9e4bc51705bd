// SPDX-License-Identifier: GPL-3.0-or-later
//
// Turns the cells of a polyMesh into elements that conform to each other.
//
// Triangles, quadrilaterals, tetrahedra, pyramids, prisms and hexahedra are
// elements as they are, and so are the hexahedra of hangingPoints. Any other
// cell, and one whose map would fold, is split into cones: a pyramid on each
// quadrilateral and a tetrahedron on each triangle, of its faces as faceCuts
// has them. Their apex is its centre, or a vertex of those faces. A cell of a
// layer becomes a prism or a hexahedron on each piece of its cap. Where none of
// that is valid, the faces at fault are cut about their centres. A vertex
// behind a wall takes the place of the one on it.
//
// For `simplices`, cells and faces are cut from their lowest point, in an order
// that neither the decomposition nor a periodic image changes.

#ifndef cellSplitter_H
#define cellSplitter_H

#include "faceCuts.H"
#include "hangingPoints.H"
#include "periodicFaces.H"
#include "straightElement.H"

namespace Foam
{

class cellSplitter
{
    const polyMesh& mesh_;
    const solutionPlane& plane_;
    meshVertices& vertices_;
    const periodicFaces& periodic_;
    const hangingPoints& hanging_;
    bool simplices_;

    straightJacobians jacobians_;
    faceCuts cuts_;
    bool cutMore_ = false;
    bool hadApexes_ = false;

    DynamicList<straightElement> pieces_;
    DynamicList<label> invalid_;

    //- Add an element, and return whether its map is regular
    bool add(referenceCell::shapeType shape, label celli, const labelUList& v);

    //- Add the element between an outward polygon or edge and a vertex
    bool addCone(label celli, const labelUList& base, label apex);

    label lowest(const labelUList& points) const;

    //- The triangles that share the lowest point of a polygon
    labelListList fan(const labelUList& polygon) const;

    //- The outward pieces of a face of a cell
    labelListList facePieces(label celli, label facei) const;

    //- The face of a 2D cell on the front of the layer; -1 if it is no prism
    label frontFace(label celli) const;

    bool split2D(label celli);
    bool addWhole2D(label celli, const labelUList& polygon);
    bool hasWholeFaces(label celli) const;
    bool addWhole3D(label celli);

    //- These elements bear any warp of the layer
    bool addLayer(label celli, const faceCuts::layer& caps);

    //- Move a centre from which some of the cell's sides are hidden
    void seekCentre(label celli, const labelListList& sides);

    //- Add them all, or none
    bool addCones(label celli, const labelListList& sides, label apex);

    bool addAboutCentre(label celli, const labelListList& sides);

    //- The least of the pieces from some on
    scalar roundnessFrom(label first);

    //- The vertices of a cell's sides that have only triangles around them, in
    //  an order that no decomposition changes
    labelList apexes(const labelListList& sides) const;

    //- Replace the pieces from some on by the cones from one of those, unless
    //  they are much flatter
    void tryApexes(label celli, const labelListList& sides, label first);

    //- Cut a face about its centre in the next round
    void recut(label facei);

    bool split(label celli);

public:
    //- Split all cells, with some faces cut about their centres in any case.
    //  All ranks must call.
    cellSplitter(
        const polyMesh& mesh,
        const solutionPlane& plane,
        meshVertices& vertices,
        const periodicFaces& periodic,
        const hangingPoints& hanging,
        bool simplices,
        polygonCuts cuts,
        const labelUList& aboutCentres);

    const faceCuts& cuts() const
    {
        return cuts_;
    }

    //- True if some cones have their apex on a face
    bool hadApexes() const
    {
        return hadApexes_;
    }

    //- In the order of the cells
    DynamicList<straightElement>& pieces()
    {
        return pieces_;
    }

    //- The cells that cannot make valid elements
    const labelList& invalid() const
    {
        return invalid_;
    }
};

} // namespace Foam

#endif
