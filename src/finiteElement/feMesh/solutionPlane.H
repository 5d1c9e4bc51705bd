// SPDX-License-Identifier: GPL-3.0-or-later
//
// The directions in which a case is solved. A 2D case is solved in local
// coordinates, a cyclic shift of the global ones that puts the empty direction
// last. In 3D local and global coordinates are the same.

#ifndef solutionPlane_H
#define solutionPlane_H

#include "polyMesh.H"

namespace Foam
{

class solutionPlane
{
    label dim_ = 3;

    //- Global direction of the last local one
    direction last_ = 2;

    scalar depth_ = 1;
    scalar middle_ = 0;

public:
    explicit solutionPlane(const polyMesh& mesh);

    label dim() const
    {
        return dim_;
    }

    //- Thickness of a 2D mesh; one in 3D
    scalar depth() const
    {
        return depth_;
    }

    direction globalDirection(const label local) const
    {
        return direction((last_ + 1 + local) % 3);
    }

    //- Local components of a vector, with zero for the empty direction
    vector toLocal(const vector& v) const
    {
        return {
            v[globalDirection(0)],
            v[globalDirection(1)],
            dim_ == 3 ? v[last_] : 0};
    }

    tensor toLocal(const tensor& t) const
    {
        tensor result;
        for (direction i = 0; i < 9; ++i)
        {
            result[i] = t(globalDirection(i / 3), globalDirection(i % 3));
        }
        return result;
    }

    vector toGlobal(const vector& v) const
    {
        vector result;
        for (direction d = 0; d < 3; ++d)
        {
            result[globalDirection(d)] = v[d];
        }
        return result;
    }

    //- Global position of a local one; in 2D, half way through the layer
    point globalPosition(const point& x) const
    {
        return toGlobal(x + vector(0, 0, middle_));
    }

    //- Warn if some global vectors have a part that a 2D case leaves out
    void warnIfOutOfPlane(
        const UList<vector>& values, const string& what) const;

    //- True for the points of a 2D mesh that serve as vertices
    bool onFront(const point& x) const
    {
        return x[last_] < middle_;
    }
};

} // namespace Foam

#endif
