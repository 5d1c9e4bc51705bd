// SPDX-License-Identifier: GPL-3.0-or-later
//
// Asks the processor for what the next batch will need, a little at each point
// of the present one. On a large mesh that saves a third of a product's time.

#ifndef lookAhead_H
#define lookAhead_H

#include "feDomain.H"
#include "feField.H"

namespace Foam::fe
{

inline void prefetch(const void* address)
{
    __builtin_prefetch(address, 0, 2);

    // GCC drops the calls of a function that has no other effect
    asm volatile("");
}

class lookAhead
{
    const scalar* x_;
    const scalar* y_;
    std::ptrdiff_t nComponents_;
    const lanes* geometry_;
    const label* nodes_[nLanes];
    int nNodes_;

public:
    lookAhead(const feDomain::batch& next, const feField& x, const feField& y)
        : x_(x.cdata()), y_(y.cdata()), nComponents_(x.nComponents()),
          geometry_(next.geometry.data()),
          nNodes_(next.basis(x.space().order()).nNodes())
    {
        for (int lane = 0; lane < nLanes; ++lane)
        {
            nodes_[lane] = x.space().nodes(next.elements[lane]).cdata();
        }
    }

    void atPoint(const int q) const
    {
        prefetch(geometry_ + q);

        // The lists of nodes lie in the order of the batches
        prefetch(nodes_[0] + nLanes * (nNodes_ + q));

        // Nodes share their cache lines, so half of them will do
        for (int lane = 0; q < nNodes_ && lane < nLanes; lane += 2)
        {
            const std::ptrdiff_t at = nComponents_ * nodes_[lane + q % 2][q];
            prefetch(x_ + at);
            prefetch(y_ + at);
        }
    }
};

} // namespace Foam::fe

#endif
