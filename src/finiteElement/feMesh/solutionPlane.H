// SPDX-License-Identifier: GPL-3.0-or-later
//
// The directions in which a case is solved. A 2D case is solved in local
// coordinates, a cyclic shift of the global ones that puts the empty direction
// last. In 3D local and global coordinates are the same.
//
// A wedge has the elements of a 2D case, with the direction around its axis
// last. Vectors and gradients have all three components there.

#ifndef solutionPlane_H
#define solutionPlane_H

#include "bitSet.H"
#include "wedgeAxis.H"

namespace Foam
{

//- Whole ones are for the restart data that were stored on them
enum class wedges
{
    asSections,
    whole
};

class solutionPlane
{
    label dim_ = 3;

    //- Global direction of the last local one
    direction last_ = 2;

    scalar depth_ = 1;
    scalar middle_ = 0;

    std::optional<wedgeAxis> axis_;

    //- The points of a layer that lie on its front, and on its back
    bitSet front_;
    bitSet back_;

    static bool liesIn(const bitSet& points, const face& f);

    void findLayer(const polyMesh& mesh);
    void findAxis(const polyMesh& mesh);

    //- From the middle of the layer, in local coordinates
    point fromMiddle(const point& x) const
    {
        return toLocal(x) - vector(0, 0, dim_ == 3 ? middle_ : 0);
    }

public:
    solutionPlane(const polyMesh& mesh, wedges kind);

    //- The components of a vector
    label dim() const
    {
        return dim_;
    }

    //- The dimension of the elements
    label cellDim() const
    {
        return axis_ ? 2 : dim_;
    }

    //- Empty unless the mesh is solved as a body of revolution
    const std::optional<wedgeAxis>& axis() const
    {
        return axis_;
    }

    //- The factor of an integral over the elements at a local position
    scalar thickness(const point& x) const
    {
        return axis_ ? axis_->angle() * axis_->radius(x) : 1;
    }

    //- Thickness of a plane 2D mesh; else one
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

    //- The place in the elements of a global position
    point localPosition(const point& x) const
    {
        return axis_ ? axis_->toSection(fromMiddle(x)) : toLocal(x);
    }

    //- Turn a global vector of that place back to the position
    vector turnTo(const point& x, const vector& v) const
    {
        return axis_ ? toGlobal(axis_->turnTo(fromMiddle(x)) & toLocal(v)) : v;
    }

    static scalar turnTo(const point&, const scalar value)
    {
        return value;
    }

    //- Global position of a local one; in 2D, half way through the layer
    point globalPosition(const point& x) const
    {
        return toGlobal(x + vector(0, 0, middle_));
    }

    //- Warn if some global vectors have a part that a 2D case leaves out
    void warnIfOutOfPlane(
        const UList<vector>& values, const string& what) const;

    //- True for the points of a layer that serve as vertices
    bool onFront(const label pointi) const
    {
        return front_.test(pointi);
    }

    bool onAxis(const label pointi) const
    {
        return front_.test(pointi) && back_.test(pointi);
    }

    bool isFront(const face& f) const
    {
        return liesIn(front_, f);
    }

    bool isBack(const face& f) const
    {
        return liesIn(back_, f);
    }
};

} // namespace Foam

#endif
