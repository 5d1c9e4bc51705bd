// SPDX-License-Identifier: GPL-3.0-or-later
//
// The shape functions of an element and their reference gradients at a list
// of points.

#ifndef shapeTable_H
#define shapeTable_H

#include "lagrangeElement.H"

#include <optional>

namespace Foam
{

class shapeTable
{
public:
    using entry = lagrangeElement::sample;

private:
    label nNodes_;
    List<entry> entries_;

public:
    shapeTable(const lagrangeElement& element, const UList<point>& points);

    label nNodes() const
    {
        return nNodes_;
    }

    label nPoints() const
    {
        return entries_.size() / nNodes_;
    }

    //- The entries of all nodes at one point
    const entry* operator[](const label pointi) const
    {
        return &entries_[pointi * nNodes_];
    }
};

//- The tables of each order for one list of points, made when first asked for
class shapeTables
{
    const referenceCell* cell_;
    List<point> points_;
    mutable std::optional<shapeTable> tables_[lagrangeElement::maxOrder];

public:
    shapeTables(const referenceCell& cell, const UList<point>& points)
        : cell_(&cell), points_(points)
    {
    }

    label nPoints() const
    {
        return points_.size();
    }

    const shapeTable& ofOrder(const label order) const
    {
        std::optional<shapeTable>& table = tables_[order - 1];
        return table
            ? *table
            : table.emplace(lagrangeElement::of(*cell_, order), points_);
    }
};

//- For each shape, the tables at the nodes of some order
std::vector<shapeTables> tablesAtNodes(label order);

} // namespace Foam

#endif
