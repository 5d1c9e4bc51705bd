// SPDX-License-Identifier: GPL-3.0-or-later
//
// The part of an array of lanes that fits into registers of some width. A
// kernel works on one such part after the other.

#ifndef laneSlice_H
#define laneSlice_H

#include "instructionSet.H"
#include "lanes.H"

namespace Foam::fe
{

template<int Width>
class laneSlice
{
public:
    // An alias would lose the attribute
    // NOLINTNEXTLINE(modernize-use-using)
    typedef scalar packed __attribute__((vector_size(Width * sizeof(scalar))));

private:
    packed* first_;

public:
    laneSlice(const lanes* array, const int firstLane)
        : first_(
            reinterpret_cast<packed*>(const_cast<lanes*>(array))
            + firstLane / Width)
    {
    }

    packed& operator[](const int i) const
    {
        return first_[i * (nLanes / Width)];
    }

    //- The slice that starts at an index of this one
    laneSlice from(const int i) const
    {
        laneSlice result(*this);
        result.first_ = &(*this)[i];
        return result;
    }
};

//- Some of the lanes. If only those of a result are stored, the compiler drops
//  the work on the others. So code that is written for whole lanes can run on
//  one share after the other, with half as many registers.
template<int First, int Width>
struct laneShare
{
    static void copy(const lanes& from, lanes& to)
    {
        laneSlice<Width>(&to, First)[0] = laneSlice<Width>(&from, First)[0];
    }
};

using allLanes = laneShare<0, nLanes>;

//- Call visit(share) for the halves that fit AVX2's registers, or else for all
//  lanes at once
template<int Width, class Visitor>
void forAllShares(registerWidth<Width>, const Visitor& visit)
{
    if constexpr (2 * Width == nLanes)
    {
        visit(laneShare<0, Width>());
        visit(laneShare<Width, Width>());
    }
    else
    {
        visit(allLanes());
    }
}

//- Call visit(width, from, to) for each slice of two arrays
template<class Visitor>
void forAllSlices(const lanes* from, lanes* to, const Visitor& visit)
{
    vectorised(
        [&](const auto width)
        {
#pragma GCC unroll 1
            for (int lane = 0; lane < nLanes; lane += width)
            {
                visit(
                    width,
                    laneSlice<width>(from, lane),
                    laneSlice<width>(to, lane));
            }
        });
}

} // namespace Foam::fe

#endif
