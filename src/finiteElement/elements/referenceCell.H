// SPDX-License-Identifier: GPL-3.0-or-later
//
// The cell from which an element is mapped: the unit simplex, square, cube,
// prism or pyramid, with its vertices in the order of OpenFOAM's cell models.

#ifndef referenceCell_H
#define referenceCell_H

#include "labelList.H"
#include "pointField.H"

#include <vector>

namespace Foam
{

class referenceCell
{
public:
    enum shapeType : unsigned char
    {
        triangle,
        quadrilateral,
        tetrahedron,
        hexahedron,
        prism,
        pyramid
    };

    static constexpr int nShapes = 6;

    const shapeType shape;
    const word name;
    const label dim;
    const pointField vertices;

    //- Vertices of each edge
    const labelListList edges;

    //- Vertices of each face, in order around it. In 2D these are the edges.
    const labelListList faces;

    static const referenceCell& of(shapeType shape);

    bool isSimplex() const
    {
        return vertices.size() == dim + 1;
    }

    //- A square or a cube
    bool isBox() const
    {
        return shape == quadrilateral || shape == hexahedron;
    }

    //- Mean position of some vertices
    point centre(const labelUList& some) const;

    point centre() const;

    //- Outward unit normal of a face
    vector normal(label facei) const;

    //- Height of a point above the nearest face plane; negative inside
    scalar distanceOutside(const point& xi) const;
};

//- The results of make(cell), in the order of the shapes
template<class Function>
auto forEachShape(const Function& make)
{
    std::vector<std::invoke_result_t<const Function&, const referenceCell&>>
        results;
    results.reserve(referenceCell::nShapes);
    for (int shape = 0; shape < referenceCell::nShapes; ++shape)
    {
        results.push_back(
            make(referenceCell::of(referenceCell::shapeType(shape))));
    }
    return results;
}

} // namespace Foam

#endif
