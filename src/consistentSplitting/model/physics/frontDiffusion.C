// SPDX-License-Identifier: GPL-3.0-or-later

#include "frontDiffusion.H"

namespace Foam
{
namespace
{

//- A push of one adds these shares of r, and of 1/tau. Half of either takes
// more
//  solves, and leaves a front no sharper.
constexpr scalar growth = 0.2;
constexpr scalar seed = 0.04;

//- Of the slack. With the first a stirred vessel needs one solve a step, and
//  with the second four. With the second a steady mixer has half the false
//  diffusion.
constexpr scalar transientAim = 0.2;
constexpr scalar steadyAim = 0.4;

//- Beyond this an element is flat, and its matrix would only lose digits
constexpr scalar mostRate = 1e3;

} // namespace
} // namespace Foam

Foam::frontDiffusion::frontDiffusion(
    const flowSpaces& spaces,
    const streamlineWeights& upwind,
    const bool steady)
    : spaces_(spaces), upwind_(upwind),
      aim_((steady ? steadyAim : transientAim) * slack),
      ranges_(spaces.velocity), rates_(spaces.mesh.nElements(), Zero),
      oldRates_(rates_), tensors_(spaces.cells), overshoots_(rates_)
{
}

Foam::symmTensor Foam::frontDiffusion::tensorIn(const label element) const
{
    return 3 * rates_[element] / sqr(scalar(spaces_.velocity.order()))
        * upwind_.covariances()[element];
}

void Foam::frontDiffusion::setTensors()
{
    tensors_.set([this](const label e) { return tensor(tensorIn(e)); });
}

Foam::scalar Foam::frontDiffusion::findOvershoot(
    const feScalarField& s,
    const localMeans& means,
    const valueRange& bounds,
    const scalar scale)
{
    // The ripple of a jump stays below this. At the corner of a moving lid, a
    // spike grew to twice as much with its mean in bounds.
    constexpr scalar mostRipple = 0.5;

    feScalarField around(spaces_.vertices);
    forAll(overshoots_, e)
    {
        overshoots_[e] =
            max(means.rangeIn(e).beyond(bounds),
                ranges_.atNodes(s, e).beyond(bounds) * slack / mostRipple)
            / scale;
        for (const label vertex : spaces_.vertices.nodes(e))
        {
            around[vertex] = max(around[vertex], overshoots_[e]);
        }
    }
    around.maxShares();

    // An element that has become flat can only spread what is too much. The
    // front beside it must take that back, or a step needs ten times the
    // solves.
    constexpr scalar ofNeighbour = 0.6;
    forAll(overshoots_, e)
    {
        for (const label vertex : spaces_.vertices.nodes(e))
        {
            overshoots_[e] = max(overshoots_[e], ofNeighbour * around[vertex]);
        }
    }
    return maxOverRanks(max(overshoots_));
}

Foam::scalar Foam::frontDiffusion::pushIn(const label element) const
{
    return std::clamp(overshoots_[element], 0.0, 2 * slack) / aim_ - 1;
}

void Foam::frontDiffusion::raise(
    const scalar rate, const scalarField& crossings)
{
    forAll(rates_, e)
    {
        const scalar own = rate + crossings[e];
        rates_[e] +=
            max(pushIn(e), scalar(0)) * (growth * rates_[e] + seed * own);
        rates_[e] = min(rates_[e], mostRate * own);
    }
    setTensors();
}

void Foam::frontDiffusion::beginStep(
    const scalarField& change, const scalar rate, const scalarField& crossings)
{
    // A push counts whole in a step of a third of tau. With 10 for this, r
    // swings and a stirred vessel needs twice the solves.
    constexpr scalar pace = 3;

    // In a long step the whole field answers a push at once, and would answer
    // its own answer for ever. So pushes fade with the square of a change that
    // is under this share of the range. At 0.3 a steady mixer did not settle.
    constexpr scalar brisk = 0.5;

    // Raises from zero give too much downstream, where what is given upstream
    // would do. So many iterations take that back.
    constexpr scalar nThawing = 12;

    const scalar moving =
        max(sqr(min(gMax(mag(change)) / brisk, scalar(1))), thaw_);
    thaw_ = max(thaw_ - 1 / nThawing, scalar(0));
    forAll(rates_, e)
    {
        const scalar own = rate + crossings[e] + ROOTVSMALL;
        const scalar push = pushIn(e) * max(moving, rate / own)
            * min(pace * crossings[e] / own, scalar(1));

        // Behind a front, r must go as fast as it has come
        const scalar factor = push < 0 ? 2 * growth : growth;
        rates_[e] += push * (factor * rates_[e] + seed * crossings[e]);

        // What a short step has needed beyond upwinding, it has needed once
        rates_[e] = std::clamp(
            rates_[e],
            0.0,
            crossings[e] * min(own / (rate + ROOTVSMALL), mostRate));
    }
    oldRates_ = rates_;
    setTensors();
}

void Foam::frontDiffusion::followFlow(const scalar change)
{
    drift_ += change;
    if (drift_ > mostDrift_ && change < slack)
    {
        // A field that acts on the flow moves that again by starting afresh
        mostDrift_ *= 2;
        drift_ = 0;
        thaw_ = 1;
        clear();
    }
}

void Foam::frontDiffusion::undoRaises()
{
    rates_ = oldRates_;
    setTensors();
}

void Foam::frontDiffusion::clear()
{
    oldRates_ = 0;
    overshoots_ = 0;
    undoRaises();
}
