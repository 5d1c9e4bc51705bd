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

    //- The entries of all nodes at one point
    const entry* operator[](const label pointi) const
    {
        return &entries_[pointi * nNodes_];
    }
};

} // namespace Foam

#endif
