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

Foam::labelList Foam::straightElement::at(const labelUList& corners) const
{
    labelList result(corners.size());
    forAll(corners, i)
    {
        result[i] = vertices[corners[i]];
    }
    return result;
}

Foam::labelList Foam::elementsOf(
    const UList<straightElement>& elements, const label celli)
{
    const auto start = [&](const label c)
    {
        return label(
            std::partition_point(
                elements.begin(),
                elements.end(),
                [c](const straightElement& e) { return e.cell < c; })
            - elements.begin());
    };
    return identity(start(celli + 1) - start(celli), start(celli));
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
