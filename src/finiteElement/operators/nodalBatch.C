// SPDX-License-Identifier: GPL-3.0-or-later

#include "nodalBatch.H"

#include <cstring>

namespace Foam::fe
{
namespace
{

//- Two lanes at a time halve the stores, and need no wide instructions
using pairSlice = laneSlice<2>;
using pair = pairSlice::packed;

} // namespace
} // namespace Foam::fe

Foam::fe::nodalBatch::nodalBatch(
    const feDomain::batch& b, const feSpace& space, const label nComponents)
    : batch_(b), basis_(b.basis(space.order())), nComponents_(int(nComponents))
{
    for (int lane = 0; lane < nLanes; ++lane)
    {
        nodes_[lane] = space.nodes(b.elements[lane]).cdata();
    }
}

void Foam::fe::nodalBatch::setToShape(const int j)
{
    for (int c = 0; c < nComponents_; ++c)
    {
        std::fill_n(values_[c], basis_.nNodes(), lanes{});
    }
    (*this)[j] = broadcast(1);
}

void Foam::fe::nodalBatch::gather(const feField& field)
{
    withNumber<1, 3>(
        nComponents_,
        [&](const auto n)
        {
            const scalar* data = field.cdata();
            for (int i = 0; i < basis_.nNodes(); ++i)
            {
                const int slot = basis_.slot(i);
                for (int lane = 0; lane < nLanes; lane += 2)
                {
                    const scalar* a =
                        data + std::ptrdiff_t(n) * nodes_[lane][i];
                    const scalar* b =
                        data + std::ptrdiff_t(n) * nodes_[lane + 1][i];
                    for (int c = 0; c < n; ++c)
                    {
                        pairSlice(values_[c], lane)[slot] = pair{a[c], b[c]};
                    }
                }
            }
        });
}

void Foam::fe::nodalBatch::addTo(feField& field) const
{
    withNumber<1, 3>(
        nComponents_,
        [&](const auto n)
        {
            scalar* data = field.data();
            for (int i = 0; i < basis_.nNodes(); ++i)
            {
                const int slot = basis_.slot(i);
                for (int lane = 0; lane < nLanes; lane += 2)
                {
                    pair both[n];
                    for (int c = 0; c < n; ++c)
                    {
                        both[c] = pairSlice(values_[c], lane)[slot];
                    }
                    for (int k = 0; k < 2; ++k)
                    {
                        scalar* to =
                            data + std::ptrdiff_t(n) * nodes_[lane + k][i];
                        if constexpr (n > 1)
                        {
                            pair sum;
                            std::memcpy(&sum, to, sizeof(sum));
                            sum += pair{both[0][k], both[1][k]};
                            std::memcpy(to, &sum, sizeof(sum));
                        }
                        if constexpr (n != 2)
                        {
                            to[n - 1] += both[n - 1][k];
                        }
                    }
                }
            }
        });
}
