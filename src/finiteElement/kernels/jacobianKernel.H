// SPDX-License-Identifier: GPL-3.0-or-later
//
// The Jacobians of straight elements at the points of a rule, from their
// vertices. Working them out is quicker than reading them from memory.
//
// Many points share a derivative: on a hexahedron, all those on a line in its
// direction. Each is found once.

#ifndef jacobianKernel_H
#define jacobianKernel_H

#include "denseKernel.H"
#include "shapeTable.H"

namespace Foam::fe
{

class jacobianKernel
{
    int dim_;
    int nVertices_;
    int nDistinct_ = 0;

    //- For each point and direction, which of the distinct derivatives it has
    std::vector<int> distinct_;

    denseKernel table_;

    template<int Dim, class Slice>
    void invertAt(int q, Slice found, Slice mask, Slice result) const;

public:
    static constexpr int maxVertices = 8;
    static constexpr int maxDistinct = 76;

    //- One coordinate of each distinct derivative
    using derivatives = lanes[maxDistinct];

    jacobianKernel(int dim, const shapeTable& linear);

    const int* distinctAt(const int q) const
    {
        return &distinct_[dim_ * q];
    }

    //- From maxVertices lanes for each coordinate
    void evaluate(const lanes* vertices, derivatives* result) const;

    //- From what evaluate has found, for each of some points in turn: the
    //  determinant times a mask, and the inverse
    void invert(
        const derivatives* found,
        const lanes& mask,
        int firstPoint,
        int nPoints,
        lanes* result) const;
};

} // namespace Foam::fe

#endif
