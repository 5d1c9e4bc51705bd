// SPDX-License-Identifier: GPL-3.0-or-later
//
// Turns a polyMesh cell into one or more elements.
//
// Simplices are cut from the cell's lowest point, and each face from its own
// lowest point. Two cells therefore cut their common face alike, also on
// different ranks.

#ifndef cellSplitter_H
#define cellSplitter_H

#include "DynamicList.H"
#include "pointNumbering.H"
#include "referenceCell.H"
#include "solutionPlane.H"

namespace Foam
{

class cellSplitter
{
public:
    //- An element: its shape and its mesh points, positively oriented
    struct piece
    {
        referenceCell::shapeType shape;
        FixedList<label, 8> points;
    };

private:
    const polyMesh& mesh_;
    const solutionPlane& plane_;
    const pointNumbering& numbering_;
    bool simplices_;
    DynamicList<piece> pieces_;

    void add(referenceCell::shapeType shape, const labelUList& points);

    //- Index of the point that comes first in the mesh's order
    label lowest(const labelUList& points) const;

    //- The triangles that share the lowest point of a polygon
    labelListList fan(const labelUList& polygon) const;

    //- Add the tetrahedra that share the lowest point of a cell
    void cone(const cellShape& shape);

    word split2D(label celli);
    word split3D(label celli);

public:
    cellSplitter(
        const polyMesh& mesh,
        const solutionPlane& plane,
        const pointNumbering& numbering,
        bool simplices);

    //- Split a cell. Returns the name of its shape if that is not supported.
    word split(label celli);

    //- The elements of the cell that was split last
    const UList<piece>& pieces() const
    {
        return pieces_;
    }
};

} // namespace Foam

#endif
