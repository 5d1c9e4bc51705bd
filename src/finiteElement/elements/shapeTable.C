// SPDX-License-Identifier: GPL-3.0-or-later

#include "shapeTable.H"

Foam::shapeTable::shapeTable(
    const lagrangeElement& element, const UList<point>& points)
    : nNodes_(element.nNodes()), entries_(nNodes_ * points.size())
{
    forAll(points, pointi)
    {
        const List<entry> shapes = element.at(points[pointi]);
        std::copy(shapes.begin(), shapes.end(), &entries_[pointi * nNodes_]);
    }
}

std::vector<Foam::shapeTables> Foam::tablesAtNodes(const label order)
{
    return forEachShape(
        [order](const referenceCell& cell)
        {
            return shapeTables(
                cell, lagrangeElement::of(cell, order).nodePositions());
        });
}
