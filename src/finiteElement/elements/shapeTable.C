// SPDX-License-Identifier: GPL-3.0-or-later

#include "shapeTable.H"

Foam::shapeTable::shapeTable(
    const lagrangeElement& element, const UList<point>& points)
    : nNodes_(element.nNodes()), entries_(nNodes_ * points.size())
{
    forAll(points, pointi)
    {
        for (label node = 0; node < nNodes_; ++node)
        {
            entries_[pointi * nNodes_ + node] = {
                element.value(node, points[pointi]),
                element.gradient(node, points[pointi])};
        }
    }
}
