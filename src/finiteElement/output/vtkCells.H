// SPDX-License-Identifier: GPL-3.0-or-later
//
// The elements of a space as VTK's cells of the same order, so that VTK
// interpolates a field exactly as the space does.
//
// VTK has only linear pyramids. One of higher order is a hexahedron whose top
// has shrunk to a point, and so needs some points of its own.

#ifndef vtkCells_H
#define vtkCells_H

#include "feField.H"

#include <cstdint>
#include <vector>

namespace Foam
{

class vtkCells
{
    struct cellKind
    {
        std::uint8_t type;
        shapeTables shapes;

        //- For each point of VTK's cell, the node that stands for it, or -1
        labelList nodes;
    };

    const feSpace& space_;
    std::vector<cellKind> kinds_;
    label nPoints_;

    static cellKind kindOf(const referenceCell& cell, label order);

    //- Call visit(element, its kind, index in the cell, point) for each point
    //  of each cell
    template<class Visitor>
    void forAllPoints(const Visitor& visit) const;

public:
    std::vector<std::uint8_t> types;
    std::vector<std::int64_t> offsets;
    std::vector<std::int64_t> connectivity;

    explicit vtkCells(const feSpace& space);

    label nPoints() const
    {
        return nPoints_;
    }

    //- Global coordinates. A 2D mesh lies half way through its layer.
    std::vector<double> positions() const;

    //- A field on the same mesh, of any order: one value for each point, or
    //  three in global directions
    std::vector<double> values(const feField& field) const;
};

} // namespace Foam

#endif
