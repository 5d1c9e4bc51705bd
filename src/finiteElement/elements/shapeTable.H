// SPDX-License-Identifier: GPL-3.0-or-later
//
// The shape functions of an element and their reference gradients at a list
// of points.

#ifndef shapeTable_H
#define shapeTable_H

#include "lagrangeElement.H"

namespace Foam
{

class shapeTable
{
public:
    struct entry
    {
        scalar value;
        vector gradient;
    };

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

//- The tables of both orders for one list of points
struct shapeTables
{
    shapeTable linear;
    shapeTable quadratic;

    shapeTables(const referenceCell& cell, const UList<point>& points)
        : linear(lagrangeElement::of(cell, 1), points),
          quadratic(lagrangeElement::of(cell, 2), points)
    {
    }

    const shapeTable& ofOrder(const label order) const
    {
        return order == 1 ? linear : quadratic;
    }
};

} // namespace Foam

#endif
