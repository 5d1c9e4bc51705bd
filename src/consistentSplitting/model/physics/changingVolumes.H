// SPDX-License-Identifier: GPL-3.0-or-later
//
// The time derivative of a scalar s on a mesh that moves. With r_i for the
// volume that a place had at an old level, over the one that it has now, it is
//
//     sum slope_i r_i (s - s_i) = (rate - g) s - known - c
//     g = sum slope_i (1 - r_i),    c = sum slope_i (r_i - 1) s_i
//
// That is zero for a uniform s. If the carryingVelocity has the divergence -g,
// its integral and that of the convection add up to the backward difference of
// the integral of s, so s is conserved too.

#ifndef changingVolumes_H
#define changingVolumes_H

#include "timeHistory.H"

namespace Foam
{

class changingVolumes
{
    const flowSpaces& spaces_;
    bdfWeights::list slopes_;
    quadratureScalarField growth_;
    quadratureScalarField carried_;

public:
    explicit changingVolumes(const flowSpaces& spaces)
        : spaces_(spaces), slopes_(scalar(0)), growth_(spaces.cells),
          carried_(spaces.cells)
    {
    }

    //- For one of the carried fields of the levels, and its weights
    void update(
        const timeHistory& history,
        const label index,
        const bdfWeights& weights)
    {
        slopes_ = weights.slope;
        growth_.setZero();
        carried_.setZero();

        feVectorField back(spaces_.velocity);
        for (label i = 0; i < slopes_.size() && slopes_[i] != 0; ++i)
        {
            back.set(1, *history[i + 1].displacement);
            back.add(-1, *history[0].displacement);
            fe::visitPoints(
                spaces_.cells,
                [&](const auto& q, const auto& d, const auto& s)
                {
                    const fe::lanes part =
                        slopes_[i] * (volumeRatio(d.grad) - fe::broadcast(1));
                    growth_.store(q.index(), q(growth_) - part);
                    carried_.store(q.index(), q(carried_) + part * s.value);
                },
                back,
                fe::valueOnly{history[i + 1].carried[index].values});
        }
    }

    //- Fields with the same have the same g
    const bdfWeights::list& slopes() const
    {
        return slopes_;
    }

    //- g and c
    const quadratureScalarField& growth() const
    {
        return growth_;
    }

    const quadratureScalarField& carried() const
    {
        return carried_;
    }
};

} // namespace Foam

#endif
