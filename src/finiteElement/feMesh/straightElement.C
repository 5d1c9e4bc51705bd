// SPDX-License-Identifier: GPL-3.0-or-later

#include "straightElement.H"

#include <algorithm>

namespace Foam
{
namespace
{

shapeTable checkTable(const referenceCell& cell)
{
    return {
        lagrangeElement::of(cell, 1),
        cell.isSimplex() ? pointField(1, cell.centre())
                         : lagrangeElement::of(cell, 2).nodePositions()};
}

} // namespace
} // namespace Foam

Foam::straightElement Foam::straightElement::of(
    const referenceCell::shapeType shape,
    const label celli,
    const labelUList& corners)
{
    straightElement result{shape, celli, FixedList<label, 8>(-1)};
    std::copy(corners.begin(), corners.end(), result.vertices.begin());
    return result;
}

Foam::straightJacobians::straightJacobians(const meshVertices& vertices)
    : vertices_(vertices), tables_(forEachShape(checkTable))
{
}

const Foam::UList<Foam::tensor>& Foam::straightJacobians::operator()(
    const straightElement& element)
{
    const shapeTable& table = tables_[element.shape];
    const scalar depth = referenceCell::of(element.shape).dim == 2 ? 1 : 0;
    found_.resize(table.nPoints());
    found_ = tensor(0, 0, 0, 0, 0, 0, 0, 0, depth);

    const point origin = vertices_.position(element.vertices[0]);
    for (label i = 1; i < table.nNodes(); ++i)
    {
        const vector offset = vertices_.position(element.vertices[i]) - origin;
        forAll(found_, q)
        {
            found_[q] += table[q][i].gradient * offset;
        }
    }
    return found_;
}

Foam::scalar Foam::straightJacobians::roundness(const straightElement& element)
{
    scalar longest = 0;
    for (const labelList& ends : referenceCell::of(element.shape).edges)
    {
        longest =
            max(longest,
                mag(vertices_.position(element.vertices[ends[0]])
                    - vertices_.position(element.vertices[ends[1]])));
    }

    scalar least = VGREAT;
    for (const tensor& J : (*this)(element))
    {
        least = min(least, det(J));
    }
    return least / pow3(longest);
}
