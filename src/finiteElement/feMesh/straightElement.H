// SPDX-License-Identifier: GPL-3.0-or-later
//
// An element as its vertices give it, and the Jacobians that show if it folds.

#ifndef straightElement_H
#define straightElement_H

#include "DynamicList.H"
#include "meshVertices.H"
#include "shapeTable.H"

#include <vector>

namespace Foam
{

struct straightElement
{
    referenceCell::shapeType shape;

    //- The one of the polyMesh that it belongs to
    label cell;

    //- Among the meshVertices; -1 beyond its corners
    FixedList<label, 8> vertices;

    static straightElement of(
        referenceCell::shapeType shape, label celli, const labelUList& corners);
};

class straightJacobians
{
    const meshVertices& vertices_;

    //- The linear shape functions where each shape's map is checked
    std::vector<shapeTable> tables_;

    DynamicList<tensor> found_;

public:
    explicit straightJacobians(const meshVertices& vertices);

    //- They last until the next call
    const UList<tensor>& operator()(const straightElement& element);

    //- The least determinant over the cube of the longest edge
    scalar roundness(const straightElement& element);
};

} // namespace Foam

#endif
